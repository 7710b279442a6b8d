import { formatCount } from '../../core/format';
import { div, element, span, withVariables } from '../dom';
import { t } from '../host';
import { handleKey, iconButton, setIcon } from '../parts';

/** Steps a second. */
const SPEEDS = [0.5, 1, 2, 4, 8, 16, 32, 64];
/** A move is over well before the next step, and is never slower than this. */
const MAX_MOVE_MILLISECONDS = 280;

/** Outlives a player, so that choosing another algorithm keeps the speed. */
let speed = SPEEDS.indexOf(2);

/** The controls that walk from step 0 to `last`, by mouse and by keyboard. */
export class Player {
  readonly root: HTMLElement;
  readonly playButton = element('button', { className: 'icon primary', onclick: () => this.toggle() });
  private readonly scrubber = element('input', { type: 'range', ariaLabel: t('Step') });
  private readonly throttle = element('input', { type: 'range', ariaLabel: t('Speed') });
  private readonly position = span('position');
  private readonly pace = span('pace');
  private step = 0;
  private timer?: number;

  constructor(
    private readonly last: number,
    signal: AbortSignal,
    private readonly show: (step: number, playing: boolean) => void,
  ) {
    const { scrubber, throttle } = this;
    scrubber.max = String(last);
    scrubber.oninput = () => this.seek(scrubber.valueAsNumber);
    throttle.max = String(SPEEDS.length - 1);
    throttle.oninput = () => this.setSpeed(throttle.valueAsNumber);
    this.root = div(
      'player',
      div(
        'transport',
        iconButton('first', t('First step'), 'Home', () => this.seek(0)),
        iconButton('back', t('Step back'), '←', () => this.seek(this.step - 1)),
        this.playButton,
        iconButton('forward', t('Step forward'), '→', () => this.seek(this.step + 1)),
        iconButton('last', t('Last step'), 'End', () => this.seek(last)),
      ),
      div('scrubber', scrubber, this.position),
      div('throttle', throttle, this.pace),
    );
    document.addEventListener('keydown', (event) => this.onKey(event), { signal });
    signal.addEventListener('abort', () => clearTimeout(this.timer));
    this.setSpeed(speed);
    this.seek(0);
  }

  /** A control that has the focus keeps the keys that it uses itself. */
  private onKey(event: KeyboardEvent): void {
    const focused = (selector: string): boolean => (event.target as Element).matches(selector);
    if (focused('select, [type=text]')) return;
    const faster = (): void => this.setSpeed(speed + 1);
    handleKey(event, {
      '+': faster,
      '=': faster,
      '-': () => this.setSpeed(speed - 1),
      ...(!focused('button, [type=checkbox]') && { ' ': () => this.toggle() }),
      ...(!focused('[type=range]') && {
        ArrowLeft: () => this.seek(this.step - 1),
        ArrowRight: () => this.seek(this.step + 1),
        Home: () => this.seek(0),
        End: () => this.seek(this.last),
      }),
    });
  }

  private toggle(): void {
    if (this.timer !== undefined) this.seek(this.step);
    else this.seek(this.step === this.last ? 0 : this.step + 1, true);
  }

  private seek(wanted: number, playOn = false): void {
    const step = (this.step = Math.max(0, Math.min(wanted, this.last)));
    const playing = playOn && step < this.last;
    clearTimeout(this.timer);
    this.timer = playing ? setTimeout(() => this.seek(step + 1, true), 1000 / SPEEDS[speed]) : undefined;
    // A button whose content changes under the pointer would lose the click.
    const label = playing ? t('Pause') : t('Play');
    if (this.playButton.ariaLabel !== label)
      setIcon(this.playButton, playing ? 'pause' : 'play', label, t('Space'));
    this.position.textContent = `${formatCount(step)} / ${formatCount(this.last)}`;
    setSlider(this.scrubber, step, t('Step {0} of {1}', step, this.last));
    this.show(step, playing);
  }

  private setSpeed(wanted: number): void {
    speed = Math.max(0, Math.min(wanted, SPEEDS.length - 1));
    this.pace.textContent = t('{0} steps/s', SPEEDS[speed]);
    setSlider(this.throttle, speed, t('{0} steps a second', SPEEDS[speed]));
    withVariables(document.body, { 'move-ms': Math.min(MAX_MOVE_MILLISECONDS, 700 / SPEEDS[speed]) });
  }
}

function setSlider(slider: HTMLInputElement, value: number, spoken: string): void {
  Object.assign(slider, { value, ariaValueText: spoken });
  withVariables(slider, { filled: value / Number(slider.max) });
}
