import { encodeUtf8 } from '../../utf8';
import type { Domain } from '../kinds/domain';
import { isColumnSeparator } from '../notation/grammar';
import type { Notation } from '../notation/notation';
import { Output } from '../output';
import { hasDirectives, type Source } from '../source';
import { groupTextOf, NO_GROUP, type GroupText } from './group-text';
import type { LineWriter } from './line-writer';

/** Called before a range is printed. It may write lines above it, and returns what goes at the end of its line. */
export type Annotator = (group: string, start: unknown, end: unknown) => string;

/** Writes what follows a range on its line. */
export type Detail = (output: Output) => void;

/** Writes ranges as a source has them, and those of GFF and VCF as BED. */
export class Printer<V> {
  printed = 0;
  /** How many ranges lack an end that their notation shows as included, or the other way round. */
  inexact = 0;
  private readonly notation: Notation;
  private readonly output: Output;
  private readonly closed: boolean;
  private readonly countsFromOne: boolean;
  private group = '';
  private around: GroupText = NO_GROUP;
  /** What comes before each range of the group. */
  private readonly prefix = new Output();
  private readonly separator: Uint8Array;
  /** A range with both its ends is two values and the separator. */
  private readonly isPlain: boolean;

  constructor(
    private readonly domain: Domain<V>,
    private readonly source: Source,
    private readonly lines: LineWriter,
    private readonly annotate?: Annotator,
  ) {
    const { open, close } = (this.notation = source.notation);
    this.output = lines.output;
    this.closed = open ? close.endsWith(']') : source.bounds === 'closed' && !hasDirectives(source);
    this.countsFromOne = source.countsFromOne === true && !hasDirectives(source);
    this.separator = encodeUtf8(source.notation.separator);
    this.isPlain = !open && !domain.isAfter && !this.countsFromOne;
    this.show('');
  }

  enter(group: string): void {
    if (group !== this.group) this.show(group);
  }

  range(start: V, end: V, detail?: Detail): void {
    const blocks = this.notation.blocks ? this.domain.blocks : undefined;
    if (!blocks) return this.entry(start, end, this.isSingle(start, end) ? 'value' : 'pair', detail);
    for (let from = start; this.domain.compare(from, end) < 0;) {
      const to = blocks.largest(from, end);
      this.entry(from, to, this.isSingle(from, to) ? 'value' : 'block', detail);
      from = to;
    }
  }

  value(value: V): void {
    this.entry(value, this.domain.after(value), 'value');
  }

  private show(group: string): void {
    this.group = group;
    this.around = groupTextOf(group, this.source);
    this.prefix.length = 0;
    this.prefix.text(this.notation.lead + this.around.before + this.notation.quote);
  }

  private isSingle(start: V, end: V): boolean {
    const { domain } = this;
    return this.notation.singles && !domain.isOpen(start) && domain.compare(domain.after(start), end) === 0;
  }

  private entry(start: V, end: V, form: 'value' | 'pair' | 'block', detail?: Detail): void {
    const { output, notation, around, prefix } = this;
    const comment = this.annotate?.(this.group, start, end);
    this.lines.beginEntry();
    const lineStart = output.length;
    if (prefix.length > 0) output.append(prefix.bytes, 0, prefix.length);
    if (form === 'value') this.write(start, false);
    else if (form === 'pair') this.writePair(start, end);
    else this.domain.blocks?.write(start, end, output);
    if (around.tag) {
      output.text(' '.repeat(Math.max(0, lineStart + notation.tagColumn - output.length)));
      output.text(notation.tagJoiner + around.tag);
    }
    if (notation.unquote) output.text(notation.unquote);
    if (around.after) output.text(around.after);
    detail?.(output);
    this.lines.endEntry(comment);
    this.printed++;
  }

  private writePair(start: V, end: V): void {
    const { domain, output, separator } = this;
    if (!this.isPlain || domain.isOpen(start) || domain.isOpen(end)) return this.writeAnyPair(start, end);
    domain.write(start, output, false);
    if (separator.length === 1) output.push(separator[0]);
    else output.append(separator, 0, separator.length);
    domain.write(this.closed ? domain.before(end) : end, output, true);
  }

  private writeAnyPair(start: V, end: V): void {
    const { domain, output } = this;
    const lacksStart = domain.isOpen(start);
    const lacksEnd = domain.isOpen(end);
    let { open, close, separator } = this.notation;
    if (domain.isAfter) {
      // Dense values have no neighbours to stand in for an end, so only brackets can say which are held.
      const [holdsStart, holdsEnd] = [!domain.isAfter(start), lacksEnd ? this.closed : domain.isAfter(end)];
      if (!open && (!holdsStart || holdsEnd !== this.closed)) this.inexact++;
      open = open.replace(/\S/, holdsStart ? '[' : '(');
      if (holdsEnd !== this.closed) close = close.replace(/\S/, holdsEnd ? ']' : ')');
    }
    const infinity = lacksStart || lacksEnd ? this.infinity(lacksStart && lacksEnd) : '';
    if (!open && !infinity) {
      // A dash before a number would be a minus.
      if (lacksStart) separator = /^\s*[.…]/.test(separator) ? separator.trimStart() : '..';
      else if (lacksEnd) separator = separator.trimEnd();
    }
    if (lacksStart) output.text(open.replace('[', '(') + (infinity && `-${infinity}`));
    else {
      if (open) output.text(open);
      this.write(open && open[0] === '(' ? domain.before(start) : start, false);
    }
    output.text(separator);
    if (lacksEnd) return output.text(infinity + close.replace(']', ')'));
    this.write(this.closed ? domain.before(end) : end, true);
    if (close) output.text(close);
  }

  /** An open end is left out where that reads back, unless the input spells it. */
  private infinity(isBothEnds: boolean): string {
    const { open, separator, infinity } = this.notation;
    if (open) return isBothEnds ? infinity || '∞' : (infinity ?? '∞');
    return infinity || (isBothEnds || isColumnSeparator(separator) || /[a-z/:]/i.test(separator) ? '∞' : '');
  }

  private write(value: V, isEnd: boolean): void {
    this.domain.write(this.countsFromOne ? this.domain.after(value) : value, this.output, isEnd);
  }
}
