import type { Span } from '../../core/span';
import { div, withVariables } from '../dom';
import { clamp } from './row-cache';
import { drag } from './drag';

/** Spans the file by offset. A native one could not: no element can be as tall as a hundred million rows. */
export class ScrollBar {
  private readonly slider = div('slider');
  readonly root = div('scroll-bar', this.slider);
  /** The offsets that can be at the top of the screen, and the end of the file. */
  private range = { first: 0, last: 0, end: 0 };

  constructor(scrollTo: (offset: number) => void) {
    // The keys do all that it does.
    this.root.ariaHidden = 'true';
    this.root.onpointerdown = (down) => {
      const [track, slider] = [this.root, this.slider].map((part) => part.getBoundingClientRect());
      const grip = down.target === this.slider ? down.clientY - slider.top : slider.height / 2;
      const follow = ({ clientY }: PointerEvent): void => {
        const { first, last, end } = this.range;
        const fraction = clamp((clientY - grip - track.top) / (track.height - slider.height), 0, 1);
        scrollTo(fraction === 1 ? end : first + Math.round(fraction * (last - first)));
      };
      down.preventDefault();
      if (down.target !== this.slider) follow(down);
      drag(this.root, down, follow);
    };
  }

  show(body: Span, shown: Span): void {
    const length = shown.end - shown.start;
    const { first, last } = (this.range = { first: body.start, last: body.end - length, end: body.end });
    this.slider.hidden = last <= first;
    withVariables(this.slider, {
      share: length / (body.end - body.start),
      at: (shown.start - first) / (last - first),
    });
  }
}
