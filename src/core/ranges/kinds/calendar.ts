import { COMMA, DASH, isDigit, isLetter, SLASH, SPACE, ZERO } from '../../ascii';
import { RiffleError } from '../../errors';
import { quote } from '../../format';
import type { DateOrder } from '../../orders/conventions';
import { decodeUtf8 } from '../../utf8';
import { NONE, type Cursor } from '../cursor';
import { putTwoDigits, type Output } from '../output';
import { dateOf, dayOf } from './days';
import { refuse } from './domain';

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)';

export const DATE_PATTERN = `(?:${[
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?`,
  String.raw`\d\d?[-/.]\d\d?[-/.]\d{4}`,
  String.raw`\d\d?[- ]${MONTH}[- ]\d{4}`,
  String.raw`${MONTH} \d\d?,? \d{4}`,
].join('|')})`;

const ISO_LENGTH = 10;

type Order = 'ymd' | DateOrder;

/** Reads dates as days since 1970, and writes them like the first sample. */
export class Calendar {
  /** Present if some sample does not show its order. */
  readonly dateOrder?: DateOrder;
  private readonly settled?: DateOrder;
  private readonly order: Order;
  /** What stands between the three parts. */
  private readonly marks: readonly string[];
  private readonly isPadded: boolean;
  private readonly isIso: boolean;
  private readonly monthNames?: readonly string[];
  /** What may be read for each month, the longest first. */
  private readonly spellings = MONTHS.map((name) =>
    [name, ...(name === 'September' ? ['Sept'] : []), name.slice(0, 3)].map((one) => one.toLowerCase()),
  );

  constructor(samples: readonly string[], given?: DateOrder) {
    const model = samples[0] ?? '1970-01-01';
    this.settled = given ?? settleOrder(samples);
    this.dateOrder = samples.every(evidentOrder) ? undefined : this.settled;
    // If the model's order is open, reading it is refused before anything is written.
    this.order = evidentOrder(model) ?? this.settled ?? 'ymd';
    this.marks = model.split(/\d+|[a-z]+/i).slice(1, 3);
    this.isPadded = !samples.some((text) => /(?<!\d)\d(?!\d)/.test(text)) && !isNamedAndBare(samples);
    const nameLength = samples.some((text) => /[a-z]{5}|june|july/i.test(text)) ? undefined : 3;
    this.monthNames = /[a-z]/i.test(model) ? MONTHS.map((name) => name.slice(0, nameLength)) : undefined;
    this.isIso = this.order === 'ymd' && this.isPadded && this.marks.join('') === '--';
  }

  read(cursor: Cursor): number | undefined {
    return readIso(cursor) ?? this.readAny(cursor);
  }

  private readAny(cursor: Cursor): number | undefined {
    const from = cursor.at;
    const first = cursor.digits(1, 4);
    const width = cursor.at - from;
    if (width === 0 || (width <= 2 && isLetter(cursor.peek(1)))) return this.readNamed(cursor, from, first);
    const second = width !== 3 && takeMark(cursor) ? cursor.digits(1, 2) : NONE;
    if (second === NONE || !takeMark(cursor)) return undefined;
    const third = width === 4 ? cursor.digits(1, 2) : cursor.digits(4, 4);
    if (third === NONE) return undefined;
    if (width === 4) return dayOf(first, second, third) ?? refuse(cursor, from, 'date');
    if (!this.settled) throw ambiguous(decodeUtf8(cursor.bytes, from, cursor.at));
    return this.settled === 'dmy'
      ? (dayOf(third, second, first) ?? refuse(cursor, from, 'date with the day first'))
      : (dayOf(third, first, second) ?? refuse(cursor, from, 'date with the month first'));
  }

  write(days: number, output: Output): void {
    const { year, month, day } = dateOf(days);
    if (this.isIso && year >= 0 && year <= 9999) return writeIso(year, month, day, output);
    for (let i = 0; i < 3; i++) {
      const part = this.order[i];
      if (i > 0) output.text(this.marks[i - 1]);
      if (part === 'y') output.digits(year, 4);
      else if (part === 'm' && this.monthNames) output.text(this.monthNames[month - 1]);
      else if (this.isPadded) output.twoDigits(part === 'm' ? month : day);
      else output.digits(part === 'm' ? month : day);
    }
  }

  /** `1 Mar 2026`, whose day has been read, or `Mar 1, 2026`. */
  private readNamed(cursor: Cursor, from: number, day: number): number | undefined {
    const takeGap = (): boolean => cursor.take(SPACE) || cursor.take(DASH);
    if (day !== NONE && !takeGap()) return undefined;
    const month = this.spellings.findIndex((names) => names.some((name) => cursor.takeWord(name))) + 1;
    if (month === 0 || !(day === NONE ? cursor.take(SPACE) : takeGap())) return undefined;
    if (day === NONE) {
      day = cursor.digits(1, 2);
      cursor.take(COMMA);
      if (day === NONE || !cursor.take(SPACE)) return undefined;
    }
    const year = cursor.digits(4, 4);
    return year === NONE ? undefined : (dayOf(year, month, day) ?? refuse(cursor, from, 'date'));
  }
}

/** Most dates are written `2026-03-01`, whose digits have fixed places. Undefined for any other text. */
function readIso(cursor: Cursor): number | undefined {
  const { bytes, at } = cursor;
  if (at + ISO_LENGTH > cursor.end || bytes[at + 4] !== DASH || bytes[at + 7] !== DASH) return undefined;
  const century = twoDigitsAt(bytes, at);
  const year = twoDigitsAt(bytes, at + 2);
  if (century === NONE || year === NONE) return undefined;
  const days = dayOf(100 * century + year, twoDigitsAt(bytes, at + 5), twoDigitsAt(bytes, at + 8));
  if (days !== undefined) cursor.at = at + ISO_LENGTH;
  return days;
}

function twoDigitsAt(bytes: Uint8Array, at: number): number {
  return isDigit(bytes[at]) && isDigit(bytes[at + 1]) ? 10 * (bytes[at] - ZERO) + bytes[at + 1] - ZERO : NONE;
}

function writeIso(year: number, month: number, day: number, output: Output): void {
  const bytes = output.reserve(ISO_LENGTH);
  const at = output.length;
  const century = (year / 100) | 0;
  putTwoDigits(century, bytes, at);
  putTwoDigits(year - 100 * century, bytes, at + 2);
  putTwoDigits(month, bytes, at + 5);
  putTwoDigits(day, bytes, at + 8);
  bytes[at + 4] = bytes[at + 7] = DASH;
  output.length = at + ISO_LENGTH;
}

/** A dash, a point or a slash, which are neighbours in ASCII. */
function takeMark(cursor: Cursor): boolean {
  const byte = cursor.peek();
  return byte >= DASH && byte <= SLASH && cursor.take(byte);
}

/** "12 March 2026" gives no sign of padding, and people write "1 March". */
function isNamedAndBare(samples: readonly string[]): boolean {
  return /[a-z]/i.test(samples[0] ?? '') && !samples.some((text) => /(?<!\d)0\d/.test(text));
}

function evidentOrder(text: string): Order | undefined {
  if (/^\d{4}/.test(text)) return 'ymd';
  if (/^[a-z]/i.test(text)) return 'mdy';
  return /[a-z]/i.test(text) ? 'dmy' : undefined;
}

function settleOrder(samples: readonly string[]): DateOrder | undefined {
  const open = samples.filter((text) => !evidentOrder(text));
  for (const text of open) {
    const [first, second] = text.split(/\D/).map(Number);
    if (first > 12 !== second > 12) return first > 12 ? 'dmy' : 'mdy';
  }
  // Nobody who puts the month first writes dates with dots.
  return open[0]?.includes('.') ? 'dmy' : undefined;
}

function ambiguous(text: string): RiffleError {
  return new RiffleError('ambiguous', `${quote(text)} can have the day or the month first.`, {
    remedy: { option: 'dateOrder', advice: 'Set %s to dmy or mdy.' },
  });
}
