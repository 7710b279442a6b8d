import type { Domain } from './kinds/domain';
import type { LineWriter } from './line-writer';
import type { Notation } from './notation/notation';
import type { Output } from './output';
import type { RangePlan } from './plan';
import { TAG_MARK } from './row-reader';

/** Called before a range is printed. It may write lines above it, and returns what goes at the end of its line. */
export type Annotator = (group: string, start: unknown, end: unknown) => string;

/** Writes ranges in the notation of the input. */
export class Printer<V> {
  printed = 0;
  /** How many ranges lack an end that their notation shows as included, or the other way round. */
  inexact = 0;
  private readonly notation: Notation;
  private readonly output: Output;
  private readonly closed: boolean;
  private group = '';
  private prefix: string;
  private tag = '';

  constructor(
    private readonly domain: Domain<V>,
    private readonly plan: RangePlan,
    private readonly lines: LineWriter,
    private readonly annotate?: Annotator,
  ) {
    this.notation = plan.notation;
    this.output = lines.output;
    this.closed = plan.notation.open ? plan.notation.close.endsWith(']') : plan.bounds === 'closed';
    this.prefix = this.prefixFor('');
  }

  enter(group: string): void {
    if (group === this.group) return;
    const [label, tag = ''] = group.split(TAG_MARK);
    this.group = group;
    this.prefix = this.prefixFor(label);
    this.tag = tag;
  }

  /** `detail` follows the range after a tab. */
  range(start: V, end: V, detail?: string): void {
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

  private prefixFor(label: string): string {
    const { lead, joiner, quote } = this.notation;
    return lead + (this.plan.syntax.label ? label + joiner : '') + quote;
  }

  private isSingle(start: V, end: V): boolean {
    return this.notation.singles && this.domain.compare(this.domain.after(start), end) === 0;
  }

  private entry(start: V, end: V, form: 'value' | 'pair' | 'block', detail?: string): void {
    const { output, notation } = this;
    const comment = this.annotate?.(this.group, start, end);
    this.lines.beginEntry();
    const lineStart = output.length;
    if (this.prefix) output.text(this.prefix);
    if (form === 'value') this.write(start, false);
    else if (form === 'pair') this.writePair(start, end);
    else this.domain.blocks?.write(start, end, output);
    if (this.tag) {
      output.text(' '.repeat(Math.max(0, lineStart + notation.tagColumn - output.length)));
      output.text(notation.tagJoiner + this.tag);
    }
    if (notation.unquote) output.text(notation.unquote);
    if (detail !== undefined) output.text(`\t${detail}`);
    this.lines.endEntry(comment);
    this.printed++;
  }

  private writePair(start: V, end: V): void {
    const { domain, output } = this;
    let { open, close } = this.notation;
    if (domain.isAfter) {
      // Dense values have no neighbours to stand in for an end, so only brackets can say which are held.
      const [holdsStart, holdsEnd] = [!domain.isAfter(start), domain.isAfter(end)];
      if (!open && (!holdsStart || holdsEnd !== this.closed)) this.inexact++;
      open = open.replace(/\S/, holdsStart ? '[' : '(');
      if (holdsEnd !== this.closed) close = close.replace(/\S/, holdsEnd ? ']' : ')');
    }
    if (open) output.text(open);
    this.write(open && open[0] === '(' ? domain.before(start) : start, false);
    output.text(this.notation.separator);
    this.write(this.closed ? domain.before(end) : end, true);
    if (close) output.text(close);
  }

  private write(value: V, isEnd: boolean): void {
    if (this.domain.write) this.domain.write(value, this.output);
    else this.output.text(this.domain.print(value, isEnd));
  }
}
