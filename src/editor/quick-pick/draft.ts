import { l10n } from 'vscode';
import type { EditorSortOptions, KeyOptions, SortOptions } from '../../core/options/options';
import type { SettingsScope } from '../workbench/settings-scope';
import type { DryRun, Outline } from '../worker/tasks/dry-run';
import type { SortInput } from '../worker/tasks/sort';

/** Where the result of a file goes: beside it, over it, or to a place that is asked for. */
export type Destination = 'beside' | 'replace' | 'ask';

/** What has been chosen so far. */
export interface Draft extends EditorSortOptions {
  destination?: Destination;
  /** An index into the source's `extents`. */
  extent?: number;
}

/** The start of a text, for previews. */
export interface Sample {
  readonly sample: SortInput;
  /** How much of the text the sample is, up to 1. */
  readonly share: number;
}

/** What could be sorted with nothing selected: a list around the cursor, or the document. */
export interface Extent {
  readonly label: string;
  readonly description?: string;
  readonly isDefault?: boolean;
  readonly read: () => Sample;
}

/** What the picker is opened on. */
export interface Source extends Sample {
  /** Innermost first. Absent where there is no choice. */
  readonly extents?: readonly Extent[];
  readonly scope: SettingsScope;
  /** For files on disk: their name, that of a result beside them, and whether there is just one. */
  readonly file?: { readonly name: string; readonly beside: string; readonly isOne: boolean };
}

/** A draft, with what it makes of the source. */
export interface View {
  readonly source: Source;
  readonly draft: Draft;
  readonly outline: Outline;
  /** The draft's own result. */
  readonly dryRun: DryRun;
  /** The results of the draft with each of these changes. */
  readonly preview: (changes: readonly Draft[]) => Promise<DryRun[]>;
}

/** A draft's chain of keys, in which the whole record is a key too. */
export function keysOf({ keys = [] }: SortOptions): readonly KeyOptions[] {
  return keys.length > 0 ? keys : [{}];
}

export function describeKey({ field, regex, column }: KeyOptions): string {
  if (typeof field === 'string') return field.trim();
  if (field !== undefined) return l10n.t('Field {0}', field);
  if (regex !== undefined) return `/${regex}/`;
  return column === undefined
    ? l10n.t('The whole line')
    : l10n.t('Characters {0}', [column].flat().join('–'));
}
