import type { Piece } from '../../span';
import { bracketLists, labelOf, type List } from './bracket-lists';
import { lineAt } from './code-lines';
import { continuedRuns } from './continued';
import { underParent } from './members';
import { outline, type Block } from './outline';
import { runsOf, type Source } from './pieces';
import { importRuns } from './program';
import { sectionKeys } from './sections';

/** The lists around an offset, innermost first. `blocks` are those of the whole text. */
export function listsAtCursor(source: Source, blocks: readonly Block[], offset: number): List[] {
  const { lines, syntax } = source;
  if (blocks.length === 0) return [];
  // Brackets in prose hold remarks, and those in a Dockerfile or a recipe belong to a command.
  const hasBracketLists = (syntax.kind !== 'prose' || syntax.parent) && !syntax.listLead;
  const { lists, isCutShort } = hasBracketLists
    ? bracketLists(source, offset)
    : { lists: [] as List[], isCutShort: false };
  if (isCutShort) return lists;

  function add(runs: Piece[][], label: string): void {
    const pieces = runs.flat();
    if (pieces.length > 1)
      lists.push({ start: pieces[0].start, end: pieces[pieces.length - 1].end, label, runs: () => runs });
  }
  const holdsCursor = (run: readonly Piece[]): boolean =>
    run.length > 0 && run[0].start <= offset && offset < run[run.length - 1].end;
  const nameOf = ({ head }: Block): string => labelOf(source, lines[head].end - 1);
  const line = lineAt(lines, offset);
  const block = blocks.find(({ first, last }) => first <= line && line <= last);

  if (syntax.isProgram) {
    const continued = block ? continuedRuns(source, block, true) : [];
    if (block) add(continued.length > 1 ? continued.filter(holdsCursor) : continued, nameOf(block));
    add(importRuns(source, blocks).filter(holdsCursor), 'imports');
  } else if (syntax.listItem) {
    add(runsOf(source, blocks).filter(holdsCursor), 'list');
  } else {
    for (const parent of parentsOf(source, block, line))
      add(underParent(source, parent) ?? [], nameOf(parent));
    const section = syntax.sections ? sectionKeys(source, blocks, line) : undefined;
    if (section) add(section.runs, section.name);
  }
  return lists;
}

/** The blocks whose deeper lines hold the cursor, innermost first. */
function parentsOf({ lines, syntax }: Source, outermost: Block | undefined, line: number): Block[] {
  const parents = [];
  for (let block = outermost; block && block.head < line && syntax.parent;) {
    parents.unshift(block);
    block = outline(lines, block.head + 1, block.last + 1, syntax).find(({ last }) => line <= last);
  }
  return parents;
}
