// What a search learns from rows taken all over a file: whether they are sorted, and how a column's keys are read.
import { setImmediate } from 'node:timers/promises';
import { keyTexts } from '../../core/batch/keyed-texts';
import { planFor } from '../../core/detect/planner';
import { RiffleError } from '../../core/errors';
import type { SortOptions } from '../../core/options/options';
import type { Plan } from '../../core/options/plan';
import { firstRecord } from '../../core/units/rows';
import { boundariesOf, unitOf } from '../../core/units/table';
import { encodeUtf8 } from '../../core/utf8';
import type { FileRecord } from './file-record';
import type { FileView } from './file-view';

const PLACES = 32;
const ROWS_AT_EACH = 6;
/** The last place is this near the end, where rows that were added to a sorted file would be. */
const TAIL = 1024;
/** Longer rows would make detection slow, and their cut text may end inside quotes. */
const MAX_ROW = 16 * 1024;
/** A table is seldom sorted by a column further right. */
const MAX_COLUMNS_TRIED = 30;
/** The orders that files commonly come in. Trying every order is slow, and some would fit a sample by chance. */
const GUESSES: readonly SortOptions[] = (['auto', 'text', 'bytes'] as const).flatMap((by) => [
  { by, order: 'asc' },
  { by, order: 'desc' },
]);

/** The rows that a sort would move, and that start in `[start, end)`. */
export async function* keyedRecords(view: FileView, start: number, end: number): AsyncGenerator<FileRecord> {
  const { bodyStart, structure } = view.head;
  const boundaries = unitOf(structure.shape).isStamped ? boundariesOf(structure.shape) : undefined;
  const from = Math.max(start, bodyStart);
  if (from >= end) return;
  for await (const record of view.records.between(await view.startOf(from), end)) {
    // A log is shown as lines, but only an entry's first line has its key.
    const isKeyed = !boundaries || firstRecord(boundaries, encodeUtf8(record.text), true) === 0;
    if (record.start >= from && isKeyed) yield record;
  }
}

/** Rows from the file's start, its end and between, in the file's order. */
export async function sampleOf(view: FileView): Promise<string[]> {
  const { length } = view.text;
  const tail = Math.max(0, length - TAIL);
  const places = Array.from({ length: PLACES + 1 }, (_, i) => Math.floor((tail * i) / PLACES));
  const texts = [];
  for (const [i, start] of places.entries()) {
    let left = i < PLACES ? ROWS_AT_EACH : Infinity;
    for await (const record of keyedRecords(view, start, places[i + 1] ?? length)) {
      if (record.end - record.start <= MAX_ROW) texts.push(record.text);
      if (--left === 0) break;
    }
  }
  return texts;
}

/** The plan by which the sample is sorted, if there is one. `likely` is tried first. */
export async function sortedPlan(
  view: FileView,
  sample: string[],
  given: SortOptions,
  likely?: Plan,
): Promise<Plan | undefined> {
  const { structure, columns } = view.head;
  if (likely?.shape.unit === structure.shape.unit && isSearchable(sample, likely)) return likely;
  const fields = columns?.slice(0, MAX_COLUMNS_TRIED).map((_, i) => [{ field: i + 1 }]) ?? [undefined];
  for (const keys of fields) {
    for (const guess of GUESSES) {
      // A guess takes some milliseconds, so the rows that are being waited for go first.
      await setImmediate();
      try {
        const { plan } = planFor(sample, structure, { ...given, ...guess, keys });
        if (isSearchable(sample, plan)) return plan;
      } catch (error) {
        if (!(error instanceof RiffleError)) throw error;
      }
    }
  }
  return undefined;
}

/** The rows are in order, most have a key, and not all have the same. */
function isSearchable(sample: readonly string[], plan: Plan): boolean {
  const keyed = keyTexts(sample, plan);
  if (sample.some((_, i) => i > 0 && keyed.compare(i - 1, i) > 0)) return false;
  const last = sample.findLastIndex((_, i) => !keyed.isUnparsed(i));
  return last > 0 && 2 * keyed.unparsed <= sample.length && keyed.compare(0, last) !== 0;
}

/** How the keys of a table's column, or else whole lines, are read. */
export function columnPlan(view: FileView, sample: string[], column: number, given: SortOptions): Plan {
  const { structure, columns } = view.head;
  return planFor(sample, structure, { ...given, by: 'auto', keys: columns && [{ field: column + 1 }] }).plan;
}
