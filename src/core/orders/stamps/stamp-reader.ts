import { DOT, findDigit, isDigit, skipDigits } from '../../ascii';
import { Cursor } from './cursor';
import { readClockAfterDay, readClockAlone, skipJoiner } from './day-and-clock';
import { hasEastAsian, readEastAsian } from './east-asian';
import { readCommonLog, readPlainIso } from './fixed-forms';
import { readEpoch, readMonthAndDay } from './log-forms';
import { readMonthAlone, readMonthFirst, readNumberFirst } from './named-dates';
import { readCompact, readPeriod, readQuarter, readYearFirst, readYearLast } from './numeric-dates';
import { NO_YEAR, Stamp } from './stamp';

/** Finds the first date or time in a value. */
export class StampReader {
  readonly stamp = new Stamp();
  private readonly cursor = new Cursor();

  read(bytes: Uint8Array, start: number, end: number): boolean {
    const { cursor, stamp } = this;
    const first = findDigit(bytes, start, end);
    if (this.readFixed(bytes, first, end)) return true;
    cursor.start = start;
    const isFound = this.search(first);
    stamp.end = cursor.at;
    const isWhole = isFound && stamp.hasClock && !hasEastAsian(bytes, start, stamp.end);
    return (!isWhole && readEastAsian(bytes, start, end, stamp, isFound)) || isFound;
  }

  /** Reads only the commonest forms, and only if one begins at `start`. */
  readFixed(bytes: Uint8Array, start: number, end: number): boolean {
    const { cursor, stamp } = this;
    cursor.bytes = bytes;
    cursor.start = start;
    cursor.end = end;
    const isFound = readPlainIso(cursor, stamp, start) || readCommonLog(cursor, stamp, start);
    stamp.end = cursor.at;
    return isFound;
  }

  /** Reads one form that begins at `start`. */
  readAs(
    form: (cursor: Cursor, stamp: Stamp) => boolean,
    bytes: Uint8Array,
    start: number,
    end: number,
  ): boolean {
    const { cursor, stamp } = this;
    cursor.bytes = bytes;
    cursor.start = start;
    cursor.end = end;
    const isFound = form(this.from(start), stamp);
    stamp.end = cursor.at;
    return isFound;
  }

  private search(first: number): boolean {
    const { bytes, start, end } = this.cursor;
    if (first === end) return readMonthAlone(this.from(start), this.stamp);
    for (let at = first; at < end; at = findDigit(bytes, skipDigits(bytes, at, end), end)) {
      if (this.readDayAt(at)) {
        readClockAfterDay(this.cursor, this.stamp);
        return true;
      }
      // The weaker forms count only as the first number, or what is left of 2026-02-30 10:00 would pass.
      if (at === first && (this.readTimeAt(at) || this.readPeriodAt(at))) return true;
    }
    return readEpoch(this.from(first), this.stamp);
  }

  /** Starts an attempt. */
  private from(at: number): Cursor {
    this.stamp.reset((this.cursor.at = at));
    return this.cursor;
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

  /** A time alone, or before its day: `10:30, 1 March 2026`. */
  private readTimeAt(at: number): boolean {
    const { cursor, stamp } = this;
    if (!readClockAlone(this.from(at), stamp)) return false;
    const { seconds, fractionStart, fractionEnd } = stamp;
    const clockEnd = cursor.at;
    skipJoiner(cursor);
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
}

/** Whether a point stands between two digits here. */
function isDottedAt({ bytes, end }: Cursor, at: number): boolean {
  return at + 1 < end && bytes[at] === DOT && isDigit(bytes[at - 1]) && isDigit(bytes[at + 1]);
}
