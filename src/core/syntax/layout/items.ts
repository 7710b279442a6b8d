import type { Piece, Span } from '../../span';
import { UNMATCHED, matchBrackets } from './brackets';
import { codeSpan, mask, withBodiesBracketed } from './mask';
import { splitAtFixed } from './pieces';
import type { Syntax } from './syntax';

/** The first of these that a line has outside quotes and brackets separates its items. With none, blanks do. */
const SEPARATORS = [';', ',', '|', '\t'];
/** A keyword or a bullet before the first item. */
const LEAD = /^(?:(?:from \S+ )?import (?![^]*["{])|[-*+] )/;
/** A line that holds a list rather than being one. */
const STATEMENT = /^(?:import|export|use|return) |[=:]/;
const NAME_AND_VALUE = /[:=]\s|\s[:=]/;

/** The items of each line. */
export function cutItems(text: string, syntax: Syntax, delimiter: string | undefined): (readonly Piece[])[] {
  const masked = withBodiesBracketed(mask(text, syntax), syntax);
  const lines = [];
  for (let start = 0, end; (end = masked.indexOf('\n', start)) >= 0; start = end + 1) {
    lines.push(...splitAtFixed(itemsOf(text, masked, { start, end }, delimiter), syntax));
  }
  return lines;
}

/** The items between the separators of a span, leaving aside those in brackets. `separator` is global. */
export function itemsBetween(text: string, masked: string, { start, end }: Span, separator = /,/g): Piece[] {
  return split(text, flatten(masked, start, end).flat, start, separator);
}

/** The items of a span; or, where the span holds a list in brackets or quotes, the items of that list. */
export function itemsOf(text: string, masked: string, span: Span, delimiter: string | undefined): Piece[] {
  const [first, last] = codeSpan(masked, span.start, span.end);
  const start = first + (LEAD.exec(masked.slice(first, last))?.[0].length ?? 0);
  const end = masked[last - 1] === ';' && last > start ? last - 1 : last;
  const { flat, pairs } = flatten(masked, start, end);
  const listed = splitAtSeparator(text, flat, start, delimiter);
  if (listed) return withoutFullStop(listed);

  const words = wordsOf(text, flat, start, delimiter);
  if (words.length > 1 && end === last && !STATEMENT.test(flat)) return withoutFullStop(words);
  for (const pair of pairs) {
    const inner = flatten(masked, pair.start + 1, pair.end).flat;
    const members = splitAtSeparator(text, inner, pair.start + 1, delimiter);
    if (members) return members;
    if (pair.start === start && pair.end === end - 1) return wordsOf(text, inner, pair.start + 1, delimiter);
  }
  if (!/^"{2,}$/.test(flat) || /["'`\n]/.test(text.slice(start + 1, end - 1))) return words;
  return itemsOf(text, text, { start: start + 1, end: end - 1 }, delimiter);
}

/** Blanks separate items only if no delimiter is given and the text is not a name with its value. */
function wordsOf(text: string, flat: string, start: number, delimiter: string | undefined): Piece[] {
  return delimiter !== undefined || NAME_AND_VALUE.test(flat) ? [] : split(text, flat, start, /\s+/g);
}

/** The span with all that is in brackets blanked out, and the outermost pairs, from opener to closer. */
function flatten(masked: string, start: number, end: number): { flat: string; pairs: Span[] } {
  const pairs: Span[] = [];
  matchBrackets(masked, start, end, (open, close) => {
    if (open === UNMATCHED || close === UNMATCHED) return;
    while (pairs.length > 0 && pairs[pairs.length - 1].start > open) pairs.pop();
    pairs.push({ start: open, end: close });
  });
  let flat = '';
  for (const pair of pairs)
    flat += masked.slice(start + flat.length, pair.start) + '_'.repeat(pair.end + 1 - pair.start);
  flat += masked.slice(start + flat.length, end);
  return { flat: withoutTypeArguments(flat), pairs };
}

/** The comma in `Map<K, V>` separates no items, but the one in `a < b, c > d` does. */
function withoutTypeArguments(flat: string): string {
  const typeArguments = /(?<=\w)<(?!\s)(?:[^<>]|<(?:[^<>]|<[^<>]{0,99}>){0,99}>){1,199}(?<!\s)>/g;
  return flat.replace(typeArguments, (whole) => '_'.repeat(whole.length));
}

function splitAtSeparator(
  text: string,
  flat: string,
  start: number,
  delimiter: string | undefined,
): Piece[] | undefined {
  for (const separator of delimiter === undefined ? SEPARATORS : [delimiter]) {
    if (!flat.includes(separator)) continue;
    // Where the commas between items have a space after them, the one in `1,200` is part of its number.
    const groupsDigits = delimiter === undefined && separator === ',' && flat.includes(', ');
    const pattern = groupsDigits
      ? /(?<!\d),|,(?!\d{3}(?!\d))/g
      : new RegExp(`\\u{${separator.codePointAt(0)?.toString(16)}}`, 'gu');
    const items = split(text, flat, start, pattern);
    if (items.length > 1 || delimiter !== undefined) return items;
  }
  return undefined;
}

/** Blanks around an item, and empty items, stay with the separators. */
function split(text: string, flat: string, offset: number, separator: RegExp): Piece[] {
  const items = [];
  for (let from = 0; from <= flat.length;) {
    const match = separator.exec(flat);
    const [start, end] = codeSpan(flat, from, match?.index ?? flat.length);
    if (end > start)
      items.push({
        start: offset + start,
        end: offset + end,
        text: text.slice(offset + start, offset + end),
      });
    from = match ? separator.lastIndex : Infinity;
  }
  return items;
}

/** The full stop of a sentence stays at its end. */
function withoutFullStop(items: Piece[]): Piece[] {
  const last = items[items.length - 1];
  if (!last || !/[^.]\.$/.test(last.text) || items.filter(({ text }) => text.includes('.')).length > 1)
    return items;
  return [...items.slice(0, -1), { start: last.start, end: last.end - 1, text: last.text.slice(0, -1) }];
}
