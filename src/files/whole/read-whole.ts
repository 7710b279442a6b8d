import { RiffleError } from '../../core/errors';
import type { SortOptions } from '../../core/spec/options';
import { byteSize } from '../../core/words';
import { fill } from '../input/reader';
import type { Job } from '../job';
import type { Layout } from '../planning/layout';
import type { WholeText } from './tasks';

/** The text is held as one string, and several times over. Strings end at 512 MB. */
const LARGEST_WHOLE = 256 * 1024 * 1024;
const BLOCK = 256 * 1024;

/** Where these records end, or where they may go, depends on the text around them, so they are not streamed. */
export function isReadWhole({ lead }: Layout, { withinParagraphs }: SortOptions): boolean {
  return withinParagraphs === true || !['line', 'csv', 'log'].includes(lead.structure.shape.unit);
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
      if (Math.max(total, job.size ?? 0) > LARGEST_WHOLE) throw tooLarge(part.name);
      blocks.push(block.subarray(0, length));
      job.reportReading('reading', 0);
    }
    await reader.close();
    texts.push({ bytes: Buffer.concat(blocks), name: part.name, file: part.name });
  }
  return texts;
}

function tooLarge(file: string): RiffleError {
  const reason = `Blocks, paragraphs and items are sorted in memory, up to ${byteSize(LARGEST_WHOLE)}, and this is more.`;
  const remedy = {
    option: 'unit',
    advice: 'Split it, or set %s to line, csv or log, which sort at any size.',
  };
  return new RiffleError('limit', reason, { place: { file }, remedy });
}
