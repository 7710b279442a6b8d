// Which members of a list may move, and among which neighbours.
import type { Span } from '../../span';
import { isDirective } from '../directives';
import type { Member, Role } from './language';
import { ERROR, type Node } from './node';
import type { Source } from './source';

/** Members that change places among themselves. */
export interface Run {
  readonly members: readonly Member[];
  /** The node of their list. */
  readonly node: Node;
}

/** The roles that may move in each case. The less a person has said, the less moves. */
export const MOVABLE = {
  selected: ['entry', 'item', 'import', 'function', 'field', 'statement', 'placed', 'argument'],
  /** Inside a block that is selected as a whole. */
  entered: ['entry', 'item', 'import', 'function', 'field', 'placed'],
  blocks: ['entry', 'item', 'import', 'function', 'field', 'statement'],
  cursor: ['entry', 'item', 'import'],
  data: ['entry', 'item', 'function'],
  source: ['import', 'function'],
  recursive: ['entry'],
} as const satisfies Record<string, readonly Role[]>;

/** Thrown where a syntax error hides the members of the list that is wanted. */
export class Unreadable extends Error {}

/** Refuses a node that has an error among its own children, within `span`. */
export function checkReadable(node: Node, span: Span = node): void {
  const isFaulty = ({ type, start, end }: Node): boolean =>
    type === ERROR && start <= span.end && end >= span.start;
  if (node.type === ERROR || node.children.some(isFaulty)) throw new Unreadable();
}

/** `members` are neighbours in the list at `node`. */
export function runsOf(
  source: Source,
  node: Node,
  members: readonly Member[],
  roles: readonly Role[],
): Run[] {
  const isChosen = roles.includes('statement') || roles.includes('placed');
  const argumentsStay = members.some(({ role }) => role !== 'argument' && role !== 'fixed');
  const runs: Member[][] = [];
  let previous: Member | undefined;
  for (const member of members) {
    const isSuspect = !isChosen && roles.includes('function') && member.node.hasError;
    const moves = roles.includes(member.role) && !(member.role === 'argument' && argumentsStay) && !isSuspect;
    if (moves && previous && mix(source, previous, member, isChosen)) runs[runs.length - 1].push(member);
    else if (moves) runs.push([member]);
    previous = moves ? member : undefined;
  }
  return runs.map((run) => ({ members: run, node }));
}

export function groupOf({ group, role }: Member): string {
  return group ?? (role === 'import' ? role : '');
}

/** Unless a person says otherwise, blank lines part the groups of imports, and comments the sections of a program. */
function mix(source: Source, previous: Member, next: Member, isChosen: boolean): boolean {
  if (groupOf(previous) !== groupOf(next)) return false;
  const gap = source.text.slice(previous.end, next.start);
  for (let at = previous.end; at < next.start; at++) {
    const comment = source.commentFrom(at);
    if (comment && isDirective(source.text, comment)) return false;
  }
  if (isChosen) return true;
  if (next.role === 'import') return !/\n[ \t\r]*\n/.test(gap);
  return next.role !== 'function' || !/\n[ \t]*\S.*\r?\n[ \t\r]*\n/.test(gap);
}

/** Visits nodes from `root` down, in order. `visit` says whether to go into a node. */
export function walk(root: Node, visit: (node: Node) => boolean): void {
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop() as Node;
    if (!visit(node)) continue;
    const { children } = node;
    for (let i = children.length - 1; i >= 0; i--) stack.push(children[i]);
  }
}

/** The runs of the list that a single block stands for: the largest of the outermost lists in it. */
export function runsInside(source: Source, block: Node, roles: readonly Role[]): Run[] {
  let best: { node: Node; members: readonly Member[] } | undefined;
  walk(block, (node) => {
    const { members = [], isMinor = false } = source.listAt(node) ?? {};
    const isEmpty = members.length < (isMinor ? 2 : 1);
    if (isEmpty || members.every(({ role }) => role === 'argument')) return true;
    if (!best || node.end - node.start > best.node.end - best.node.start) best = { node, members };
    return false;
  });
  if (!best) return [];
  checkReadable(best.node);
  return runsOf(source, best.node, best.members, roles);
}
