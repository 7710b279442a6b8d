import { LF } from '../../core/ascii';
import { placed, RiffleError } from '../../core/errors';
import { sampleOf, type Sample } from '../../core/ranges/notation/sample';
import type { ReadingOptions } from '../../core/ranges/options';
import type { RowReader } from '../../core/ranges/row-reader';
import { linesOf, type Lines } from '../../core/ranges/text/lines';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8';
import { byteSize } from '../../core/words';
import type { Body } from '../chunk-stream';
import { LONGEST_RECORD } from '../input/chunker';
import type { Input } from '../input/input';
import { readerOf } from '../input/reader';

/** Holds a whole sample of most inputs. */
const FIRST_HEAD = 32 * 1024;
const GROWTH = 4;

/** The first lines of an input: enough of them for its sample. */
export interface Top extends Lines {
  readonly input: Input;
  readonly sample: Sample;
}

export async function topOf(input: Input, options: ReadingOptions): Promise<Top> {
  for (let size = FIRST_HEAD; size <= LONGEST_RECORD; size *= GROWTH) {
    const { bytes, complete } = await input.head(size);
    const lines = linesOf(decodeUtf8(bytes, 0, complete ? bytes.length : bytes.lastIndexOf(LF) + 1), false);
    const sample = sampleOf(lines.texts, complete, options);
    if (sample) return { ...lines, input, sample };
  }
  throw new RiffleError(
    'limit',
    `Its first ${byteSize(LONGEST_RECORD)} hold too few lines to tell how its ranges are written. Put each range on a line.`,
    { place: { file: input.name } },
  );
}

/** The lines under the header. A list in one line is given as a line for each entry. */
export function bodyOf({ input, sample, texts, endings }: Top, reader: RowReader, ending: string): Body {
  const { name } = input;
  const { list, firstAt, bodyFrom } = sample;
  if (list) {
    try {
      // A fault has to be found here, while its line is still the one that the file has.
      for (const entry of list.entries) reader.row(entry);
    } catch (error) {
      throw placed(error, { file: name, line: firstAt + 1 });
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
