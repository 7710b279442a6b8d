import type { CodeLine } from './code-lines';
import type { Syntax } from './syntax';

/** A block, by the indexes of its lines. */
export interface Block {
  /** Its first line, which may be a comment or a decorator. */
  readonly first: number;
  /** Its first line of code, which may be a decorator. */
  readonly firstCode: number;
  /** Its first line of code that is no decorator. */
  head: number;
  lastCode: number;
  last: number;
  /** It stays where it is, and nothing moves past it. */
  fixed: boolean;
}

/** The blocks of `lines[from, to)`. Blank lines, and comments that touch no code below them, are in none. */
export function outline(lines: readonly CodeLine[], from: number, to: number, syntax: Syntax): Block[] {
  const blocks: Block[] = [];
  let block: Block | undefined;
  let awaitsHead = false;
  let comments = from;
  for (let at = from; at < to; at++) {
    const line = lines[at];
    // In a list of groups only a comment can belong to the line above it.
    const nests = syntax.kind !== 'data' && (!syntax.hasGroups || line.isComment);
    const isDeeper = block !== undefined && nests && line.indent > lines[block.head].indent;
    if (line.isDirective && !isDeeper && !awaitsHead) {
      blocks.push({ first: at, firstCode: at, head: at, lastCode: at, last: at, fixed: true });
      [block, comments] = [undefined, at + 1];
      continue;
    }
    if (line.code === '') {
      if (block && line.isComment && isDeeper) block.last = at;
      if (!line.isComment || isDeeper) comments = at + 1;
      if (!line.isComment && syntax.hasGroups) block = undefined;
      continue;
    }
    const { last, isWhole } = statementAt(lines, at, to);
    if (block && awaitsHead) {
      block.head = at;
    } else if (!block || !(isDeeper || continues(lines, block, at, syntax))) {
      block = { first: comments, firstCode: at, head: at, lastCode: at, last: at, fixed: false };
      blocks.push(block);
    }
    block.last = block.lastCode = last;
    const isHead = block.head === at;
    awaitsHead =
      isHead &&
      syntax.prefix?.test(
        lines
          .slice(at, last + 1)
          .map(({ code }) => code)
          .join(''),
      ) === true;
    // In prose, a stray bracket among a block's deeper lines is text.
    block.fixed =
      (!isWhole && (isHead || syntax.kind !== 'prose')) ||
      (isHead && syntax.barrier?.test(line.code) === true);
    if (block.fixed) block = undefined;
    at = last;
    comments = last + 1;
  }
  if (block && awaitsHead) block.fixed = true;
  return blocks;
}

/** The block without the comments above it, which then stay in place. */
export function withoutHeading(block: Block): Block {
  return { ...block, first: block.firstCode };
}

/** The lines that brackets tie to the one at `first`. It is whole if none of them has a partner out of range. */
function statementAt(
  lines: readonly CodeLine[],
  first: number,
  to: number,
): { last: number; isWhole: boolean } {
  let last = first;
  let isWhole = true;
  for (let at = first; at <= last; at++) {
    const { opensOn, closesOn } = lines[at];
    if (closesOn < to) last = Math.max(last, closesOn);
    if (opensOn < first || closesOn >= to) isWhole = false;
  }
  return { last, isWhole };
}

function continues(lines: readonly CodeLine[], block: Block, at: number, syntax: Syntax): boolean {
  const { code, indent } = lines[at];
  const head = lines[block.head];
  if ((indent < head.indent && syntax.kind !== 'data') || syntax.barrier?.test(code)) return false;
  // An item of a list may be wrapped without an indent.
  if (syntax.listItem)
    return at === block.last + 1 && syntax.listItem.test(head.code) && !syntax.listItem.test(code);
  return syntax.continues?.(code, lines[block.lastCode].code, head.code) ?? false;
}
