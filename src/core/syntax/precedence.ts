import type { Piece } from '../span';

/** What overrules the keys in a group's order. */
export interface Precedence {
  readonly ranks?: readonly number[];
  /** Pairs of records of which the first must stay before the second. */
  readonly edges: readonly (readonly [before: number, after: number])[];
}

/** Undefined if the keys alone decide. */
export function precedenceOf(pieces: readonly Piece[]): Precedence | undefined {
  const edges: [number, number][] = [];
  const definers = new Map<string, number>();
  // The records that have used a name since it was last defined.
  const users = new Map<string, number[]>();
  pieces.forEach(({ defines, uses }, index) => {
    if (!defines && !uses) return;
    for (const name of [...(uses ?? []), ...(defines ?? [])]) {
      const definer = definers.get(name);
      if (definer !== undefined) edges.push([definer, index]);
    }
    for (const name of defines ?? []) {
      for (const user of users.get(name) ?? []) edges.push([user, index]);
      users.delete(name);
      definers.set(name, index);
    }
    for (const name of uses ?? []) if (!users.get(name)?.push(index)) users.set(name, [index]);
  });
  const isRanked = pieces.some(({ rank = 0 }) => rank !== (pieces[0].rank ?? 0));
  if (!isRanked && edges.length === 0) return undefined;
  return { edges, ranks: isRanked ? pieces.map(({ rank = 0 }) => rank) : undefined };
}

/**
 * Mends an order by keys, so that next always comes the first record whose predecessors are placed. A record that
 * `sorted` leaves out holds nothing back.
 */
export function withPrecedence(
  sorted: ArrayLike<number>,
  { ranks, edges }: Precedence,
  descending: boolean,
): number[] {
  const order = Array.from(sorted);
  if (ranks) order.sort((a, b) => (descending ? ranks[b] - ranks[a] : ranks[a] - ranks[b]));
  const places = new Map(order.map((record, place) => [record, place]));
  const waitsFor = new Uint32Array(order.length);
  const successors = new Map<number, number[]>();
  for (const edge of edges) {
    const [before, after] = edge.map((record) => places.get(record));
    if (before === undefined || after === undefined) continue;
    waitsFor[after]++;
    if (!successors.get(before)?.push(after)) successors.set(before, [after]);
  }
  const result: number[] = [];
  // Places that the scan has passed and that have since become free, as a binary min-heap.
  const freed: number[] = [];
  for (let scan = 0; scan < order.length; scan++) {
    if (waitsFor[scan] === 0) freed.push(scan);
    while (freed.length > 0) {
      const place = popLeast(freed);
      result.push(order[place]);
      for (const next of successors.get(place) ?? [])
        if (--waitsFor[next] === 0 && next < scan) push(freed, next);
    }
  }
  return result;
}

function push(heap: number[], value: number): void {
  let at = heap.length;
  for (; at > 0 && heap[(at - 1) >> 1] > value; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = value;
}

function popLeast(heap: number[]): number {
  const [least] = heap;
  const last = heap.pop() as number;
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (heap[child + 1] < heap[child]) child++;
    if (heap[child] >= last) break;
    heap[at] = heap[child];
  }
  if (heap.length > 0) heap[at] = last;
  return least;
}
