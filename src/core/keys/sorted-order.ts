import { Kernel } from '../kernel/kernel';
import type { Plan } from '../spec/plan';
import { BatchSorter } from './batch-sorter';
import { keyTexts } from './keyed-texts';
import type { Keying } from './keying';

/** A kernel's memory never shrinks, so one that has grown past this is let go after use. */
const MOST_IDLE_MEMORY = 4 << 20;

let idleKernel: Kernel | undefined;

/**
 * The indexes of the records to write, in order, and how many had no key. An error's `place.line` is the
 * record's index + 1.
 */
export function sortedOrder(
  texts: readonly string[],
  plan: Plan,
  keying?: Keying,
): { order: Uint32Array; unparsed: number } {
  const batch = keyTexts(texts, plan, keying);
  const kernel = idleKernel ?? new Kernel();
  const order = new BatchSorter(kernel, plan).sort(batch);
  idleKernel = kernel.bytes.length <= MOST_IDLE_MEMORY ? kernel : undefined;
  return { order, unparsed: batch.unparsed };
}
