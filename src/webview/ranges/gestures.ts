import type { Band } from './band';
import type { Piece } from './lane';
import type { Viewport } from './viewport';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;
/** The wheel doubles the scale in this many pixels of its travel. */
const PIXELS_A_DOUBLING = 200;

export interface Pointing {
  hover(piece: Piece | undefined, event: MouseEvent): void;
  choose(piece: Piece): void;
}

/** Dragging pans and the wheel zooms. Where the lanes scroll, the wheel zooms only with Ctrl or Cmd. */
export function listenForGestures(band: Band, view: Viewport, { hover, choose }: Pointing): void {
  const { root } = band;
  const sheet = root.firstElementChild as HTMLElement;
  let press: { x: number; dragged: boolean } | undefined;
  sheet.onpointerdown = ({ button, clientX, pointerId }) => {
    if (button !== 0) return;
    press = { x: clientX, dragged: false };
    sheet.setPointerCapture(pointerId);
  };
  sheet.onpointermove = (event) => {
    if (press && (press.dragged || Math.abs(event.clientX - press.x) >= DRAG_PIXELS)) {
      view.pan((press.x - event.clientX) / root.clientWidth);
      press = { x: event.clientX, dragged: true };
    }
    hover(press?.dragged ? undefined : band.pieceUnder(event), event);
  };
  sheet.onpointerup = (event) => {
    const piece = press && !press.dragged && band.pieceUnder(event);
    if (piece) choose(piece);
  };
  sheet.onlostpointercapture = () => (press = undefined);
  sheet.onpointerleave = (event) => hover(undefined, event);
  const onWheel = (event: WheelEvent): void => {
    const { deltaX, deltaY, clientX, ctrlKey, metaKey } = event;
    if (Math.abs(deltaX) > Math.abs(deltaY)) view.pan(deltaX / root.clientWidth);
    else if (band.scrolls && !ctrlKey && !metaKey) return;
    else
      view.zoom(
        2 ** (-deltaY / PIXELS_A_DOUBLING),
        (clientX - root.getBoundingClientRect().left) / root.clientWidth,
      );
    event.preventDefault();
    hover(band.pieceUnder(event), event);
  };
  sheet.addEventListener('wheel', onWheel, { passive: false });
}
