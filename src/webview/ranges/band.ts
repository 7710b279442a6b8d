import { div, element, withVariables } from '../dom';
import { blockOf, blocksOf, holds, pieceAt, type Block, type Lane, type Piece } from './lane';
import type { Lanes } from './scene';
import type { Viewport } from './viewport';

/** Lanes share the height that there is, within these bounds; beyond them they scroll. */
const TALLEST_LANE = 28;
const FLATTEST_LANE = 6;
/** A bar has its text on it if it is this tall, and wide enough. */
const LABELLED_HEIGHT = 14;
const LABEL_PADDING = 5;
/** A lane with a name is tall enough for it. Longer names are cut off. */
const FLATTEST_NAMED_LANE = 18;
const MAX_NAME_CHARACTERS = 20;
const RULE_ALPHA = 0.2;
/** The share of a bar's colour in its fill; its edge has all of it. */
const FILL_ALPHA = 0.35;
const CURRENT_ALPHA = 0.15;

/** Lanes of pieces on a canvas, which is only ever as large as what can be seen. */
export class Band {
  readonly root: HTMLElement;
  /** The groups' names, beside their lanes. */
  readonly names = element('canvas', { className: 'names' });
  private readonly canvas = element('canvas');
  private readonly lanes: readonly Lane[];
  private readonly flattest: number;

  constructor(
    kind: 'lanes' | 'merged' | 'gaps',
    private readonly content: Lanes,
    private readonly view: Viewport,
  ) {
    const { lanes, names } = content;
    const longest = [...names.values()].reduce((most, { length }) => Math.max(most, length), 0);
    this.lanes = lanes;
    this.flattest = names.size > 0 ? FLATTEST_NAMED_LANE : FLATTEST_LANE;
    this.names.classList.toggle('shown', names.size > 0);
    withVariables(this.names, { characters: Math.min(longest, MAX_NAME_CHARACTERS) });
    this.root = div(`band ${kind}`, div('sheet', this.canvas));
    withVariables(this.root, {
      tallest: lanes.length * TALLEST_LANE,
      flattest: lanes.length * this.flattest,
    });
  }

  get scrolls(): boolean {
    return this.root.scrollHeight > this.root.clientHeight;
  }

  private get laneHeight(): number {
    return Math.max(this.flattest, this.root.clientHeight / this.lanes.length);
  }

  pieceUnder({ clientX, clientY }: MouseEvent): Piece | undefined {
    const { left, top, width } = this.canvas.getBoundingClientRect();
    const lane = this.lanes[Math.floor((clientY - top + this.root.scrollTop) / this.laneHeight)];
    return lane && pieceAt(lane, this.view, width, clientX - left);
  }

  /** Scrolls a lane into view, and returns the point in the window just under a piece of it. */
  reveal(piece: Piece, lane: number): { x: number; y: number } {
    const { root, laneHeight } = this;
    const bottom = (lane + 1) * laneHeight;
    root.scrollTop = Math.max(bottom - root.clientHeight, Math.min(root.scrollTop, bottom - laneHeight));
    const { left, top, width } = this.canvas.getBoundingClientRect();
    return { x: left + blockOf(piece, this.view, width).left, y: top + bottom - root.scrollTop };
  }

  draw(current: Piece | undefined): void {
    const { canvas, root, lanes, view, laneHeight } = this;
    const { clientWidth: width, clientHeight: height, scrollTop } = root;
    const pen = penFor(canvas, width, height);
    const namePen = penFor(this.names, this.names.clientWidth, height);
    const { color } = getComputedStyle(canvas);
    const ink = getComputedStyle(document.body).color;
    const space = Math.round(laneHeight / 6);
    const end = Math.min(lanes.length, Math.ceil((scrollTop + height) / laneHeight));
    for (let lane = Math.floor(scrollTop / laneHeight); lane < end; lane++) {
      const top = Math.round(lane * laneHeight - scrollTop + space / 2);
      const barHeight = Math.floor(laneHeight) - space;
      pen.fillStyle = pen.strokeStyle = color;
      const blocks = blocksOf(lanes[lane], view, width);
      for (const block of blocks) (block.piece ? drawBar : drawCrowd)(pen, block, top, barHeight);
      pen.fillStyle = pen.strokeStyle = ink;
      const name = this.content.names.get(lane);
      if (name !== undefined) {
        namePen.fillStyle = ink;
        namePen.fillText(
          name.length > MAX_NAME_CHARACTERS ? `${name.slice(0, MAX_NAME_CHARACTERS - 1)}…` : name,
          0,
          top + barHeight / 2 + 1,
        );
        if (lane > 0)
          for (const one of [pen, namePen]) drawRule(one, Math.round(lane * laneHeight - scrollTop));
      }
      if (barHeight >= LABELLED_HEIGHT)
        for (const block of blocks) drawLabel(pen, block, top + barHeight / 2);
      if (current && holds(lanes[lane], current))
        drawBar(pen, blockOf(current, view, width), top, barHeight, CURRENT_ALPHA);
    }
  }
}

/** Clears a canvas, and gives it a size. */
function penFor(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D {
  canvas.style.height = `${height}px`;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(pen, { font: getComputedStyle(canvas).font, textBaseline: 'middle' });
}

/** The line between two groups. */
function drawRule(pen: CanvasRenderingContext2D, y: number): void {
  pen.globalAlpha = RULE_ALPHA;
  pen.fillRect(0, y, pen.canvas.width, 1);
  pen.globalAlpha = 1;
}

function drawBar(
  pen: CanvasRenderingContext2D,
  { left, right }: Block,
  top: number,
  height: number,
  alpha = FILL_ALPHA,
): void {
  const x = Math.round(left);
  const width = Math.round(right) - x;
  if (width < FLATTEST_LANE || height < FLATTEST_LANE)
    return pen.fillRect(x, top, width > 2 ? width - 1 : width, height);
  pen.beginPath();
  pen.roundRect(x + 0.5, top + 0.5, width - 2, height - 1, 3);
  pen.stroke();
  pen.globalAlpha = alpha;
  pen.fill();
  pen.globalAlpha = 1;
}

/** Stripes, so that pieces too close to tell apart do not pass for one long piece. */
function drawCrowd(pen: CanvasRenderingContext2D, { left, right }: Block, top: number, height: number): void {
  pen.save();
  pen.lineWidth = height;
  pen.setLineDash([1, 1]);
  pen.beginPath();
  pen.moveTo(Math.round(left), top + height / 2);
  pen.lineTo(Math.round(right), top + height / 2);
  pen.stroke();
  pen.restore();
}

function drawLabel(pen: CanvasRenderingContext2D, { left, right, piece }: Block, middle: number): void {
  const x = Math.max(left, 0) + LABEL_PADDING;
  const room = right - LABEL_PADDING - x;
  if (!piece || room < 2 * LABEL_PADDING) return;
  const text = piece.text.trim().replace(/\s+/g, ' ');
  if (pen.measureText(text).width <= room) pen.fillText(text, x, middle + 1);
}
