// Puts markers around a list, for the command Keep Sorted.

import { readDocument } from '../document/document';
import type { InputText } from '../document/inputs';
import { normalizeText, withoutEnding } from '../document/normalize';
import { RiffleError } from '../errors';
import type { Span } from '../span';
import { syntaxOf } from '../syntax/language';
import { syntaxAfter } from '../syntax/layout/page';
import type { Syntax } from '../syntax/layout/syntax';
import { SYNTAXES } from '../syntax/layout/syntaxes';
import { spanOf, type Group } from '../units/group';
import { isBlankLine } from './entries';
import { inferOptions } from './infer-options';
import { END_MARKER, START_MARKER } from './marker-words';
import { commentMarkOf, nestingOf } from './markers';
import { applyFixes, fixesOf, reviewRegions } from './review';

/** Whole lines of a document, and the sorted region that replaces them. */
export interface Wrapped extends Span {
  readonly text: string;
  readonly entries: number;
}

/** A region keeps whole lines sorted, with what is nested under them. */
export const WRAP_OPTIONS = { unit: 'block' } as const;

const refusal = (reason: string): RiffleError => new RiffleError('input', reason);

/** A region for each list that a sort of this input would order. Throws if one would harm its list. */
export async function wrapLists({
  text,
  ...context
}: InputText): Promise<{ regions: Wrapped[]; warnings: readonly string[] }> {
  const { within = { text, start: 0 }, reader } = context;
  const syntax = syntaxOf(context);
  if (!syntax.commentMarks)
    throw refusal('This language has no comments, so it cannot have the markers that keep a list sorted.');
  const { groups, warnings, isParsed } = readDocument(text, WRAP_OPTIONS, context);
  const lists = groups.filter(({ texts }) => texts.length > 1);
  if (lists.length === 0)
    throw refusal('There is no list here. Click inside one, or select two entries or more.');
  if (reader && !isParsed && syntax !== SYNTAXES.markdown)
    throw refusal(
      'Markers could change what these lines mean: they lie inside a string or a comment, or beside a syntax error.',
    );

  const whole = normalizeText(within.text).text;
  const regions = await Promise.all(lists.map((list) => wrapGroup(whole, list, within.start, syntax)));
  const wrapped = regions.reduceRight(
    (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
    whole,
  );
  if (reader?.damage(whole, wrapped) === 'error')
    throw refusal('Markers would be a syntax error here, so nothing was changed.');
  const unended = (region: Wrapped): Wrapped => ({
    ...region,
    end: within.text.length,
    text: withoutEnding(region.text),
  });
  return {
    regions: regions.map((region) => (region.end > within.text.length ? unended(region) : region)),
    warnings,
  };
}

/** `text` ends in a line ending, and the offsets of `group` count from `origin` in it. */
async function wrapGroup(text: string, group: Group, origin: number, syntax: Syntax): Promise<Wrapped> {
  const spans = group.texts
    .map((_, i) => spanOf(group, i))
    .map(({ start, end }) => trimmed(text, { start: origin + start, end: origin + end }));
  const start = lineStart(text, spans[0].start);
  const end = text.indexOf('\n', spans[spans.length - 1].end) + 1;
  const lines = text.slice(start, end - 1).split('\n');
  const [open, close] = commentMarksAt(text.slice(0, start), lines, syntax);
  if (isMarked(text.slice(0, start), lines)) throw refusal('This list is kept sorted already.');
  checkPlaces(text, spans, group, syntax);

  const inferred = inferOptions(lines, lineSpans(text, spans, start), commentMarkOf(open));
  if (!inferred)
    throw refusal('The markers cannot tell where each entry of this list ends. Select a simpler list.');
  const places = new Map(inferred.order.map((index, place) => [index, place]));
  if (
    group.precedence?.edges.some(([before, after]) => Number(places.get(before)) > Number(places.get(after)))
  )
    throw refusal('An entry of this list has to stay above another, so the list cannot be kept sorted.');

  const table = syntax === SYNTAXES.markdown ? tableAround(text, start, end) : { start, end, options: [] };
  const indent = /^[ \t]*/.exec(lines[0])?.[0];
  const ending = text[end - 2] === '\r' ? '\r\n' : '\n';
  const comment = (...words: string[]): string =>
    indent + [open, ...words, close ?? ''].join(' ').trimEnd() + ending;
  const region =
    comment(START_MARKER, ...inferred.options, ...table.options) +
    text.slice(table.start, table.end) +
    comment(END_MARKER);
  const sorted = applyFixes(region, fixesOf(await reviewRegions(region)));
  return { start: table.start, end: table.end, text: sorted, entries: spans.length };
}

/** A list may lie in another's region, but then it is indented further than that region's marker. */
function isMarked(before: string, lines: readonly string[]): boolean {
  let depth = 0;
  const enclosing = before.split('\n').findLast((line) => (depth += nestingOf(line)) > 0);
  return nestingOf(lines[0]) > 0 || enclosing?.search(/\S/) === lines[0].search(/\S/);
}

/** A page has comments of another kind in its scripts and style sheets, and so has JSX among its elements. */
function commentMarksAt(before: string, lines: readonly string[], outer: Syntax): readonly [string, string?] {
  const syntax = syntaxAfter(before, outer);
  const areElements = lines.some((line) => /^\s*<\w/.test(line)) && /^\s*[<{]/.test(lines[0]);
  if (syntax === SYNTAXES.javascript && areElements && /[>}]\s*$/.test(before.slice(-200)))
    return ['{/*', '*/}'];
  if (syntax.tags && !areElements)
    throw refusal('A comment cannot stand inside a tag, so this list cannot have markers.');
  return syntax.commentMarks as [string, string?];
}

/** A region moves whole lines, and mends only a last comma. So nothing else may belong to an entry's place. */
function checkPlaces(
  text: string,
  spans: readonly Span[],
  { leads, separators }: Group,
  syntax: Syntax,
): void {
  const heads = spans.map(({ start }, i) =>
    (text.slice(lineStart(text, start), start) + (leads?.marks[i] ?? '')).trim(),
  );
  const tails = spans.map(({ end }, i) => {
    const rest = text.slice(end, text.indexOf('\n', end)).replace(/(?:\/[/*]|#|--|<!--).*/s, '');
    return ((separators?.marks[i] ?? '') + rest).trim();
  });
  if (tails.at(-1) === '' && tails[0] === ',') tails.pop();
  if (heads.some((head) => head !== heads[0]) || tails.some((tail) => tail !== tails[0]))
    throw refusal(
      'Markers keep whole lines sorted. Give each entry its own line, and start and end all of them alike.',
    );
  const isContinued = (at: number): boolean => /\\\r?\n$/.test(text.slice(Math.max(0, at - 3), at));
  if (isContinued(lineStart(text, spans[0].start)) && syntax !== SYNTAXES.dockerfile)
    throw refusal(
      'A comment cannot stand among lines that are joined by backslashes, so this list cannot have markers.',
    );
}

/** A comment would end a Markdown table, so the markers go around all of it. */
function tableAround(text: string, first: number, last: number): Span & { options: string[] } {
  const isRow = (at: number): boolean =>
    at < text.length && text.slice(at, text.indexOf('\n', at)).includes('|');
  let [start, end, top, bottom] = [first, last, 0, 0];
  if (isRow(first)) {
    for (; start > 0 && isRow(lineStart(text, start - 1)); top++) start = lineStart(text, start - 1);
    for (; top > 0 && isRow(end); bottom++) end = text.indexOf('\n', end) + 1;
  }
  return { start, end, options: top > 0 ? [`skip_lines=${top}${bottom > 0 ? `,-${bottom}` : ''}`] : [] };
}

/** The spans as lines, counted from the offset `origin`. */
function lineSpans(text: string, spans: readonly Span[], origin: number): Span[] {
  let line = 0;
  const lineOf = (offset: number): number => {
    for (; origin < offset; origin++) if (text[origin] === '\n') line++;
    return line;
  };
  return spans.map(({ start, end }) => ({ start: lineOf(start), end: lineOf(end) + 1 }));
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

function trimmed(text: string, { start, end }: Span): Span {
  while (start < end && isBlankLine(text[start])) start++;
  while (end > start && isBlankLine(text[end - 1])) end--;
  return { start, end };
}
