import { SPACE, isLetter, shortText } from '../ascii';
import { mostly } from './mostly';
import type { Numeral } from './numerals/numeral';
import { NumeralReader } from './numerals/numeral-reader';
import { NumeralSurvey } from './numerals/numeral-survey';
import type { EncodedOrder } from './order';

const PREFIXES = 'kmgtpezy';
const UNIT = /^(?:[kmgtpezy](?:i?(?:b|o|bytes?)|i)?|(?:kilo|mega|giga|tera|peta|exa|[kmgtpe][ie]bi)bytes?)$/;
/** `KiB`, `Ki` and `kibibyte` count in 1024s, and so does the bare `K` that `du -h` and `ls -h` print. */
const BINARY_UNIT = /^.(?:$|i$|ib|io$|ebi)/;
const LONGEST_UNIT = 'kibibytes'.length;
const NO_BREAK_SPACE = [0xc2, 0xa0];

const AMOUNT = /^\d[\d.,]*(?:\s?(?:[kmgtpe]i?b?|b|bytes?))?(?:\s|$)/i;
/** A small `m` or `g` is more often metres, minutes or grams. */
const SURE_SIZE = /^\d[\d.,]*(?:[kKMGT]i?|\s?[kKmMgGtTpP]i?[bB]|\s[KMGT]$)(?:\s|$)/;

export const size: EncodedOrder = {
  label: 'Sizes',
  summary: 'Amounts of data, by value: 900K, 1.5 MiB, 2GB',
  collated: false,
  encoder(reading) {
    const reader = new NumeralReader(reading);
    return (bytes, start, end, key) => {
      if (!reader.read(bytes, start, end)) return false;
      scale(reader.numeral, unitAt(bytes, reader.end, end));
      reader.numeral.writeKey(key);
      return true;
    };
  },
  survey: (given) => new NumeralSurvey(given),
  claims: (values) =>
    mostly(values, (value) => AMOUNT.test(value)) && values.some((value) => SURE_SIZE.test(value)),
};

/** The word after a number, in lower case. */
function unitAt(bytes: Uint8Array, at: number, end: number): string {
  if (bytes[at] === SPACE) at++;
  else if (bytes[at] === NO_BREAK_SPACE[0] && bytes[at + 1] === NO_BREAK_SPACE[1]) at += 2;
  let stop = at;
  while (stop < end && stop - at <= LONGEST_UNIT && isLetter(bytes[stop])) stop++;
  return shortText(bytes, at, stop).toLowerCase();
}

function scale(numeral: Numeral, unit: string): void {
  if (!UNIT.test(unit)) return;
  const power = PREFIXES.indexOf(unit[0]) + 1;
  if (BINARY_UNIT.test(unit)) for (let i = 0; i < power; i++) numeral.multiply(1024);
  else numeral.magnitude += 3 * power;
}
