import { decodeUtf8, encodeUtf8 } from '../utf8';
import type { EncodedOrder } from './order';
import { NO_YEAR } from './stamps/stamp';
import { stampWriter } from './stamps/stamp-key';
import { StampReader } from './stamps/stamp-reader';
import { StampSniffer } from './stamps/stamp-sniffer';

const LEAD = /^[[(]?(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +)?$/i;
/** `1.2.10` is a version, `20260301` a number and `2026-060` an invoice, unless someone says that they are dates. */
const DOUBTFUL = /^(?:\d\.\d\d?\.\d\d|\d\d\.\d\.\d\d|\d-\d\d?-\d\d|\d+|\d{4}-\d{3})$/;

export const date: EncodedOrder = {
  label: 'Dates and times',
  summary: 'By the instant: 2026-03-01T09:00Z, 1 Mar 2026, 25/03/2026',
  collated: false,
  encoder(settings) {
    const reader = new StampReader();
    const write = stampWriter(settings);
    return (bytes, start, end, key) => reader.read(bytes, start, end) && write(reader.stamp, bytes, key);
  },
  sniffer: (given) => new StampSniffer(given),
  signs: [{ fits: startsWithDate }],
};

function startsWithDate(value: string): boolean {
  const reader = new StampReader();
  const bytes = encodeUtf8(value);
  const { stamp } = reader;
  if (!reader.read(bytes, 0, bytes.length) || stamp.form === 'epoch') return false;
  // April and May may be people.
  if (stamp.form === 'period' && stamp.year === NO_YEAR) return false;
  return (
    LEAD.test(decodeUtf8(bytes, 0, stamp.start)) && !DOUBTFUL.test(decodeUtf8(bytes, stamp.start, stamp.end))
  );
}
