import type { Span } from '../span';
import { END_MARKER, START_MARKER } from './marker-words';
import { parseOptions, writtenOptions, type RegionOptions, type WrittenOption } from './options';

const MARKER = /keep-sorted (?:(start)|end)\b/;
const COMMENT_MARK = /^\s*(\/\/|\/\*|#|--|;|<!--)/;
/** Each level sorts all the text of those inside it again. */
const MAX_DEPTH = 100;

/** Something to tell about a line, which counts from 0. The span is in columns. */
export interface Remark extends Span {
  readonly line: number;
  readonly message: string;
}

export interface Region {
  /** The lines of its markers. */
  readonly first: number;
  readonly last: number;
  /** The columns of the start marker's words. */
  readonly marker: Span;
  readonly commentMark?: string;
  readonly written: readonly WrittenOption[];
  readonly options: RegionOptions;
  readonly children: readonly Region[];
}

/** 1 for a line that opens a region, -1 for one that closes it, else 0. */
export function nestingOf(line: string): number {
  const match = MARKER.exec(line);
  if (!match) return 0;
  return match[1] ? 1 : -1;
}

/** The mark that opens the line's comment, if it is one that keep-sorted knows. */
export function commentMarkOf(line: string): string | undefined {
  return COMMENT_MARK.exec(line)?.[1];
}

export function remarkOn(
  { first, marker }: Pick<Region, 'first' | 'marker'>,
  message: string,
  option?: WrittenOption,
): Remark {
  if (!option) return { line: first, ...marker, message };
  const start = marker.end + option.start;
  return { line: first, start, end: start + `${option.name}=${option.value}`.length, message };
}

/** The outermost regions. A marker without its partner is added to `mistakes`, as is a wrong option. */
export function findRegions(lines: readonly string[], mistakes: Remark[]): Region[] {
  const open: Pick<Region, 'first' | 'marker'>[] = [];
  // Finished regions wait here until one that encloses them closes.
  const closed: Region[] = [];
  lines.forEach((line, at) => {
    const match = MARKER.exec(line);
    if (!match) return;
    const here = { first: at, marker: { start: match.index, end: match.index + match[0].length } };
    if (match[1]) return void open.push(here);
    const start = open.pop();
    if (!start) return void mistakes.push(remarkOn(here, unpaired(END_MARKER, START_MARKER, 'above')));
    if (open.length >= MAX_DEPTH)
      return void mistakes.push(remarkOn(start, `Regions can be nested only ${MAX_DEPTH} deep.`));

    const written = writtenOptions(lines[start.first].slice(start.marker.end));
    const options = parseOptions(written, (option, reason) => mistakes.push(remarkOn(start, reason, option)));
    const commentMark = commentMarkOf(lines[start.first]);
    const children = closed.splice(closed.findLastIndex(({ first }) => first < start.first) + 1);
    closed.push({ ...start, last: at, commentMark, written, options, children });
  });
  for (const start of open) mistakes.push(remarkOn(start, unpaired(START_MARKER, END_MARKER, 'below')));
  return closed;
}

function unpaired(marker: string, partner: string, where: string): string {
  return `This "${marker}" has no "${partner}" ${where} it. Add one, or remove this marker.`;
}
