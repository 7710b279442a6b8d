import { findDigit, isAlphanumeric, isBlank, isLetter, skipDigits } from '../ascii';
import { readEpoch, readSixAndSix, readUptime } from '../orders/stamps/log-forms';
import { NO_YEAR } from '../orders/stamps/stamp';
import { StampReader } from '../orders/stamps/stamp-reader';
import { encodeUtf8 } from '../utf8';
import { afterName, endOfField, nextField, OPEN_BRACKET, skipColours, standsApart } from './stamp-fields';

/** The kinds that the date order would not find in a line, with their readers. */
const COUNTERS = { epoch: readEpoch, digits: readSixAndSix, uptime: readUptime };

/** A `moment` has a day and a clock, in any spelling. */
export type StampKind = 'moment' | 'day' | 'clock' | keyof typeof COUNTERS;

/** Where a log's stamps begin: in a field, counted from 0, or right after a name such as `time=`. */
export type StampPlace = { readonly kind: StampKind } & (
  { readonly field: number } | { readonly name: string }
);

/** How far into a line its stamp may begin, and how long it can be. */
export const WINDOW = 1024;
const MAX_STAMP = 64;
const DIGIT_ONE = 0x31;
const DIGIT_TWO = 0x32;

/** Finds the stamp with which a line starts an entry of a log. */
export class StampFinder {
  private readonly reader = new StampReader();
  readonly stamp = this.reader.stamp;
  private readonly places: { kind: StampKind; field: number; name?: Uint8Array }[];

  constructor(places: readonly StampPlace[] = [{ kind: 'moment', field: 0 }]) {
    this.places = places.map((place) => ({
      kind: place.kind,
      field: 'field' in place ? place.field : 0,
      name: 'name' in place ? encodeUtf8(place.name) : undefined,
    }));
  }

  /** The line may be given with the rest of its entry. */
  find(bytes: Uint8Array, start: number, end: number): boolean {
    if (isBlank(bytes[start])) return false;
    const { places } = this;
    end = Math.min(end, start + WINDOW);
    for (let i = 0; i < places.length; i++) {
      const { kind, field, name } = places[i];
      let at = name ? afterName(bytes, start, end, name) : start;
      for (let skipped = 0; skipped < field; skipped++) at = nextField(bytes, at, end);
      if (this.readInField(kind, bytes, at, end)) return true;
    }
    return false;
  }

  /** Reads the first stamp of a kind that begins in the field at `start`. */
  readInField(kind: StampKind, bytes: Uint8Array, start: number, end: number): boolean {
    const { reader, stamp } = this;
    const first = bytes[start] === OPEN_BRACKET ? start + 1 : start;
    if (kind === 'moment' && reader.readFixed(bytes, first, end) && stamp.hasClock) return true;
    const fieldEnd = endOfField(bytes, start, end);
    const limit = Math.min(end, fieldEnd + MAX_STAMP);
    for (let at = skipColours(bytes, start, end); at < fieldEnd;) {
      if (kind in COUNTERS) {
        const digit = findDigit(bytes, at, fieldEnd);
        if (digit < fieldEnd && this.readCounter(kind as keyof typeof COUNTERS, bytes, at, digit, limit))
          return true;
        at = skipDigits(bytes, digit, fieldEnd);
      } else {
        if (!reader.read(bytes, at, limit) || stamp.start >= fieldEnd) return false;
        if (this.isOfKind(kind) && standsApart(bytes, at, stamp.start)) return true;
        at = stamp.end;
      }
    }
    return false;
  }

  private readCounter(
    kind: keyof typeof COUNTERS,
    bytes: Uint8Array,
    from: number,
    at: number,
    end: number,
  ): boolean {
    const { reader, stamp } = this;
    if (!reader.readAs(COUNTERS[kind], bytes, at, end)) return false;
    if (stamp.end < end && isAlphanumeric(bytes[stamp.end])) return false;
    if (kind === 'uptime')
      return bytes.subarray(from, at).findLast((byte) => !isBlank(byte)) === OPEN_BRACKET;
    // A long number is a time only if it is one of these decades.
    if (kind === 'epoch' && bytes[at] !== DIGIT_ONE && bytes[at] !== DIGIT_TWO) return false;
    return at === from || (!isLetter(bytes[at - 1]) && standsApart(bytes, from, at));
  }

  /** A month or `May 5` starts a sentence more often than an entry. */
  private isOfKind(kind: StampKind): boolean {
    const { form, hasClock, year, hasShortYear } = this.stamp;
    if (form === 'time') return kind === 'clock';
    if (form === 'period' || form === 'epoch' || kind === 'clock') return false;
    return hasClock || (kind === 'day' && year !== NO_YEAR && !hasShortYear);
  }
}
