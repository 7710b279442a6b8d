// A key that names a member asks for a list of records, and not for the record in which the cursor stands.
import type { Scope } from '../scope';
import { listsAround } from './cursor';
import { MOVABLE, runsInside, runsOf, walk, type Run } from './runs';
import type { Source } from './source';

const SAMPLE = 20;

/** The nearest list of records around the cursor, else the largest outermost one. Undefined if there is none. */
export function recordRuns(source: Source, scope: Scope): readonly Run[] | undefined {
  if (scope.kind === 'cursor') {
    let level = 0;
    for (const { runs } of listsAround(source, scope.offset))
      if (level++ >= scope.level && holdRecords(source, runs)) return runs;
  }
  let best: { runs: Run[]; size: number } | undefined;
  walk(source.root, (node) => {
    const runs = runsOf(source, node, source.listAt(node)?.members ?? [], MOVABLE.data);
    if (!holdRecords(source, runs)) return true;
    if (!best || node.end - node.start > best.size) best = { runs, size: node.end - node.start };
    return false;
  });
  return best?.runs;
}

/** An array holds records if one of its first items is one. A map does if all of its first values are. */
function holdRecords(source: Source, runs: readonly Run[]): boolean {
  const first = runs.flatMap(({ members }) => members.slice(0, SAMPLE));
  const isRecord = ({ node }: Run['members'][number]): boolean =>
    runsInside(source, node, MOVABLE.data)[0]?.members[0].role === 'entry';
  return first.length > 1 && (first[0].role === 'item' ? first.some(isRecord) : first.every(isRecord));
}
