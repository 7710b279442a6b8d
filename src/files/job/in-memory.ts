import { RiffleError } from '../../core/errors';
import { formatBytes } from '../../core/format';
import type { SortOptions } from '../../core/options/options';
import { unitOf } from '../../core/units/table';
import { fill } from '../input/reader';
import type { WholeText } from '../workers/tasks/in-memory';
import type { Job } from './job';
import type { Layout } from './layout';

/** The text is held as one string, and several times over. Strings end at 512 MB. */
const MAX_IN_MEMORY = 256 * 1024 * 1024;
const BLOCK = 256 * 1024;

/** Where these records end, or where they may go, depends on the text around them, so they are not streamed. */
export function needsWholeText({ lead }: Layout, { withinParagraphs }: SortOptions): boolean {
  return withinParagraphs === true || !unitOf(lead.structure.shape).streaming;
}

/** Each input's whole text, or with `bodies`, each but the first without what stays on top. */
export async function readWhole(
  job: Job,
  { parts, lead }: Layout,
  { bodies = false } = {},
): Promise<WholeText[]> {
  const texts: WholeText[] = [];
  let total = 0;
  for (const part of parts) {
    const reader = await (bodies && part !== lead ? part.open() : part.input.body(0));
    const blocks: Uint8Array[] = [];
    for (let length = BLOCK; length === BLOCK;) {
      const block = Buffer.allocUnsafe(BLOCK);
      total += length = await fill(reader, block);
      if (Math.max(total, job.size ?? 0) > MAX_IN_MEMORY) throw tooLarge(part.name);
      blocks.push(block.subarray(0, length));
      job.reportReading('reading', 0);
    }
    await reader.close();
    texts.push({ bytes: Buffer.concat(blocks), name: part.name, file: part.name });
  }
  return texts;
}

function tooLarge(file: string): RiffleError {
  const reason = `Blocks, paragraphs and items are sorted in memory, up to ${formatBytes(MAX_IN_MEMORY)}, and this is more.`;
  const remedy = {
    option: 'unit',
    advice: 'Split it, or set %s to line, csv or log, which sort at any size.',
  };
  return new RiffleError('limit', reason, { place: { file }, remedy });
}
