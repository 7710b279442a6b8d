import * as vscode from 'vscode';
import { answered, cancelled, withoutIcons, withoutLinks } from '../workbench/messages';

/** A line of a quick pick. Its texts are shown as they are, whatever they hold. */
export interface Row<Value> {
  readonly label: string;
  readonly description?: string;
  readonly detail?: string;
  /** Other words that find the row, between blanks. */
  readonly keywords?: string;
  /** A codicon's name. */
  readonly icon?: string;
  /** The cursor starts here. Default: on the first row. */
  readonly active?: boolean;
  readonly value: Value;
}

export interface Page<Value> {
  readonly title: string;
  readonly placeholder: string;
  /** A string heads the rows that follow it. */
  readonly rows: readonly (Row<Value> | string)[];
  /** Leaves out Back. */
  readonly first?: boolean;
}

interface Question {
  readonly title: string;
  readonly prompt: string;
  /** What is wrong with an answer, if anything. */
  readonly check: (answer: string) => string | undefined;
}

type Item<Value> = vscode.QuickPickItem & { row?: Row<Value> };

/** Pages that follow one another in one place. Back gives undefined, and Escape cancels the command. */
export class Steps {
  private readonly escape = new AbortController();
  private closePage = (): void => {};

  /** Aborted by Escape, for work that is done between two pages. */
  get signal(): AbortSignal {
    return this.escape.signal;
  }

  static async run<Result>(walk: (steps: Steps) => Promise<Result>): Promise<Result> {
    const steps = new Steps();
    return walk(steps).finally(() => steps.closePage());
  }

  /** Asks one question. Dismissing it cancels the command. */
  static ask<Value>(page: Page<Value>): Promise<Value> {
    return answered(Steps.run((steps) => steps.choose({ ...page, first: true })));
  }

  choose<Value>({ title, placeholder, rows, first }: Page<Value>): Promise<Value | undefined> {
    const pick = vscode.window.createQuickPick<Item<Value>>();
    const items = rows.map(toItem<Value>);
    const back = { label: vscode.l10n.t('Back'), iconPath: new vscode.ThemeIcon('arrow-left') };
    pick.title = title;
    pick.placeholder = placeholder;
    pick.items = first ? items : [...items, toItem<Value>(''), back];
    const active = items.filter(({ row }) => row?.active);
    if (active.length > 0) pick.activeItems = active;
    return this.show(pick, !first, (resolve) =>
      pick.onDidAccept(() => pick.selectedItems.length > 0 && resolve(pick.selectedItems[0].row?.value)),
    );
  }

  type({ title, prompt, check }: Question): Promise<string | undefined> {
    const box = vscode.window.createInputBox();
    box.title = title;
    box.prompt = prompt;
    box.onDidChangeValue(() => (box.validationMessage = undefined));
    return this.show(box, true, (resolve) =>
      box.onDidAccept(() => {
        const problem = check(box.value);
        if (problem === undefined) resolve(box.value);
        else box.validationMessage = withoutLinks(problem);
      }),
    );
  }

  /** The page before is closed only when this one is up, or the focus would fall back to the editor. */
  private show<Value>(
    input: vscode.InputBox | vscode.QuickPick<Item<Value>>,
    hasBack: boolean,
    listen: (resolve: (value: Value | undefined) => void) => void,
  ): Promise<Value | undefined> {
    if (this.signal.aborted) {
      input.dispose();
      throw cancelled();
    }
    return new Promise<Value | undefined>((resolve, reject) => {
      input.buttons = hasBack ? [vscode.QuickInputButtons.Back] : [];
      input.onDidTriggerButton(() => resolve(undefined));
      listen((value) => {
        // Until the next page is ready, which may take a worker.
        input.busy = true;
        resolve(value);
      });
      const onEscape = input.onDidHide(() => {
        this.escape.abort();
        reject(cancelled());
      });
      input.show();
      this.closePage();
      this.closePage = () => vscode.Disposable.from(onEscape, input).dispose();
    });
  }
}

function toItem<Value>(row: Row<Value> | string): Item<Value> {
  if (typeof row === 'string') return { label: row, kind: vscode.QuickPickItemKind.Separator };
  return {
    row,
    label: withoutIcons(row.label),
    description: row.description && withoutIcons(row.description),
    detail: row.detail && withoutIcons(row.detail),
    iconPath: new vscode.ThemeIcon(row.icon ?? 'blank'),
  };
}
