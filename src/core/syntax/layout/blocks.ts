import type { Piece } from '../../span';
import { checkNesting } from './brackets';
import { codeLines } from './code-lines';
import { mask } from './mask';
import { membersOf } from './members';
import { outline, type Block } from './outline';
import { codeOf, runsOf, type Source } from './pieces';
import { sectionStarts, wholeSections } from './sections';
import type { Syntax } from './syntax';

/**
 * The blocks of a text that ends in a line ending, in runs that may each be sorted. With `entersSingleBlock`, a text
 * that is one block, such as a JSON document, gives that block's members.
 */
export function cutBlocks(text: string, syntax: Syntax, entersSingleBlock: boolean): Piece[][] {
  let masked = mask(text, syntax);
  checkNesting(text, masked);
  let lines = codeLines(masked, syntax);
  if (lines.every(({ code }) => code === '')) {
    // Whoever sorts nothing but comments means the comments.
    masked = masked.replace(/[^\n]+/g, (line, at: number) =>
      text.slice(at, at + line.length).replace(/[\S\n]/g, '"'),
    );
    lines = codeLines(masked, syntax);
  }
  const source = { text, masked, lines, syntax };
  const blocks = outline(lines, text.startsWith('#!') ? 1 : 0, lines.length, syntax);
  const starts = syntax.sections ? sectionStarts(lines, blocks) : [];
  if (starts.length > 0) return cutSections(source, blocks, starts);
  const movable = blocks.filter(({ fixed }) => !fixed);
  return (
    (entersSingleBlock && movable.length === 1 && membersOf(source, movable[0])) || runsOf(source, blocks)
  );
}

/** Several sections change places whole. A single one has its keys sorted. */
function cutSections(source: Source, blocks: readonly Block[], starts: readonly number[]): Piece[][] {
  const { text, lines, syntax } = source;
  const topKeys = runsOf(source, blocks.slice(0, starts[0]));
  if (starts.length === 1) {
    const keys = outline(lines, blocks[starts[0]].head + 1, lines.length, syntax);
    for (const key of keys) key.fixed ||= lines[key.head].code.startsWith('[');
    return [...topKeys, ...runsOf(source, keys)];
  }
  const sections = wholeSections(lines, blocks, starts).map(({ first, head, last }) => ({
    start: lines[first].start,
    end: lines[last].end,
    text: codeOf(text, lines[head]).replace(/^\[+\s*|\]+$/g, ''),
  }));
  return [...topKeys, sections];
}
