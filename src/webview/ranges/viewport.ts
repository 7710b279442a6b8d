/** A stretch of the axis, `[from, to)`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** Room at both ends of the whole, as a part of it. */
const MARGIN = 0.02;
/** A double has 16 digits, and a thousand pixels need three of them. */
const DEEPEST_ZOOM = 1e12;

/** The stretch of the axis that is in view. Places in the view are fractions of its width. */
export class Viewport implements Stretch {
  from = 0;
  to = 0;
  private readonly whole: Stretch;
  private readonly narrowest: number;

  /** The axis is `extent` long from `start`, and `finest` is the least length that is worth filling the view with. */
  constructor(
    extent: number,
    finest: number,
    private readonly onChange: () => void,
    start = 0,
  ) {
    const margin = extent * MARGIN || 1;
    this.whole = { from: start - margin, to: start + extent + margin };
    this.narrowest = Math.max(extent / DEEPEST_ZOOM, Math.min(finest, margin));
    this.fit();
  }

  get length(): number {
    return this.to - this.from;
  }

  valueAt(fraction: number): number {
    return this.from + fraction * this.length;
  }

  fractionOf(value: number): number {
    return (value - this.from) / this.length;
  }

  fit(): void {
    this.show(this.whole.from, this.whole.to - this.whole.from);
  }

  /** What is at `anchor` stays there. */
  zoom(factor: number, anchor: number): void {
    const length = Math.min(Math.max(this.length / factor, this.narrowest), this.whole.to - this.whole.from);
    this.show(this.valueAt(anchor) - anchor * length, length);
  }

  pan(fraction: number): void {
    this.show(this.valueAt(fraction), this.length);
  }

  /** Brings the start of a stretch to the middle, unless some of the stretch is in view. */
  reveal({ from, to }: Stretch): void {
    if (to <= this.from || from >= this.to) this.show(from - this.length / 2, this.length);
  }

  private show(from: number, length: number): void {
    this.from = Math.max(this.whole.from, Math.min(from, this.whole.to - length));
    this.to = this.from + length;
    this.onChange();
  }
}
