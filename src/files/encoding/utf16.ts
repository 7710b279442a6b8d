import { RiffleError } from '../../core/errors';
import { STAND_INS, standInFor, valueOf, type Codec, type Conversion } from './codec';

const FIRST_SURROGATE = 0xd800;
/** Halves of pairs, and the characters that would be mistaken for their stand-ins. */
const NEEDS_STAND_IN = /[\p{Cs}\u{10f800}-\u{10ffff}]/gu;

export const UTF16LE: Codec = {
  name: 'UTF-16 LE',
  mark: Uint8Array.of(0xff, 0xfe),
  conversion: utf16(false),
};
export const UTF16BE: Codec = { name: 'UTF-16 BE', mark: Uint8Array.of(0xfe, 0xff), conversion: utf16(true) };

function utf16(bigEndian: boolean): Conversion {
  return {
    wholeLength(bytes) {
      const even = bytes.length & ~1;
      const endsInFirstHalf = (bytes[even - (bigEndian ? 2 : 1)] & 0xfc) === FIRST_SURROGATE >> 8;
      return endsInFirstHalf ? even - 2 : even;
    },
    decode(bytes) {
      if (bytes.length % 2) {
        throw new RiffleError(
          'input',
          'It ends in half a UTF-16 character, so it is cut short or is not UTF-16.',
        );
      }
      return (bigEndian ? Buffer.from(bytes).swap16() : bytes)
        .toString('utf16le')
        .replace(NEEDS_STAND_IN, (units) =>
          units.replace(/[^]/g, (unit) => standInFor(unit.charCodeAt(0) - FIRST_SURROGATE)),
        );
    },
    encode(text) {
      const restored = text.replace(STAND_INS, (standIn) =>
        String.fromCharCode(FIRST_SURROGATE + valueOf(standIn)),
      );
      const bytes = Buffer.from(restored, 'utf16le');
      return bigEndian ? bytes.swap16() : bytes;
    },
  };
}
