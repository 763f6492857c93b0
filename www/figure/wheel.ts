// Tells a turn of the wheel that means zoom from one that scrolls the page.

/** A page that scrolled this recently is still being scrolled, and a drawing that passes under must not catch it. */
const SCROLL_REST_MS = 500;
const PX_PER_LINE = 32;
const PX_PER_DOUBLING = 400;

let scrolledAtMs = Number.NEGATIVE_INFINITY;
// Captured, because the results scroll in a pane of their own.
addEventListener(
  "scroll",
  (event) => {
    scrolledAtMs = event.timeStamp;
  },
  { capture: true },
);

/** The zoom factor, or null to let the page scroll. With Ctrl, as a touchpad's pinch comes, it always zooms. */
export function wheelZoom(event: WheelEvent, plainWheelZooms: boolean): number | null {
  const resting = event.timeStamp - scrolledAtMs > SCROLL_REST_MS;
  if (!event.ctrlKey && !(plainWheelZooms && resting)) return null;
  const turnPx = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PX_PER_LINE);
  return 2 ** (-turnPx / PX_PER_DOUBLING);
}
