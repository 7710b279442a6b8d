import type { Dialect } from '../kinds/domain';
import { DIALECTS, type DialectName } from '../kinds/table';
import { splitCells, splitComment, unquoted } from './lines';

/** Where on a line the range stands, and how its values are written. */
export interface Syntax {
  readonly dialect: DialectName;
  /** What separates the columns of a table; a blank stands for any run of blanks. */
  readonly delimiter?: string;
  /** How many columns make the label, `free` for whatever text comes before the range, or `owner` for text up to a colon. */
  readonly label?: number | 'free' | 'owner';
  /** A label may follow the range, as in `80/tcp` or `0041..005A ; Latin`. */
  readonly tagged?: boolean;
}

/** A line taken apart. In this order the parts make up the line; one that is not there is empty. */
export interface Parts {
  /** Indentation and a list's bullet. */
  readonly lead: string;
  readonly label: string;
  readonly joiner: string;
  readonly quote: string;
  readonly open: string;
  /** The first value, the only value, or a block. */
  readonly start: string;
  readonly separator: string;
  readonly end: string;
  readonly close: string;
  readonly tagJoiner: string;
  readonly tag: string;
  readonly unquote: string;
  /** Further columns, or a description. */
  readonly extra: string;
  readonly comma: string;
  /** With the blanks before it; or only the blanks at the end of the line. */
  readonly comment: string;
  readonly isBlock: boolean;
}

export type Grammar = (line: string) => Parts | undefined;

/** Longer than any name, and a bound on the search for where a free label ends. */
const MAX_FREE_LABEL = 200;

const BLANK = String.raw`[ \t\u00a0\u202f]`;
const QUOTE = '["\'`]?';
const DASH = String.raw`(?:\.\.[.=]?|-{1,2}>|[-‐‑‒–—−~→…]|(?<=\s)(?:to|through|thru|until)(?=\s))`;
const INFINITY = '(?:∞|inf(?:inity)?\\b)';
const NO_START = `[-−]${INFINITY}`;
const NO_END = String.raw`\+?${INFINITY}`;
const LEAD = String.raw`${BLANK}*(?:[-*+•]${BLANK}+)?`;
const ENDING = String.raw`(?<comma>${BLANK}*[,;])?(?<comment>${BLANK}*(?:(?:#|//).*)?)$`;

/** What may stand where a range has no start or no end: nothing, or infinity. */
export const OPEN_END = new RegExp(`^(?:${NO_START}|${NO_END})?$`, 'i');

export function grammarOf(syntax: Syntax): Grammar {
  const dialect: Dialect = DIALECTS[syntax.dialect];
  const { blockPattern, commaFreePattern } = dialect;
  const value =
    commaFreePattern && syntax.delimiter === ','
      ? `(?:(?<=")${dialect.pattern}|${commaFreePattern})`
      : dialect.pattern;
  const forms = [
    String.raw`(?<open>[[(]${BLANK}*)(?!${BLANK})(?<low>${value}|${NO_START}|)(?<inner>${BLANK}*(?:[,;]|${DASH})${BLANK}*)(?!${BLANK})(?<high>${value}|${NO_END}|)(?<close>${BLANK}*[\])[])`,
    ...(blockPattern ? [`(?<block>${blockPattern})`] : []),
    `(?<start>${value}|${NO_START})(?:(?<separator>${separator(syntax, dialect)})(?<end>${value}|${NO_END})|(?<onwards>${BLANK}*${DASH}))${dialect.kind === 'bed' ? '' : '?'}`,
    String.raw`(?<upTo>(?:\.\.[.=]?|…)${BLANK}*)(?<last>${value})`,
  ];
  const pattern = new RegExp(
    `^(?<lead>${LEAD})(?!${BLANK})${label(syntax, dialect)}(?<quote>${QUOTE})(?:${forms.join('|')})` +
      `${syntax.tagged ? tag(dialect) : ''}(?<unquote>${QUOTE})(?:${ENDING}|(?<rest>${extra(syntax, dialect)}.*))`,
    'is',
  );
  const goesOn = new RegExp(String.raw`^\s*(?:${DASH}|\d)|(?<!\w)${value}`, 'i');
  const inColumns = new RegExp(`^(?:${syntax.delimiter?.trim() ? ` *[${syntax.delimiter}]` : '\t'})`);
  return (line) => {
    const groups = pattern.exec(line)?.groups;
    if (!groups) return undefined;
    const parts = partsOf(groups);
    if (cutsCell(parts, syntax) || joinsCells(parts)) return undefined;
    if (groups.open ? !parts.start && !parts.end : !isPair(parts) && OPEN_END.test(parts.start))
      return undefined;
    if (groups.onwards && parts.extra && !inColumns.test(parts.extra)) return undefined;
    // "7 dwarfs" and "2026-03-01 - open" are not single values with a description.
    const doubtful = parts.extra && !isPair(parts);
    return doubtful && (dialect.plainNumbers ? !inColumns.test(parts.extra) : goesOn.test(parts.extra))
      ? undefined
      : parts;
  };
}

