import { RiffleError } from '../errors';
import { pluralize } from '../format';
import type { Rules } from '../options/validate';
import { FIELD_MARK } from './group-keys';
import { printValue, type Domain } from './kinds/domain';
import { JOIN_RULES, READING_RULES, type JoinOptions, type ReadingOptions } from './options';
import { LineWriter } from './results/line-writer';
import { Printer } from './results/printer';
import { describeRanges, summarize, Tally } from './summary';
import { Lanes } from './sweeps/lanes';
import { gapSweep, MergeSweep } from './sweeps/merge';
import type { Emit } from './sweeps/sweep';
import { readTexts, type Entry, type ReadTexts } from './text/read-texts';
import { FAR, type AxisSpec } from './ticks';

export type PictureOptions = ReadingOptions & JoinOptions;

export const PICTURE_RULES: Rules<PictureOptions> = { ...JOIN_RULES, ...READING_RULES };

/** Half-open, and measured from the first value of its group. A point has no width. */
export interface Bar {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** The ranges of one label or one family of addresses, which share an axis. */
export interface RangeGroup {
  /** Empty when there is no other group and no label. */
  readonly name: string;
  readonly axis: AxisSpec;
  /** Where its axis begins on that of the first group. Absent if they have no axis in common. */
  readonly offset?: number;
  readonly lanes: number;
  /** In order of start. Lanes and lines count from 1. */
  readonly ranges: readonly (Bar & { readonly lane: number; readonly line: number })[];
  readonly merged: readonly Bar[];
  readonly gaps: readonly Bar[];
}

export interface RangePicture {
  readonly summary: string;
  readonly groups: readonly RangeGroup[];
}

/** Enough for an axis to learn how values are written, while each of many groups carries a copy. */
const AXIS_SAMPLES = 16;

export function pictureRanges(
  text: string,
  options: PictureOptions,
  { firstLine, name }: { firstLine?: number; name?: string } = {},
): RangePicture {
  const read = readTexts([{ text, firstLine, fileName: name }], options);
  const { domain } = read.readers;
  const tally = new Tally();
  const members: Entry[][] = [];
  for (const entry of read.entries) {
    const family = domain.family?.(entry.start);
    const previous = members.at(-1)?.[0];
    if (previous?.group === entry.group && domain.family?.(previous.start) === family)
      members.at(-1)?.push(entry);
    else members.push([entry]);
    if (family) tally.families.add(family);
  }
  const groups = members.map((entries) =>
    groupOf(entries, read, tally.families.size > 1 ? undefined : originOf(members[0], domain)),
  );
  tally.ranges = read.entries.length;
  tally.written = groups.reduce((sum, group) => sum + group.merged.length, 0);
  const gaps = groups.reduce((sum, group) => sum + group.gaps.length, 0);
  const summary = describeRanges(summarize(read.plan, domain, tally));
  return { summary: tally.ranges > 0 ? `${summary}, ${pluralize(gaps, 'gap')}` : summary, groups };
}

function originOf(entries: readonly Entry[], domain: Domain<unknown>): unknown {
  let least: unknown;
  for (const { start, end } of entries) {
    const cut = domain.isOpen(start) ? end : start;
    if (!domain.isOpen(cut) && (least === undefined || domain.compare(cut, least) < 0)) least = cut;
  }
  if (least !== undefined) return least;
  throw new RiffleError('input', 'Ranges with neither a start nor an end cannot be drawn.', {
    place: { line: entries[0].line },
  });
}

/** `common` is the origin of the first group, if all are of one family. */
function groupOf(entries: readonly Entry[], read: ReadTexts, common: unknown): RangeGroup {
  const { plan, readers } = read;
  const { domain } = readers;
  const origin = originOf(entries, domain);
  const place = (cut: unknown): number =>
    domain.isOpen(cut) ? domain.compare(cut, origin) * FAR : domain.distance(origin, cut);
  const print = barePrinter(read);
  const barsInto =
    (bars: Bar[]): Emit<unknown, unknown> =>
    (start, end) =>
      bars.push({
        from: place(start),
        to: place(end),
        text: print(start, end),
      });
  const merged: Bar[] = [];
  const gaps: Bar[] = [];
  for (const sweep of [
    new MergeSweep(domain, plan.options, barsInto(merged)),
    gapSweep(domain, plan.options, barsInto(gaps)),
  ]) {
    for (const { start, end } of entries) if (domain.compare(start, end) < 0) sweep.add(start, end, 0);
    sweep.finish();
  }
  const lanes = new Lanes(domain);
  const ranges = entries.map(({ start, end, line, text }) => ({
    from: place(start),
    to: place(end),
    lane: lanes.place(start, end),
    line,
    text: text.trim(),
  }));
  return {
    name: [...entries[0].group.split(FIELD_MARK), common === undefined && domain.family?.(origin)]
      .filter(Boolean)
      .join(' '),
    axis: {
      dialect: plan.dialect,
      values: plan.values.slice(0, AXIS_SAMPLES),
      dateOrder: domain.dateOrder,
      origin: printValue(domain, origin),
    },
    offset: common === undefined ? undefined : domain.distance(common, origin),
    lanes: ranges.reduce((most, { lane }) => Math.max(most, lane), 1),
    ranges,
    merged,
    gaps,
  };
}

/** Prints a range with nothing around it. One that is no single block is shown by its ends. */
function barePrinter({
  plan: { model },
  readers: { domain },
}: ReadTexts): (start: unknown, end: unknown) => string {
  const lines = new LineWriter({ ending: '', finalNewline: false }, { comma: '', lastComma: false });
  const separator =
    /^[\s,;|"']+$/.test(model.notation.separator) && !model.notation.open ? ' – ' : model.notation.separator;
  const printerOf = (blocks: boolean): Printer<unknown> => {
    const notation = { ...model.notation, lead: '', joiner: '', quote: '', unquote: '', separator, blocks };
    return new Printer(domain, { ...model, notation, groupFields: 0 }, lines);
  };
  const [asBlock, asPair] = [printerOf(model.notation.blocks), printerOf(false)];
  return (start, end) => {
    const isBlock = domain.blocks && domain.compare(domain.blocks.largest(start, end), end) === 0;
    (isBlock ? asBlock : asPair).range(start, end);
    return lines.output.takeText();
  };
}
