import type { Shape } from '../spec/plan';
import { cutBlocks } from './blocks/blocks';
import { groupOf, type Group, type Piece } from './group';
import { cutItems } from './items';
import { cutParagraphs } from './paragraphs';
import { cutRows } from './rows';
import type { Syntax } from './syntax';

export interface Cutting {
  readonly shape: Shape;
  readonly syntax: Syntax;
  /** Where the lines, rows or entries begin. */
  readonly bodyStart: number;
  /** How many blocks, paragraphs or items stay on top. */
  readonly header: number;
  readonly withinParagraphs: boolean;
  /** A text that is one block gives that block's members. */
  readonly opensLone: boolean;
}

/** The records of a text that ends in a line ending. No group is empty, and what lies outside them stays. */
export function cutRecords(text: string, cutting: Cutting): Group[] {
  const { shape, bodyStart, withinParagraphs } = cutting;
  let runs = cutPieces(text, cutting);
  if (!runs) return cutRows(text, bodyStart, shape, withinParagraphs).filter(({ texts }) => texts.length > 0);
  if (withinParagraphs) runs = runs.flatMap((run) => splitAtBlankLines(text, run));
  const groups = [];
  let header = cutting.header;
  for (const run of runs) {
    if (run.length > header) groups.push(groupOf(text, run.slice(header)));
    header = Math.max(0, header - run.length);
  }
  return groups;
}

function cutPieces(text: string, { shape, syntax, opensLone }: Cutting): Piece[][] | undefined {
  if (shape.unit === 'block') return cutBlocks(text, syntax, opensLone);
  if (shape.unit === 'item') return cutItems(text, syntax, shape.delimiter);
  return shape.unit === 'paragraph' ? [cutParagraphs(text)] : undefined;
}

function splitAtBlankLines(text: string, run: readonly Piece[]): Piece[][] {
  const parts: Piece[][] = [];
  run.forEach((piece, i) => {
    if (i === 0 || /(?:^|\n)[ \t\r]*\n/.test(text.slice(run[i - 1].end, piece.start))) parts.push([]);
    parts[parts.length - 1].push(piece);
  });
  return parts;
}
