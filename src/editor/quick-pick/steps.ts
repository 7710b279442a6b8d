import * as vscode from 'vscode';
import { answered, cancelled, withoutLinks } from '../workbench/messages';
import { RowList, type Row } from './row-list';

export type { Row };

export interface Page<Value> {
  readonly title: string;
  readonly placeholder: string;
  /** A string heads the rows that follow it. */
  readonly rows: readonly (Row<Value> | string)[];
  /** What typing searches, if that is more than `rows`. */
  readonly searched?: readonly Row<Value>[];
  /** Leaves out Back. */
  readonly first?: boolean;
}

interface Question {
  readonly title: string;
  readonly prompt: string;
  /** What is wrong with an answer, if anything. */
  readonly check: (answer: string) => string | undefined;
}

/** Pages that follow one another in one place. Back gives undefined, and Escape cancels the command. */
export class Steps {
  private readonly escape = new AbortController();
  private shown: vscode.InputBox | RowList | undefined;
  private listeners = vscode.Disposable.from();

  /** Aborted by Escape, for work that is done between two pages. */
  get signal(): AbortSignal {
    return this.escape.signal;
  }

  static async run<Result>(walk: (steps: Steps) => Promise<Result>): Promise<Result> {
    const steps = new Steps();
    return walk(steps).finally(() => steps.close());
  }

  /** Asks one question. Dismissing it cancels the command. */
  static ask<Value>(page: Page<Value>): Promise<Value> {
    return answered(Steps.run((steps) => steps.choose({ ...page, first: true })));
  }

  choose<Value>({ title, placeholder, rows, searched, first }: Page<Value>): Promise<Value | undefined> {
    // A list that stays open keeps the keys that are pressed while the next page is made.
    const list = this.shown instanceof RowList ? this.shown : new RowList();
    const back = first ? [] : [{ label: vscode.l10n.t('Back'), icon: 'arrow-left', value: undefined }];
    const candidates = searched ?? rows.filter((row) => typeof row !== 'string');
    list.setRows([...rows, ...(first ? [] : ['']), ...back], [...candidates, ...back]);
    list.pick.title = title;
    list.pick.placeholder = placeholder;
    return this.show(list, !first, (resolve) => list.onceAccepted((row) => resolve(row.value as Value)));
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
    page: vscode.InputBox | RowList,
    hasBack: boolean,
    listen: (resolve: (value: Value | undefined) => void) => void,
  ): Promise<Value | undefined> {
    const input = page instanceof RowList ? page.pick : page;
    const previous = this.shown;
    this.listeners.dispose();
    this.shown = page;
    input.buttons = hasBack ? [vscode.QuickInputButtons.Back] : [];
    input.busy = false;
    if (!this.signal.aborted) input.show();
    if (previous !== page) previous?.dispose();
    return new Promise((resolve, reject) => {
      if (this.signal.aborted) throw cancelled();
      listen((value) => {
        // Until the next page is ready, which may take a worker.
        input.busy = true;
        resolve(value);
      });
      this.listeners = vscode.Disposable.from(
        input.onDidTriggerButton(() => resolve(undefined)),

        input.onDidHide(() => {
          this.escape.abort();
          reject(cancelled());
        }),
      );
    });
  }

  private close(): void {
    this.listeners.dispose();
    this.shown?.dispose();
  }
}
