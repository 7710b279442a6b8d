import type * as vscode from 'vscode';
import { EDITOR_SORT_RULES, type EditorSortOptions } from '../../core/options/options';
import { validate } from '../../core/options/validate';

/** Raise this when the stored shape changes, and keep reading the older ones. */
const FORMAT = 1;

/** `lastSort` is what Sort Again repeats; `lastPick` is what a person last changed in the picker. */
type Slot = 'lastSort' | 'lastPick';

export interface Sort<Options = EditorSortOptions> {
  readonly options: Options;
  /** Without `keys`, a table is sorted by the column under the cursor. */
  readonly byCursor?: boolean;
}

/** Undefined if nothing is stored that this release can read. */
export function recall(state: vscode.Memento, slot: Slot): Sort | undefined {
  const stored = state.get<Sort<unknown> & { format: number }>(slot);
  if (stored?.format !== FORMAT) return undefined;
  try {
    return { options: validate(stored.options, EDITOR_SORT_RULES), byCursor: stored.byCursor };
  } catch {
    return undefined;
  }
}

/** Keeps how the records were sorted, and nothing about files: a repeat must not write to the same place. */
export function remember(state: vscode.Memento, slot: Slot, { options, byCursor }: Sort): void {
  const kept = Object.entries(options).filter(([name]) => Object.hasOwn(EDITOR_SORT_RULES, name));
  void state.update(slot, { format: FORMAT, options: Object.fromEntries(kept), byCursor });
}
