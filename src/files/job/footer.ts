import { FooterFinder, mayHaveFooter } from '../../core/detect/footer';
import type { Structure } from '../../core/detect/structure';
import { contentEnd } from '../../core/lines';
import type { SortOptions } from '../../core/options/options';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8';
import { Chunker, chunksOf } from '../input/chunker';
import type { Input } from '../input/input';
import type { Reader } from '../input/reader';

/** Holds the last rows of any but the widest tables. */
const TAIL_SIZE = 64 * 1024;
const CHUNK_SIZE = 256 * 1024;

/** What stays at the bottom of one input. */
export interface Footer {
  /** As they stand, so the last line may lack its ending. */
  readonly bytes: Uint8Array;
  /** How many bytes lie between the top and the footer. */
  readonly bodyLength: number;
  readonly notes: readonly string[];
}

/** Reads the whole input only if the options ask for a footer, or a table's last row is labelled as a total. */
export async function footerOf(
  input: Input,
  top: Uint8Array,
  { shape }: Structure,
  options: SortOptions,
): Promise<Footer | undefined> {
  // Paragraphs are sorted in memory, where the text's own reader finds the footer.
  if (options.withinParagraphs || !mayHaveFooter(shape, options)) return undefined;
  if (options.footer === undefined && !mayHaveFooter(shape, options, await lastLines(input, top)))
    return undefined;
  const finder = new FooterFinder(shape, options);
  const buffer = new Uint8Array(CHUNK_SIZE);
  const chunker = new Chunker(await input.preview(top.length), shape, false);
  let length = 0;
  for await (const { chunk } of chunksOf(chunker, () => buffer)) {
    finder.addChunk(chunk);
    length += chunk.length;
  }
  const { text, notes } = finder.finish();
  if (text === '' || !chunker.hasEnded) return undefined;
  const bytes = encodeUtf8(text);
  const end = chunker.lacksFinalEnding ? contentEnd(bytes, 0, bytes.length) : bytes.length;
  return { bytes: bytes.subarray(0, end), bodyLength: length - bytes.length, notes };
}

/** The whole lines at the end of the records; undefined if they are too long to tell. */
async function lastLines(input: Input, top: Uint8Array): Promise<string[] | undefined> {
  const file = input.plainFile;
  const reader = file
    ? file.openSpan(Math.max(input.markLength + top.length, file.size - TAIL_SIZE), file.size)
    : await input.preview(top.length);
  const tail = await tailOf(reader);
  const lines = decodeUtf8(tail).split(/\r?\n/);
  const whole = tail.length < TAIL_SIZE ? lines : lines.slice(1);
  return tail.length < TAIL_SIZE || whole.some((line) => line.trim() !== '') ? whole : undefined;
}

async function tailOf(reader: Reader): Promise<Uint8Array> {
  const buffer = new Uint8Array(TAIL_SIZE + CHUNK_SIZE);
  let length = 0;
  for (let count; (count = await reader.read(buffer.subarray(length))) > 0;) {
    buffer.copyWithin(0, Math.max(0, length + count - TAIL_SIZE), length + count);
    length = Math.min(length + count, TAIL_SIZE);
  }
  await reader.close();
  return buffer.subarray(0, length);
}
