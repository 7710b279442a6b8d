// The lists around the cursor.

import type { Piece, Span } from '../../span';
import { UNMATCHED, matchBrackets } from './brackets';
import { lineAt } from './code-lines';
import { continuedRuns } from './continued';
import { itemsBetween } from './items';
import { codeSpan, COMMENT } from './mask';
import { underParent } from './members';
import { outline, type Block } from './outline';
import { runsOf, type Source } from './pieces';
import { importRuns } from './program';
import { sectionKeys } from './sections';

export interface List extends Span {
  readonly label: string;
  /** Cut on demand, since only one of the lists is sorted. */
  runs(): Piece[][];
}

/** How much of the code before a bracket is read to tell what it opens. */
const MAX_LEAD = 200;
/** What makes a list of the words in parentheses: `listOf(`, `Set(`, `IN (`, `names=(`. */
const COLLECTION =
  /(?:(?:[lL]ist|[sS]et|[mM]ap|[aA]rray)Of\w*|\b(?:List|Set|Seq|Map|Vector|Array|\w+\.of|c|qw|IN|in|require|import|exposing))(?:<.*>|\[.*\])? *$|(?:@|\w\+?=)$/;
/** Between braces, these show statements, a lambda or the branches of a `when`. */
const STATEMENT = /;|->|\bin\b|^(?:va[lr]|let|return|case|if|for|guard|class|fun|func|def)\b(?! *[:=])/;

/** Innermost first. In a program the search stops at a bracket that holds no list. */
export function listsAround(source: Source, blocks: readonly Block[], offset: number): List[] {
  const { masked, lines, syntax } = source;
  const line = lineAt(lines, offset);
  const lists: List[] = [];
  for (const pair of syntax.kind === 'prose' && !syntax.parent ? [] : pairsAround(masked, offset)) {
    const lead = masked.slice(
      Math.max(lines[lineAt(lines, pair.start)].start, pair.start - MAX_LEAD),
      pair.start,
    );
    const runs = (): Piece[][] => membersBetween(source, pair);
    if (syntax.isProgram && !holdsList(source, pair, lead, line)) {
      if (lists.length > 0 || !syntax.imports?.test(lead.trimStart())) return lists;
    } else if (
      itemsBetween(source.text, masked, inside(pair)).length > 1 ||
      /\n.*\n.*\n/.test(masked.slice(pair.start, pair.end))
    ) {
      lists.push({ start: pair.start, end: pair.end + 1, label: labelOf(source, pair.start), runs });
    }
  }
  const add = (runs: Piece[][], label: string): void => {
    const pieces = runs.flat();
    if (pieces.length > 1)
      lists.push({ start: pieces[0].start, end: pieces[pieces.length - 1].end, label, runs: () => runs });
  };
  const holdsCursor = (run: readonly Piece[]): boolean =>
    run.length > 0 && run[0].start <= offset && offset < run[run.length - 1].end;
  const block = blocks.find(({ first, last }) => first <= line && line <= last);
  if (syntax.isProgram) {
    const continued = block ? continuedRuns(source, block, true) : [];
    const label = block ? labelOf(source, lines[block.head].end - 1) : '';
    add(continued.length > 1 ? continued.filter(holdsCursor) : continued, label);
    add(importRuns(source, blocks).filter(holdsCursor), 'imports');
  } else if (syntax.listItem) {
    add(runsOf(source, blocks).filter(holdsCursor), 'list');
  } else {
    for (const parent of parentsOf(source, block, line))
      add(underParent(source, parent) ?? [], labelOf(source, lines[parent.head].end - 1));
    const section = syntax.sections ? sectionKeys(source, blocks, line) : undefined;
    if (section) add(section.runs, section.name);
  }
  return lists;
}

/** From opener to closer, innermost first. */
function pairsAround(masked: string, offset: number): Span[] {
  const pairs: Span[] = [];
  matchBrackets(masked, 0, masked.length, (start, end) => {
    if (start !== UNMATCHED && start < offset && offset <= end) pairs.push({ start, end });
  });
  return pairs;
}

const inside = ({ start, end }: Span): Span => ({ start: start + 1, end });

/** The blocks whose deeper lines hold the cursor, innermost first. */
function parentsOf({ lines, syntax }: Source, outermost: Block | undefined, line: number): Block[] {
  const parents = [];
  for (let block = outermost; block && block.head < line && syntax.parent;) {
    parents.unshift(block);
    block = outline(lines, block.head + 1, block.last + 1, syntax).find(({ last }) => line <= last);
  }
  return parents;
}

function holdsList(source: Source, pair: Span, lead: string, line: number): boolean {
  const { text, masked, lines, syntax } = source;
  const items = itemsBetween(text, masked, inside(pair));
  // A cursor in the middle of a member of several lines is in a function's body.
  const isInBody = ({ start, end }: Span): boolean =>
    lineAt(lines, start) < line && line < lineAt(lines, end - 1);
  if (masked[pair.start] === '{' && syntax.semicolonsSeparate) return true;
  if (items.length > 1 ? items.some(isInBody) : syntax.bracesAreLists && items.some(isInBody)) return false;
  if (masked[pair.start] === '(')
    return COLLECTION.test(lead) || items.filter((item) => syntax.namedArgument?.test(item.text)).length > 1;
  if (masked[pair.start] === '[') return !/[\w)\]]$/.test(lead) || /\b(?:return|array)$/i.test(lead);
  if (syntax.bracesAreLists) return true;
  // The place of an enum's member is its value, unless each states its own.
  if (/\benum\b/.test(lead)) return items.length > 1 && items.every((item) => /^\w+ *=/.test(item.text));
  return items.length > 1 && items.every((item) => isOneMember(source, item));
}

function isOneMember({ masked, lines, syntax }: Source, { start, end }: Span): boolean {
  const [first, last] = [lineAt(lines, start), lineAt(lines, end - 1)];
  const head = masked.slice(start, Math.min(end, lines[first].end)).replace(/[([{].*/, '');
  return !STATEMENT.test(head) && outline(lines, first, last + 1, syntax).length === 1;
}

/** Members on lines of their own are blocks, with their comments. Others are items between commas. */
function membersBetween(source: Source, pair: Span): Piece[][] {
  const { text, masked, lines, syntax } = source;
  const [first, last] = [lineAt(lines, pair.start), lineAt(lines, pair.end)];
  const items = itemsBetween(text, masked, inside(pair));
  const [start, end] = codeSpan(masked, pair.start + 1, pair.end);
  if (start >= lines[first].end && end <= lines[last].start) {
    const blocks = outline(lines, first + 1, last, syntax);
    if (blocks.length >= items.length)
      return runsOf({ ...source, syntax: { ...syntax, commaIsText: undefined } }, blocks);
  }
  // A comment among items would be left behind by the one that it describes.
  return masked.slice(start, end).includes(COMMENT) ? [] : [items];
}

/** The name that a list is given on its line, if any. */
function labelOf({ text, lines }: Source, end: number): string {
  const before = text.slice(Math.max(lines[lineAt(lines, end)].start, end - MAX_LEAD), end);
  return [...before.matchAll(/([\w.-]+)["']?\s*[:?+]*[:=]/g)].at(-1)?.[1] ?? 'list';
}
