import { LF } from '../../core/ascii';
import { withPlace, RiffleError } from '../../core/errors';
import { formatBytes } from '../../core/format';
import { sampleOf, type Sample } from '../../core/ranges/notation/sample';
import type { ReadingOptions } from '../../core/ranges/options';
import { NotationReader } from '../../core/ranges/readers/notation-reader';
import type { RangeReader } from '../../core/ranges/readers/range-reader';
import { linesOf, type Lines } from '../../core/ranges/text/lines';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8';
import { MAX_RECORD_SIZE } from '../input/chunker';
import type { Input } from '../input/input';
import { readerOf } from '../input/reader';
import type { Body } from '../job/chunk-stream';

/** Most lines are shorter, so that the first read holds a whole sample. */
const USUAL_LINE = 32;

/** The first lines of an input: enough of them for its sample. */
export interface InputHead extends Lines {
  readonly input: Input;
  readonly sample: Sample;
}

export async function readHead(
  input: Input,
  options: ReadingOptions,
  sampleSize: number,
): Promise<InputHead> {
  const head = await input.readHead(USUAL_LINE * sampleSize, ({ bytes, complete }) => {
    const lines = linesOf(decodeUtf8(bytes, 0, complete ? bytes.length : bytes.lastIndexOf(LF) + 1), false);
    const sample = sampleOf(lines.texts, complete, options, input.name, sampleSize);
    return sample && { ...lines, input, sample };
  });
  if (head) return head;
  throw new RiffleError(
    'limit',
    `Its first ${formatBytes(MAX_RECORD_SIZE)} hold too few lines to tell how its ranges are written. Put each range on a line.`,
    { place: { file: input.name } },
  );
}

/** The lines under the header. A list in one line is given as a line for each entry. */
export function bodyOf(
  { input, sample, texts, endings }: InputHead,
  reader: RangeReader,
  ending: string,
): Body {
  const { name } = input;
  const { list, firstAt } = sample;
  const { bodyFrom } = reader.source;
  if (list && reader instanceof NotationReader) {
    try {
      // A fault has to be found here, while its line is still the one that the file has.
      for (const entry of list.entries) reader.readEntry(entry);
    } catch (error) {
      throw withPlace(error, { file: name, line: firstAt + 1 });
    }
    const lines = texts.flatMap((text, at) => (at === firstAt ? list.entries : text));
    return { name, open: async () => readerOf(encodeUtf8(lines.join(ending) + ending)) };
  }
  const header = texts.slice(0, bodyFrom).map((text, at) => text + (endings[at] ?? ''));
  return {
    name,
    firstLine: bodyFrom + 1,
    followsCrlf: (endings[bodyFrom - 1] ?? ending) === '\r\n',
    open: () => input.body(encodeUtf8(header.join('')).length),
  };
}
