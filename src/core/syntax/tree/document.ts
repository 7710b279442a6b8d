// What moves when a person has pointed at nothing.
import type { Span } from '../../span';
import { MAX_DEPTH, MAX_NESTED_MEMBERS } from '../limits';
import type { Node } from './node';
import { checkReadable, MOVABLE, runsInside, runsOf, walk, type Run } from './runs';
import type { Source } from './source';

/** Thrown where a recursive sort passes a limit. */
export class TooNested extends Error {
  constructor(readonly limit: 'depth' | 'nested') {
    super();
  }
}

export function documentRuns(source: Source, statements: boolean): Run[] {
  const { root, language } = source;
  if (language.kind === 'source' && !statements) {
    if (root.type === 'ERROR') checkReadable(root);
    return runsOf(source, root, source.listAt(root)?.members ?? [], MOVABLE.source);
  }
  const roles = statements ? MOVABLE.blocks : MOVABLE.data;
  const runs: Run[] = [];
  // A file may hold several lists side by side: the documents of a YAML stream, the lists of a page.
  walk(root, (node) => {
    checkReadable(node);
    const members = source.listAt(node)?.members ?? [];
    const own = runsOf(source, node, members, roles);
    if (members.length === 0 || (language.kind === 'prose' && !own.some((run) => run.members.length > 1)))
      return true;
    const movable = members.filter(({ role }) => role !== 'fixed');
    const inner = movable.length === 1 ? runsInside(source, movable[0].node, roles) : [];
    for (const run of inner.length > 0 ? inner : own) runs.push(run);
    return false;
  });
  return runs;
}

/** The named members of every list within a span, outer lists first. */
export function nestedRuns(source: Source, span: Span): Run[] {
  const runs: Run[] = [];
  const open: Node[] = [];
  let count = 0;
  walk(source.root, (node) => {
    if (node.end <= span.start || node.start >= span.end) return false;
    if (source.language.kind === 'data') checkReadable(node, span);
    const members =
      source.listAt(node)?.members.filter(({ start, end }) => start >= span.start && end <= span.end) ?? [];
    const own = runsOf(source, node, members, MOVABLE.recursive).filter((run) => run.members.length > 1);
    if (own.length === 0) return true;
    checkReadable(node, span);
    while (open.length > 0 && open[open.length - 1].end <= node.start) open.pop();
    if (open.push(node) > MAX_DEPTH) throw new TooNested('depth');
    if ((count += members.length) > MAX_NESTED_MEMBERS) throw new TooNested('nested');
    for (const run of own) runs.push(run);
    return true;
  });
  return runs;
}
