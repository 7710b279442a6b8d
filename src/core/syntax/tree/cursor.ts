import type { Span } from '../../span';
import type { List, Member } from './language';
import { ERROR, type Node } from './node';
import { blanksBefore, startsLine } from './pieces';
import { checkReadable, groupOf, MOVABLE, runsOf, Unreadable, type Run } from './runs';
import type { Source } from './source';

/** A list around the cursor. It has no runs if its members may move only when they are selected. */
export interface Around {
  readonly label: string;
  readonly runs: readonly Run[];
  readonly nearest?: Member;
}

/** Innermost first. Lazy, since the outer lists are the large ones. */
export function* listsAround(source: Source, cursor: number): Generator<Around> {
  const offset = ontoCode(source, cursor);
  let previous: Span | undefined;
  for (let node: Node | undefined = innermostAt(source.root, offset); node; node = node.parent) {
    if (node.type === ERROR) throw new Unreadable();
    const list = source.listAt(node);
    if (!list || isOnBracket(source, node, list, offset)) continue;
    const nearest = nearestTo(list.members, offset);
    const runs = nearest ? runsAt(source, node, list, nearest, offset) : [];
    const first = runs[0]?.members[0];
    if (
      (list.isMinor && runs.every(({ members }) => members.length < 2)) ||
      (first && first.start === previous?.start && first.end === previous.end)
    )
      continue;
    if (nearest?.role !== 'import' && (runs.length > 0 || source.language.kind === 'data'))
      checkReadable(node);
    // The list that is meant may lie in a member that the grammar cannot read, as a map does in SCSS.
    if (!previous && first && nearest && hidesList(source, nearest, offset)) throw new Unreadable();
    previous = first;
    yield { label: labelOf(source, node, list, nearest), runs, nearest };
  }
}

function hidesList({ text }: Source, { start, end, node }: Member, offset: number): boolean {
  return offset <= end && node.hasError && /[[({]\s*\n/.test(text.slice(start, offset));
}

/** A cursor in the indentation, or after the code, means the code of its line. */
function ontoCode(source: Source, cursor: number): number {
  const { text } = source;
  const lineEnd = text.indexOf('\n', cursor) + 1 || text.length;
  if (!startsLine(text, cursor)) {
    const lineStart = text.lastIndexOf('\n', cursor - 1) + 1;
    const end = source.codeEnd(lineStart, lineEnd);
    return end > lineStart ? Math.min(cursor, end) : cursor;
  }
  const start = source.codeStart(blanksBefore(text, cursor), lineEnd);
  return start < lineEnd ? start : cursor;
}

function innermostAt(root: Node, offset: number): Node {
  for (let node = root; ;) {
    const touching = node.children.filter(
      (child) => child.start <= offset && offset <= child.end && child.isNamed,
    );
    // Of two neighbours, the one that ends here is meant only if the other is no more than blanks.
    const child =
      touching.findLast(({ source, start }) => start < offset || source[start] > ' ') ?? touching[0];
    if (!child) return node;
    node = child;
  }
}

/** Before its opening bracket, or after its closing one, the cursor is not in a list. */
function isOnBracket({ text }: Source, node: Node, { members }: List, offset: number): boolean {
  if (!node.parent) return false;
  if (offset === node.start)
    return '([{<'.includes(text[offset]) && members[0]?.start !== offset && node.type !== 'table';
  return offset === node.end && ')]}>'.includes(text[offset - 1]) && members.at(-1)?.end !== offset;
}

function nearestTo(members: readonly Member[], offset: number): Member | undefined {
  const after = members.findIndex(({ end }) => end >= offset);
  if (after <= 0) return members.at(after);
  const { start, node } = members[after];
  // Right after a separator, the member before it is meant.
  const previous = members[after - 1];
  return start > offset && !node.source.slice(previous.end, offset).includes('\n')
    ? previous
    : members[after];
}

function runsAt(source: Source, node: Node, list: List, nearest: Member, offset: number): Run[] {
  const runs = runsOf(source, node, list.members, MOVABLE.cursor);
  if (list.byRun || runs.some(({ members }) => members[0].role === 'import')) {
    const isPastEnd = offset > nearest.end && source.text.slice(nearest.end, offset).includes('\n');
    return isPastEnd && nearest.role === 'import' && node === source.root
      ? []
      : runs.filter(({ members }) => members.includes(nearest));
  }
  if (nearest.role === 'fixed') return runs;
  if (!runs.some(({ members }) => members.includes(nearest))) return [];
  return runs.filter(({ members }) => groupOf(members[0]) === groupOf(nearest));
}

/** The start of the line on which the list opens, or of the line above a list without brackets. */
function labelOf({ text }: Source, node: Node, list: List, nearest: Member | undefined): string {
  if (nearest?.role === 'import') return 'imports';
  if (list.label) return list.label;
  let owner = node;
  while (owner.parent && owner.start === list.members[0]?.start) owner = owner.parent;
  const start = text.lastIndexOf('\n', owner.start) + 1;
  const head = text.slice(
    Math.max(start, owner.start - 200),
    Math.min(list.members[0]?.start ?? owner.end, owner.start + 200),
  );
  return (
    head
      .split('\n')[0]
      .replace(/["']|^[\s[{(]+|[\s:=([\]{|-]+$/g, '')
      .slice(-60) || (node.parent?.parent ? 'list' : 'top level')
  );
}
