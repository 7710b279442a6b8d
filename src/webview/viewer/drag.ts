/** Follows the pointer until it is released, wherever it goes. */
export function drag(owner: HTMLElement, down: PointerEvent, follow: (event: PointerEvent) => void): void {
  owner.setPointerCapture(down.pointerId);
  owner.onpointermove = follow;
  owner.onlostpointercapture = () => (owner.onpointermove = null);
}
