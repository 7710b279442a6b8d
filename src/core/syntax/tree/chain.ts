// The links of a chain of calls, as a builder has them. Every grammar nests these to the left, so they are no list.
import type { Span } from '../../span';
import type { Member } from './language';
import type { Node } from './node';
import { startsLine } from './pieces';
import { walk, type Run } from './runs';
import type { Source } from './source';

const LINK = /^(?:[?&]?\.|->)[\w$<]/;

/** The links that a span of code holds, if it starts with one and each starts a line. */
export function chainRun(source: Source, { start, end }: Span): Run | undefined {
  const { text } = source;
  const startsLink = (at: number): boolean => startsLine(text, at) && LINK.test(text.slice(at, at + 3));
  if (!startsLink(start)) return undefined;
  let first: Node | undefined;
  walk(source.root, (node) => {
    const holdsStart = node.start < start && node.end > start;
    if (holdsStart) first = node;
    return holdsStart;
  });
  const members: Member[] = [];
  let from = start;
  for (let node = first; node && node.start === first?.start && node.end <= end; node = node.parent) {
    if (text[node.end - 1] === ';') break;
    // A link grows with each node around it, until the next one starts.
    if (members.at(-1)?.start === from) members.pop();
    members.push({ node, start: from, end: node.end, role: 'statement' });
    const next = source.codeStart(node.end, end);
    if (next < end && startsLink(next)) from = next;
  }
  return first && members.length > 1 ? { members, node: first } : undefined;
}
