import type { ReadingOptions } from '../options';
import type { Top } from './top';
import { headerLength, isHashRow } from './header';
import { isCloser, passedOver } from './lines';
import { listIn, type List } from './list';
import { bestSyntax } from './syntax';

/** Detection reads this many ranges of each input, in memory and on disk alike. */
export const SAMPLE_SIZE = 1000;

/** Many inputs share this many, since all their samples are held at once. */
const MAX_SAMPLED = 20 * SAMPLE_SIZE;
const MIN_SAMPLE_SIZE = 10;

export function sampleSizeFor(inputs: number): number {
  return Math.min(SAMPLE_SIZE, Math.max(MIN_SAMPLE_SIZE, Math.floor(MAX_SAMPLED / inputs)));
}

/** The top of one input. */
export interface Sample extends Top {
  /** The file's name, which may tell its format. */
  readonly name?: string;
  /** All the lines that were looked at. */
  readonly head: readonly string[];
  /** The first lines of the body that are neither blank, comments nor closing brackets. */
  readonly lines: readonly string[];
  /** The index of the first of them. */
  readonly firstAt: number;
  /** Whether the body has no more such lines. */
  readonly complete: boolean;
  readonly list?: List;
}

/** Undefined if the lines run out too soon and are not `all` that the input has. */
export function sampleOf(
  lines: readonly string[],
  all: boolean,
  options: ReadingOptions,
  name?: string,
  size = SAMPLE_SIZE,
): Sample | undefined {
  const given: string[] = [];
  const found: { text: string; at: number }[] = [];
  let at = 0;
  for (const text of lines) {
    if (at < (options.header ?? 0)) given.push(text);
    else if (!passedOver(text) && found.push({ text, at }) > size) break;
    at++;
  }
  const complete = found.length <= size;
  if (complete && !all) return undefined;

  const texts = found.map(({ text }) => text);
  const detected = options.header === undefined ? believedHeaderLength(texts, options) : 0;
  const body = texts.slice(detected).filter((text) => !isCloser(text));
  const header = [...given, ...texts.slice(0, detected)];
  const bodyFrom = detected > 0 ? found[detected - 1].at + 1 : given.length;
  return {
    name,
    head: lines.slice(0, at),
    header,
    bodyFrom,
    asides: lines.slice(given.length, bodyFrom).filter(passedOver),
    lines:
      body.length > 0 ? body : lines.slice(bodyFrom, at).filter((line) => isHashRow(line, header.at(-1))),
    firstAt: found[detected]?.at ?? at,
    complete,
    list: texts.length === 1 && header.length === 0 ? listIn(texts[0], options.kind) : undefined,
  };
}

/** What looks like a header is none if a line in it reads as the rows below do. */
function believedHeaderLength(lines: readonly string[], { kind }: ReadingOptions): number {
  const length = headerLength(lines);
  const below = lines.slice(length, length + 1);
  const readsAlike = (line: string): boolean =>
    bestSyntax([line, ...below], { kind })?.rows.length === below.length + 1;
  return lines.slice(0, length).some(readsAlike) ? 0 : length;
}
