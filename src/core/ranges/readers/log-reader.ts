import { COLON, DOT, isAlphanumeric, isDigit, isHexDigit } from '../../ascii';
import { RiffleError } from '../../errors';
import { NONE, type Cursor } from '../cursor';
import { readIPv4 } from '../kinds/ipv4';
import { readIPv6, type Groups } from '../kinds/ipv6';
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

export function findAddress(cursor: Cursor): number | Groups | undefined {
  const { bytes, at: from, end } = cursor;
  for (let at = from; at < end; at++) {
    const before = at > from ? bytes[at - 1] : NONE;
    if (!(isHexDigit(bytes[at]) || bytes[at] === COLON) || isAlphanumeric(before) || before === DOT) continue;
    cursor.at = at;
    const address = addressAt(cursor, before !== COLON);
    const goesOn = isAlphanumeric(cursor.peek()) || (cursor.peek() === DOT && isDigit(cursor.peek(1)));
    if (address !== undefined && !goesOn) return address;
  }
  return undefined;
}

function addressAt(cursor: Cursor, mayBeIPv6: boolean): number | Groups | undefined {
  try {
    const number = readIPv4(cursor);
    if (number !== NONE) return number;
    const groups = mayBeIPv6 ? readIPv6(cursor) : undefined;
    // A server that listens on both families logs an IPv4 client as ::ffff:192.0.2.1.
    const isMapped = groups?.[6] === 0xffff && groups.every((group, i) => i > 5 || group === 0);
    return isMapped ? groups[7] * 0x10000 + groups[8] : groups?.some(Boolean) ? groups : undefined;
  } catch (error) {
    // A version such as 120.0.6099.71 is no faulty address.
    if (error instanceof RiffleError) return undefined;
    throw error;
  }
}
