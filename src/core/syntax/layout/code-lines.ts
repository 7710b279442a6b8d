import type { Span } from '../../span';
import { isDirective } from '../directives';
import { UNMATCHED, matchBrackets } from './brackets';
import { COMMENT, codeSpan } from './mask';
import type { Syntax } from './syntax';

const TAB_WIDTH = 4;
/** Starts a notice that goes on in the comments below it. */
const LICENCE = /^\W*Copyright\b/;

/** A line, with the further lines that a string or a comment on it runs over. */
export interface CodeLine extends Span {
  indent: number;
  /** Masked, and without the blanks and comments at its ends. Empty for a blank line or a comment. */
  readonly code: string;
  readonly codeStart: number;
  readonly isComment: boolean;
  /** A comment that stays where it is, such as a region's marker. */
  readonly isDirective: boolean;
  /** The first and the last line that its brackets pair with, by index; infinite for a bracket with no partner. */
  opensOn: number;
  closesOn: number;
}

/** A string or a comment that is never closed masks the last line break. It is then in no line, and stays in place. */
export function codeLines(masked: string, syntax: Syntax, text = masked): CodeLine[] {
  const lines: CodeLine[] = [];
  let isInLicence = false;
  for (let start = 0, end; (end = masked.indexOf('\n', start) + 1) > 0; start = end) {
    const [codeStart, codeEnd] = codeSpan(masked, start, end);
    let indent = 0;
    let at = start;
    for (; masked[at] === ' ' || masked[at] === '\t'; at++) indent += masked[at] === ' ' ? 1 : TAB_WIDTH;
    const code = masked.slice(codeStart, codeEnd);
    const isComment = code === '' && masked[at] === COMMENT;
    isInLicence = isComment && (isInLicence || LICENCE.test(text.slice(at, Math.min(end, at + 20))));
    lines.push({
      start,
      end,
      indent,
      code,
      codeStart,
      isComment,
      isDirective: isInLicence || (isComment && isDirective(text, { start: at, end })),
      opensOn: lines.length,
      closesOn: lines.length,
    });
  }
  if (lines.length > 0) pairLines(masked, lines, syntax.kind === 'prose');
  if (syntax.kind === 'prose' && !syntax.parent) ignoreStrayBlank(lines);
  return lines;
}

/** One blank before one line among several is a slip of the finger, and nests nothing. */
function ignoreStrayBlank(lines: readonly CodeLine[]): void {
  const written = lines.filter(({ code }) => code !== '');
  const indented = written.filter(({ indent }) => indent > 0);
  if (written.length > 2 && indented.length === 1 && indented[0].indent === 1) indented[0].indent = 0;
}

function pairLines(masked: string, lines: readonly CodeLine[], isProse: boolean): void {
  matchBrackets(masked, 0, lines[lines.length - 1].end, (open, close) => {
    const first = open === UNMATCHED ? -Infinity : lineAt(lines, open);
    const last = close === UNMATCHED ? Infinity : lineAt(lines, close);
    const [opening, closing] = [lines[first], lines[last]] as (CodeLine | undefined)[];
    if (first === last || (isProse && !isLaidOutAsCode(opening, open, closing, close))) return;
    if (opening) opening.closesOn = Math.max(opening.closesOn, last);
    if (closing) closing.opensOn = Math.min(closing.opensOn, first);
  });
}

/** In prose, `:(` on one line and `:)` on a later one are no pair. */
function isLaidOutAsCode(
  opening: CodeLine | undefined,
  open: number,
  closing: CodeLine | undefined,
  close: number,
): boolean {
  if (closing?.codeStart === close) return true;
  if (!opening) return false;
  const endsLine = opening.codeStart + opening.code.length - 1 === open;
  if (!closing) return endsLine && !opening.code.endsWith('(');
  return (endsLine && !/[:;-]\($/.test(opening.code.slice(-2))) || opening.code.endsWith(',');
}

/** The index of the line that holds an offset. */
export function lineAt(lines: readonly CodeLine[], offset: number): number {
  let [low, high] = [0, lines.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (lines[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
