// How a time of day joins a day, or stands without one.
import {
  CAPITAL_T,
  COLON,
  COMMA,
  DASH,
  LOWER_CASE,
  SPACE,
  TAB,
  UNDERSCORE,
  isCapital,
  isDigit,
  isLetter,
} from '../../ascii';
import { readClock, readZone } from './clock';
import { NONE, type Cursor } from './cursor';
import { isLikelyYear } from './numeric-dates';
import { NO_YEAR, type Stamp } from './stamp';

/** Adds the time that follows a day, if there is one. */
export function readClockAfterDay(cursor: Cursor, stamp: Stamp): void {
  if (stamp.hasClock || stamp.form === 'period') return;
  const dayEnd = cursor.at;
  // After a day in digits, as in logcat, four more digits are a process's number.
  const hasNamedMonth = !isDigit(cursor.bytes[stamp.start]) || !isDigit(cursor.peek(-1));
  const sure = cursor.take(CAPITAL_T) || cursor.take(CAPITAL_T | LOWER_CASE);
  if (!sure && !cursor.take(COLON) && !cursor.take(UNDERSCORE) && !cursor.take(DASH)) skipJoiner(cursor);
  if (!readClock(cursor, stamp, sure)) cursor.at = dayEnd;
  else if (stamp.year === NO_YEAR && hasNamedMonth) readYearAfterClock(cursor, stamp);
}

/** What `date`, Git and C's `asctime` print: `Sun Mar  1 10:30:15 UTC 2026`. */
function readYearAfterClock(cursor: Cursor, stamp: Stamp): void {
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

/** With no day beside it, `10.30.15` and `1:2:3` are no times. */
export function readClockAlone(cursor: Cursor, stamp: Stamp): boolean {
  const start = cursor.at;
  const next = cursor.number(1, 2) === NONE ? NONE : cursor.peek();
  const isPadded = cursor.peek(2) !== COLON;
  cursor.at = start;
  return ((next === COLON && isPadded) || next === SPACE || isLetter(next)) && readClock(cursor, stamp);
}

export function skipJoiner(cursor: Cursor): void {
  // Some logs quote the day and the time each by itself.
  if (!cursor.take(COMMA) && !cursor.takeText('" "')) cursor.take(TAB);
  cursor.skipSpaces();
  if (!cursor.takeText('at ') && !cursor.takeText('on ')) cursor.takeText('- ');
}
