import { COMMA, DOT, SPACE } from '../../ascii';
import { shifted, unshifted, type Whole } from '../big-integer';
import { NONE, type Cursor } from '../cursor';
import { refuse, type Dialect } from './domain';
import { readExact } from './exact';
import { integer, SIGN } from './integer';

const THOUSANDS = [Uint8Array.of(COMMA)];

/** Positions in a genome. R writes round ones as `2e+05`. */
export const bed: Dialect = {
  ...integer,
  kind: 'bed',
  noun: 'BED',
  bounds: 'half-open',
  separator: '\t',
  pattern: String.raw`(?:\d(?:\.\d{1,5})?e\+(?:0[5-9]|1\d)|${SIGN}\d+)`,
  domain: (samples, options) => ({
    ...integer.domain(
      samples.filter((text) => /^\d+$/.test(text)),
      options,
    ),
    read: readPosition,
  }),
};

/** A whole number, also as R, pandas and spreadsheets write it: `2e+05`, `200000.0`, `200,000`. */
function readPosition(cursor: Cursor): Whole | undefined {
  const from = cursor.at;
  const plain = cursor.whole();
  if (plain !== NONE && cursor.peek() <= SPACE) return plain;
  cursor.at = from;
  const number = readExact(cursor, DOT, THOUSANDS);
  if (!number) return undefined;
  const position = unshifted(number.units, number.scale);
  return shifted(position, number.scale) === number.units ? position : refuse(cursor, from, 'position');
}
