import { RiffleError } from '../errors';
import { quote } from '../format';
import type { KeyWriter } from '../key-writer';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import type { DateOrder } from './conventions';
import { mostly } from './mostly';
import { writeFraction } from './numerals/numeral';
import type { EncodedOrder } from './order';
import { MONTHS } from './stamps/names';
import { NO_YEAR, SECONDS_IN_DAY, type Stamp } from './stamps/stamp';
import { StampReader } from './stamps/stamp-reader';
import { StampSniffer } from './stamps/stamp-sniffer';

/** Keeps a key's first byte above 0, even where an offset reaches back before the first day. */
const DAY_BIAS = 1 << 16;
const REMEDY = { option: 'dateOrder', advice: 'Set %s to dmy or mdy.' };
const LEAD = /^[[(]?(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +)?$/i;
/** `1.2.10` is a version, `20260301` a number and `2026-060` an invoice, unless someone says that they are dates. */
const DOUBTFUL = /^(?:\d\.\d\d?\.\d\d|\d\d\.\d\.\d\d|\d-\d\d?-\d\d|\d+|\d{4}-\d{3})$/;

export const date: EncodedOrder = {
  label: 'Dates and times',
  summary: 'By the instant: 2026-03-01T09:00Z, 1 Mar 2026, 25/03/2026',
  collated: false,
  encoder({ dateOrder, detected }) {
    const reader = new StampReader();
    const { stamp } = reader;
    return (bytes, start, end, key) => {
      if (!reader.read(bytes, start, end)) return false;
      const shown = stamp.orderShown();
      if (shown === 'either') {
        if (dateOrder === undefined) throw ambiguous(bytes, stamp);
      } else if (shown !== undefined && dateOrder !== undefined && shown !== dateOrder) {
        if (detected) throw contradicted(bytes, stamp, shown);
        return false;
      }
      writeInstant(stamp.days(shown === 'either' ? dateOrder : shown), stamp.seconds, key);
      writeFraction(bytes, stamp.fractionStart, stamp.fractionEnd, key, 0);
      return true;
    };
  },
  sniffer: (given) => new StampSniffer(given),
  claims(values) {
    const reader = new StampReader();
    return mostly(values, (value) => startsWithDate(value, reader));
  },
};

function startsWithDate(value: string, reader: StampReader): boolean {
  const bytes = encodeUtf8(value);
  const { stamp } = reader;
  if (!reader.read(bytes, 0, bytes.length) || stamp.form === 'epoch') return false;
  // April and May may be people.
  if (stamp.form === 'period' && stamp.year === NO_YEAR) return false;
  return LEAD.test(decodeUtf8(bytes, 0, stamp.start)) && !DOUBTFUL.test(written(bytes, stamp));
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

function written(bytes: Uint8Array, stamp: Stamp): string {
  return decodeUtf8(bytes, stamp.start, stamp.end);
}

function ambiguous(bytes: Uint8Array, stamp: Stamp): RiffleError {
  const { day, month } = stamp;
  const readings = `${day} ${MONTHS[month - 1]} or ${month} ${MONTHS[day - 1]}`;
  return new RiffleError('ambiguous', `${quote(written(bytes, stamp))} can be ${readings}.`, {
    remedy: REMEDY,
  });
}

function contradicted(bytes: Uint8Array, stamp: Stamp, shown: DateOrder): RiffleError {
  const [own, other] = shown === 'dmy' ? ['day', 'month'] : ['month', 'day'];
  const reason = `${quote(written(bytes, stamp))} has the ${own} first, but an earlier date has the ${other} first.`;
  return new RiffleError('ambiguous', reason, { remedy: REMEDY });
}
