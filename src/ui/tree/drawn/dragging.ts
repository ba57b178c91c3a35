import { select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent } from "d3-zoom";
import type { Camera } from "./camera";

/** Lets a drag pan the camera, and a pinch or Ctrl and the wheel zoom it. Returns how to stop. */
export function attachDragging(element: HTMLElement, camera: Camera): () => void {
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

  mirrorCamera();
  const unsubscribe = camera.subscribe(mirrorCamera);
  return () => {
    unsubscribe();
    selection.on(".zoom", null);
  };
}
