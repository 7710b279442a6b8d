import { checkFit } from '../algorithms/fit';
import type { Observer } from '../algorithms/observer';
import { sortedIndexes } from '../algorithms/run';
import type { Sortable } from '../algorithms/sortable';
import { ALGORITHM_NAMES, ALGORITHMS, type AlgorithmName } from '../algorithms/table';
import type { TextContext } from '../document/document';
import { RiffleError } from '../errors';
import type { SortOptions } from '../options/options';
import { firstMovedTie, ranksOf } from './cards';
import { readTraceInput, type About } from './trace-input';

/** In one round, a sort is repeated for this long. */
const TIMING_MILLISECONDS = 20;
/** The best round counts. In the first, the code is still being compiled, and the early algorithms pay for all. */
const ROUNDS = 4;
/** A cold start is lost in a sort that takes this long, so it gets no further round. */
const AMPLE_MILLISECONDS = 200;
/** Sorts are timed in batches of about this many records, since a browser's clock is too coarse for one. */
const RECORDS_A_BATCH = 2000;

interface Entry {
  readonly algorithm: AlgorithmName;
  readonly label: string;
}

export interface Score extends Entry {
  readonly cost: string;
  readonly comparisons: number;
  readonly moves: number;
  readonly milliseconds: number;
  /** Absent if no two keys are equal. */
  readonly keptTies?: boolean;
}

export interface Comparison extends About {
  readonly scores: readonly Score[];
  readonly leftOut: readonly (Entry & { readonly reason: string })[];
}

/** Runs, bare, every algorithm that fits the records of a text. `onTurn` hears the label of each. */
export function compareAlgorithms(
  text: string,
  options: SortOptions,
  context: TextContext,
  onTurn: (label: string) => void,
): Comparison {
  const { input, about } = readTraceInput(text, options, context);
  const timed = [];
  const leftOut = [];
  for (const algorithm of ALGORITHM_NAMES.filter((name) => name !== 'auto')) {
    const { label, cost } = ALGORITHMS[algorithm];
    onTurn(label);
    try {
      checkFit(algorithm, about.orders, input.length);
      timed.push({ algorithm, label, cost, milliseconds: time(input, algorithm) });
    } catch (error) {
      if (!(error instanceof RiffleError)) throw error;
      leftOut.push({ algorithm, label, reason: error.fault.reason });
    }
  }
  for (let round = 1; round < ROUNDS; round++) {
    for (const entry of timed.filter(({ milliseconds }) => milliseconds < AMPLE_MILLISECONDS)) {
      onTurn(entry.label);
      entry.milliseconds = Math.min(entry.milliseconds, time(input, entry.algorithm));
    }
  }
  // Counting comes last, since code that has had an observer is compiled to expect one.
  const ranks = ranksOf(input);
  const scores = timed.map((entry) => {
    onTurn(entry.label);
    return { ...entry, ...count(input, ranks, entry.algorithm) };
  });
  return { ...about, scores, leftOut };
}

/** One round: the median time of one sort. */
function time(input: Sortable, algorithm: AlgorithmName): number {
  const began = performance.now();
  const hasTime = (): boolean => performance.now() - began < TIMING_MILLISECONDS;
  const times = [];
  do {
    const started = performance.now();
    let sorts = 0;
    do sortedIndexes(input, { algorithm, stable: false });
    while (++sorts * input.length < RECORDS_A_BATCH && hasTime());
    times.push((performance.now() - started) / sorts);
  } while (hasTime());
  return times.sort((a, b) => a - b)[times.length >>> 1];
}

/** Ranks stand in for the keys: they give the same answers, sooner. */
function count(
  input: Sortable,
  ranks: Uint32Array,
  algorithm: AlgorithmName,
): Pick<Score, 'comparisons' | 'moves' | 'keptTies'> {
  const tally = new Tally();
  const order = sortedIndexes(
    { ...input, compare: (a, b) => ranks[a] - ranks[b] },
    { algorithm, stable: false },
    tally,
  );
  const hasTies = ranks[order[order.length - 1]] < order.length - 1;
  const keptTies = hasTies ? firstMovedTie(order, ranks) < 0 : undefined;
  return { comparisons: tally.comparisons, moves: tally.moves, keptTies };
}

class Tally implements Observer {
  comparisons = 0;
  moves = 0;

  compared(): void {
    this.comparisons++;
  }
  swapped(): void {
    this.moves += 2;
  }
  lifted(): void {
    this.moves++;
  }
  placed(): void {
    this.moves++;
  }
  reached(): void {}
}
