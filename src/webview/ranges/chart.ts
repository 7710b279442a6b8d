import { formatCount } from '../../core/format';
import { ticks } from '../../core/ranges/ticks';
import { div, element, span, withVariables } from '../dom';
import { send, t } from '../host';
import { handleKey } from '../parts';
import { Band } from './band';
import { listenForGestures } from './gestures';
import type { Piece } from './lane';
import type { Scene } from './scene';
import { Viewport } from './viewport';

/** The width of a character of the axis, and the least space between two labels. */
const CHARACTER_PIXELS = 6.8;
const LABEL_SPACE_PIXELS = 24;
/** One press pans by this part of the view. */
const PAN_STEP = 0.25;

/** One scene: the axis, the lanes, the merged result and the gaps. */
export class Chart {
  readonly root: HTMLElement;
  readonly view: Viewport;
  private readonly bands: Band[];
  private readonly axis = div('axis');
  private readonly tip = element('div', { className: 'tip', role: 'status' });
  /** Under the pointer, or reached by key. */
  private current?: Piece;
  private frame?: number;

  constructor(
    private readonly scene: Scene,
    signal: AbortSignal,
  ) {
    const { ranges, bands } = scene;
    const [merged, gaps] = [bands.merged.lanes.flat(), bands.gaps.lanes.flat()];
    const lanes = bands.lanes.lanes.length;
    const extent = scene.to - scene.from;
    const finest = [...ranges, ...gaps].reduce(
      (least, { from, to }) => Math.min(least, to - from || least),
      extent,
    );
    const view = (this.view = new Viewport(extent, finest || 1, () => this.redraw(), scene.from));
    this.bands = (['lanes', 'merged', 'gaps'] as const).map((kind) => new Band(kind, bands[kind], view));
    const titles = [titleOf(t('Ranges'), ranges), titleOf(t('Merged'), merged), titleOf(t('Gaps'), gaps)];
    if (lanes > 1) titles[0].append(span('detail', t('in {0} lanes', formatCount(lanes))));
    const ariaLabel = t(
      '{0} ranges in {1} lanes, {2} when merged, with {3} gaps. Arrow keys move among the ranges, and Enter goes to the line.',
      ranges.length,
      lanes,
      merged.length,
      gaps.length,
    );
    this.root = element(
      'div',
      { className: 'panel chart', role: 'application', ariaLabel, tabIndex: 0 },
      this.axis,
      ...this.bands.flatMap((band, i) => [titles[i], band.names, band.root]),
      this.tip,
    );
    this.listen(signal);
  }

  /** Zooms around the current range, if there is one. */
  zoom(factor: number): void {
    const { current, view } = this;
    const anchor = current ? view.fractionOf((current.from + current.to) / 2) : 0.5;
    view.zoom(factor, Math.max(0, Math.min(anchor, 1)));
  }

  private listen(signal: AbortSignal): void {
    const { root, view } = this;
    for (const band of this.bands) {
      listenForGestures(band, view, { hover: (piece, { x, y }) => this.point(piece, x, y), choose: goTo });
      band.root.onscroll = () => this.redraw();
    }
    root.onblur = () => this.point(undefined, 0, 0);
    root.onkeydown = (event) =>
      handleKey(event, {
        ArrowLeft: () => (event.shiftKey ? view.pan(-PAN_STEP) : this.walk((index) => index - 1)),
        ArrowRight: () => (event.shiftKey ? view.pan(PAN_STEP) : this.walk((index) => index + 1)),
        Home: () => this.walk(() => 0),
        End: () => this.walk(() => Infinity),
        Enter: () => this.current && goTo(this.current),
        '+': () => this.zoom(2),
        '=': () => this.zoom(2),
        '-': () => this.zoom(0.5),
        '0': () => view.fit(),
      });
    const resized = new ResizeObserver(() => this.redraw());
    resized.observe(root);
    // A theme arrives as new variables on the document, which a canvas does not follow by itself.
    const themed = new MutationObserver(() => this.redraw());
    themed.observe(document.documentElement, { attributeFilter: ['style'] });
    signal.addEventListener('abort', () => [resized, themed].forEach((observer) => observer.disconnect()));
  }

  /** Moves to another range, in the order of their starts. */
  private walk(next: (index: number) => number): void {
    const { ranges } = this.scene;
    const index = next(ranges.findIndex((range) => range === this.current));
    const range = ranges[Math.max(0, Math.min(index, ranges.length - 1))];
    this.view.reveal(range);
    const { x, y } = this.bands[0].reveal(range, range.lane - 1);
    this.point(range, x, y);
  }

  private point(piece: Piece | undefined, x: number, y: number): void {
    withVariables(this.tip, { x, y });
    if (piece === this.current) return;
    this.current = piece;
    const place = piece?.line === undefined ? [] : [span('detail', t('Line {0}', piece.line)), ' '];
    this.tip.replaceChildren(...place, ...(piece ? [element('code', {}, piece.text)] : []));
    this.root.classList.toggle('on-range', place.length > 0);
    this.redraw();
  }

  /** However many things change, there is one drawing a frame. */
  private redraw(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      for (const band of this.bands) band.draw(this.current);
      this.drawAxis();
    });
  }

  /** Takes as many ticks as have room for their labels. */
  private drawAxis(): void {
    const { view, axis } = this;
    const width = this.bands[0].root.clientWidth;
    for (let most = Math.max(2, Math.floor(width / (2 * LABEL_SPACE_PIXELS))); ; most--) {
      const marks = ticks(this.scene.axis, view.from, view.to, most);
      const needed =
        LABEL_SPACE_PIXELS + CHARACTER_PIXELS * Math.max(...marks.map(({ label }) => label.length));
      const crowded = marks.some(
        ({ at }, i) => i > 0 && ((at - marks[i - 1].at) / view.length) * width < needed,
      );
      if (crowded && most > 1) continue;
      axis.replaceChildren(
        ...marks.map(({ at, label }) =>
          withVariables(div('tick', span('', label)), { x: view.fractionOf(at) * width }),
        ),
      );
      return;
    }
  }
}

function titleOf(title: string, pieces: readonly Piece[]): HTMLElement {
  return div('band-title', title, element('b', {}, formatCount(pieces.length)));
}

function goTo({ line }: Piece): void {
  if (line !== undefined) send({ kind: 'reveal', line });
}
