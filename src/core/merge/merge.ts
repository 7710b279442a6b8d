import { Queue } from '../algorithms/priority-queue';
import { RiffleError } from '../errors';
import { keeps } from '../options/merge-modes';
import type { MergeMode } from '../options/options';
import { Cursor } from './cursor';

export interface MergeRules<T> {
  readonly compare: (a: T, b: T) => number;
  readonly mode: MergeMode;
  /** Keep only the first item of each key that the mode leaves. */
  readonly unique: boolean;
  /** True for an item that counts as a key of its own, whatever it ties with. */
  readonly matchesNothing?: (item: T) => boolean;
  /** The error for an item that belongs before the one it follows. `input` and `index` count from 0. */
  readonly disorder?: (item: T, input: number, index: number) => Error;
}

/** An iterator that can show its next result without giving it up. */
export interface PeekableIterator<T> extends IterableIterator<T> {
  /** What `next` will return. */
  peek(): IteratorResult<T, undefined>;
  /** Ends the iteration, and closes every source that is not at its end. */
  return(): IteratorResult<T, undefined>;
}

/**
 * Merges sorted sources lazily, holding one item of each. Ties go to the earlier source. Every source is
 * read to its end, so that disorder is an error in every mode.
 */
export function mergeSorted<T>(sources: readonly Iterable<T>[], rules: MergeRules<T>): PeekableIterator<T> {
  const { compare, disorder = unsortedItem } = rules;
  const cursors = sources.map((source, i) => new Cursor(i, source[Symbol.iterator](), compare, disorder));
  const merged = mergeCursors(cursors, rules);
  let peeked: IteratorResult<T, undefined> | undefined;
  return {
    peek: () => (peeked ??= merged.next()),
    next() {
      const result = peeked ?? merged.next();
      peeked = undefined;
      return result;
    },
    return() {
      peeked = undefined;
      const result = merged.return(undefined);
      // A generator that never began skips its `finally`.
      closeAll(cursors);
      return result;
    },
    [Symbol.iterator]() {
      return this;
    },
  };
}

function* mergeCursors<T>(cursors: Cursor<T>[], rules: MergeRules<T>): Generator<T, undefined> {
  const { compare, mode, unique } = rules;
  const waiting = new Queue<Cursor<T>>((a, b) => (compare(a.item, b.item) || a.input - b.input) < 0);
  try {
    for (const cursor of cursors) cursor.advance();
    for (let holders = cursors; ;) {
      for (const cursor of holders) if (!cursor.done) waiting.add(cursor);
      if (!waiting.first) return;
      holders = takeHolders(waiting, waiting.first, rules);
      const first = holders[0].input;
      const last = holders[holders.length - 1].input;
      const presence = { first, last, count: holders.length, inputs: cursors.length };
      let written = false;
      for (const cursor of holders) {
        const kept = keeps(mode, cursor.input, presence);
        do {
          if (!kept || (unique && written)) continue;
          written = true;
          yield cursor.item;
        } while (cursor.advance());
      }
    }
  } finally {
    closeAll(cursors);
  }
}

/** Takes from the queue, in input order, every cursor that stands at the key of its first. */
function takeHolders<T>(waiting: Queue<Cursor<T>>, first: Cursor<T>, rules: MergeRules<T>): Cursor<T>[] {
  const holders = [first];
  waiting.removeFirst();
  if (rules.matchesNothing?.(first.item)) return holders;
  for (
    let next;
    (next = waiting.first) && rules.compare(first.item, next.item) === 0;
    waiting.removeFirst()
  ) {
    holders.push(next);
  }
  return holders;
}

/** A source that fails to close does not keep the others open. */
function closeAll<T>(cursors: readonly Cursor<T>[]): void {
  const failures = [];
  for (const cursor of cursors) {
    try {
      cursor.close();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

function unsortedItem(_item: unknown, input: number, index: number): Error {
  const reason = `Input ${input + 1} is not sorted: item ${index + 1} belongs before item ${index}.`;
  return new RiffleError('unsorted', `${reason} Sort it first, with the same options.`);
}
