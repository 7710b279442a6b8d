import { GroupKeys } from './group-keys';
import type { Domain } from './kinds/domain';
import type { Grammar } from './notation/grammar';
import { isFilter } from './options';
import type { RangePlan } from './plan';
import { NotationReader } from './readers/notation-reader';
import { HAS_COMMENT, HAS_EXTRA, HAS_HOST_BITS, type RangeReader } from './readers/range-reader';
import type { Readers } from './readers/readers';
import { digestOf, type Digest } from './results/aggregates';
import { detailJoiner, detailName, headingOf } from './results/heading';
import { LineWriter, type LineStyle } from './results/line-writer';
import { Printer, type Annotator } from './results/printer';
import type { Spool } from './spool';
import { summarize, Tally, type RangeSummary } from './summary';
import { Cover } from './cover';
import { CoverageSweep, intersectSweep, subtractSweep } from './sweeps/coverage';
import { valuesBetween } from './sweeps/expand';
import { Lanes } from './sweeps/lanes';
import { gapSweep, MergeSweep } from './sweeps/merge';
import type { Emit, Span, Sweep } from './sweeps/sweep';
import { cellOf } from './table/cells';

/** One range may hold millions of values, so they are handed over whenever they fill this many bytes. */
const EXPANDED_PART = 256 * 1024;

interface RunSettings extends LineStyle {
  /** Given where comments are kept. */
  readonly annotate?: Annotator;
  readonly spool: Spool;
}

/** Takes ranges that are sorted by group, then start, then end descending. A filter takes its first input last. */
export interface RangeTaker {
  /** Says that the ranges to come belong to another group. */
  enter(group: string): void;
  /** For the operations that print ranges afresh. */
  add(start: unknown, end: unknown, marks: number, input: number): void;
  /** In place of `add`, where more of a line is needed than its range. The reader has just read it. */
  addRead?(reader: RangeReader, input: number): void;
  /** For the operations that keep lines. The line is `bytes[from, to)`, without its ending. */
  addLine?(
    start: unknown,
    end: unknown,
    input: number,
    bytes: Uint8Array,
    from: number,
    to: number,
    ending?: string,
  ): void;
  /** For a line that is no range, and is kept. */
  writeLine?(text: string): void;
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
  private readonly digest: Digest | undefined;
  /** For a filter: what the other inputs cover. */
  private readonly cover: Cover<unknown> | undefined;
  private readonly groupKeys: GroupKeys;
  private readonly grammar: Grammar | undefined;
  private readonly detailJoiner: string;
  private lanes: Lanes<unknown> | undefined;
  private group = '';
  private family?: string;

  constructor(
    private readonly plan: RangePlan,
    readers: Readers,
    private readonly settings: RunSettings,
  ) {
    const { model } = plan;
    const reader = readers.of(plan.sources.indexOf(model));
    this.domain = readers.domain;
    this.grammar = reader instanceof NotationReader ? reader.grammar : undefined;
    // With something after a tab, each range needs a line of its own and is no entry of a list any more.
    const punctuation = detailName(plan)
      ? { comma: '', lastComma: false }
      : { ...model.notation, list: model.form === 'notation' ? model.list : undefined };
    this.lines = new LineWriter(settings, punctuation);
    this.printer = new Printer(this.domain, model, this.lines, settings.annotate);
    this.digest = digestOf(plan, settings.spool);
    this.cover = isFilter(plan.op) ? new Cover(this.domain, settings.spool) : undefined;
    this.groupKeys = new GroupKeys(plan.labelOrder);
    this.detailJoiner = detailJoiner(plan);
    this.sweep = this.sweepFor(plan);
  }

  writeHeading(): void {
    for (const line of headingOf(this.plan)) this.writeLine(line);
  }

  writeLine(text: string): void {
    this.lines.plainLine(text);
  }

  enter(group: string): void {
    this.restart();
    this.group = group;
    this.tally.groups++;
    this.cover?.enter(this.groupKeys.of(group));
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

  addRead(reader: RangeReader, input: number): void {
    // If the range begins another result, this writes the one before, so the digest has to come after.
    this.add(reader.start, reader.end, reader.marks, input);
    if (this.domain.compare(reader.start, reader.end) < 0) this.digest?.add(reader);
  }

  addLine(
    start: unknown,
    end: unknown,
    input: number,
    bytes: Uint8Array,
    from: number,
    to: number,
    ending?: string,
  ): void {
    const { cover, tally, lines } = this;
    if (cover && input > 0) return cover.add(start, end);
    this.meet(start);
    if (cover && this.domain.compare(start, end) >= 0) tally.empty++;
    if (cover && cover.overlaps(start, end) !== (this.plan.op === 'overlapping')) return;
    tally.written++;
    lines.copyEntry(bytes, from, to, ending, this.grammar);
    if (this.plan.op !== 'lanes') return;
    const lane = (this.lanes ??= new Lanes(this.domain)).place(start, end);
    tally.lanes = Math.max(tally.lanes, lane);
    lines.output.text(this.detailJoiner + lane);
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
        if (lines.output.length > EXPANDED_PART) yield* lines.output.take();
      }
    }
    yield* lines.output.take();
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

  private restart(): void {
    this.sweep.finish();
    this.lanes = undefined;
  }

  private meet(start: unknown): void {
    this.tally.ranges++;
    const family = this.domain.family?.(start);
    if (family === undefined || family === this.family) return;
    this.restart();
    this.family = family;
    this.tally.families.add(family);
  }

  private sweepFor({ op, options, sources }: RangePlan): Sweep<unknown> {
    const { domain, printer } = this;
    const print = (start: unknown, end: unknown): void => printer.range(start, end);
    switch (op) {
      case 'gaps':
        return gapSweep(domain, options, print);
      case 'intersect':
        return intersectSweep(domain, sources.length, print);
      case 'subtract':
        return subtractSweep(domain, print);
      case 'compare':
        return new CoverageSweep(domain, (start, end, covering) =>
          printer.range(start, end, (output) =>
            output.text(
              this.detailJoiner + cellOf(covering.map((input) => input + 1).join(','), this.detailJoiner[0]),
            ),
          ),
        );
      case 'expand':
        return new MergeSweep(domain, {}, (start, end) =>
          this.unexpanded.push({ group: this.group, start, end }),
        );
      default:
        return new MergeSweep(domain, options, options.count || this.digest ? this.printWithDetail : print);
    }
  }

  private readonly printWithDetail: Emit<unknown, number> = (start, end, joined) => {
    this.printer.range(start, end, (output) => {
      this.digest?.write(output);
      if (this.plan.options.count) output.text(this.detailJoiner + joined);
    });
    this.digest?.clear();
  };
}
