import type { Piece } from '../../span';
import { bracketLists, labelOf, MAX_LEVELS, type List } from './bracket-lists';
import { lineAt } from './code-lines';
import { continuedRuns } from './continued';
import { itemsBetween } from './items';
import { isListElement } from './keys';
import { underParent } from './members';
import { outline, type Block } from './outline';
import { runsOf, splitAt, type Source } from './pieces';
import { importRuns } from './program';
import { sectionKeys } from './sections';

/** The lists around an offset, innermost first. `blocks` are those of the whole text. */
export function listsAtCursor(source: Source, blocks: readonly Block[], offset: number): List[] {
  const { lines, syntax } = source;
  if (blocks.length === 0) return [];
  // Brackets in prose hold remarks, and those in a Dockerfile or a recipe belong to a command.
  const hasBracketLists = (syntax.kind !== 'prose' || syntax.parent) && !syntax.listLead && !syntax.tags;
  const { lists, isCutShort } = hasBracketLists
    ? bracketLists(source, offset)
    : { lists: [] as List[], isCutShort: false };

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

  if (syntax.tags) {
    add(attributesAt(source, offset), 'attributes');
    for (const parent of parentsOf(source, block, line).slice(0, 2)) {
      const children = (underParent(source, parent) ?? []).flatMap((run) =>
        splitAt(run, (text) => !isListElement(text)),
      );
      add(children.filter(holdsCursor), 'elements');
    }
  } else if (syntax.isProgram) {
    const continued = block && !isCutShort ? continuedRuns(source, block, true) : [];
    if (block) add(continued.length > 1 ? continued.filter(holdsCursor) : continued, nameOf(block));
    const parent = parentsOf(source, block, line)[0];
    add(importRuns(source, parent ? childrenOf(source, parent) : blocks).filter(holdsCursor), 'imports');
  } else if (syntax.listItem) {
    add(runsOf(source, blocks).filter(holdsCursor), 'list');
  } else {
    for (const parent of syntax.parent ? parentsOf(source, block, line) : [])
      add(underParent(source, parent) ?? [], nameOf(parent));
    const section = syntax.sections ? sectionKeys(source, blocks, line) : undefined;
    if (section) add(section.runs, section.name);
  }
  return lists;
}

/** The attributes of the tag that holds an offset. */
function attributesAt({ text, masked }: Source, offset: number): Piece[][] {
  // Braces hold code, which may have a `>` of its own.
  const tag = /<[\w:.-]+(?=\s)((?:[^<>{}]|\{(?:[^{}]|\{[^{}]{0,999}\}){0,999}\}){1,9999}?)\/?>/dy;
  tag.lastIndex = Math.max(0, masked.lastIndexOf('<', offset - 1));
  const [start, end] = tag.exec(masked)?.indices?.[1] ?? [0, 0];
  // The blocks of a template language, and the attributes between them, stay as they are.
  if (offset >= tag.lastIndex || /\{[{%#]/.test(masked.slice(start, end))) return [];
  return [itemsBetween(text, masked, { start, end }, /(?<![\s=])\s+(?![\s=])/g)];
}

/** The blocks whose deeper lines hold the cursor, innermost first. */
function parentsOf(source: Source, outermost: Block | undefined, line: number): Block[] {
  const parents = [];
  for (let block = outermost; block && block.head < line;) {
    parents.unshift(block);
    block =
      parents.length < MAX_LEVELS ? childrenOf(source, block).find(({ last }) => line <= last) : undefined;
  }
  return parents;
}

function childrenOf({ lines, syntax }: Source, { head, last }: Block): Block[] {
  return outline(lines, head + 1, last + 1, syntax);
}
