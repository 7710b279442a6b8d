import { CodeScanner } from './code-scanner';
import { nestingOf } from './markers';
import type { RegionOptions } from './options';
import type { Patterns } from './patterns';

/** All that decides how a region is sorted. */
export interface Rules {
  readonly options: RegionOptions;
  readonly patterns: Patterns;
  readonly commentMark?: string;
}

/** What moves as one. Lines come without their LF; the CR of a CRLF is still on them. */
export interface Entry {
  /** Comments, and other lines that stick to the one below. */
  readonly sticky: string[];
  /** Empty only for comments at the region's end. */
  readonly lines: string[];
}

export const isBlankLine = (line: string): boolean => line.trim() === '';
export const withoutCr = (line: string): string => (line.endsWith('\r') ? line.slice(0, -1) : line);

export function isBlank({ sticky, lines }: Entry): boolean {
  return sticky.length === 0 && lines.every(isBlankLine);
}

/** What two entries share if one repeats the other. */
export function identityOf({ sticky, lines }: Entry): string {
  return [...sticky, ...lines].map(withoutCr).join('\n');
}

/** The longest of `prefixes` that the text starts with, after any blanks. */
export function prefixOf(
  text: string,
  prefixes: readonly string[] = [],
  options: RegionOptions,
): string | undefined {
  if (prefixes.length === 0) return undefined;
  const fold = (some: string): string => (options.case === false ? some.toLowerCase() : some);
  const folded = fold(text.trimStart());
  const matching = prefixes.filter((prefix) => folded.startsWith(fold(prefix)));
  return matching.sort((a, b) => b.length - a.length)[0];
}

/** Cuts a region's lines into entries. A region inside it is never cut. */
export function cutEntries(lines: readonly string[], { options, patterns, commentMark }: Rules): Entry[] {
  const { startsEntry, endsEntry } = patterns;
  const stickyPrefixes = [...(options.sticky_prefixes ?? [])];
  if (commentMark && options.sticky_comments !== false) stickyPrefixes.push(commentMark);
  const indents = indentsOf(lines);
  const entries: Entry[] = [];
  let entry: Entry = { sticky: [], lines: [] };
  let scanner = new CodeScanner(commentMark);
  let margin = Infinity;
  let openRegions = 0;

  function finish(): void {
    if (entry.lines.length === 0) return;
    // An entry may take in all lines up to the next, but the blank ones at its end only separate.
    const blanks = entry.lines.splice(entry.lines.findLastIndex((line) => !isBlankLine(line)) + 1 || 1);
    entries.push(entry);
    for (const blank of blanks) entries.push({ sticky: [], lines: [blank] });
    entry = { sticky: [], lines: [] };
    scanner = new CodeScanner(commentMark);
  }

  lines.forEach((line, at) => {
    const isDeeper = options.group !== false && entry.lines.length > 0 && indents[at] > margin;
    const goesOn =
      openRegions > 0 ||
      isDeeper ||
      !scanner.isBalanced ||
      prefixOf(line, options.group_prefixes, options) !== undefined;
    openRegions += nestingOf(line);
    if (!goesOn && prefixOf(line, stickyPrefixes, options) !== undefined) {
      finish();
      entry.sticky.push(line);
      return;
    }
    const startsNew = startsEntry ? startsEntry(withoutCr(line)) : !endsEntry;
    if (!goesOn && startsNew) finish();
    entry.lines.push(line);
    if (options.block) scanner.scan(line);
    if (margin === Infinity) margin = indents[at];
    if (!goesOn && endsEntry?.(withoutCr(line))) finish();
  });
  finish();
  return entry.sticky.length > 0 ? [...entries, entry] : entries;
}

/** A blank line counts as deep as the next line with text, so that it does not split an indented body. */
function indentsOf(lines: readonly string[]): number[] {
  const indents = lines.map((line) => line.search(/\S/));
  for (let at = indents.length - 2; at >= 0; at--) if (indents[at] < 0) indents[at] = indents[at + 1];
  return indents;
}

/** Lines as one, so that where they are wrapped does not matter. Only two words keep a space between them. */
export function joined(lines: readonly string[]): string {
  const trimmed = lines.map((line) => withoutCr(line).trimStart());
  const needsSpace = (line: string, i: number): boolean =>
    i > 0 && /^\w/.test(line) && /\w/.test(trimmed[i - 1].slice(-1));
  return trimmed.map((line, i) => (needsSpace(line, i) ? ` ${line}` : line)).join('');
}
