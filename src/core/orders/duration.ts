import type { KeyWriter } from '../key-writer';
import { decodeUtf8, encodeUtf8 } from '../utf8';
import { DurationReader } from './durations/duration-reader';
import { mostly } from './mostly';
import { withAsciiDigits } from './numerals/digits';
import { NumeralSniffer } from './numerals/numeral-sniffer';
import type { EncodedOrder } from './order';

/** `an hour ago`, and Docker's `About a minute` and `Less than a second`. */
const ARTICLE = /\b(?:(less than )|about )?(?:an?|one)(?= (?:second|minute|hour|day|week|month|year)\b)/i;
/** A bare `m` is as often metres or millions, and a capital (`3D`, `5M`, `60W`) is seldom a time. */
const DOUBTFUL = /^(?:0|-?[\d.,]+ ?(?:m|[A-Z]{1,2}))(?:\s|$)/;
/** A time of day, which `date` takes. With a fraction, `1:02.5` is a lap's time. */
const TIME_OF_DAY = /^(?:[01]?\d|2[0-4]):\d\d(?![.,]\d)/;

let recognizer: DurationReader | undefined;

export const duration: EncodedOrder = {
  label: 'Durations',
  summary: 'Lengths of time: 250ms, 1.5s, 2 min, PT5M, 1:02:03, 2d',
  collated: false,
  encoder(settings) {
    const reader = new DurationReader(settings);
    return withAsciiDigits((bytes, start, end, key: KeyWriter) => {
      const isRead =
        reader.read(bytes, start, end) ||
        reader.readBareSeconds(bytes, start, end) ||
        readSpelt(reader, decodeUtf8(bytes, start, end));
      if (isRead) reader.duration.writeKey(key);
      return isRead;
    }, settings);
  },
  sniffer: (given) => new NumeralSniffer(given),
  signs: [
    {
      fits: startsWithDuration,
      proves: (value) => !DOUBTFUL.test(value) && !TIME_OF_DAY.test(value) && /^\W?P?T?\d/.test(value),
      // Even one number with another unit, as in `1s`, `2p`, `3d`, shows that these are no times.
      holds: (values) => mostly(values, (value) => !/^\d/.test(value) || startsWithDuration(value), 0),
    },
  ],
};

function withoutArticle(text: string): string {
  return text.replace(ARTICLE, (_, less) => (less ? '0.5' : '1'));
}

function readSpelt(reader: DurationReader, text: string): boolean {
  const bytes = encodeUtf8(withoutArticle(text));
  return ARTICLE.test(text) && reader.read(bytes, 0, bytes.length);
}

function startsWithDuration(value: string): boolean {
  const text = withoutArticle(value);
  if (/^0(?:\s|$)/.test(text)) return true;
  // No clock has four digits for its hours, but a date has them for its year.
  if (!/^[-+]?P?T?\.?\d/.test(text) || /^\d{4}[-:.]\d\d[-:]/.test(text)) return false;
  const bytes = encodeUtf8(text);
  const reader = (recognizer ??= new DurationReader({ decimal: '.' }));
  if (!reader.read(bytes, 0, bytes.length) || reader.start > 1) return false;
  return /^(?:$|\s|[,;)]|\/op\b|\.(?!\S))/.test(decodeUtf8(bytes, reader.end));
}
