import { sortedOrder } from '../batch/sorted-order';
import { planFor } from '../detect/planner';
import { compareCodePoints } from '../utf8';
import { joined, prefixOf, withoutCr, type Entry, type Rules } from './entries';
import type { RegionOptions } from './options';

/** Lists compare item by item, and texts by code point. */
type Key = number | string | readonly Key[];

/** The entries in order. Ties are broken by the whole text and then the comments, so the input's order never shows. */
export function sortEntries(entries: readonly Entry[], { options, patterns }: Rules): Entry[] {
  const texts = entries.map(({ lines }) => joined(lines));
  const matches = entries.map(({ lines }, i) => {
    if (patterns.keys.length === 0) return [[texts[i]]];
    const text = lines.map((line) => withoutCr(line).trimStart()).join('\n');
    return patterns.keys.map((read) => read(text)?.map((part) => joined(part.split('\n'))));
  });
  const valueKey = options.by ? rankedBy(options, matches) : (value: string) => plainKey(value, options);
  const matchKey = (parts: readonly string[], column: number): Key => [
    prefixRank(parts[0], options),
    parts.map((part) => valueKey(withoutPrefix(part, options), column)),
  ];
  const keyed = entries.map((entry, i) => {
    const matchKeys = matches[i].map((parts, column) => (parts ? [0, matchKey(parts, column)] : [1]));
    const isLoneComment = entry.lines.length === 0;
    return {
      entry,
      key: [Number(isLoneComment), matchKeys, texts[i], entry.sticky.map(withoutCr).join('\n')],
    };
  });
  const direction = options.order === 'desc' ? -1 : 1;
  return keyed.sort((a, b) => direction * compareKeys(a.key, b.key)).map(({ entry }) => entry);
}

function prefixRank(text: string, options: RegionOptions): number {
  const { prefix_order: prefixes = [] } = options;
  const prefix = prefixOf(text, prefixes, options);
  return prefix === undefined ? prefixes.length : prefixes.lastIndexOf(prefix);
}

function withoutPrefix(text: string, options: RegionOptions): string {
  const prefix = prefixOf(text, options.ignore_prefixes, options);
  return prefix === undefined ? text : text.trimStart().slice(prefix.length).trimStart();
}

function plainKey(value: string, options: RegionOptions): Key {
  const text = options.case === false ? value.toLowerCase() : value;
  if (!options.numeric) return text;
  const parts = text.split(/(\d+)/);
  if (parts.at(-1) === '') parts.pop();
  // Numbers have any length, and the one with more digits is the greater.
  return parts.map((part, i) => {
    if (i % 2 === 0) return part;
    const digits = part.replace(/^0+/, '');
    return [digits.length, digits];
  });
}

/** Under `by`, a value's key is its place among those of its pattern, when Riffle has sorted them. */
function rankedBy(
  options: RegionOptions,
  matches: readonly (readonly (readonly string[] | undefined)[])[],
): (value: string, column: number) => Key {
  const ranks = (matches[0] ?? []).map((_, column) => {
    const parts = matches.flatMap((row) => row[column] ?? []).map((part) => withoutPrefix(part, options));
    const values = [...new Set(parts)].filter((value) => value !== '').sort(compareKeys);
    const structure = { shape: { unit: 'line' as const }, bodyStart: 0, notes: [] };
    const { plan } = planFor(values, structure, { by: options.by, ignoreCase: options.case === false });
    return new Map(Array.from(sortedOrder(values, plan).order, (index, rank) => [values[index], rank]));
  });
  return (value, column) => ranks[column].get(value) ?? -1;
}

function compareKeys(a: Key, b: Key): number {
  if (typeof a === 'number') return a - (b as number);
  if (typeof a === 'string') return compareCodePoints(a, b as string);
  const others = b as readonly Key[];
  for (let i = 0; i < a.length && i < others.length; i++) {
    const difference = compareKeys(a[i], others[i]);
    if (difference !== 0) return difference;
  }
  return a.length - others.length;
}
