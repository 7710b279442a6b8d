// The lists in brackets around the cursor.

import type { Piece, Span } from '../../span';
import { UNMATCHED, matchBrackets } from './brackets';
import { lineAt } from './code-lines';
import { itemsBetween } from './items';
import { codeSpan, COMMENT, withBodiesBracketed } from './mask';
import { outline } from './outline';
import { runsOf, splitAt, type Source } from './pieces';
import { opensEnum } from './program';
import type { ListForm } from './syntax';

/** How much of the code before a bracket is read to tell what it opens. */
const MAX_LEAD = 200;
/** Each level is read anew, and nobody chooses among more. */
export const MAX_LEVELS = 20;
/** What makes a list of the words in parentheses: `listOf(`, `Set(`, `IN (`, `@(`. */
const COLLECTION =
  /(?:(?:[lL]ist|[sS]et|[mM]ap|[aA]rray)Of\w*|\b(?:List|Set|Seq|Map|Vector|Array|\w*(?:List|Set)\.of|c|IN|in|require|import|exposing))(?:<.*>|\[.*\])? *$|@$/;
/** Between braces, these show statements, a lambda or the branches of a `when`. */
const STATEMENT = /;|->|\bin\b|^(?:va[lr]|let|return|case|if|for|guard|class|fun|func|def)\b(?! *[:=])/;
/** The commas after these may be those of a function's parameters or a comprehension. */
const UNBRACKETED = /\b(?:fn|lambda|do|for)\b(?!:)|<-/;
/** Dart's optional parameters stand in square brackets, and go by position. */
const PARAMETER = /^(?:(?:this|super)\.\w+|(?:[A-Z]\w*(?:<.*>)?|int|bool|double|num)\?? \w+)(?: =|$)/;
/** Shows that an array is a command line. */
const FLAG = /^(?:["']--?|--)\w/;
/** What follows a pattern that takes a value apart. */
const BINDS = /^ *(?:=(?!=)|<-|->)/;

export interface List extends Span {
  readonly label: string;
  /** Cut on demand, since only one of the lists is sorted. */
  runs(): Piece[][];
}

/** A pair of brackets, from opener to closer. */
interface Pair extends Span {
  /** The code before the opener on its line. */
  readonly lead: string;
  readonly items: Piece[];
  readonly form?: ListForm;
}

/** Innermost first. In a program the search stops at a bracket that holds no list, and `isCutShort` says so. */
export function bracketLists(original: Source, offset: number): { lists: List[]; isCutShort: boolean } {
  const { text, lines, syntax } = original;
  const masked = withBodiesBracketed(original.masked, syntax);
  const source = { ...original, masked };
  const lists: List[] = [];
  for (const { start, end } of pairsAround(masked, offset)) {
    const line = lineAt(lines, start);
    const lead = masked.slice(Math.max(lines[line].start, start - MAX_LEAD), start).trimStart();
    const inside = { start: start + 1, end };
    const listed = itemsBetween(text, masked, inside);
    const form = syntax.lists?.find(({ opener }) => opener.test(lead + masked[start]));
    const separator =
      listed.length > 1 && !masked.slice(start, end).includes(';') ? undefined : form?.separator;
    const items = separator ? itemsBetween(text, masked, inside, separator) : listed;
    const pair = { start, end, lead, items, form: separator === form?.separator ? form : undefined };
    const isBody = masked[start] !== text[start];
    if (syntax.isProgram && (isBody || !holdsList(source, pair, lineAt(lines, offset))))
      return { lists, isCutShort: true };
    // Members without commas stand on lines of their own.
    if (pair.items.length > 1 || outline(lines, line + 1, lineAt(lines, end), syntax).length > 1)
      lists.push({ start, end: end + 1, label: labelOf(source, start), runs: () => membersOf(source, pair) });
  }
  return { lists, isCutShort: false };
}

/** The name that is given a value on a line, before an offset. */
export function labelOf({ text, lines }: Source, end: number): string {
  const before = text.slice(Math.max(lines[lineAt(lines, end)].start, end - MAX_LEAD), end);
  return [...before.matchAll(/([\w.-]+)["']?\s*[:?+]*[:=]/g)].at(-1)?.[1] ?? 'list';
}

function pairsAround(masked: string, offset: number): Span[] {
  const pairs: Span[] = [];
  matchBrackets(masked, 0, masked.length, (start, end) => {
    if (start !== UNMATCHED && start < offset && offset <= end) pairs.push({ start, end });
  });
  return pairs.slice(0, MAX_LEVELS);
}

function holdsList(source: Source, { start, end, lead, items, form }: Pair, line: number): boolean {
  const { masked, lines, syntax } = source;
  const opener = masked[start];
  const outsideBrackets = (item: Span): string =>
    masked.slice(item.start, Math.min(item.end, item.start + MAX_LEAD)).replace(/[([{\n][^]*/, '');
  if (opener !== '{' && items.length > 1 && items.some(({ text }) => FLAG.test(text))) return false;
  if (form?.separator || (form && syntax.semicolonsSeparate)) return true;
  if (!form && syntax.tuple?.test(lead + opener)) return false;
  // The cursor is in the body of a member.
  const isInBody = (item: Span): boolean =>
    lineAt(lines, item.start) < line && line < lineAt(lines, item.end - 1);
  if (items.length > 1 && items.some(isInBody)) return false;
  if (items.some((item) => UNBRACKETED.test(outsideBrackets(item)))) return false;

  if (form) return true;
  if (opener === '[') {
    const isIndex = /[\w)\]]$/.test(lead) && !/\b(?:return|array)$/i.test(lead);
    const isPattern = BINDS.test(masked.slice(end + 1, end + MAX_LEAD)) || /\bcase $/.test(lead);
    return !isIndex && !isPattern && !items.some(({ text }) => PARAMETER.test(text.slice(0, MAX_LEAD)));
  }
  if (opener === '(')
    return COLLECTION.test(lead) || items.filter(({ text }) => syntax.namedArgument?.test(text)).length > 1;
  // The place of an enum's member is its value, unless each states its own.
  if (opensEnum(masked, start)) return items.length > 1 && items.every(({ text }) => /^\w+ *=/.test(text));
  const isOneMember = (item: Span): boolean =>
    !STATEMENT.test(outsideBrackets(item)) &&
    outline(lines, lineAt(lines, item.start), lineAt(lines, item.end - 1) + 1, syntax).length === 1;
  return items.length > 1 && items.every(isOneMember);
}

function membersOf(source: Source, pair: Pair): Piece[][] {
  const member = pair.form?.member;
  const runs = blocksOrItems(source, pair);
  return member ? runs.flatMap((run) => splitAt(run, (text) => !member.test(text))) : runs;
}

/** Members on lines of their own are blocks, with their comments. Others are the items between separators. */
function blocksOrItems(source: Source, pair: Pair): Piece[][] {
  const { masked, lines, syntax } = source;
  const [first, last] = [lineAt(lines, pair.start), lineAt(lines, pair.end)];
  const [start, end] = codeSpan(masked, pair.start + 1, pair.end);
  if (start >= lines[first].end && end <= lines[last].start) {
    const blocks = outline(lines, first + 1, last, syntax);
    const inBrackets = { ...source, syntax: { ...syntax, commaIsText: undefined } };
    // A semicolon may also stand inside a member, as in Nix's `with pkgs; [ … ]`.
    const areMembers = blocks.length >= pair.items.length || (masked[end - 1] === ';' && blocks.length > 1);
    if (areMembers) return runsOf(inBrackets, blocks);
  }
  // An item would leave its comment behind.
  return masked.slice(start, end).includes(COMMENT) ? [] : [pair.items];
}
