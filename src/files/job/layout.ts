import { CR } from '../../core/ascii';
import { checkSameHeader } from '../../core/detect/same-header';
import { optionsForFurtherInputs, readStructure, type Structure } from '../../core/detect/structure';
import { laterTops } from '../../core/document/tops';
import { RiffleError, withPlaces, type Place } from '../../core/errors';
import { formatBytes } from '../../core/format';
import { countLines } from '../../core/lines';
import type { SortOptions } from '../../core/options/options';
import type { Span } from '../../core/span';
import { decodeUtf8 } from '../../core/utf8';
import { MAX_RECORD_SIZE, missingEnding } from '../input/chunker';
import type { Input } from '../input/input';
import { limited, type Reader } from '../input/reader';
import type { Body } from './chunk-stream';
import { footerOf, type Footer } from './footer';

const INITIAL_HEAD_SIZE = 4 * 1024;

/** One input, divided into what stays on top, its records and its footer. */
export interface Part extends Body {
  readonly input: Input;
  readonly structure: Structure;
  readonly firstLine: number;
  readonly top: Uint8Array;
  readonly footer?: Footer;
  /** The same bytes as `open`, after which the input can be read again. */
  preview(): Promise<Reader>;
}

export interface Layout {
  readonly parts: readonly Part[];
  /** The first input that is not empty. Its top stays on top, and its structure holds for all. */
  readonly lead: Part;
  /** What stays on top of the result, in whole lines. */
  readonly top: Uint8Array;
  /** The footers of all the inputs, in whole lines. */
  readonly bottom: Uint8Array;
  /** They name what was left out of the later inputs' tops. */
  readonly notes: readonly string[];
}

/** Refuses inputs whose headers differ. */
export async function layoutOf(inputs: readonly Input[], options: SortOptions): Promise<Layout> {
  const leading = inputs.find(({ shortLength }) => shortLength !== 0) ?? inputs[0];
  const lead = await partOf(leading, options);
  const parts: Part[] = [];
  for (const input of inputs) {
    const part =
      input === leading ? lead : await partOf(input, optionsForFurtherInputs(options, lead.structure));
    if (input.shortLength !== 0)
      checkSameHeader(part.structure, { file: part.name, line: 1 }, lead.structure, lead.name);
    parts.push(part);
  }
  const [first, ...later] = [lead, ...parts.filter((part) => part !== lead)].map(
    ({ name, top, structure }) => ({
      file: name,
      top,
      text: decodeUtf8(top),
      hasColumns: structure.columns !== undefined,
    }),
  );
  const { kept, notes } = laterTops(first, later);
  const bottom = joinLines(parts.flatMap(({ footer }) => footer?.bytes ?? []));
  return { parts, lead, top: joinLines([first, ...kept].map(({ top }) => top)), bottom, notes };
}

/** Where the records lie in a plain file of this size. */
export function recordSpan({ input, top, footer }: Part, size: number): Span {
  const start = input.markLength + top.length;
  return { start, end: footer ? start + footer.bodyLength : size };
}

/** Joins texts so that no two lines fuse. A last line is given the ending of the line before it. */
export function joinLines(texts: readonly Uint8Array[]): Uint8Array {
  return Buffer.concat(texts.flatMap((text) => [text, Uint8Array.from(missingEnding(text, false))]));
}

async function partOf(input: Input, options: SortOptions): Promise<Part> {
  const { name } = input;
  const placeOfLine = (index: number): Place => ({ file: name, line: index + 1 });
  const start = await input.readHead(INITIAL_HEAD_SIZE, ({ bytes, complete }) => {
    const structure = withPlaces(placeOfLine, () => readStructure(bytes, complete, options, { name }));
    return structure && { structure, top: bytes.slice(0, structure.bodyStart) };
  });
  if (start) {
    const { structure, top } = start;
    const footer = await footerOf(input, top, structure, options);
    const records = (reader: Reader): Reader => (footer ? limited(reader, footer.bodyLength) : reader);
    return {
      structure: { ...structure, notes: [...structure.notes, ...(footer?.notes ?? [])] },
      top,
      footer,
      input,
      name,
      firstLine: countLines(top) + 1,
      followsCrlf: top.at(-2) === CR,
      open: () => input.body(top.length).then(records),
      preview: () => input.preview(top.length).then(records),
    };
  }
  throw new RiffleError('limit', `No record begins in its first ${formatBytes(MAX_RECORD_SIZE)}.`, {
    place: { file: name },
    remedy: { option: 'unit', advice: 'If its lines are the records, set %s to line.' },
  });
}
