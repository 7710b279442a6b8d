// The fewest options under which a region has the entries that Riffle found in a list.

import type { Span } from '../span';
import { cutEntries, identityOf, isBlank, isBlankLine, type Entry, type Rules } from './entries';
import { parseOptions, writtenOptions } from './options';
import { sortEntries } from './order';

/** What opens a comment or a decorator. */
const STICKY = /^\s*(@|#\[|\/\*|\*(?= |\/|$)|\/\/|#|--|;|%|\[(?=[A-Z]))/;
const FIRST_TOKEN = /^\s*(\w+|<\/|\S)/;

export interface Inferred {
  /** As they are written on the marker. */
  readonly options: readonly string[];
  /** The members' indexes, as the region will order them. */
  readonly order: readonly number[];
}

/** `members` are spans of `lines`. Undefined if no options make them the region's entries. */
export function inferOptions(
  lines: readonly string[],
  members: readonly Span[],
  commentMark: string | undefined,
): Inferred | undefined {
  const rulesOf = (options: readonly string[]): Rules => ({
    options: parseOptions(writtenOptions(options.join(' ')), () => {}),
    patterns: { keys: [] },
    commentMark,
  });
  const { sticky, continuing } = prefixesOf(lines, members, commentMark);
  const groupings = [[], ['block=yes'], continuing, ['block=yes', ...continuing]];
  for (const grouping of groupings.map((options) => [...options, ...sticky])) {
    const entries = cutEntries(lines, rulesOf(grouping)).filter((entry) => !isBlank(entry));
    const isSame = (entry: Entry, i: number): boolean =>
      entry.sticky.length + entry.lines.length === members[i].end - members[i].start;
    if (entries.length !== members.length || !entries.every(isSame)) continue;

    const places = new Map(entries.map((entry, i) => [entry, i]));
    const orderBy = (options: readonly string[]): number[] =>
      sortEntries(entries, rulesOf(options)).map((entry) => places.get(entry) as number);
    const ordering = orderOptions(orderBy);
    const hasRepeats = new Set(entries.map(identityOf)).size < entries.length;
    const options = [
      ...grouping,
      ...ordering,
      ...gapOption(members),
      ...(hasRepeats ? ['remove_duplicates=no'] : []),
    ];
    return { options, order: orderBy(ordering) };
  }
  return undefined;
}

/** The options for the lines above a member's first line of code, and for those below it that are not indented. */
function prefixesOf(
  lines: readonly string[],
  members: readonly Span[],
  commentMark: string | undefined,
): Record<'sticky' | 'continuing', string[]> {
  const sticky = new Set<string>();
  const continuing = new Set<string>();
  for (const { start, end } of members) {
    let head = start;
    for (let prefix; head < end - 1 && (prefix = STICKY.exec(lines[head])?.[1]); head++)
      if (prefix !== commentMark) sticky.add(prefix);
    for (const line of lines.slice(head + 1, end)) {
      if (!isBlankLine(line) && line.search(/\S/) <= lines[head].search(/\S/))
        continuing.add(FIRST_TOKEN.exec(line)?.[1] ?? '');
    }
  }
  return {
    sticky: listOption('sticky_prefixes', sticky),
    continuing: listOption('group_prefixes', continuing),
  };
}

function listOption(name: string, values: ReadonlySet<string>): string[] {
  if (values.size === 0) return [];
  const list = [...values];
  const isPlain = list.every((value) => !/^\[|,/.test(value));
  return [`${name}=${isPlain ? list.join(',') : JSON.stringify(list)}`];
}

/** A list that is in some order already stays in it. In any other, 9 comes before 10. */
function orderOptions(orderBy: (options: readonly string[]) => number[]): string[] {
  const choices = [[], ['numeric=yes'], ['case=no'], ['case=no', 'numeric=yes']];
  const orders = choices.map(orderBy);
  const kept = choices.find((_, i) => orders[i].every((index, place) => index === place));
  return kept ?? choices[Number(orders[0].some((index, place) => index !== orders[1][place]))];
}

function gapOption(members: readonly Span[]): string[] {
  const gaps = members.slice(1).map(({ start }, i) => start - members[i].end);
  const median = gaps.sort((a, b) => a - b)[gaps.length >> 1];
  return median > 0 ? [`newline_separated=${median === 1 ? 'yes' : median}`] : [];
}
