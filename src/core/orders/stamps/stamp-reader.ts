import {
  CAPITAL_T,
  COLON,
  COMMA,
  DASH,
  DOT,
  LOWER_CASE,
  SPACE,
  TAB,
  UNDERSCORE,
  findDigit,
  isCapital,
  isDigit,
  isLetter,
  skipDigits,
} from '../../ascii';
import { readClock, readZone } from './clock';
import { Cursor, NONE } from './cursor';
import { readPlainIso } from './iso';
import { readMonthAlone, readMonthFirst, readNumberFirst } from './named-dates';
import {
  isLikelyYear,
  readCompact,
  readEpoch,
  readMonthAndDay,
  readPeriod,
  readQuarter,
  readYearFirst,
  readYearLast,
} from './numeric-dates';
import { NO_YEAR, Stamp } from './stamp';

/** Finds the first date or time in a value. */
export class StampReader {
  readonly stamp = new Stamp();
  private readonly cursor = new Cursor();

  read(bytes: Uint8Array, start: number, end: number): boolean {
    const { cursor, stamp } = this;
    cursor.bytes = bytes;
    cursor.start = start;
    cursor.end = end;
    const first = findDigit(bytes, start, end);
    if (!readPlainIso(cursor, stamp, first) && !this.search(first)) return false;
    stamp.end = cursor.at;
    return true;
  }

  private search(first: number): boolean {
    const { bytes, start, end } = this.cursor;
    if (first === end) return readMonthAlone(this.from(start), this.stamp);
    for (let at = first; at < end; at = findDigit(bytes, skipDigits(bytes, at, end), end)) {
      if (this.readDayAt(at)) {
        this.readClockAfterDay();
        return true;
      }
      // The weaker forms count only as the first number, or what is left of 2026-02-30 10:00 would pass.
      if (at === first && (this.readTimeAt(at) || this.readPeriodAt(at))) return true;
    }
    return readEpoch(this.from(first), this.stamp);
  }

  /** Starts an attempt. */
  private from(at: number): Cursor {
    const { cursor, stamp } = this;
    cursor.at = stamp.start = at;
    stamp.hasClock = stamp.hasShortYear = false;
    stamp.seconds = stamp.fractionStart = stamp.fractionEnd = 0;
    return cursor;
  }

  private readDayAt(at: number): boolean {
    const { cursor, stamp } = this;
    const digits = skipDigits(cursor.bytes, at, cursor.end) - at;
    if (digits > 4) return readCompact(this.from(at), stamp);
    // The inner parts of an address, with which a web server's every line starts.
    const isInner = at - 2 >= cursor.start && isDottedAt(cursor, at - 1);
    if (digits === 3 || (digits < 3 && isInner && isDottedAt(cursor, at + digits))) return false;
    return (
      (digits === 4 ? readYearFirst(this.from(at), stamp) : readYearLast(this.from(at), stamp)) ||
      readMonthFirst(this.from(at), stamp) ||
      readNumberFirst(this.from(at), stamp) ||
      readMonthAndDay(this.from(at), stamp)
    );
  }

  private readPeriodAt(at: number): boolean {
    return readQuarter(this.from(at), this.stamp) || readPeriod(this.from(at), this.stamp);
  }

  private readClockAfterDay(): void {
    const { cursor, stamp } = this;
    if (stamp.hasClock || stamp.form === 'period') return;
    const dayEnd = cursor.at;
    const sure = cursor.take(CAPITAL_T) || cursor.take(CAPITAL_T | LOWER_CASE);
    if (!sure && !cursor.take(COLON) && !cursor.take(UNDERSCORE) && !cursor.take(DASH)) this.skipJoiner();
    if (!readClock(cursor, stamp, sure)) cursor.at = dayEnd;
    else if (stamp.year === NO_YEAR) this.readYearAfterClock();
  }

  /** What `date`, Git and C's `asctime` print: `Sun Mar  1 10:30:15 UTC 2026`. */
  private readYearAfterClock(): void {
    const { cursor, stamp } = this;
    const clockEnd = cursor.at;
    cursor.skipSpaces();
    const zone = cursor.at;
    // A zone that is not known is passed over, but not the host's name in a system log.
    while (isCapital(cursor.peek()) && cursor.at - zone < 5) cursor.at++;
    cursor.skipSpaces();
    const year = cursor.number(4, 4);
    if (isLikelyYear(year)) {
      stamp.year = year;
      stamp.seconds -= readZone(cursor);
    } else {
      cursor.at = clockEnd;
    }
  }

  /** A time alone, or before its day: `10:30, 1 March 2026`. */
  private readTimeAt(at: number): boolean {
    const { cursor, stamp } = this;
    if (!readPlainClock(this.from(at), stamp)) return false;
    const { seconds, fractionStart, fractionEnd } = stamp;
    const clockEnd = cursor.at;
    this.skipJoiner();
    const dayStart = cursor.at;
    const digit = findDigit(cursor.bytes, dayStart, cursor.end);
    if (!this.readDayAt(digit) || stamp.start !== dayStart || stamp.year === NO_YEAR) {
      stamp.setDay('time', NO_YEAR, 1, 1);
      stamp.hasShortYear = false;
      cursor.at = clockEnd;
    }
    stamp.start = at;
    stamp.hasClock = true;
    stamp.seconds = seconds;
    stamp.fractionStart = fractionStart;
    stamp.fractionEnd = fractionEnd;
    return true;
  }

  private skipJoiner(): void {
    const { cursor } = this;
    if (!cursor.take(COMMA)) cursor.take(TAB);
    cursor.skipSpaces();
    if (!cursor.takeText('at ') && !cursor.takeText('on ')) cursor.takeText('- ');
  }
}

/** Whether a point stands between two digits here. */
function isDottedAt({ bytes, end }: Cursor, at: number): boolean {
  return at + 1 < end && bytes[at] === DOT && isDigit(bytes[at - 1]) && isDigit(bytes[at + 1]);
}

/** With no day beside it, `10.30.15` is a version rather than a time. */
function readPlainClock(cursor: Cursor, stamp: Stamp): boolean {
  const start = cursor.at;
  const next = cursor.number(1, 2) === NONE ? NONE : cursor.peek();
  cursor.at = start;
  return (next === COLON || next === SPACE || isLetter(next)) && readClock(cursor, stamp);
}
