import { quote } from '../../format';
import type { Conventions, DecimalMark } from '../conventions';
import type { Sniffer, Table } from '../order';
import { asciiDigits } from './digits';
import { isSpaceGrouped, markShownBy, readPunctuated } from './punctuation';

/** How much of a value after its first digit can bear on a convention. */
const LOOK_AHEAD = 400;
/** `1,5,foo` or `1,foo`: a comma after the number separates fields. */
const FIELD_COMMA = /^[\d.]+,(?:[^\d\s-]|[\d.]+,\S)/;
const LONE_NUMBER = /^\d[\d\s.,]*[^\d\s]{0,3}$/;
const BRACKETED = /^\s*\(\d+\)\s*$/;
const AMOUNT = /^[-\s\p{Sc}(]*[\d.,]+\)?[\s%\p{Sc}]*$/u;

/**
 * Learns the decimal mark, whether spaces group digits, and whether brackets mean minus. The first number
 * that shows a mark decides.
 */
export class NumeralSniffer implements Sniffer {
  private shown: DecimalMark | undefined;
  private doubtful: string | undefined;
  private readonly counts = {
    listed: 0,
    commaDecimals: 0,
    spaced: 0,
    unspaced: 0,
    notLone: 0,
    bracketed: 0,
    amounts: 0,
  };

  constructor(private readonly given: Conventions) {}

  add(written: string): void {
    const value = asciiDigits(written, this.given.decimal);
    const first = value.search(/\d/);
    if (first < 0) return;
    const { counts } = this;
    const text = value.slice(first, first + LOOK_AHEAD);
    const inList = value[first - 1] === ',';
    const mark = markShownBy(text, inList);
    if (mark === 'either') this.doubtful ??= text;
    else this.shown ??= mark;
    if (mark === ',') counts.commaDecimals++;
    else if (inList || (mark === undefined && FIELD_COMMA.test(text))) counts.listed++;

    if (isSpaceGrouped(text)) counts.spaced++;
    else counts.unspaced++;
    if (!LONE_NUMBER.test(text) || (/\d \d/.test(text) && !isSpaceGrouped(text))) counts.notLone++;
    if (BRACKETED.test(value)) counts.bracketed++;
    else if (AMOUNT.test(value)) counts.amounts++;
  }

  /** Values that are all `(5)`, or all `1 200`, can be read in two ways until one of another form comes. */
  isOpen(): boolean {
    const { spaced, unspaced, notLone, bracketed } = this.counts;
    return (bracketed > 0 && bracketed === spaced + unspaced) || (spaced > 0 && unspaced + notLone === 0);
  }

  conclude(table?: Table): { conventions: Conventions; notes: string[] } {
    const { listed, commaDecimals, spaced, unspaced, notLone, bracketed, amounts } = this.counts;
    // Where commas separate fields, a line such as `3,4` is two fields too.
    const settled = this.given.decimal ?? (listed > commaDecimals ? '.' : undefined);
    const decimal =
      settled ?? this.shown ?? (table && this.doubtful ? markOfTable(table, this.doubtful) : undefined);
    // `900` beside `1 200` shows groups; `1 200` beside `2 300` may as well be two columns. This and
    // `ledger` are set even before a value needs them, so that they hold for one that comes after the sample.
    const spacedGroups = notLone === 0 && (decimal === ',' || unspaced > 0);
    const notes = [];
    if (this.given.decimal === undefined) {
      if (decimal === ',') notes.push('decimal comma');
      else if (settled && commaDecimals > 0) notes.push('commas read as separators');
      else if (decimal === undefined && this.doubtful) notes.push(assumption(this.doubtful));
    }
    if (spacedGroups && spaced > 0) notes.push('spaces group digits');
    // `(3)` among amounts is negative; where all values have brackets, they number a list.
    const ledger = amounts > 0 && bracketed + amounts === spaced + unspaced;
    if (ledger && bracketed > 0) notes.push('brackets read as minus');
    return { conventions: { decimal, spacedGroups, ledger, detected: settled === undefined }, notes };
  }
}

/** A decimal comma, if the other columns have one, or if it explains why semicolons separate the cells. */
function markOfTable(table: Table, doubtful: string): DecimalMark | undefined {
  const rows = table.rows();
  const amounts = rows.flat().filter((cell) => cell.length <= LOOK_AHEAD && AMOUNT.test(cell));
  const marks = new Set(amounts.map((cell) => markShownBy(cell.replace(/^\D+/, ''), false)));
  if (marks.has('.')) return undefined;
  const explains = table.delimiter === ';' && /^\d+,/.test(doubtful) && rows.some((row) => row.length > 1);
  // Where commas separate the cells, a quoted `3,4` is more likely a list.
  return explains || (marks.has(',') && table.delimiter !== ',') ? ',' : undefined;
}

function assumption(text: string): string {
  const { written, whole, fraction } = readPunctuated(text, '.', false, false);
  return fraction ? `the point in ${quote(written)} read as decimal` : `${quote(written)} read as ${whole}`;
}
