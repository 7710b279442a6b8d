// To cut a text into millions of pieces would take gigabytes, so they are counted first, roughly and at once.
import { MAX_BLOCKS, tooMany } from '../syntax/limits';
import { unitOf, type Shape } from '../units/table';

/** A root element, with a declaration or a comment beside it, is no list. */
const MAX_WRAPPING_LINES = 4;

export function checkRecordCount(text: string, shape: Shape, withinParagraphs: boolean): void {
  if (text.length <= 2 * MAX_BLOCKS) return;
  const { isInline, isSpaced, followsSyntax } = unitOf(shape);
  const { delimiter } = shape;
  if (isInline && count(text, delimiter ? literal(delimiter) : /[\s,;|]+/g) > MAX_BLOCKS)
    throw tooMany('items');
  if ((isSpaced || withinParagraphs) && count(text, /\n\s*\n/g) > MAX_BLOCKS) throw tooMany('paragraphs');
  if (followsSyntax && countBlocks(text) > MAX_BLOCKS) throw tooMany('blocks');
}

/** The lines at the least depth that has more than a few, less those that only close something. */
function countBlocks(text: string): number {
  const lines: number[] = [];
  const indentation = /[ \t]*/y;
  for (let start = 0; start < text.length; start = text.indexOf('\n', start) + 1) {
    indentation.lastIndex = start;
    indentation.test(text);
    const at = indentation.lastIndex;
    if (!'\r\n)]}'.includes(text[at]) && !text.startsWith('</', at))
      lines[at - start] = (lines[at - start] ?? 0) + 1;
  }
  return lines.find((found) => found > MAX_WRAPPING_LINES) ?? 0;
}

function literal(character: string): RegExp {
  return new RegExp(`\\u{${character.codePointAt(0)?.toString(16)}}`, 'gu');
}

function count(text: string, pattern: RegExp): number {
  let found = 0;
  while (found <= MAX_BLOCKS && pattern.test(text)) found++;
  return found;
}