function separator({ delimiter }: Syntax, { kind, plainNumbers, columnMarks = ',;|' }: Dialect): string {
  const columns = delimiter?.trim() ?? columnMarks;
  const slash = kind === 'date' || kind === 'time' ? '|/' : '';
  const colon = kind === 'integer' && plainNumbers ? String.raw`|:(?=\d{3})` : '';
  // Blanks come first, so that the dash in "-5 -2" is a minus.
  return `${QUOTE}(?:${BLANK}+|${BLANK}*(?:${DASH}|[${columns}]${slash}${colon})${BLANK}*)${QUOTE}`;
}

// A label holds no U+0000 or U+0001, which keys use to end it.
function label({ label, delimiter = ' ' }: Syntax, { kind, plainNumbers }: Dialect): string {
  if (label === undefined) return '';
  if (label === 'owner') return String.raw`(?<label>[^\0\x01]{1,${MAX_FREE_LABEL}}?)(?<joiner>:)`;
  if (label === 'free') {
    const first = plainNumbers ? String.raw`(?![-+"'[(]*\d)` : '';
    const colon = kind === 'integer' ? '|:' : '';
    return String.raw`(?<label>${first}[^\0\x01]{1,${MAX_FREE_LABEL}}?)(?<!\s)(?<joiner>${BLANK}+${colon})`;
  }
  const [cell, gap] =
    delimiter === ' '
      ? [String.raw`[^\s\0\x01]+`, `${BLANK}+`]
      : [String.raw`(?:(?:"[^"\0\x01]*")+|[^${delimiter}\0\x01]*(?<! ))`, ` *[${delimiter}] *(?! )`];
  return `(?<label>(?:${cell}${gap}){${label - 1}}${cell})(?<joiner>${gap})`;
}

function tag({ kind }: Dialect): string {
  return kind === 'hex'
    ? String.raw`(?:(?<tagJoiner>${BLANK}*;${BLANK}*)(?<tag>[^#\s\0\x01](?:[^#\0\x01]*[^#\s\0\x01])?))?`
    : '(?:(?<tagJoiner>/)(?<tag>[a-z]+))?';
}

/** Outside a table, one more value would be a range lost, so it makes the line no range. */
function extra({ delimiter }: Syntax, { pattern }: Dialect): string {
  if (delimiter) return delimiter === ' ' ? BLANK : `(?: *[${delimiter}]| +(?=#))`;
  return String.raw`(?=[\s,;|]|:\s)(?![\s,;|"'[(]*(?:${DASH}\s*)?${pattern})`;
}

/** In `"1,200","1,500"`, `1 200;1 500` and `9,"1,500"`, no range ends at the mark between the digit groups. */
function cutsCell(
  { quote, start, separator, end, unquote, extra }: Parts,
  { delimiter = ' ' }: Syntax,
): boolean {
  if (!extra) return false;
  if ((quote + separator + unquote).split('"').length % 2 === 0) return true;
  const cell = start + separator + end;
  return (
    /^\d{1,3}[,\s]\d{3}$/.test(cell) && /\d/.test(extra) && splitCells(quote + cell, delimiter).length === 1
  );
}

/** Where a comma separates start and end, only quotes can put one inside them. */
function joinsCells({ quote, start, separator, end, unquote }: Parts): boolean {
  return /^"?,"?$/.test(separator) && ((start.includes(',') && !quote) || (end.includes(',') && !unquote));
}

function partsOf(groups: Partial<Record<string, string>>): Parts {
  const [extra, comment] = groups.rest ? splitComment(groups.rest) : ['', groups.comment ?? ''];
  return {
    lead: groups.lead ?? '',
    label: groups.label ?? '',
    joiner: groups.joiner ?? '',
    quote: groups.quote ?? '',
    open: groups.open ?? '',
    start: groups.low ?? groups.block ?? groups.start ?? '',
    separator: groups.inner ?? groups.separator ?? groups.onwards ?? groups.upTo ?? '',
    end: groups.high ?? groups.end ?? groups.last ?? '',
    close: groups.close ?? '',
    tagJoiner: groups.tagJoiner ?? '',
    tag: groups.tag ?? '',
    unquote: groups.unquote ?? '',
    extra,
    comma: groups.comma ?? '',
    comment,
    isBlock: groups.block !== undefined,
  };
}

/** Whether a line is more than a single value. */
export function isPair(parts: Parts): boolean {
  return parts.isBlock || parts.separator !== '';
}

/** The cells of a label, as they are written. */
export function labelCells({ label }: Parts, syntax: Syntax): string[] {
  if (!syntax.label) return [];
  if (typeof syntax.label === 'string' || syntax.label === 1) return [label];
  return splitCells(label, syntax.delimiter ?? ' ', false).map((cell) => cell.trim());
}

/** A label in quotes is the same as the label without them. */
export function labelFields(parts: Parts, syntax: Syntax): string[] {
  return labelCells(parts, syntax).map(unquoted);
}

/** Whether start and end are written as two columns. */
export function isColumnSeparator(separator: string): boolean {
  return /^[\s,;|"']+$/.test(separator);
}
