import { COLON, DOT, isAlphanumeric, isDigit, isHexDigit } from '../../ascii';
import { RiffleError } from '../../errors';
import { NONE, type Cursor } from '../cursor';
import { readIPv4 } from './ipv4';
import { readIPv6, type Groups } from './ipv6';

/** The first IP address in any text. */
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
