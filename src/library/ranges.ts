import { partitionPoint } from '../core/algorithms/search';
import { RiffleError } from '../core/errors';
import { validate, type Rules } from '../core/options/validate';
import {
  checkCombination,
  JOIN_RULES,
  RANGE_RULES,
  type Bounds,
  type JoinOptions,
  type RangeOptions,
} from '../core/ranges/options';
import { CoverageSweep, intersectSweep, subtractSweep } from '../core/ranges/sweeps/coverage';
import { valuesBetween } from '../core/ranges/sweeps/expand';
import { Lanes } from '../core/ranges/sweeps/lanes';
import { gapSweep, MergeSweep } from '../core/ranges/sweeps/merge';
import type { Span, Sweep } from '../core/ranges/sweeps/sweep';
import * as core from '../core/ranges/text/range-text';
import { axisOf, type ValueOptions } from './range-axis';
import { callback, checkArgument } from './rules';

/** What the caller's ranges look like. By default they are pairs of integers, `[start, end]`, with the end included. */
export interface RangeFormat<Value, Item, Result> extends ValueOptions<Value> {
  /** An item's start and end. */
  parse?: (item: Item) => readonly [start: Value, end: Value];
  /** Makes each range of a result. */
  print?: (start: Value, end: Value) => Result;
  /** Whether a range holds its end. Default `closed`. */
  bounds?: Bounds;
}

/** Each operation takes its ranges in any order, and gives its result in order of start. */
export interface Ranges<Value, Item, Result> {
  /** By start, then the longest first. Ties keep their input order. */
  sort(items: Iterable<Item>): Item[];
  /** Joins the ranges that overlap or touch. */
  merge(items: Iterable<Item>, options?: JoinOptions): Result[];
  /** What lies between the merged ranges. */
  gaps(items: Iterable<Item>, options?: JoinOptions): Result[];
  /** What every list covers. */
  intersect(first: Iterable<Item>, ...others: Iterable<Item>[]): Result[];
  /** What the first list covers and no other. */
  subtract(first: Iterable<Item>, ...others: Iterable<Item>[]): Result[];
  /** The items of the first list that share a value with any other list, sorted. */
  overlapping(first: Iterable<Item>, ...others: Iterable<Item>[]): Item[];
  /** The items of the first list that do not, sorted. */
  apart(first: Iterable<Item>, ...others: Iterable<Item>[]): Item[];
  /** Each longest piece that one set of lists covers, with their indices. */
  compare(...lists: Iterable<Item>[]): { range: Result; lists: number[] }[];
  /** Each item, sorted, with the first lane from 1 in which it overlaps nothing. */
  lanes(items: Iterable<Item>): { item: Item; lane: number }[];
  /** Every value, once. It is lazy, so it has no limit. */
  expand(items: Iterable<Item>): Generator<Value, void>;
}

interface Entry<Value, Item> extends Span<Value> {
  readonly item: Item;
  readonly list: number;
}

const FORMAT_RULES: Rules<RangeFormat<never, never, never>> = {
  parse: callback,
  print: callback,
  compare: callback,
  next: callback,
  previous: callback,
  bounds: RANGE_RULES.bounds,
};

