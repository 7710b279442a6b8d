import type { KeyWriter } from '../key-writer';
import { decodeUtf8 } from '../utf8';
import { mostly } from './mostly';
import { writeInfinity, writePlainDecimal } from './numerals/numeral';
import { NumeralReader } from './numerals/numeral-reader';
import { NumeralSniffer } from './numerals/numeral-sniffer';
import { CURRENCY } from './numerals/sign';
import type { EncodedOrder } from './order';

const LEADING_NUMBER = new RegExp(
  String.raw`^\(?[-+−–－]?(?:${CURRENCY} *\(?)?[-+−]?(?:0x[\da-f_]+|(?:\d+(?:[,.'’_\u00a0\u2009\u202f ]\d{3}(?!\d))*(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?)(?![-.:/]?\d)`,
  'iu',
);
const INFINITY = /^(?:([-−])|\+)?(?:inf(?:inity)?|∞)$/i;
/** In bytes, with a typographic minus. */
const MAX_INFINITY = 11;
/** What may follow a number that stands alone. */
const NUMBER_END = /^\s?[%\p{Sc}°]?\)?$/u;

export const number: EncodedOrder = {
  label: 'Numbers',
  summary: 'The first number, by value: -3, 2.5, 1e2, $1,200',
  collated: false,
  encoder(settings) {
    const reader = new NumeralReader(settings);
    const mayBePlain = settings.decimal !== ',' && !settings.spacedGroups;
    return (bytes, start, end, key) => {
      if (mayBePlain && writePlainDecimal(bytes, start, end, key)) return true;
      if (!reader.read(bytes, start, end)) return encodeInfinity(bytes, start, end, key);
      reader.numeral.writeKey(key);
      return true;
    };
  },
  integerReader(settings) {
    const reader = new NumeralReader(settings);
    return (bytes, start, end) => (reader.read(bytes, start, end) ? reader.numeral.toInteger() : NaN);
  },
  sniffer: (given) => new NumeralSniffer(given),
  // Whole numbers with text after them are left to `natural`, which also orders the text.
  claims: (values) =>
    mostly(values, isNumber) ||
    (mostly(values, (value) => LEADING_NUMBER.test(value)) && values.some(needsArithmetic)),
};

function encodeInfinity(bytes: Uint8Array, start: number, end: number, key: KeyWriter): boolean {
  const match = end - start <= MAX_INFINITY ? INFINITY.exec(decodeUtf8(bytes, start, end)) : null;
  if (match) writeInfinity(match[1] !== undefined, key);
  return match !== null;
}

export function isNumber(value: string): boolean {
  const match = LEADING_NUMBER.exec(value);
  return match ? NUMBER_END.test(value.slice(match[0].length)) : INFINITY.test(value);
}

function needsArithmetic(value: string): boolean {
  const match = LEADING_NUMBER.exec(value);
  if (!match || /^\(?\d+$/.test(match[0])) return false;
  // `3e5f1c` is a hash, and `1,5,foo` a list.
  const rest = value.slice(match[0].length);
  return !/^,\S/.test(rest) && !(/^\d+e\d+$/i.test(match[0]) && /^\w/.test(rest));
}
