import type { Milestone } from '../algorithms/observer';
import type { Span } from '../span';
import type { Mark, Scene } from './trace';

/** The label of a bucket, by its number in a `buckets` milestone. */
export type BucketNamer = (bucket: number) => string;

/** How a milestone changes the scene. `row` is the card at each position. */
export function sceneAfter(
  scene: Scene,
  milestone: Milestone,
  row: readonly number[],
  nameBucket: BucketNamer,
): Scene {
  const marked = (...marks: Mark[]): Scene => ({ marks: marks.reduce(withMark, scene.marks) });
  switch (milestone.kind) {
    case 'split':
    case 'merging': {
      const { start, middle, end } = milestone;
      const kind = milestone.kind === 'split' ? 'part' : 'live';
      return marked({ start, end: middle, kind }, { start: middle, end, kind });
    }
    case 'joined':
    case 'run':
    case 'found':
      return marked(markOf(milestone, 'run'));
    case 'descending':
    case 'short':
    case 'fallback':
      return marked(markOf(milestone, 'live'));
    case 'heapify':
    case 'heap':
      return marked(markOf(milestone, 'heap'));
    case 'settled':
      return marked(markOf(milestone, 'settled'));
    case 'pivot':
      return { ...marked(markOf(milestone, 'live')), pivot: row[milestone.at] };
    case 'partitioned': {
      const { start, at, end } = milestone;
      return marked(piece(start, at), piece(at, at + 1), piece(at + 1, end));
    }
    case 'buckets':
      return { ...marked(markOf(milestone, 'live')), buckets: bucketsOf(milestone, nameBucket) };
    case 'gathered':
      return marked(
        ...(scene.buckets ?? []).map(({ start, end }) => ({ start, end, kind: 'part' as const })),
      );
    case 'gap':
      return { marks: [], gap: milestone.gap };
    case 'gallop':
    case 'gamble':
      return scene;
  }
}

function markOf({ start, end }: Span, kind: Mark['kind']): Mark {
  return { start, end, kind };
}

/** One side of a partition. A single record has nowhere else to go. */
function piece(start: number, end: number): Mark {
  return { start, end, kind: end - start === 1 ? 'settled' : 'part' };
}

function bucketsOf({ start, sizes }: Span & { sizes: ArrayLike<number> }, nameBucket: BucketNamer): Mark[] {
  const buckets: Mark[] = [];
  for (let bucket = 0; bucket < sizes.length; start += sizes[bucket++]) {
    if (sizes[bucket] > 0)
      buckets.push({ start, end: start + sizes[bucket], kind: 'part', label: nameBucket(bucket) });
  }
  return buckets;
}

/** The new mark takes its positions from whichever marks had them. */
function withMark(marks: readonly Mark[], mark: Mark): readonly Mark[] {
  if (mark.start === mark.end) return marks;
  const before = marks.map((old) => ({ ...old, end: Math.min(old.end, mark.start) }));
  const after = marks.map((old) => ({ ...old, start: Math.max(old.start, mark.end) }));
  return [...before, mark, ...after].filter(({ start, end }) => start < end);
}
