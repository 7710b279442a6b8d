import * as vscode from 'vscode';
import type { InputText } from '../../../core/document/inputs';
import type { SortOptions } from '../../../core/options/options';
import { piecesOf, spansOf } from '../../document/pieces';
import { hasSlots } from '../../document/slots';
import { targetOf, type Target } from '../../document/target';
import { sortSettings } from '../../workbench/settings';

/** The records that a picture of sorting shows, and how to read them. */
export interface Source<Options extends SortOptions = SortOptions> {
  readonly piece: InputText;
  readonly options: Options;
  readonly notes: readonly string[];
  /** Absent for a sample. */
  readonly target?: Target;
}

/** While a picture has the focus there is no active editor, but the text beside it is still meant. */
export function visibleTarget(): Target | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editor = activeTextEditor ?? visibleTextEditors.find(({ viewColumn }) => viewColumn !== undefined);
  return editor && targetOf(editor);
}

/** The selection, read as a sort would read it; or else `sample`, a list of numbers. */
export function sourceOf<Options extends SortOptions>(
  given: Options | undefined,
  sample: readonly number[],
): Source<Options> {
  const target = visibleTarget();
  if (!target || target.kind === 'document') {
    const notes = [vscode.l10n.t('This is a sample. Select some lines to see your own.')];
    return { piece: { text: sample.join('\n') }, options: { by: 'number', ...given } as Options, notes };
  }
  const options = given ?? (sortSettings(target.document) as Options);
  if (hasSlots(target)) {
    const piece = {
      text: target.parts.map(({ text }) => `${text}\n`).join(''),
      firstLine: target.parts[0].firstLine,
    };
    return { piece, options: { ...options, unit: 'line' }, notes: [], target };
  }
  const spans = spansOf(target, options.unit);
  return { piece: piecesOf(target, spans, !given)[0], options, notes: onlyFirstOf(spans), target };
}

export function onlyFirstOf({ length }: readonly unknown[]): string[] {
  return length > 1 ? [vscode.l10n.t('Only the first of {0} selections is shown.', length)] : [];
}
