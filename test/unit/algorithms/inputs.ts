import { sortedIndexes } from '../../../src/core/algorithms/run';
import type { Sortable } from '../../../src/core/algorithms/sortable';
import { ALGORITHM_NAMES, type AlgorithmName } from '../../../src/core/algorithms/table';

export const SEEDED = { seed: 20261221, numRuns: 150 };
export const BY_CHANCE: AlgorithmName[] = ['bogo', 'bozo'];
export const METHODICAL = ALGORITHM_NAMES.filter((name) => !BY_CHANCE.includes(name));

export const count = (length: number) => Array.from({ length }, (_, i) => i);

/** 0 to length - 1, in an order that looks random and is always the same. */
export function shuffled(length: number) {
  const scatter = (i: number) => Math.sin(i + 1) * 1e4 - Math.floor(Math.sin(i + 1) * 1e4);
  return count(length).sort((a, b) => scatter(a) - scatter(b));
}

export function ofBytes(keys: readonly Uint8Array[]): Sortable {
  const offsets = new Uint32Array(keys.length + 1);
  keys.forEach((key, i) => (offsets[i + 1] = offsets[i] + key.length));
  return {
    length: keys.length,
    compare: (a, b) => Buffer.compare(keys[a], keys[b]),
    byteKeys: { bytes: Buffer.concat(keys), offsets },
  };
}

/** Integers of 32 bits, in every form that an algorithm may ask for. */
export function ofIntegers(integers: readonly number[]): Sortable {
  const keys = integers.map((value) => Buffer.from((value + 2 ** 31).toString(16).padStart(8, '0'), 'hex'));
  return { ...ofBytes(keys), integers, compare: (a, b) => integers[a] - integers[b] };
}

/** The independent answer: the built-in sort is stable. */
export const expectedOrder = (input: Sortable) => count(input.length).sort(input.compare);

/** Runs an algorithm bare, and says what it did. */
export function watch(algorithm: AlgorithmName, input: Sortable) {
  const seen = { comparisons: 0, moves: 0, mostHeld: 0, milestones: [] as string[] };
  const held = new Set();
  const order = sortedIndexes(
    input,
    { algorithm, stable: false },
    {
      compared: () => seen.comparisons++,
      swapped: () => (seen.moves += 2),
      lifted: (record) => (seen.mostHeld = Math.max(seen.mostHeld, held.add(record).size)),
      placed: (record) => (held.delete(record), seen.moves++),
      reached: ({ kind }) => seen.milestones.push(kind),
    },
  );
  return { ...seen, order: [...order] };
}
