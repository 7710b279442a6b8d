import { checkFit } from '../algorithms/fit';
import { sortedIndexes, type Method } from '../algorithms/run';
import { ALGORITHMS } from '../algorithms/table';
import { cardsOf, firstMovedTie, nameOf } from './cards';
import { Recorder } from './recorder';
import type { BucketNamer } from './scenes';
import type { Card, Step, Trace } from './trace';
import type { TraceInput } from './trace-input';

export function traceSort(subject: TraceInput, method: Method): Trace {
  const { label, summary, stable, needs } = ALGORITHMS[method.algorithm];
  checkFit(method.algorithm, subject.about.orders);
  const cards = cardsOf(subject);
  const nameBucket = needs === 'integers' ? valueNamer(subject) : byteNamer(subject);
  const recorder = new Recorder(cards.map(nameOf), method.stable && !stable, nameBucket);
  const order = sortedIndexes(subject.input, method, recorder);
  const first: Step = {
    kind: 'note',
    sentence: 'The records stand in their input order.',
    focus: [],
    moves: [],
  };
  const steps = [first, ...recorder.steps, lastStep(cards, order)];
  return { ...subject.about, kind: 'sort', cards, tracks: [{ title: label, summary, steps }] };
}

function lastStep(cards: readonly Card[], order: Uint32Array): Step {
  const at = firstMovedTie(
    order,
    cards.map(({ rank }) => rank),
  );
  const focus = at < 0 ? [] : [order[at - 1], order[at]];
  const [later, earlier] = focus.map((card) => nameOf(cards[card]));
  let sentence = 'Sorted.';
  if (at >= 0) sentence = `Sorted, but ties lost their input order: ${later} now stands before ${earlier}.`;
  else if (cards.some(({ tie }) => tie)) sentence = 'Sorted, and ties kept their input order.';
  const marks = [{ start: 0, end: cards.length, kind: 'settled' as const }];
  return { kind: 'note', sentence, focus, moves: [], scene: { marks } };
}

/** Counting sort's buckets begin at the least integer. Those of a descending key are negated. */
function valueNamer({ input, plan }: TraceInput): BucketNamer {
  const integers = Array.from(input.integers ?? []);
  return (bucket) => {
    const integer = Math.min(...integers) + bucket;
    return integers.includes(integer) ? String(plan.keys[0].descending ? -integer : integer) : 'none';
  };
}

/** Radix sort's buckets are the end of the key, then each byte. Only in plain bytes is that a character. */
function byteNamer({ plan }: TraceInput): BucketNamer {
  const isPlain = plan.keys.every(({ by, descending }) => by === 'bytes' && !descending);
  return (bucket) => {
    const byte = bucket - 1;
    const character = String.fromCharCode(byte);
    if (isPlain && /[!-~]/.test(character)) return character;
    return byte < 0 ? 'end' : byte.toString(16).toUpperCase().padStart(2, '0');
  };
}
