import { mostly } from './mostly';
import { writePlainDecimal } from './numerals/numeral';
import { NumeralReader } from './numerals/numeral-reader';
import { NumeralSurvey } from './numerals/numeral-survey';
import type { EncodedOrder } from './order';

const LEADING_NUMBER =
  /^\(?[-+−–]?(?:[A-Z]{0,2}\p{Sc}\s?|(?:USD|EUR|GBP|CHF)\s)?[-+−]?(?:0x[\da-f_]+|(?:\d+(?:[,.'’_\u00a0\u2009\u202f ]\d{3}(?!\d))*(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?)(?![-.:/]?\d)/iu;
/** What may follow a number that stands alone. */
const NUMBER_END = /^\s?[%\p{Sc}°]?\)?$/u;

export const number: EncodedOrder = {
  label: 'Numbers',
  summary: 'The first number, by value: -3, 2.5, 1e2, $1,200',
  collated: false,
  encoder(reading) {
    const reader = new NumeralReader(reading);
    const mayBePlain = reading.decimal !== ',' && !reading.spacedGroups;
    return (bytes, start, end, key) => {
      if (mayBePlain && writePlainDecimal(bytes, start, end, key)) return true;
      if (!reader.read(bytes, start, end)) return false;
      reader.numeral.writeKey(key);
      return true;
    };
  },
  integerReader(reading) {
    const reader = new NumeralReader(reading);
    return (bytes, start, end) => (reader.read(bytes, start, end) ? reader.numeral.toInteger() : NaN);
  },
  survey: (given) => new NumeralSurvey(given),
  // Whole numbers with text after them are left to `natural`, which also orders the text.
  claims: (values) =>
    mostly(values, isNumber) ||
    (mostly(values, (value) => LEADING_NUMBER.test(value)) && values.some(needsArithmetic)),
};

export function isNumber(value: string): boolean {
  const match = LEADING_NUMBER.exec(value);
  return match !== null && NUMBER_END.test(value.slice(match[0].length));
}

function needsArithmetic(value: string): boolean {
  const match = LEADING_NUMBER.exec(value);
  if (!match || /^\(?\d+$/.test(match[0])) return false;
  // `3e5f1c` is a hash, and `1,5,foo` a list.
  const rest = value.slice(match[0].length);
  return !/^,\S/.test(rest) && !(/^\d+e\d+$/i.test(match[0]) && /^\w/.test(rest));
}
