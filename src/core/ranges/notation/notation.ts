import { DIALECTS } from '../kinds/table';
import type { Bounds } from '../options';
import { isColumnSeparator, isPair, labelCells, OPEN_END, type Parts, type Syntax } from './grammar';
import { unquoted } from './lines';

/** How results are written: like the first range of the input. */
export interface Notation extends Pick<
  Parts,
  'lead' | 'joiner' | 'quote' | 'open' | 'separator' | 'close' | 'tagJoiner' | 'unquote' | 'comma'
> {
  /** The column that tags are aligned at, or 0. */
  readonly tagColumn: number;
  /** Whether the last line has a comma too. */
  readonly lastComma: boolean;
  /** Whether a range of one value is written as that value. */
  readonly singles: boolean;
  /** Whether ranges are cut into blocks, such as CIDR. */
  readonly blocks: boolean;
  /** How an end that is open is written, if the input shows that. */
  readonly infinity?: string;
  /** For each cell of a label, whether it is in quotes that it does not need. */
  readonly quotedLabels: readonly boolean[];
}

/** A spreadsheet quotes only the cells that need it, but any cell of a result may. */
const QUOTED_CELLS = { quote: '"', separator: '","', unquote: '"' };

/** `last` is the input's last row, if the sample reaches that far. */
export function notationOf(
  rows: readonly Parts[],
  last: Parts | undefined,
  syntax: Syntax,
  bounds: Bounds,
): Notation {
  const dialect = DIALECTS[syntax.dialect];
  const pair = rows.find((row) => isPair(row) && openEndsOf(row).length === 0) ?? rows.find(isPair);
  const model: Partial<Parts> = { ...(pair ?? rows[0]), ...(rows.some(quotesAComma) && QUOTED_CELLS) };
  const { lead = '', joiner = '', quote = '', open = '', close = '', unquote = '' } = model;
  // The separators of "5 -" and "..5" lack the blank on one side.
  const blank = pair && !open && openEndsOf(pair).includes('') && /\s/.test(pair.separator) ? ' ' : '';
  const separator = (blank ? ` ${pair?.separator.trim()} ` : model.separator) || dialect.separator;
  const blocks = dialect.blockPattern !== undefined && (!pair || (pair.isBlock && !pair.start.includes('-')));
  const comma = rows[0]?.comma ?? '';
  return {
    lead,
    joiner,
    quote,
    open,
    separator,
    close,
    unquote,
    ...tagPlace(rows),
    comma,
    lastComma: last ? last.comma !== '' : comma.includes(';'),
    singles: blocks
      ? !pair
      : writesSingles(rows, bounds === 'closed' && !open && !isColumnSeparator(separator)),
    blocks,
    infinity: rows
      .flatMap(openEndsOf)
      .at(0)
      ?.replace(/^[-−+]/, ''),
    quotedLabels: rows
      .slice(0, 1)
      .flatMap((row) => labelCells(row, syntax))
      .map((cell) => isQuotedFreely(cell, syntax.delimiter)),
  };
}

export function isQuotedFreely(cell: string, delimiter = ' '): boolean {
  const text = unquoted(cell);
  return text !== cell && (delimiter === ' ' || ![delimiter, '"', '\n'].some((mark) => text.includes(mark)));
}

function openEndsOf({ start, separator, end }: Parts): string[] {
  return separator ? [start, end].filter((text) => OPEN_END.test(text)) : [];
}

function quotesAComma({ start, separator, end }: Parts): boolean {
  return /^(?:",|,"|",")$/.test(separator) && (start + end).includes(',');
}

/** As the input writes them, if it has any. */
function writesSingles(rows: readonly Parts[], otherwise: boolean): boolean {
  return !rows.every(isPair) || (otherwise && !rows.some((row) => row.start === row.end));
}

function tagPlace(rows: readonly Parts[]): Pick<Notation, 'tagJoiner' | 'tagColumn'> {
  const tagged = rows.filter((row) => row.tag);
  const columnOf = (row: Parts): number =>
    (row.lead + row.start + row.separator + row.end).length + row.tagJoiner.search(/\S/);
  const aligned =
    tagged.some((row) => row.tagJoiner.startsWith('  ')) &&
    tagged.slice(0, 2).every((row) => columnOf(row) === columnOf(tagged[0]));
  const tagJoiner = tagged[0]?.tagJoiner ?? '';
  return aligned
    ? { tagJoiner: tagJoiner.trimStart(), tagColumn: columnOf(tagged[0]) }
    : { tagJoiner, tagColumn: 0 };
}
