import type { TextContext } from '../document/document';
import { pluralize } from '../format';
import { nameOf } from './cards';
import { makeTrace, type TraceOptions } from './make-trace';
import { replay, rowOf, type Frame } from './replay';
import type { Trace, Track } from './trace';

/** Traces a sort or a search of a text, in bracket notation. `options` are valid. */
export function traceText(text: string, options: TraceOptions, context?: TextContext): string {
  return bracketNotation(makeTrace(text, options, context));
}

/** A line for each state of the row, between comments that say what was traced and what it took. */
export function bracketNotation(trace: Trace): string {
  return trace.tracks.map((track) => `${linesOf(trace, track).join('\n')}\n`).join('\n');
}

function linesOf({ kind, subject, notes, cards }: Trace, { title, steps }: Track): string[] {
  const frames = replay(cards.length, steps);
  const names = cards.map(nameOf);
  const rows = frames.filter(isTelling).map((frame) => rowText(frame, names, kind === 'search'));
  const { step, comparisons, moves } = frames[frames.length - 1];
  const work = [pluralize(comparisons, 'comparison'), ...(kind === 'sort' ? [pluralize(moves, 'move')] : [])];
  return [
    ...[`${title}: ${subject}`, ...notes].map((remark) => `# ${remark}`),
    ...rows.filter((row, i) => row !== rows[i - 1]),
    `# ${step.sentence} It took ${work.join(' and ')}.`,
  ];
}

/** Not while a card is aside, nor after a move whose brackets the next step is about to redraw. */
function isTelling({ spots, step }: Frame, index: number, frames: readonly Frame[]): boolean {
  return (
    spots.every(({ aside }) => !aside) && !(step.kind === 'move' && frames[index + 1].step.kind === 'note')
  );
}

/** `[…]` is a run, a part, a heap or a live span; `(…)` a pivot; `*` a probe. What is settled stands bare. */
function rowText(frame: Frame, names: readonly string[], starsProbe: boolean): string {
  const { scene, step } = frame;
  const words = (rowOf(frame) as number[]).map((card) => {
    if (card === scene.pivot) return `(${names[card]})`;
    return starsProbe && step.focus.includes(card) ? `*${names[card]}` : names[card];
  });
  for (const { start, end, kind } of scene.marks) {
    if (kind === 'settled' && !starsProbe) continue;
    words[start] = `[${words[start]}`;
    words[end - 1] += ']';
  }
  return words.join(' ');
}
