import { pluralize, formatCount, formatList } from '../format';
import type { Domain } from './kinds/domain';
import { DIALECTS } from './kinds/table';
import { keepsLines, type RangeOperation } from './options';
import { hasGroups, type RangePlan } from './plan';

/** What an operation did. */
export interface RangeSummary {
  readonly op: RangeOperation;
  /** How many ranges were read. */
  readonly ranges: number;
  /** How many ranges, blocks or values were written. */
  readonly written: number;
  /** How the input was understood: "integers, ends included". */
  readonly reading: string;
  /** What was dropped or assumed, as sentences. */
  readonly notes: readonly string[];
}

/** What a run counts as it goes. */
export class Tally {
  ranges = 0;
  written = 0;
  empty = 0;
  extras = 0;
  droppedComments = 0;
  masked = 0;
  inexact = 0;
  lanes = 0;
  readonly families = new Set<string>();
}

export function summarize(plan: RangePlan, domain: Domain<unknown>, tally: Tally): RangeSummary {
  const notes = [
    tally.lanes > 0 && `They need ${pluralize(tally.lanes, 'lane')}.`,
    tally.extras > 0 && `Dropped the extra columns of ${pluralize(tally.extras, 'line')}.`,
    tally.droppedComments > 0 && `Dropped ${pluralize(tally.droppedComments, 'comment')}.`,
    tally.masked > 0 &&
      `Took ${pluralize(tally.masked, 'address', 'addresses')} with host bits set as the whole network.`,
    tally.empty > 0 && !keepsLines(plan.op) && `Passed over ${pluralize(tally.empty, 'empty range')}.`,
    tally.inexact > 0 && 'Decimals have no next value, so neighbours show the same end.',
  ];
  return {
    op: plan.op,
    ranges: tally.ranges,
    written: tally.written,
    reading: readingOf(plan, domain, tally),
    notes: notes.filter((note) => note !== false),
  };
}

function readingOf(plan: RangePlan, domain: Domain<unknown>, { families }: Tally): string {
  const { syntax, notation, bounds, options } = plan;
  const dialect = DIALECTS[syntax.dialect];
  const ends = notation.open ? 'ends as bracketed' : bounds === 'closed' ? 'ends included' : 'ends excluded';
  return [
    families.size > 0 ? formatList([...families].sort(), 'and') : dialect.noun,
    domain.dateOrder && (domain.dateOrder === 'dmy' ? 'day first' : 'month first'),
    !(families.size > 0 && ends === 'ends included') && ends,
    hasGroups(plan) && dialect.kind !== 'bed' && 'per label',
    plan.list && 'one list',
    plan.header.length > 0 && `${pluralize(plan.header.length, 'header line')}`,
    options.gap &&
      domain.step &&
      `gaps up to ${options.gap} ${options.gap === 1 || /\d/.test(domain.step) ? domain.step : `${domain.step}s`}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** "41 ranges → 7 (IPv4)", and then the notes. */
export function describeRanges(summary: RangeSummary): string {
  const { ranges, reading, notes } = summary;
  if (ranges === 0) return ['No ranges.', ...notes].join(' ');
  return [`${describeOutcome(summary)} (${reading})`, notes.join(' ')].filter(Boolean).join('. ');
}

/** "41 ranges → 7". */
export function describeOutcome({ op, ranges, written }: RangeSummary): string {
  const read = pluralize(ranges, 'range');
  const outcomes: Record<RangeOperation, string> = {
    sort: `Sorted ${read}`,
    merge: `${read} → ${formatCount(written)}`,
    gaps: `${read} → ${pluralize(written, 'gap')}`,
    intersect: `${read} → ${formatCount(written)} in common`,
    subtract: `${read} → ${formatCount(written)} left`,
    compare: `${read} → ${pluralize(written, 'piece')}`,
    lanes: `Placed ${read}`,
    expand: `${read} → ${pluralize(written, 'value')}`,
  };
  return outcomes[op];
}

/** One summary for the runs of one operation on several texts. */
export function sumOf(summaries: readonly RangeSummary[]): RangeSummary {
  const read = summaries.filter(({ ranges }) => ranges > 0);
  return {
    op: summaries[0].op,
    ranges: summaries.reduce((sum, { ranges }) => sum + ranges, 0),
    written: summaries.reduce((sum, { written }) => sum + written, 0),
    reading: [...new Set(read.map(({ reading }) => reading))].join('; '),
    notes: summaries.flatMap(({ notes }) => notes),
  };
}
