import type { ByteKeys } from '../core/algorithms/sortable';
import { KeyWriter } from '../core/key-writer';
import type { Plain } from './comparing';

// What radix and counting sort read in place of the default comparison.

const PRESENT = 0;
const MISSING = 1;
const END_OF_STRING = 0;

/** Undefined if strings are mixed with numbers, or a bigint is no exact double. */
export function byteKeysOf(values: readonly Plain[], descending: boolean): ByteKeys | undefined {
  const strings = values.some((value) => typeof value === 'string');
  const offsets = new Uint32Array(values.length + 1);
  const double = new DataView(new ArrayBuffer(8));
  const key = new KeyWriter();
  for (const [i, value] of values.entries()) {
    key.push(value === undefined ? MISSING : PRESENT);
    if (typeof value === 'string') writeString(value, key);
    else if (value !== undefined) {
      if (strings || Number(value) < value || Number(value) > value) return undefined;
      writeNumber(Number(value), key, double);
    }
    if (descending) key.invertFrom(offsets[i] + 1);
    offsets[i + 1] = key.length;
  }
  return { bytes: key.bytes, offsets };
}

function writeString(value: string, key: KeyWriter): void {
  for (let i = 0; i < value.length; i++) key.pushCount(value.charCodeAt(i));
  key.push(END_OF_STRING);
}

/** The bits of a double ascend with its magnitude, so they need only the sign in front. */
function writeNumber(value: number, key: KeyWriter, double: DataView): void {
  const start = key.length;
  double.setFloat64(0, -Math.abs(value));
  for (let i = 0; i < 8; i++) key.push(double.getUint8(i));
  if (value < 0) key.invertFrom(start);
}

/** What is no whole number becomes NaN, which counting sort refuses. */
export function integersOf(values: readonly Plain[], descending: boolean): number[] {
  return values.map((value) => {
    if (value === undefined) return Infinity;
    if (typeof value === 'string' || !Number.isInteger(Number(value))) return NaN;
    return descending ? -Number(value) : Number(value);
  });
}
