import { findAddress } from '../kinds/find-address';
import type { LogSource } from '../source';
import { RangeReader, type LineKind } from './range-reader';

/** Takes each line as the first IP address in it. A line without one is an empty range, and overlaps nothing. */
export class LogReader extends RangeReader<LogSource> {
  read(bytes: Uint8Array, from: number, to: number): LineKind {
    if (from === to) return 'blank';
    const address = findAddress(this.cursor.moveTo(bytes, from, to));
    this.take(address ?? 0, address === undefined ? 0 : this.domain.after(address));
    return 'range';
  }
}
