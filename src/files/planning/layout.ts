import { CR } from '../../core/ascii';
import { sameColumns } from '../../core/detect/columns';
import { otherDelimiter } from '../../core/detect/delimiter';
import { optionsForFurtherInputs, readStructure, type Structure } from '../../core/detect/structure';
import { placed, RiffleError } from '../../core/errors';
import { countLines } from '../../core/records/boundaries';
import type { SortOptions } from '../../core/spec/options';
import { decodeUtf8 } from '../../core/utf8';
import { byteSize, quote } from '../../core/words';
import type { Body } from '../chunk-stream';
import { LONGEST_RECORD, missingEnding } from '../input/chunker';
import type { Input } from '../input/input';

const FIRST_HEAD = 4 * 1024;
const GROWTH = 4;

/** One input, divided into what stays on top and its records. */
export interface Part extends Body {
  readonly input: Input;
  readonly structure: Structure;
  readonly firstLine: number;
  readonly top: Uint8Array;
}

export interface Layout {
  readonly parts: readonly Part[];
  /** The first input that is not empty. Its top stays on top, and its structure holds for all. */
  readonly lead: Part;
}

/** Refuses inputs whose headers differ. */
export async function layoutOf(inputs: readonly Input[], options: SortOptions): Promise<Layout> {
  const leading = inputs.find(({ shortLength }) => shortLength !== 0) ?? inputs[0];
  const lead = await partOf(leading, options);
  const parts: Part[] = [];
  for (const input of inputs) {
    const part =
      input === leading ? lead : await partOf(input, optionsForFurtherInputs(options, lead.structure));
    if (input.shortLength !== 0) checkHeader(part, lead);
    parts.push(part);
  }
  return { parts, lead };
}

/** What stays on top of the result, in whole lines. What the inputs share is there once, and nothing else is lost. */
export function topOf({ parts, lead }: Layout): Uint8Array {
  const textOf = ({ top }: Part): string => decodeUtf8(top).trim();
  const others = parts.filter((part) => !part.structure.columns && textOf(part) !== textOf(lead));
  return joinLines([lead, ...others].map(({ top }) => top));
}

/** Joins texts so that no two lines fuse. A last line is given the ending of the line before it. */
export function joinLines(texts: readonly Uint8Array[]): Uint8Array {
  return Buffer.concat(texts.flatMap((text) => [text, Uint8Array.from(missingEnding(text, false))]));
}

async function partOf(input: Input, options: SortOptions): Promise<Part> {
  const { name } = input;
  for (let size = FIRST_HEAD; size < GROWTH * LONGEST_RECORD; size *= GROWTH) {
    const { bytes, complete } = await input.head(size);
    const structure = inFile(name, () => readStructure(bytes, complete, options, { name }));
    if (!structure) continue;
    const top = bytes.slice(0, structure.bodyStart);
    const firstLine = countLines(top, 0, top.length) + 1;
    return {
      input,
      name,
      structure,
      top,
      firstLine,
      followsCrlf: top.at(-2) === CR,
      open: () => input.body(top.length),
    };
  }
  throw new RiffleError('limit', `No record begins in its first ${byteSize(LONGEST_RECORD)}.`, {
    place: { file: name },
    remedy: { option: 'unit', advice: 'If its lines are the records, set %s to line.' },
  });
}

function checkHeader({ name, structure }: Part, lead: Part): void {
  const [columns, expected] = [structure.columns, lead.structure.columns];
  if (!columns?.length || sameColumns(columns, expected)) return;
  const theirs = expected ? `${lead.name} has ${quote(expected.join(', '))}` : `${lead.name} has none`;
  throw new RiffleError(
    'input',
    otherDelimiter(columns, expected) ??
      `Its header is ${quote(columns.join(', '))}, but ${theirs}. Give them the same columns.`,
    {
      place: { file: name, line: 1 },
      remedy: { option: 'header', advice: 'If they have no header, set %s to 0.' },
    },
  );
}

function inFile<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw placed(error, { file, line: (error as RiffleError).place?.line });
  }
}
