import { detailName, headingOf } from './heading';
import type { Domain } from './kinds/domain';
import { LineWriter, type LineStyle } from './line-writer';
import type { RangePlan } from './plan';
import { Printer, type Annotator } from './printer';
import { HAS_COMMENT, HAS_EXTRA, HAS_HOST_BITS, type RowReader } from './row-reader';
import { summarize, Tally, type RangeSummary } from './summary';
import { CoverageSweep, intersectSweep, subtractSweep } from './sweeps/coverage';
import { valuesBetween } from './sweeps/expand';
import { Lanes } from './sweeps/lanes';
import { gapSweep, MergeSweep } from './sweeps/merge';
import type { Span, Sweep } from './sweeps/sweep';

/** One range may hold millions of values, so they are handed over whenever they fill this many bytes. */
const EXPANDED_PART = 256 * 1024;

interface RunSettings extends LineStyle {
  /** Given where comments are kept. */
  readonly annotate?: Annotator;
}

/** Takes ranges that are sorted by group, then start, then end descending. */
export interface RangeTaker {
  /** Says that the ranges to come belong to another group. */
  enter(group: string): void;
  /** For the operations that print ranges afresh. */
  add(start: unknown, end: unknown, marks: number, input: number): void;
  /** For the operations that keep lines. The line is `bytes[from, to)`, without its ending. */
  addLine?(start: unknown, end: unknown, bytes: Uint8Array, from: number, to: number, ending?: string): void;
}

/** One operation, from sorted ranges to the bytes of its result. */
export class RangeRun implements RangeTaker {
  readonly lines: LineWriter;
  readonly tally = new Tally();
  private readonly domain: Domain<unknown>;
  private readonly printer: Printer<unknown>;
  private readonly sweep: Sweep<unknown>;
  /** Merged ranges whose values are yet to be written. */
  private readonly unexpanded: (Span<unknown> & { readonly group: string })[] = [];
  private lanes: Lanes<unknown>;
  private group = '';
  private family?: string;

  constructor(
    private readonly plan: RangePlan,
    private readonly reader: RowReader,
    private readonly settings: RunSettings,
  ) {
    this.domain = reader.domain;
    // With something after a tab, each range needs a line of its own and is no entry of a list any more.
    const punctuation = detailName(plan)
      ? { comma: '', lastComma: false }
      : { ...plan.notation, list: plan.list };
    this.lines = new LineWriter(settings, punctuation);
    this.printer = new Printer(this.domain, plan, this.lines, settings.annotate);
    this.lanes = new Lanes(this.domain);
    this.sweep = this.sweepFor(plan);
  }

  writeHeading(): void {
    for (const line of headingOf(this.plan, this.reader.grammar)) this.lines.plainLine(line);
  }

  enter(group: string): void {
    this.sweep.finish();
    this.lanes = new Lanes(this.domain);
    this.group = group;
    this.printer.enter(group);
  }

  add(start: unknown, end: unknown, marks: number, input: number): void {
    const { tally } = this;
    if (marks !== 0) {
      if (marks & HAS_EXTRA) tally.extras++;
      if (marks & HAS_COMMENT && !this.settings.annotate) tally.droppedComments++;
      if (marks & HAS_HOST_BITS) tally.masked++;
    }
    this.meet(start);
    if (this.domain.compare(start, end) < 0) this.sweep.add(start, end, input);
    else tally.empty++;
  }

  addLine(start: unknown, end: unknown, bytes: Uint8Array, from: number, to: number, ending?: string): void {
    this.meet(start);
    this.tally.written++;
    this.lines.copyEntry(bytes, from, to, ending, this.reader.grammar);
    if (this.plan.op !== 'lanes') return;
    const lane = this.lanes.place(start, end);
    this.tally.lanes = Math.max(this.tally.lanes, lane);
    this.lines.output.text(`\t${lane}`);
  }

  /** Says that no range follows, and gives the output as `takeOutput` does. */
  *endRanges(): Generator<Uint8Array> {
    this.sweep.finish();
    yield* this.takeOutput();
    this.lines.endEntries();
  }

  /** What has been written since the last call, in parts that are each valid until the next. */
  *takeOutput(): Generator<Uint8Array> {
    const { printer, lines } = this;
    for (const { group, start, end } of this.unexpanded.splice(0)) {
      printer.enter(group);
      for (const value of valuesBetween(this.domain, start, end)) {
        printer.value(value);
        if (lines.output.length > EXPANDED_PART) yield lines.output.take();
      }
    }
    yield lines.output.take();
  }

  /** Writes a line that closes the brackets which the heading opened. */
  writeCloser(line: string): void {
    if (!detailName(this.plan)) this.lines.plainLine(line);
  }

  finish(): RangeSummary {
    this.lines.finish();
    this.tally.written += this.printer.printed;
    this.tally.inexact = this.printer.inexact;
    return summarize(this.plan, this.domain, this.tally);
  }

  private meet(start: unknown): void {
    this.tally.ranges++;
    const family = this.domain.family?.(start);
    if (family === undefined || family === this.family) return;
    this.enter(this.group);
    this.family = family;
    this.tally.families.add(family);
  }

  private sweepFor({ op, options, inputs }: RangePlan): Sweep<unknown> {
    const { domain, printer } = this;
    const print = (start: unknown, end: unknown): void => printer.range(start, end);
    switch (op) {
      case 'gaps':
        return gapSweep(domain, options, print);
      case 'intersect':
        return intersectSweep(domain, inputs, print);
      case 'subtract':
        return subtractSweep(domain, print);
      case 'compare':
        return new CoverageSweep(domain, (start, end, covering) =>
          printer.range(start, end, covering.map((input) => input + 1).join(',')),
        );
      case 'expand':
        return new MergeSweep(domain, {}, (start, end) =>
          this.unexpanded.push({ group: this.group, start, end }),
        );
      default:
        return new MergeSweep(
          domain,
          options,
          options.count ? (start, end, joined) => printer.range(start, end, String(joined)) : print,
        );
    }
  }
}
