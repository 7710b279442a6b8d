import { COLON, ZERO } from '../../ascii';
import { RiffleError } from '../../errors';
import { quote } from '../../format';
import type { KeyWriter } from '../../key-writer';
import { decodeUtf8 } from '../../utf8';
import type { Conventions, DateOrder } from '../conventions';
import { writeFraction } from '../numerals/numeral';
import { MONTHS } from './names';
import { fullYear } from './numeric-dates';
import { dayNumber, isDay, NO_YEAR, SECONDS_IN_DAY, type Calendar, type Stamp } from './stamp';

/** Keeps a key's first byte above 0, even where an offset reaches back before the first day. */
const DAY_BIAS = 1 << 16;
const MILLISECOND_DIGITS = 3;
const REMEDY = { option: 'dateOrder', advice: 'Set %s to dmy or mdy.' };

/** Appends the key of a stamp that was read from `bytes`, as an `Encoder` does. */
export type StampWriter = (stamp: Stamp, bytes: Uint8Array, key: KeyWriter) => boolean;

export function stampWriter({
  dateOrder,
  detected,
  firstMonth = 1,
  yearFirst,
}: Conventions & Calendar): StampWriter {
  const firstDay = dayNumber(NO_YEAR, firstMonth, 1);
  return (stamp, bytes, key) => {
    if (yearFirst) turnYearFirst(stamp);
    const shown = stamp.orderShown();
    if (shown === 'either') {
      if (dateOrder === undefined) throw ambiguous(bytes, stamp);
    } else if (shown !== undefined && dateOrder !== undefined && shown !== dateOrder) {
      if (detected) throw contradicted(bytes, stamp, shown);
      return false;
    }
    const days = stamp.days(shown === 'either' ? dateOrder : shown);
    const isNextYear = days < firstDay && stamp.form !== 'time';
    writeInstant(isNextYear ? days + dayNumber(NO_YEAR + 1, 1, 1) : days, stamp.seconds, key);
    writeSecondsFraction(stamp, bytes, key);
    return true;
  };
}

/** Reads `17/06/09`, which was taken for a day, a month and a year, the other way round. */
function turnYearFirst(stamp: Stamp): void {
  if (stamp.form !== 'numeric' || !stamp.hasShortYear) return;
  const [year, day] = [fullYear(stamp.day), stamp.year % 100];
  if (isDay(year, stamp.month, day)) stamp.setDay('day', year, stamp.month, day);
}

/** Five bytes: 23 bits of days, then 17 of seconds. */
function writeInstant(days: number, seconds: number, key: KeyWriter): void {
  for (; seconds < 0; seconds += SECONDS_IN_DAY) days--;
  for (; seconds >= SECONDS_IN_DAY; seconds -= SECONDS_IN_DAY) days++;
  days += DAY_BIAS;
  const out = key.reserve(5);
  const at = key.length;
  out[at] = days >> 15;
  out[at + 1] = days >> 7;
  out[at + 2] = (days << 1) | (seconds >> 16);
  out[at + 3] = seconds >> 8;
  out[at + 4] = seconds;
  key.length = at + 5;
}

/** After a colon stand milliseconds, which may lack their zeros: `29:6` is 6 ms past the second. */
function writeSecondsFraction(
  { fractionStart: start, fractionEnd: end }: Stamp,
  bytes: Uint8Array,
  key: KeyWriter,
): void {
  const missing = MILLISECOND_DIGITS - (end - start);
  if (end === start || missing <= 0 || bytes[start - 1] !== COLON)
    return writeFraction(bytes, start, end, key, 0);
  const padded = new Uint8Array(MILLISECOND_DIGITS).fill(ZERO);
  padded.set(bytes.subarray(start, end), missing);
  writeFraction(padded, 0, padded.length, key, 0);
}

function written(bytes: Uint8Array, stamp: Stamp): string {
  return quote(decodeUtf8(bytes, stamp.start, stamp.end));
}

function ambiguous(bytes: Uint8Array, stamp: Stamp): RiffleError {
  const { day, month } = stamp;
  const readings = `${day} ${MONTHS[month - 1]} or ${month} ${MONTHS[day - 1]}`;
  return new RiffleError('ambiguous', `${written(bytes, stamp)} can be ${readings}.`, { remedy: REMEDY });
}

function contradicted(bytes: Uint8Array, stamp: Stamp, shown: DateOrder): RiffleError {
  const [own, other] = shown === 'dmy' ? ['day', 'month'] : ['month', 'day'];
  const reason = `${written(bytes, stamp)} has the ${own} first, but another date has the ${other} first.`;
  return new RiffleError('ambiguous', reason, { remedy: REMEDY });
}
