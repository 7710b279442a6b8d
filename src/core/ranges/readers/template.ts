import { DASH, FIRST_NON_ASCII, isAlphanumeric, isBlank, isDigit, isLetter, SLASH, SPACE } from '../../ascii';
import { RiffleError } from '../../errors';
import type { KeyWriter } from '../../key-writer';
import { encodeUtf8 } from '../../utf8';
import { Cursor, NONE } from '../cursor';
import type { Block, Domain } from '../kinds/domain';
import { DIALECTS } from '../kinds/table';
import { isColumnSeparator } from '../notation/grammar';
import type { NotationSource } from '../source';
import { HAS_COMMENT, HAS_EXTRA } from './range-reader';
import { TemplateLabel } from './template-label';

const HASH = 0x23;
const SEMICOLON = 0x3b;

/**
 * Most lines of a large file are written just like its first: the same text around and between the values. This
 * matches such a line in its bytes, for any kind of value. Wherever it is unsure, it leaves the line to the grammar.
 */
export class Template {
  /** Of a pair, the two values. Of anything else, the cuts. */
  start: unknown = 0;
  end: unknown = 0;
  form: Block<unknown>['form'] | 'pair' = 'pair';
  marks = 0;
  readonly holdsStart: boolean;
  readonly holdsEnd: boolean;
  private readonly cursor = new Cursor();
  private readonly label: TemplateLabel | undefined;
  private readonly text: Record<'lead' | 'opening' | 'separator' | 'closing' | 'comma', Uint8Array>;
  /** Something stands before the label, or around the range. */
  private readonly isFramed: boolean;
  private readonly takesSingles: boolean;
  /** The byte that leads to further columns or a description, or NONE where those are left to the grammar. */
  private readonly extraMark: number;

  private constructor(
    { notation, syntax, bounds }: NotationSource,
    private readonly domain: Domain<unknown>,
    group: KeyWriter,
  ) {
    const { lead, quote, open, separator, close, unquote, comma } = notation;
    const texts = { lead, opening: quote + open, separator, closing: close + unquote, comma };
    this.text = Object.fromEntries(
      Object.entries(texts).map(([name, text]) => [name, encodeUtf8(text)]),
    ) as never;
    this.isFramed = lead + texts.opening + texts.closing !== '';
    this.label = syntax.label ? new TemplateLabel(syntax, notation, domain, group) : undefined;
    this.holdsStart = !open.startsWith('(');
    this.holdsEnd = open ? close.endsWith(']') : bounds === 'closed';
    this.takesSingles = !open && !isColumnSeparator(separator) && syntax.dialect !== 'bed';
    // In "1,200 5" the comma may part the thousands.
    const isSure = syntax.delimiter
      ? !isColumnSeparator(separator) || separator.includes(syntax.delimiter) || syntax.dialect === 'bed'
      : separator !== ',';
    this.extraMark =
      isSure && !quote && !unquote && !separator.includes('"')
        ? (syntax.delimiter ?? ' ').charCodeAt(0)
        : NONE;
  }

  /** Undefined where the meaning of the separator or of a mark depends on what follows it. */
  static of(
    source: NotationSource,
    domain: Domain<unknown>,
    group: KeyWriter,
    isMarkOpen: boolean,
  ): Template | undefined {
    const { syntax, notation } = source;
    const { separator, quote, joiner } = notation;
    const hasCommas =
      DIALECTS[syntax.dialect].commaFreePattern && !quote && (separator + joiner).includes(',');
    const isUnsure =
      hasCommas || separator.includes(':') || (isMarkOpen && (source.firstRow ?? '').includes(';'));
    return isUnsure || syntax.tagged ? undefined : new Template(source, domain, group);
  }

  matches(bytes: Uint8Array, from: number, to: number): boolean {
    const { text, label, isFramed } = this;
    const cursor = this.cursor.moveTo(bytes, from, to);
    try {
      if (isFramed && !cursor.takeAll(text.lead)) return false;
      if ((label && !label.read(cursor)) || (isFramed && !cursor.takeAll(text.opening))) return false;
      if (!this.readRange() || (isFramed && !cursor.takeAll(text.closing))) return false;
      this.marks = 0;
      return cursor.isAtEnd || this.readRest();
    } catch (error) {
      // The grammar says what is wrong, if the value is one at all.
      if (error instanceof RiffleError) return false;
      throw error;
    }
  }

  private readRange(): boolean {
    const { cursor, domain } = this;
    if (domain.blocks) {
      if (!domain.blocks.read(cursor, this as Block<unknown>)) return false;
      if (this.form !== 'single') return this.text.closing.length === 0 || this.takesSingles;
    } else if (!this.startsValue() || (this.start = domain.read(cursor)) === undefined) return false;
    if (!cursor.takeAll(this.text.separator)) {
      this.form = 'single';
      if (!domain.blocks) this.end = domain.after(this.start);
      return this.takesSingles;
    }
    this.form = 'pair';
    return this.startsValue() && (this.end = domain.read(cursor, this.start)) !== undefined;
  }

  /** A point or a plus could also belong to what comes before the value. */
  private startsValue(): boolean {
    const { cursor } = this;
    const byte = cursor.peek();
    return (
      isAlphanumeric(byte) || (byte === DASH && isDigit(cursor.peek(1))) || this.domain.blocks !== undefined
    );
  }

  private readRest(): boolean {
    const { cursor, extraMark } = this;
    const from = cursor.at;
    if (cursor.takeAll(this.text.comma) && cursor.isAtEnd) return true;
    cursor.at = from;
    if (this.form === 'single' || extraMark === NONE) return false;
    const byte = cursor.peek();
    if (byte !== extraMark && !(isBlank(byte) && extraMark === SPACE)) return false;
    return (extraMark !== SPACE || this.isFollowedByText()) && this.readExtra();
  }

  /** Outside a table, one more value would be a range lost. */
  private isFollowedByText(): boolean {
    const { cursor, domain } = this;
    const from = cursor.at;
    while (isBlank(cursor.peek()) || cursor.peek() === SEMICOLON) cursor.at++;
    const isText = cursor.peek() === HASH || (isLetter(cursor.peek()) && domain.read(cursor) === undefined);
    cursor.at = from;
    return isText;
  }

  private readExtra(): boolean {
    const { bytes, end } = this.cursor;
    let isSure = true;
    for (let at = this.cursor.at + 1; at < end; at++) {
      const byte = bytes[at];
      if (isAlphanumeric(byte)) this.marks = HAS_EXTRA;
      else if (byte === HASH || (byte === SLASH && bytes[at + 1] === SLASH)) {
        const before = bytes[at - 1];
        // The mark may be a trailing comma, with a comment after it.
        if (this.marks === 0 && !isBlank(this.extraMark)) return false;
        if (before >= FIRST_NON_ASCII || (before < SPACE && !isBlank(before))) return false;
        if (!isBlank(before)) isSure = false;
        else {
          this.marks |= HAS_COMMENT;
          break;
        }
      } else if (!isBlank(byte)) isSure = false;
    }
    return isSure || (this.marks & HAS_EXTRA) !== 0;
  }
}
