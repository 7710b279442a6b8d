import { formatCount } from '../../core/format';
import { replay, type Frame } from '../../core/trace/replay';
import type { Trace, Track } from '../../core/trace/trace';
import { div, element, span } from '../dom';
import { t } from '../host';
import { Stage } from './stage';

/** One algorithm at work: its idea, its counts, its bars, and the sentence of the step. */
export class TrackView {
  readonly root: HTMLElement;
  private readonly frames: Frame[];
  private readonly stage: Stage;
  private readonly comparisons = element('b');
  private readonly moves = element('b');
  private readonly sentence = element('p', { className: 'sentence', role: 'status' });

  constructor(trace: Trace, { title, summary, steps }: Track) {
    const isSort = trace.kind === 'sort';
    this.frames = replay(trace.cards.length, steps);
    this.stage = new Stage(trace, this.frames);
    this.root = element(
      'section',
      { className: `panel ${trace.kind}`, ariaLabel: title },
      div(
        'panel-top',
        !isSort && element('h2', {}, title),
        span('idea', summary),
        span('count', t('Comparisons'), ' ', this.comparisons),
        isSort && span('count', t('Moves'), ' ', this.moves),
      ),
      this.stage.root,
      this.sentence,
    );
  }

  /** A track that has ended stays at its last step. While playing, a screen reader could not keep up. */
  show(step: number, playing: boolean): void {
    const frame = this.frames[Math.min(step, this.frames.length - 1)];
    this.comparisons.textContent = formatCount(frame.comparisons);
    this.moves.textContent = formatCount(frame.moves);
    this.sentence.ariaLive = playing ? 'off' : 'polite';
    this.sentence.textContent = frame.step.sentence;
    this.stage.show(frame);
  }
}