/** The operations on ranges of one format. */
export function ranges<Value = number, Item = readonly [Value, Value], Result = [Value, Value]>(
  format: RangeFormat<Value, Item, Result> = {},
): Ranges<Value, Item, Result> {
  const { parse, print, bounds = 'closed', ...values } = validate<typeof format>(format, FORMAT_RULES);
  const axis = axisOf(values);

  function entryOf(item: Item, index: number, list: number): Entry<Value, Item> {
    const pair: unknown = parse ? parse(item) : item;
    const refuse = (fault: string): RiffleError =>
      new RiffleError('input', `The range at index ${index} of list ${list} ${fault}.`);
    if (!Array.isArray(pair) || pair.length !== 2 || pair.some(isMissing))
      throw refuse('is no pair of values');
    const [start, end] = pair as Value[];
    if (axis.compare(start, end) > 0) throw refuse('ends before it starts');
    return { item, list, start, end: bounds === 'closed' ? axis.after(end) : end };
  }

  function sorted(lists: readonly Iterable<Item>[]): Entry<Value, Item>[] {
    checkArgument(
      'ranges',
      lists.every((items) => items?.[Symbol.iterator]),
      'iterable',
    );
    return lists
      .flatMap((items, list) => Array.from(items, (item, index) => entryOf(item, index, list)))
      .sort((a, b) => axis.compare(a.start, b.start) || axis.compare(b.end, a.end));
  }

  function printed(start: Value, cut: Value): Result {
    const end = bounds === 'closed' ? axis.before(cut) : cut;
    return print ? print(start, end) : ([start, end] as Result);
  }

  function feed(lists: readonly Iterable<Item>[], sweep: Sweep<Value>): void {
    for (const { start, end, list } of sorted(lists)) {
      if (axis.compare(start, end) < 0) sweep.add(start, end, list);
    }
    sweep.finish();
  }

  function swept(
    lists: readonly Iterable<Item>[],
    sweepInto: (emit: (start: Value, end: Value) => void) => Sweep<Value>,
  ): Result[] {
    const results: Result[] = [];
    feed(
      lists,
      sweepInto((start, end) => results.push(printed(start, end))),
    );
    return results;
  }

  function filtered([first, ...others]: readonly Iterable<Item>[], isOverlapping: boolean): Item[] {
    const covered: Span<Value>[] = [];
    feed([[], ...others], new MergeSweep(axis, {}, (start, end) => covered.push({ start, end })));
    const overlaps = ({ start, end }: Span<Value>): boolean => {
      const next = covered.at(
        partitionPoint(0, covered.length, (i) => axis.compare(covered[i].end, start) <= 0),
      );
      return next !== undefined && axis.compare(next.start, end) < 0 && axis.compare(start, end) < 0;
    };
    return sorted([first])
      .filter((entry) => overlaps(entry) === isOverlapping)
      .map(({ item }) => item);
  }

  return {
    sort: (items) => sorted([items]).map(({ item }) => item),
    merge: (items, options) => swept([items], (emit) => new MergeSweep(axis, joining(options), emit)),
    gaps: (items, options) => swept([items], (emit) => gapSweep(axis, joining(options), emit)),
    intersect: (...lists) => swept(lists, (emit) => intersectSweep(axis, lists.length, emit)),
    subtract: (...lists) => swept(lists, (emit) => subtractSweep(axis, emit)),
    overlapping: (...lists) => filtered(lists, true),
    apart: (...lists) => filtered(lists, false),
    compare(...lists) {
      const pieces: { range: Result; lists: number[] }[] = [];
      const sweep = new CoverageSweep(axis, (start, end, covering) =>
        pieces.push({ range: printed(start, end), lists: [...covering] }),
      );
      feed(lists, sweep);
      return pieces;
    },
    lanes(items) {
      const lanes = new Lanes(axis);
      return sorted([items]).map(({ item, start, end }) => ({ item, lane: lanes.place(start, end) }));
    },
    *expand(items) {
      const merged: Span<Value>[] = [];
      feed([items], new MergeSweep(axis, {}, (start, end) => merged.push({ start, end })));
      for (const { start, end } of merged) yield* valuesBetween(axis, start, end);
    },
  };
}

/** Runs an operation on the ranges in a text, or in several, and gives what the command would print. */
export function rangeText(texts: string | readonly string[], options: RangeOptions = {}): string {
  const inputs = [texts].flat();
  const areTexts = inputs.length > 0 && inputs.every((text) => typeof text === 'string');
  checkArgument('texts', areTexts, 'a string, or an array of strings');
  const named = inputs.map((text, i) => ({ text, name: inputs.length > 1 ? `text ${i + 1}` : undefined }));
  return core.rangeText(named, validate(options, RANGE_RULES)).text;
}

function joining(options: JoinOptions = {}): JoinOptions {
  const valid = validate(options, JOIN_RULES);
  checkCombination(valid, 1);
  return valid;
}

function isMissing(value: unknown): boolean {
  return (
    value === undefined || value === null || Number.isNaN(value instanceof Date ? value.getTime() : value)
  );
}
