import { pluralize, formatCount, formatList } from '../format';
import type { Domain } from './kinds/domain';
import { DIALECTS } from './kinds/table';
import { isFilter, keepsLines, type RangeOperation } from './options';
import type { RangePlan } from './plan';
import { formatOf, hasDirectives, type Source } from './source';
import { fieldName } from './table/columns';
import { FORMATS } from './table/formats';

/** What an operation did. */
export interface RangeSummary {
  readonly op: RangeOperation;
  /** How many ranges were read. */
  readonly ranges: number;
  /** How many ranges, blocks or values were written. */
  readonly written: number;
  /** The result is in another format than the input. */
  readonly isConverted?: boolean;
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
  groups = 0;
  readonly families = new Set<string>();
}

export function summarize(plan: RangePlan, domain: Domain<unknown>, tally: Tally): RangeSummary {
  const isConverted = hasDirectives(plan.model) && !keepsLines(plan.op);
  const laterHeaders =
    plan.op === 'sort' || plan.op === 'lanes'
      ? plan.sources.slice(1).filter(hasOwnHeader(plan.sources[0])).length
      : 0;
  const hasImpliedGroups =
    plan.model.form === 'table' && !plan.model.format && plan.options.group === undefined;
  const isEachAlone =
    plan.op === 'merge' && hasImpliedGroups && tally.ranges > 2 && tally.groups === tally.ranges;
  const notes = [
    isConverted && 'The result is BED, which counts from 0 and excludes the end.',
    laterHeaders > 0 && `Dropped the header of ${pluralize(laterHeaders, 'later input')}.`,
    isEachAlone && 'Each row is a group of its own, so none were joined. Name the columns to group by.',
    tally.lanes > 0 && `They need ${pluralize(tally.lanes, 'lane')}.`,
    tally.extras > 0 && !isConverted && `Dropped the extra columns of ${pluralize(tally.extras, 'line')}.`,
    tally.droppedComments > 0 && `Dropped ${pluralize(tally.droppedComments, 'comment')}.`,
    tally.masked > 0 &&
      `Took ${pluralize(tally.masked, 'address', 'addresses')} with host bits set as the whole network.`,
    tally.empty > 0 && !keepsLines(plan.op) && `Passed over ${pluralize(tally.empty, 'empty range')}.`,
    tally.empty > 0 &&
      isFilter(plan.op) &&
      `${pluralize(tally.empty, 'line')} with ${plan.model.form === 'log' ? 'no address' : 'an empty range'} overlapped nothing.`,
    tally.inexact > 0 && 'Decimals have no next value, so neighbours show the same end.',
  ];
  return {
    op: plan.op,
    ranges: tally.ranges,
    written: tally.written,
    ...(isConverted && { isConverted }),
    reading: readingOf(plan, domain, tally),
    notes: notes.filter((note) => note !== false),
  };
}

function hasOwnHeader(first: Source): (source: Source) => boolean {
  return ({ header }) => header.some((line) => !first.header.includes(line));
}

function readingOf(plan: RangePlan, domain: Domain<unknown>, { families }: Tally): string {
  const { model, options, sources } = plan;
  const { notation, bounds } = model;
  const { header } = sources[0];
  const format = formatOf(model);
  const ends = notation.open ? 'ends as bracketed' : bounds === 'closed' ? 'ends included' : 'ends excluded';
  const noun =
    families.size > 0
      ? formatList([...families].sort(), 'and')
      : format
        ? FORMATS[format].title
        : model.countsFromOne
          ? 'positions'
          : DIALECTS[plan.dialect].noun;
  return [
    noun + placeOf(model),
    domain.dateOrder && (domain.dateOrder === 'dmy' ? 'day first' : 'month first'),
    model.countsFromOne && 'counted from 1',
    !((families.size > 0 || hasDirectives(model)) && ends === 'ends included') && ends,
    groupingOf(plan),
    model.form === 'notation' && model.list && 'one list',
    header.length > 0 && `${pluralize(header.length, 'header line')}`,
    options.gap &&
      domain.step &&
      `gaps up to ${options.gap} ${options.gap === 1 || /\d/.test(domain.step) ? domain.step : `${domain.step}s`}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function placeOf(source: Source): string {
  if (source.form === 'log') return ', the first address of each line';
  if (source.form !== 'table' || source.format) return '';
  const { start, end } = source;
  return end === undefined
    ? ` in ${fieldName(source, start)}`
    : ` from ${fieldName(source, start)} to ${fieldName(source, end)}`;
}

function groupingOf({ model, sources, groupFields, dialect }: RangePlan): string | false {
  if (groupFields === 0) return sources.some((source) => source.groupFields > 0) && 'labels ignored';
  if (model.form !== 'table') return dialect !== 'bed' && 'per label';
  const names = model.groups.slice(model.format ? 1 : 0).map((field) => fieldName(model, field));
  return names.length > 0 && `per ${formatList(names, 'and')}`;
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
    overlapping: `${read} → ${formatCount(written)} overlapping`,
    apart: `${read} → ${formatCount(written)} apart`,
  };
  return outcomes[op];
}

/** One summary for the runs of one operation on several texts. */
export function sumOf(summaries: readonly RangeSummary[]): RangeSummary {
  const read = summaries.filter(({ ranges }) => ranges > 0);
  return {
    op: summaries[0].op,
    isConverted: summaries.some(({ isConverted }) => isConverted),
    ranges: summaries.reduce((sum, { ranges }) => sum + ranges, 0),
    written: summaries.reduce((sum, { written }) => sum + written, 0),
    reading: [...new Set(read.map(({ reading }) => reading))].join('; '),
    notes: summaries.flatMap(({ notes }) => notes),
  };
}
