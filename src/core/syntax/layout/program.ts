// What may move in a program when nothing is selected: its imports, and runs of functions.

import type { Piece } from '../../span';
import { withoutHeading, type Block } from './outline';
import { runsOf, type Source } from './pieces';

const MAX_HEAD = 1000;
const FUNCTION = /^(?:@?\w+ +){0,8}(?:fun|func|fn|def|function) +[\w<]/;

/** A blank line ends a run of imports, since people group them that way. */
export function importRuns(source: Source, blocks: readonly Block[]): Piece[][] {
  const { lines, syntax } = source;
  const isImport = ({ head }: Block): boolean => syntax.imports?.test(lines[head].code) ?? false;
  return stretchesOf(blocks, isImport, (a, b) => a.last + 1 === b.first).flatMap((stretch) =>
    runsOf(source, stretch),
  );
}

export function movableRuns(source: Source, blocks: readonly Block[]): Piece[][] {
  const { lines } = source;
  // A function whose body is not indented has been cut short, and does not end like one.
  const isFunction = ({ head, lastCode }: Block): boolean =>
    FUNCTION.test(lines[head].code) && /(?:\}|\bend)$/.test(lines[lastCode].code);
  // A comment that stands by itself heads a part of the file.
  const areNeighbours = (a: Block, b: Block): boolean =>
    !lines.slice(a.last + 1, b.first).some(({ isComment }) => isComment);
  const functions = stretchesOf(blocks, isFunction, areNeighbours).flatMap((stretch) =>
    runsOf(source, stretch),
  );
  const runs = [...importRuns(source, blocks), ...functions].filter((run) => run.length > 1);
  return runs.sort((a, b) => a[0].start - b[0].start);
}

/** Whether the brace at an offset opens an enum, whose head may have several lines. */
export function opensEnum(text: string, brace: number): boolean {
  return /\benum [^{};]*$/.test(text.slice(Math.max(0, brace - MAX_HEAD), brace));
}

/** Whether selected members, which follow the text `before`, take their values from their places in an enum. */
export function isCountingEnum(before: string, members: readonly Piece[]): boolean {
  const opener = before.lastIndexOf('{');
  const isInside = opener > before.lastIndexOf('}') && opensEnum(before, opener);
  return isInside && members.some(({ text }) => /^(?:case )?\w+(?:\(.*)?$/.test(text));
}

function stretchesOf(
  blocks: readonly Block[],
  belongs: (block: Block) => boolean,
  areNeighbours: (a: Block, b: Block) => boolean,
): Block[][] {
  const stretches: Block[][] = [];
  blocks.forEach((block, i) => {
    if (!belongs(block)) return;
    if (i === 0 || !belongs(blocks[i - 1]) || !areNeighbours(blocks[i - 1], block)) stretches.push([]);
    // A comment at the very top is about the file.
    stretches[stretches.length - 1].push(block.first === 0 ? withoutHeading(block) : block);
  });
  return stretches;
}
