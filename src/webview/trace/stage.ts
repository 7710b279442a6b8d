import { rowOf, type Frame } from '../../core/trace/replay';
import type { Card, Mark, Trace } from '../../core/trace/trace';
import { div, element, span, withVariables } from '../dom';
import { t } from '../host';
import { HeapTree } from './heap-tree';

/** The width of a character of a label, at the size that the style sheet gives it. */
const CHARACTER_PIXELS = 7.4;

/** The row of bars with its brackets, and under it the scratch space, the buckets or the heap. */
export class Stage {
  readonly root: HTMLElement;
  private readonly bars: HTMLElement[];
  private readonly marks = div('marks');
  private readonly buckets = div('marks buckets');
  private readonly heap?: HeapTree;

  constructor(
    private readonly trace: Trace,
    frames: readonly Frame[],
  ) {
    const { cards } = trace;
    const ranks = Math.max(...cards.map(({ rank }) => rank)) + 1;
    this.bars = cards.map((card) => barOf(card, ranks));
    if (frames.some(({ scene }) => scene.marks.some(({ kind }) => kind === 'heap')))
      this.heap = new HeapTree(cards);
    const hasBuckets = frames.some(({ scene }) => scene.buckets);
    const usesScratch = frames.some(({ spots }) => spots.some(({ aside }) => aside));
    this.root = element(
      'div',
      { className: 'stage', role: 'img' },
      div('row', ...this.bars),
      this.marks,
      usesScratch && div('scratch', span('caption', hasBuckets ? t('buckets') : t('temporary storage'))),
      hasBuckets && this.buckets,
      this.heap?.root,
    );
    this.root.classList.toggle(
      'has-ties',
      cards.some(({ tie }) => tie),
    );
    const widest = CHARACTER_PIXELS * Math.max(...cards.map(({ label }) => label.length));
    withVariables(this.root, { count: cards.length, widest });
    new ResizeObserver(([{ contentRect }]) => {
      this.root.classList.toggle('sideways', widest > contentRect.width / cards.length);
    }).observe(this.root);
  }

  show(frame: Frame): void {
    const { cards } = this.trace;
    const states = cards.map((_, card) => this.stateOf(card, frame));
    frame.spots.forEach(({ at, aside }, card) => {
      withVariables(this.bars[card], { at }).className = `card ${states[card]} ${aside ? 'aside' : ''}`;
    });
    this.marks.replaceChildren(...frame.scene.marks.map(bracketOf));
    this.buckets.replaceChildren(...(frame.scene.buckets ?? []).map(bracketOf));
    this.heap?.show(frame, states);
    const row = rowOf(frame).map((card) => (card === undefined ? t('empty') : spokenName(cards[card])));
    this.root.ariaLabel = t('The row: {0}', row.join(', '));
  }

  /** The classes that colour a card. */
  private stateOf(card: number, { step, scene, spots }: Frame): string {
    const { at, aside } = spots[card];
    const mark = aside ? undefined : scene.marks.find(({ start, end }) => start <= at && at < end);
    const chain = step.focus.length > 0 ? spots[step.focus[0]].at : at;
    const isIdle = this.trace.kind === 'search' ? !mark : (at - chain) % (scene.gap ?? 1) !== 0;
    const states = [
      step.focus.includes(card) && `focus ${step.kind}`,
      card === scene.pivot && 'pivot',
      mark?.kind === 'settled' && 'settled',
      isIdle && 'idle',
    ];
    return states.filter(Boolean).join(' ');
  }
}

/** Heights follow ranks, so that text has them too, and one huge number does not flatten the rest. */
function barOf({ label, rank, tie }: Card, ranks: number): HTMLElement {
  const bar = div('card', div('bar'), span('label', label), tie !== undefined && span('tie', String(tie)));
  bar.title = label;
  return withVariables(bar, { size: ranks > 1 ? rank / (ranks - 1) : 0.5 });
}

function bracketOf({ start, end, kind, label }: Mark): HTMLElement {
  return withVariables(div(`mark ${kind}`, label && span('label', label)), {
    at: start,
    length: end - start,
  });
}

function spokenName({ label, tie }: Card): string {
  return tie === undefined ? label : t('{0} (tie {1})', label, tie);
}
