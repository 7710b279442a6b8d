import { ZERO, valueOfDigits } from '../../ascii';
import type { KeyWriter } from '../../key-writer';

/** The key of the number 0. Lower bytes are left for what may stand in a number's place. */
export const PART_ZERO = 5;
const LONG_PART = 0xfd;

/** Appends a run of digits by its value, at any length. An empty run is 0. */
export function writePart(bytes: Uint8Array, start: number, end: number, key: KeyWriter): void {
  while (start < end && bytes[start] === ZERO) start++;
  if (end - start <= 2) return key.push(PART_ZERO + valueOfDigits(bytes, start, end));
  key.push(LONG_PART);
  key.pushCount(end - start);
  key.append(bytes, start, end);
}
