import { select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent } from "d3-zoom";
import type { KeyboardEvent } from "react";
import type { Camera } from "./camera";

const PIXELS_PER_LINE = 24;

/** Lets a drag or the wheel pan the camera, and a pinch or Ctrl and the wheel zoom it. Returns how to stop. */
export function attachGestures(element: HTMLElement, camera: Camera): () => void {
  const selection = select(element);
  let mirroring = false;

  const gestures = zoom<HTMLElement, unknown>()
    .clickDistance(4)
    .extent(() => [
      [0, 0],
      [camera.snapshot().viewport.width, camera.snapshot().viewport.height],
    ])
    // A pinch sends small steps and a mouse large ones; both should zoom at a pace that can be followed.
    .wheelDelta(({ deltaY }: WheelEvent) => -Math.sign(deltaY) * Math.min(0.3, Math.abs(deltaY) / 50))
    .filter((event: MouseEvent | TouchEvent) => {
      if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey;
      if (event instanceof MouseEvent) return event.button === 0;
      // One finger on a tree that is all in sight scrolls the page.
      return event.touches.length > 1 || !camera.hasRoom;
    })
    .on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (!mirroring) camera.moveTo({ x: transform.x, y: transform.y, scale: transform.k });
    });
  selection.call(gestures).on("dblclick.zoom", null);

  function mirrorCamera() {
    const { x, y, scale } = camera.snapshot();
    mirroring = true;
    gestures.scaleExtent(camera.scaleRange).transform(selection, zoomIdentity.translate(x, y).scale(scale));
    mirroring = false;
  }

  function scroll(event: WheelEvent) {
    if (event.ctrlKey || event.metaKey) return event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const sideways = event.shiftKey && event.deltaX === 0;
    const [across, down] = sideways ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    if (camera.scrollBy(across * unit, down * unit)) event.preventDefault();
  }

  const observer = new ResizeObserver(() =>
    camera.resize({ width: element.clientWidth, height: element.clientHeight }),
  );
  const unsubscribe = camera.subscribe(mirrorCamera);
  camera.resize({ width: element.clientWidth, height: element.clientHeight });
  observer.observe(element);
  element.addEventListener("wheel", scroll, { passive: false });
  return () => {
    unsubscribe();
    observer.disconnect();
    element.removeEventListener("wheel", scroll);
    selection.on(".zoom", null);
  };
}

/** How much one press of a zoom key or button enlarges. */
export const ZOOM_STEP = 1.3;
const PAN_STEP = 80;

const PANS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
};

/** Moves the camera if the key is one of its own, and says whether it was. */
export function moveByKey(event: KeyboardEvent, camera: Camera): boolean {
  const { key, shiftKey } = event;
  if (event.altKey || event.ctrlKey || event.metaKey) return false;
  const pan = shiftKey ? PANS[key] : undefined;
  if (pan) camera.panBy(...pan);
  else if (key === "+" || key === "=") camera.zoomBy(ZOOM_STEP);
  else if (key === "-") camera.zoomBy(1 / ZOOM_STEP);
  else if (key === "0") camera.fit();
  else return false;
  return true;
}
