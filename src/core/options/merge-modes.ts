import type { MergeMode } from './options';

/** Which inputs have a key. Inputs count from 0. */
export interface Presence {
  /** The earliest and the latest input that has it. */
  readonly first: number;
  readonly last: number;
  /** How many have it, out of `inputs`. */
  readonly count: number;
  readonly inputs: number;
}

/** Whether a merge keeps the records that `input` has of one key. */
export function keeps(mode: MergeMode, input: number, { first, last, count, inputs }: Presence): boolean {
  switch (mode) {
    case 'all':
      return true;
    case 'first':
      return input === first;
    case 'last':
      return input === last;
    case 'common':
      return input === 0 && count === inputs;
    case 'except':
      return input === 0 && count === 1;
    case 'different':
      return count === 1;
  }
}
