import { availableParallelism, totalmem } from 'node:os';
import { parseMemory } from '../../core/options/memory';
import { DEFAULTS, type FileOptions } from '../../core/options/options';

const KB = 1024;
const MB = 1024 * KB;

/** A chunk and its tables should stay in a core's own cache while it is sorted. */
const MAX_CHUNK = 2 * MB;
const MIN_CHUNK = 4 * KB;
/** A slice of a merge must be long enough that finding its bounds, and sending it to a worker, count for little. */
const MIN_SLICE = 64 * KB;
/** Every run is cut at every slice, so with thousands of runs in memory the slices have to be longer. */
const HELD_SLICES_PER_THREAD = 64;
/** Slices are cut from samples, so some come out longer than was asked. */
const SLICE_MARGIN = 1.25;
/** What a worker and its buffers take. Two of them, like Node itself, are fixed costs outside the budget. */
const WORKER_MEMORY = 40 * MB;
const FREE_WORKERS = 2;
/** With more runs than this, each is read in pieces too small for a disk that has to seek. */
const MAX_FAN_IN = 64;
const MIN_FAN_IN = 4;

/** How a job spends its memory. Sizes are in bytes. */
export interface Budget {
  readonly threads: number;
  /** How much input is read, keyed and sorted at a time. */
  readonly chunk: number;
  /** How much is held in memory before it is spilled as a run. */
  readonly held: number;
  /** How much of a merge one task does, at the least. */
  readonly slice: number;
  /** How many spilled runs are merged in one pass. */
  readonly fanIn: number;
}

export function budgetFor(options: FileOptions): Budget {
  const memory = Math.min(parseMemory(options.memory ?? DEFAULTS.memory) ?? 0, totalmem());
  // Workers may take half of the budget, however many cores there are.
  const affordable = FREE_WORKERS + Math.floor(memory / 2 / WORKER_MEMORY);
  const threads = Math.min(options.threads ?? availableParallelism(), affordable);
  const chunk = clamp(memory / (16 * threads), MIN_CHUNK, MAX_CHUNK);
  const held = memory - Math.max(0, threads - FREE_WORKERS) * WORKER_MEMORY;
  return {
    threads,
    chunk,
    held,
    slice: Math.max(2 * chunk, MIN_SLICE),
    fanIn: clamp(memory / (16 * KB), MIN_FAN_IN, MAX_FAN_IN),
  };
}

/** How long the slices are to be, of a merge that has `heldBytes` of its runs in memory. */
export function sliceSize({ slice, threads }: Budget, heldBytes: number): number {
  // Each thread holds a few slices, which together must stay a small share of the budget.
  return Math.max(slice, heldBytes / (HELD_SLICES_PER_THREAD * threads));
}

/** The room for a slice's result. */
export function sliceRoom(size: number): number {
  return SLICE_MARGIN * size;
}

/** How much of each input a merge of sorted files reads at a time. */
export function mergeChunk({ chunk, held }: Budget, inputs: number): number {
  // Each input has a chunk in the merge and others on their way, all with keys.
  return clamp(held / (16 * inputs), MIN_CHUNK, chunk);
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, Math.floor(value)));
}
