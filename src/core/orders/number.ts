import type { KeyWriter } from '../key-writer';
import { decodeUtf8 } from '../utf8';
import type { Conventions } from './conventions';
import { withAsciiDigits } from './numerals/digits';
import { MULTIPLIER, multiplierOf } from './numerals/multiplier';
import { writeInfinity, type Numeral } from './numerals/numeral';
import { NumeralReader } from './numerals/numeral-reader';
import { NumeralSniffer } from './numerals/numeral-sniffer';
import { writePlainDecimal } from './numerals/plain-decimal';
import { CURRENCY } from './numerals/sign';
import type { EncodedOrder, Sign } from './order';

const LEADING_NUMBER = new RegExp(
  String.raw`^(?:[<>≤≥≈] ?)?\(?[-+−–－]?(?:${CURRENCY} *\(?)?[-+−]?(?:0x[\da-f_]+|(?:\d+(?:[,.'’_\u00a0\u2009\u202f ]\d{3}(?!\d))*(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?)(?![-.:/]?\d)`,
  'iu',
);
const INFINITY = /^(?:([-−])|\+)?(?:inf(?:inity)?|∞)$/i;
/** In bytes, with a typographic minus. */
const MAX_INFINITY = 11;
/** What may follow a number that stands alone. */
const NUMBER_END = /^\s?[%\p{Sc}°]?\)?$/u;
const AMOUNT_END = new RegExp(`^${MULTIPLIER} ?${CURRENCY}`, 'iu');
const COUNT = new RegExp(String.raw`^-?\d[\d.,]*(?:${MULTIPLIER})?(?:\s|$)`, 'i');

export const number: EncodedOrder = {
  label: 'Numbers',
  summary: 'The first number, by value: -3, 2.5, 1e2, $1,200',
  collated: false,
  encoder(settings) {
    const read = amountReader(settings);
    const { spacedGroups = false } = settings;
    const mayBePlain = settings.decimal !== ',';
    return (bytes, start, end, key) => {
      if (mayBePlain && writePlainDecimal(bytes, start, end, key, spacedGroups)) return true;
      const numeral = read(bytes, start, end);
      numeral?.writeKey(key);
      return numeral !== undefined || encodeInfinity(bytes, start, end, key);
    };
  },
  integerReader(settings) {
    const read = amountReader(settings);
    return (bytes, start, end) => read(bytes, start, end)?.toInteger() ?? NaN;
  },
  sniffer: (given) => new NumeralSniffer(given),
  signs: [
    { fits: isNumber },
    // Whole numbers with text after them are left to `natural`, which also orders the text.
    { fits: (value) => LEADING_NUMBER.test(value), proves: needsArithmetic },
    // Fractions or signed numbers among fewer words. `natural` would misplace most of the list.
    {
      fits: (value) => isNumber(value) || !/\d/.test(value),
      proves: needsArithmetic,
      holds: (values) => 2 * values.filter(isNumber).length > values.length,
    },
  ],
};

/** Counts such as `750K` and `2M` look like sizes, until one is in billions: no size has a fraction of a byte. */
export const COUNTS: Sign = {
  fits: (value) => COUNT.test(value),
  proves: (value) => /^[\d.]+ ?bn\b|^\d+\.\d*[1-9]b\b|^[\d.]+ [mb]illion/i.test(value),
  conventions: { multipliers: true },
};

function amountReader(
  settings: Conventions,
): (bytes: Uint8Array, start: number, end: number) => Numeral | undefined {
  const reader = new NumeralReader(settings);
  const { multipliers = false } = settings;
  return withAsciiDigits((bytes, start, end) => {
    if (!reader.read(bytes, start, end)) return undefined;
    reader.numeral.magnitude += multiplierOf(bytes, start, reader.start, reader.end, end, multipliers);
    return reader.numeral;
  }, settings);
}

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
  if (!match) return false;
  const rest = value.slice(match[0].length);
  if (/^[<>≤≥≈]? ?\(?\d+$/.test(match[0])) return AMOUNT_END.test(rest);
  // `3e5f1c` is a hash, and `1,5,foo` a list.
  return !/^,\S/.test(rest) && !(/^\d+e\d+$/i.test(match[0]) && /^\w/.test(rest));
}
