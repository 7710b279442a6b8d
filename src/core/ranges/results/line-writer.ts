import { LF } from '../../ascii';
import { decodeUtf8 } from '../../utf8';
import type { Grammar } from '../notation/grammar';
import type { ListFrame } from '../notation/list';
import { Output } from '../output';

export interface LineStyle {
  /** What ends the lines that have no ending of their own. */
  readonly ending: string;
  readonly finalNewline: boolean;
}

interface Punctuation {
  readonly comma: string;
  readonly lastComma: boolean;
  readonly list?: ListFrame;
}

/**
 * Puts entries on lines, or into one list. What follows an entry is held back until the next one begins,
 * since the last entry may go without a comma, and the last line without an ending.
 */
export class LineWriter {
  readonly output = new Output();
  private entries = 0;
  /** What follows the latest entry's comma, up to the ending of the latest line. */
  private held = '';
  private heldEnding = '';

  constructor(
    private readonly style: LineStyle,
    private readonly punctuation: Punctuation,
  ) {}

  /** Readies the output for an entry's text. */
  beginEntry(): void {
    const { list, comma } = this.punctuation;
    if (this.entries++ === 0) this.release(list?.opening ?? '');
    else if (this.heldEnding === '\n' && !comma && !this.held && !list) this.output.push(LF);
    else if (list) this.output.text(list.separator);
    else {
      if (comma) this.output.text(comma);
      this.release('');
    }
  }

  endEntry(comment = '', ending = this.style.ending): void {
    if (this.punctuation.list) return;
    this.held = comment;
    this.heldEnding = ending;
  }

  /** A line of the input as an entry. It is left as it is, but for a separating comma. */
  copyEntry(
    bytes: Uint8Array,
    start: number,
    end: number,
    ending: string | undefined,
    grammar?: Grammar,
  ): void {
    this.beginEntry();
    if (!this.punctuation.comma) {
      this.output.append(bytes, start, end);
      return this.endEntry('', ending);
    }
    const line = decodeUtf8(bytes, start, end);
    const { comma = '', comment = '' } = grammar?.(line) ?? {};
    this.output.text(line.slice(0, line.length - comma.length - comment.length));
    this.endEntry(comment, ending);
  }

  /** A line that is no entry: a header, a comment, a closing bracket. */
  plainLine(text: string): void {
    this.held += this.heldEnding + text;
    this.heldEnding = this.style.ending;
  }

  /** Says that no entry follows. */
  endEntries(): void {
    const { list, comma, lastComma } = this.punctuation;
    if (list && this.entries > 0) {
      this.output.text(list.closing);
      this.heldEnding = this.style.ending;
    } else if (list && /\S/.test(list.opening + list.closing)) this.plainLine(list.opening + list.closing);
    else if (lastComma && this.entries > 0) this.output.text(comma);
  }

  finish(): void {
    if (!this.style.finalNewline) this.heldEnding = '';
    this.release('');
  }

  private release(next: string): void {
    if (this.held) this.output.text(this.held);
    this.output.text(this.heldEnding);
    if (next) this.output.text(next);
    this.held = this.heldEnding = '';
  }
}
