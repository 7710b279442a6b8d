import { Kernel } from '../kernel/kernel';
import type { KeyExtractor } from '../keys/key-extractor';
import type { Plan } from '../options/plan';
import { BatchSorter } from './batch-sorter';
import { keyTexts } from './keyed-texts';

/** A kernel's memory never shrinks, so one that has grown past this is let go after use. */
const MAX_IDLE_MEMORY = 4 << 20;

let idleKernel: Kernel | undefined;

/**
 * The indexes of the records to write, in order, and how many had no key. An error's `place.line` is the
 * record's index + 1.
 */
export function sortedOrder(
  texts: readonly string[],
  plan: Plan,
  extractor?: KeyExtractor,
): { order: Uint32Array; unparsed: number } {
  const batch = keyTexts(texts, plan, extractor);
  const kernel = idleKernel ?? new Kernel();
  const order = new BatchSorter(kernel, plan).sort(batch);
  idleKernel = kernel.bytes.length <= MAX_IDLE_MEMORY ? kernel : undefined;
  return { order, unparsed: batch.unparsed };
}
