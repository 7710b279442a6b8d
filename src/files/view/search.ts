import { RiffleError } from '../../core/errors';
import { probeFor } from '../../core/keys/probe';
import type { SortOptions } from '../../core/options/options';
import type { Plan } from '../../core/options/plan';
import { readSpan } from '../../core/search/typed-span';
import type { Span } from '../../core/span';
import type { ViewQuery } from '../../core/view';
import type { Control } from '../job/progress';
import type { FileView } from './file-view';
import { columnPlan, sampleOf, sortedPlan } from './sample';
import { keyMatcher, scan, textMatcher } from './scan';
import { seek, type Placer } from './seek';

/** `:120` */
const LINE = /^:\s*(\d[\d,]*)$/;
const SPAN = /\S \.\. \S|^[^.]*\d\.\.-?\d/;

export type Found =
  | { readonly kind: 'nothing'; readonly rows?: undefined }
  /** A line, or the row that a scan found. */
  | { readonly kind: 'line' | 'match'; readonly rows: Span }
  /** By binary search: all the rows that have a key, or else the row at which they would be. */
  | { readonly kind: 'key' | 'nearest'; readonly rows: Span };

/** Answers what is typed into the viewer's box. */
export class ViewSearch {
  private sample: Promise<string[]> | undefined;
  private order: Promise<Plan | undefined> | undefined;

  /** `known` is the plan by which the file has just been sorted, though perhaps not row by row. */
  constructor(
    private readonly view: FileView,
    private readonly options: SortOptions,
    private readonly known?: Plan,
  ) {}

  /** The plan by which the file is sorted, to judge by rows from all over it. */
  sortedBy(): Promise<Plan | undefined> {
    return (this.order ??= this.sampled().then((sample) =>
      sortedPlan(this.view, sample, this.options, this.known),
    ));
  }

  /** A new query is first tried as a key of a sorted file. A repeated one scans on, for its text or its span. */
  async find(query: ViewQuery, control: Control = {}): Promise<Found> {
    const { view } = this;
    const { body } = view.outline;
    if (body.start === body.end) return { kind: 'nothing' };
    const typed = query.text.trim();
    const line = LINE.exec(typed)?.[1].replaceAll(',', '');
    if (line) {
      await view.buildIndex(control, Number(line));
      return { kind: 'line', rows: await this.rowAt(await view.index.offsetOf(Number(line))) };
    }

    const sorted = await this.sortedBy();
    const byKey = sorted && placerFor(typed, sorted);
    if (byKey && !query.isRepeated) {
      const rows = await seek(view, byKey);
      return rows.end > rows.start
        ? { kind: 'key', rows }
        : { kind: 'nearest', rows: await this.rowAt(rows.start) };
    }
    const inSpan =
      SPAN.test(typed) &&
      (byKey ?? placerFor(typed, columnPlan(view, await this.sampled(), query.column, this.options)));
    const matcher = inSpan ? keyMatcher(view, inSpan) : textMatcher(view, query.text);
    const found = await scan(view, matcher, query, control);
    return found === undefined ? { kind: 'nothing' } : { kind: 'match', rows: await this.rowAt(found) };
  }

  private sampled(): Promise<string[]> {
    return (this.sample ??= sampleOf(this.view));
  }

  private async rowAt(offset: number): Promise<Span> {
    const [{ start, end }] = await this.view.rowsAround(offset, 0);
    return { start, end };
  }
}

/** Undefined if what was typed is no key of this plan's order, as a word is none of a number's. */
function placerFor(typed: string, plan: Plan): Placer | undefined {
  const [{ by, descending }] = plan.keys;
  const { key, to = key } = readSpan(typed, { by, order: descending ? 'desc' : 'asc' });
  try {
    // A span may be typed from its lower end even though the file descends.
    const isReversed = probeFor(to, asValues(plan))(key) > 0;
    const [first, last] = (isReversed ? [to, key] : [key, to]).map((value) => probeFor(value, plan));
    return (record) => Math.min(first(record), 0) || Math.max(last(record), 0);
  } catch (error) {
    if (error instanceof RiffleError) return undefined;
    throw error;
  }
}

/** The plan for records that are nothing but its first key. */
function asValues(plan: Plan): Plan {
  return { ...plan, shape: { unit: 'line' }, keys: [{ ...plan.keys[0], selector: { kind: 'record' } }] };
}
