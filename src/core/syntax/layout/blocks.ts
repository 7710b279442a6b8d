import type { Piece } from '../../span';
import { RENUMBERS, type EnclosingList, type Reading, type Scope } from '../scope';
import { checkNesting } from './brackets';
import { codeLines } from './code-lines';
import { listsAtCursor } from './cursor';
import { headedSections } from './headings';
import { countsInOrder, withKeys } from './keys';
import { mask } from './mask';
import { membersOf } from './members';
import { partToSort } from './page';
import { outline, type Block } from './outline';
import { runsOf, splitAtFixed, type Source } from './pieces';
import { isCountingEnum, movableRuns } from './program';
import { cutSections } from './sections';
import type { Syntax } from './syntax';
import { apparentSyntax, SYNTAXES } from './syntaxes';

export interface LayoutRequest {
  readonly scope: Scope;
  /** A text that is one block, such as a JSON document, gives that block's members. */
  readonly entersSingleBlock: boolean;
  /** The document up to the text, if that is a selection. */
  readonly before?: string;
}

const NO_LIST = 'the cursor is in no list whose order is free; select the lines to sort';
const NO_STATEMENTS = 'only imports and functions move in a whole program; select other lines to sort them';

/** The blocks of a text that ends in a line ending, in runs that may each be sorted. */
export function readLayout(text: string, syntax: Syntax, request: LayoutRequest): Reading {
  const { source, blocks } = parse(...partToSort(text, syntax, request.scope, request.before));
  const { runs, notes } = chooseRuns(source, blocks, request);
  const free = runs.flatMap((run) => splitAtFixed(run, source.syntax));
  const warnings = syntax.isProgram && isCountingEnum(request.before ?? '', runs.flat()) ? [RENUMBERS] : [];
  return {
    runs: free.map((run) => withKeys(run, source, request.scope.kind === 'selection')),
    notes,
    warnings,
  };
}

/** Innermost first. A cursor scope's `level` is an index into these. */
export function listsAround(text: string, syntax: Syntax, offset: number): EnclosingList[] {
  const { source, blocks } = parse(...partToSort(text, syntax, { kind: 'cursor', offset, level: 0 }));
  return listsAtCursor(source, blocks, offset).map(({ runs, ...list }) => ({
    ...list,
    members: runs().reduce((count, run) => count + run.length, 0),
  }));
}

/** Whether a plain text has a form that sorting its lines would harm, though none of them is indented. */
export function needsBlocks(sample: string): boolean {
  if (apparentSyntax(sample, SYNTAXES.plain) !== SYNTAXES.plain) return true;
  const lines = codeLines(sample, SYNTAXES.plain);
  const items = lines.filter(({ code }) => code !== '').map(({ code }) => ({ text: code }));
  return countsInOrder(items) || headedSections({ text: sample, lines, syntax: SYNTAXES.plain }).length > 0;
}

function parse(text: string, stated: Syntax): { source: Source; blocks: Block[] } {
  const syntax = apparentSyntax(text, stated);
  let masked = mask(text, syntax);
  checkNesting(text, masked);
  let lines = codeLines(masked, syntax, text);
  if (lines.every(({ code }) => code === '')) {
    // In a text of nothing but comments, the comments are what is sorted.
    masked = masked.replace(/[^\n]+/g, (line, at: number) =>
      text.slice(at, at + line.length).replace(/[\S\n]/g, '"'),
    );
    lines = codeLines(masked, syntax);
  }
  const blocks = outline(lines, text.startsWith('#!') ? 1 : 0, lines.length, syntax);
  return { source: { text, masked, lines, syntax }, blocks };
}

function chooseRuns(
  source: Source,
  blocks: readonly Block[],
  { scope, entersSingleBlock }: LayoutRequest,
): { runs: Piece[][]; notes?: string[] } {
  const { isProgram, listItem } = source.syntax;
  if (blocks.length === 0) return { runs: [] };
  if (scope.kind === 'cursor') {
    const list = listsAtCursor(source, blocks, scope.offset).at(scope.level);
    if (list) return { runs: list.runs() };
    if (isProgram || listItem) return { runs: [], notes: [NO_LIST] };
  }
  if (scope.kind === 'document' && isProgram && !scope.statements) {
    const runs = movableRuns(source, blocks);
    return { runs, notes: runs.length === 0 ? [NO_STATEMENTS] : undefined };
  }
  return { runs: allRuns(source, blocks, entersSingleBlock) };
}

function allRuns(source: Source, blocks: readonly Block[], entersSingleBlock: boolean): Piece[][] {
  const { syntax } = source;
  const headed = syntax.headings ? headedSections(source) : [];
  if (headed.length > 0) return headed;
  const movable = blocks.filter(({ fixed }) => !fixed);
  return (
    (syntax.sections && cutSections(source, blocks)) ||
    (entersSingleBlock && movable.length === 1 && membersOf(source, movable[0])) ||
    runsOf(source, blocks)
  );
}
