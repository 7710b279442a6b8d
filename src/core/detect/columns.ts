import { RiffleError } from '../errors';
import { formatList, quote } from '../format';
import type { SortOptions } from '../options/options';

/** More names than this would bury the message. */
const MAX_NAMES_SHOWN = 30;

/** The columns that the keys name. */
export function namedColumns({ keys = [] }: SortOptions): string[] {
  return keys.map(({ field }) => field).filter((field) => typeof field === 'string');
}

/** The column of this name, or -1. Case and padding count only where they tell two columns apart. */
export function findColumn(columns: readonly string[], name: string): number {
  const exact = columns.indexOf(name);
  return exact >= 0 ? exact : columns.map(plain).indexOf(plain(name));
}

/** A delimiter at the end of a header adds no column. */
export function sameColumns(a: readonly string[] = [], b: readonly string[] = []): boolean {
  const [longer, shorter] = a.length > b.length ? [a, b] : [b, a];
  return longer.every((name, i) => plain(name) === plain(shorter[i] ?? ''));
}

export function unknownColumn(name: string, columns: readonly string[] | undefined): RiffleError {
  if (!columns?.some(Boolean)) {
    return new RiffleError('option', `There is no header in which to find the column ${quote(name)}.`, {
      remedy: { option: 'header', advice: "Give the field's number, or set %s to 1." },
    });
  }
  return new RiffleError(
    'option',
    `There is no column ${quote(name)}. The header has ${listNames(columns)}.`,
  );
}

export function listNames(all: readonly string[]): string {
  const names = all.filter(Boolean).map(quote);
  return formatList(
    names.length > MAX_NAMES_SHOWN ? [...names.slice(0, MAX_NAMES_SHOWN), 'more'] : names,
    'and',
  );
}

function plain(name: string): string {
  return name
    .normalize()
    .trim()
    .replace(/^"(.*)"$/s, '$1')
    .replace(/\s+/g, ' ')
    .toLowerCase();
}
