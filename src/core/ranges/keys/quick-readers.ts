// Most lines of a large file are written just like its first. These readers take such lines from their bytes,
// with no string or object in between, and leave every other line to the RowReader.
import { DASH, DOT, isAlphanumeric, isDigit, SLASH, SPACE, TAB, UNDERSCORE, ZERO } from '../../ascii';
import { encodeUtf8 } from '../../utf8';
import { SAFE_DIGITS } from '../big-integer';
import type { RangePlan } from '../plan';
import { HAS_EXTRA, HAS_HOST_BITS, type RowReader } from '../row-reader';

const HASH = 0x23;
const DELETE = 0x7f;
const NONE = -1;

/** What it has read stays in its fields until the next line. */
export abstract class QuickReader {
  /** The label runs from the line's start to here. */
  labelEnd = 0;
  start = 0;
  end = 0;
  marks = 0;
  /** The value that `readValue` read last. */
  protected value = 0;
  private readonly separator: Uint8Array;
  /** What turns a written end into a cut. */
  private readonly endOffset: number;

  constructor({ notation, bounds }: RangePlan, reader: RowReader, low: string, high: string) {
    const parts = reader.grammar(low + notation.separator + high);
    const separates = parts?.end === high && parts.separator === notation.separator;
    // No line holds a line feed, so that separator leaves every pair to the RowReader.
    this.separator = encodeUtf8(separates ? notation.separator : '\n');
    this.endOffset = bounds === 'closed' ? 1 : 0;
  }

  /** False if the line is anything but plain. */
  abstract read(bytes: Uint8Array, start: number, end: number): boolean;

  /** Returns where the value ends, or NONE. */
  protected abstract readValue(bytes: Uint8Array, at: number, end: number): number;

  /** Reads the separator and the end that follow the start in `value`. Returns where they end, or NONE. */
  protected readEnd(bytes: Uint8Array, at: number, end: number): number {
    this.start = this.value;
    at = skipLiteral(this.separator, bytes, at, end);
    if (at !== NONE) at = this.readValue(bytes, at, end);
    this.end = this.value + this.endOffset;
    return this.value < this.start ? NONE : at;
  }

  /** Takes `value` as all of the range. */
  protected takeSingle(): true {
    this.start = this.value;
    this.end = this.value + 1;
    return true;
  }
}

/** `5`, `1-5` and `chr1 1 5`, the last with further columns too. */
class IntegerReader extends QuickReader {
  private readonly joiner: Uint8Array | undefined;
  private readonly delimiter: number;

  constructor(plan: RangePlan, reader: RowReader) {
    const { syntax, notation } = plan;
    super(plan, reader, syntax.label ? `a${notation.joiner}1` : '1', '2');
    this.joiner = syntax.label ? encodeUtf8(notation.joiner) : undefined;
    this.delimiter = syntax.delimiter?.charCodeAt(0) ?? NONE;
  }

  read(bytes: Uint8Array, start: number, end: number): boolean {
    const { joiner } = this;
    this.labelEnd = joiner ? skipLabel(bytes, start, end) : start;
    this.marks = 0;
    let at = start;
    if (joiner) at = this.labelEnd > start ? skipLiteral(joiner, bytes, this.labelEnd, end) : NONE;
    if (at !== NONE) at = this.readValue(bytes, at, end);
    if (at === NONE) return false;
    if (at === end) return !joiner && this.takeSingle();
    at = this.readEnd(bytes, at, end);
    return at === end || (at !== NONE && this.readColumns(bytes, at, end));
  }

  protected readValue(bytes: Uint8Array, from: number, end: number): number {
    let value = 0;
    let at = from;
    for (; at < end && isDigit(bytes[at]); at++) value = value * 10 + bytes[at] - ZERO;
    this.value = value;
    return at === from || at - from > SAFE_DIGITS ? NONE : at;
  }

  /** Whether further columns follow that surely hold something, and surely no comment. */
  private readColumns(bytes: Uint8Array, at: number, end: number): boolean {
    if (bytes[at] !== this.delimiter && !(this.delimiter === SPACE && bytes[at] === TAB)) return false;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte === HASH || byte > DELETE || (byte === SLASH && bytes[at + 1] === SLASH)) return false;
      if (isAlphanumeric(byte)) this.marks = HAS_EXTRA;
    }
    return this.marks === HAS_EXTRA;
  }
}

/** `10.0.0.1`, `10.0.0.0/8` and `10.0.0.1-10.0.0.9`. */
class IPv4Reader extends QuickReader {
  constructor(plan: RangePlan, reader: RowReader) {
    super(plan, reader, '1.0.0.1', '1.0.0.2');
  }

  read(bytes: Uint8Array, start: number, end: number): boolean {
    this.labelEnd = start;
    this.marks = 0;
    const at = this.readValue(bytes, start, end);
    if (at === NONE) return false;
    if (at === end) return this.takeSingle();
    if (bytes[at] === SLASH) return this.readPrefix(bytes, at + 1, end);
    // An end from 255.0.0.0 up may be a netmask.
    return this.readEnd(bytes, at, end) === end && this.value >>> 24 !== 255;
  }

  protected readValue(bytes: Uint8Array, at: number, end: number): number {
    let address = 0;
    for (let octets = 0; octets < 4; octets++) {
      if (octets > 0 && (at === end || bytes[at++] !== DOT)) return NONE;
      const from = at;
      let octet = 0;
      for (; at < end && at - from < 3 && isDigit(bytes[at]); at++) octet = octet * 10 + bytes[at] - ZERO;
      if (at === from || octet > 255) return NONE;
      address = (address << 8) | octet;
    }
    this.value = address >>> 0;
    return at;
  }

  private readPrefix(bytes: Uint8Array, at: number, end: number): boolean {
    if (at === end || end - at > 2 || !isDigit(bytes[at]) || !isDigit(bytes[end - 1])) return false;
    const length = (end - at === 2 ? 10 * (bytes[at] - ZERO) : 0) + bytes[end - 1] - ZERO;
    if (length > 32) return false;
    const hostMask = length === 32 ? 0 : -1 >>> length;
    if (this.value & hostMask) this.marks = HAS_HOST_BITS;
    this.start = (this.value & ~hostMask) >>> 0;
    this.end = this.start + hostMask + 1;
    return true;
  }
}

export function quickReaderFor(plan: RangePlan, reader: RowReader): QuickReader | undefined {
  const { dialect, label } = plan.syntax;
  if (dialect === 'ip' && !label) return new IPv4Reader(plan, reader);
  const isInteger = dialect === 'integer' || dialect === 'bed';
  return isInteger && (!label || label === 1) ? new IntegerReader(plan, reader) : undefined;
}

function skipLiteral(literal: Uint8Array, bytes: Uint8Array, at: number, end: number): number {
  if (at + literal.length > end) return NONE;
  for (let i = 0; i < literal.length; i++) if (bytes[at + i] !== literal[i]) return NONE;
  return at + literal.length;
}

/** A name such as `chr1`, `NC_000001.11` or `HLA-A`. */
function skipLabel(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!isAlphanumeric(byte) && !(at > start && (byte === UNDERSCORE || byte === DOT || byte === DASH)))
      break;
  }
  return at;
}
