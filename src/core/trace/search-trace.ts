import { lowerBound, linearSearch, type Probe } from '../algorithms/search';
import { probeFor } from '../keys/probe';
import { cardsOf, nameOf } from './cards';
import type { Mark, Step, Trace } from './trace';
import type { TraceInput } from './trace-input';

const SEARCHES = [
  { title: 'Binary search', summary: 'Halves the span that can hold the key', search: lowerBound },
  { title: 'Linear search', summary: 'Looks at each record in turn', search: linearSearch },
];

/** Traces both searches for the first record with the key `value`, among the records once they are sorted. */
export function traceSearch(subject: TraceInput, value: string): Trace {
  const unsorted = cardsOf(subject);
  const order = unsorted.map((_, record) => record).sort((a, b) => unsorted[a].rank - unsorted[b].rank);
  const cards = order.map((record) => unsorted[record]);
  const names = cards.map(nameOf);
  const placeRecord = probeFor(value, subject.plan);
  const probe: Probe = (at) => placeRecord(subject.texts[order[at]]);
  const query = nameOf({ label: value });
  const wasSorted = order.every((record, at) => record === at);
  return {
    ...subject.about,
    kind: 'search',
    notes: [
      ...subject.about.notes,
      ...(wasSorted ? [] : ['The records were sorted first, as a search needs.']),
    ],
    cards,
    tracks: SEARCHES.map(({ search, ...about }) => ({
      ...about,
      steps: stepsOf(search, probe, names, query),
    })),
  };
}

function stepsOf(search: typeof lowerBound, probe: Probe, names: readonly string[], query: string): Step[] {
  const steps: Step[] = [];
  const add = (kind: Step['kind'], sentence: string, focus: number[], ...marks: Mark[]): void => {
    steps.push({ kind, sentence, focus, moves: [], scene: { marks } });
  };
  add('note', `Look for ${query}.`, [], { start: 0, end: names.length, kind: 'live' });
  const at = search(names.length, probe, (start, index, end) => {
    add('compare', describeProbe(names[index], probe(index), query), [index], { start, end, kind: 'live' });
  });
  if (at < names.length && probe(at) === 0) {
    add('note', `Found ${query} at position ${at + 1}.`, [], { start: at, end: at + 1, kind: 'settled' });
  } else {
    add(
      'note',
      `${query} is not here. Its place is ${at < names.length ? `before ${names[at]}` : 'the end'}.`,
      [],
    );
  }
  return steps;
}

function describeProbe(name: string, sign: number, query: string): string {
  if (sign === 0) return `${name} matches, so the first match is here or before.`;
  return sign < 0
    ? `${name} comes before ${query}, so look after it.`
    : `${name} comes after ${query}, so no match lies past it.`;
}
