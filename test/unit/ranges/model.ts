// Every operation again, in the plainest way: on sets of small integers.
import fc from 'fast-check';

export const check = (property, numRuns = 200) => fc.assert(property, { seed: 20260301, numRuns });

export const lines = (items) => items.map((item) => `${item}\n`).join('');

export const OPERATIONS = [
  'sort',
  'merge',
  'gaps',
  'intersect',
  'subtract',
  'compare',
  'lanes',
  'expand',
  'overlapping',
  'apart',
];

const between = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
const ascending = (values) => [...values].sort((a, b) => a - b);

/** Stretches of neighbours that `sameAs` cannot tell apart, as `[first, last]`. */
function stretches(values, sameAs = () => true) {
  const found = [];
  for (const value of ascending(values)) {
    const last = found.at(-1);
    if (last?.[1] === value - 1 && sameAs(value - 1, value)) last[1] = value;
    else found.push([value, value]);
  }
  return found;
}

/** Lists of `[start, end]`, and a result as `[start, end, detail?]`, or as values for `expand`. */
export function expected(lists, { op, bounds = 'closed', gap = 0, touching = true, count = false }) {
  const excluded = bounds === 'closed' ? 0 : 1;
  const valuesOf = ([start, end]) => between(start, end + 1 - excluded);
  const written = ([first, last]) => [first, last + excluded];
  const sets = lists.map((list) => new Set(list.flatMap(valuesOf)));
  const all = lists.flat();
  const covered = ascending(new Set(all.flatMap(valuesOf)));
  const holders = (value) => sets.flatMap((set, i) => (set.has(value) ? [i + 1] : [])).join();
  const holes = stretches(between(covered[0] ?? 0, covered.at(-1) ?? 0).filter((value) => !holders(value)));
  const isBridged = ([first, last]) => last - first < gap;
  const sorted = all.toSorted((a, b) => a[0] - b[0] || b[1] - a[1]);

  switch (op) {
    case 'sort':
      return sorted;
    case 'overlapping':
    case 'apart': {
      const overlaps = (range) =>
        valuesOf(range).some((value) => sets.slice(1).some((set) => set.has(value)));
      return sorted.filter((range) => lists[0].includes(range) && overlaps(range) === (op === 'overlapping'));
    }
    case 'expand':
      return covered;
    case 'gaps':
      return holes.filter((hole) => !isBridged(hole)).map(written);
    case 'intersect':
      return stretches(covered.filter((value) => sets.every((set) => set.has(value)))).map(written);
    case 'subtract':
      return stretches(covered.filter((value) => holders(value) === '1')).map(written);
    case 'compare':
      return stretches(covered, (a, b) => holders(a) === holders(b)).map((piece) => [
        ...written(piece),
        holders(piece[0]),
      ]);
    case 'lanes': {
      const taken = new Set();
      return sorted.map((range) => {
        let lane = 1;
        while (valuesOf(range).some((value) => taken.has(`${lane} ${value}`))) lane++;
        for (const value of valuesOf(range)) taken.add(`${lane} ${value}`);
        return [...range, lane];
      });
    }
    default: {
      const bridges = holes.filter(isBridged).flatMap(([first, last]) => between(first, last + 1));
      const shareARange = (a, b) =>
        all.some((range) => [a, b].every((value) => valuesOf(range).includes(value)));
      return stretches([...covered, ...bridges], touching ? undefined : shareARange).map(([first, last]) => {
        const joined = all.filter((range) =>
          valuesOf(range).some((value) => value >= first && value <= last),
        );
        return [...written([first, last]), ...(count ? [joined.length] : [])];
      });
    }
  }
}

const range = fc.tuple(fc.nat(40), fc.nat(6)).map(([start, length]) => [start, start + length]);

/** An operation with options that it takes, and enough lists for it. */
export const jobs = fc
  .record({
    op: fc.constantFrom(...OPERATIONS),
    bounds: fc.constantFrom('closed', 'half-open'),
    joining: fc.constantFrom({}, { gap: 1 }, { gap: 3 }, { touching: false }),
    count: fc.boolean(),
    lists: fc.array(fc.array(range, { minLength: 2 }), { minLength: 2, maxLength: 4 }),
  })
  .map(({ op, bounds, joining, count, lists }) => ({
    lists,
    options: {
      op,
      bounds,
      ...((op === 'merge' || op === 'gaps') && joining),
      ...(op === 'merge' && { count }),
    },
  }));
