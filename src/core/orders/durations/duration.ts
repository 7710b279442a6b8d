import type { KeyWriter } from '../../key-writer';
import type { Numeral } from '../numerals/numeral';

/** The decimal places of a second that count. */
export const FRACTION_DIGITS = 12;
const PICOSECONDS = 10 ** FRACTION_DIGITS;
const PICOSECOND_BYTES = 5;
const POSITIVE = 0x80;

/** A sum of lengths of time. It is kept in whole numbers, so that `1.1h` and `66m` come out the same. */
export class Duration {
  negative = false;
  private seconds = 0;
  private picoseconds = 0;
  private readonly double = new DataView(new ArrayBuffer(8));

  clear(): void {
    this.seconds = this.picoseconds = 0;
  }

  add(seconds: number, picoseconds: number): void {
    const sum = this.picoseconds + picoseconds;
    this.seconds += seconds + Math.floor(sum / PICOSECONDS);
    this.picoseconds = sum % PICOSECONDS;
  }

  /** Adds so many of a unit, which is given in seconds. */
  addUnits(count: Numeral, unit: number): void {
    // A unit below a second is a power of ten, which only moves the decimal mark.
    const shift = unit < 1 ? Math.round(Math.log10(unit)) : 0;
    const factor = Math.max(unit, 1);
    // The fraction is taken in two halves, whose products with a year's seconds are still exact.
    const micro = count.places(shift, shift + 6) * factor;
    const pico = count.places(shift + 6, shift + FRACTION_DIGITS) * factor;
    this.add(count.places(-Infinity, shift) * factor + Math.floor(micro / 1e6), (micro % 1e6) * 1e6 + pico);
  }

  /** The seconds as a double, whose bytes are in order for positive values; then the picoseconds. */
  writeKey(key: KeyWriter): void {
    const { seconds, picoseconds, double } = this;
    const start = key.length;
    key.push(POSITIVE);
    double.setFloat64(0, seconds);
    for (let i = 0; i < double.byteLength; i++) key.push(double.getUint8(i));
    for (let i = PICOSECOND_BYTES - 1; i >= 0; i--) key.push(Math.floor(picoseconds / 256 ** i) % 256);
    if (this.negative && seconds + picoseconds > 0) key.invertFrom(start);
  }
}
