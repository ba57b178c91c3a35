import { expect, test, vi } from "vitest";
import { Camera } from "./camera";
import { visibleBox } from "./framing";

vi.mock("../../browser/rem", () => ({ remInPixels: () => 16 }));

const VIEWPORT = { width: 500, height: 400 };
const READABLE = 0.75;
const SMALL = { left: -100, top: 0, width: 200, height: 100 };
const TALL = { left: -100, top: 0, width: 200, height: 50_000 };
const nodeAt = (top: number) => ({ left: -40, top, width: 80, height: 34 });

function cameraOn(bounds: typeof SMALL): Camera {
  const camera = new Camera();
  camera.setReadableScale(READABLE);
  camera.resize(VIEWPORT);
  camera.show(bounds, undefined);
  return camera;
}

function sees(camera: Camera, top: number): boolean {
  const sight = visibleBox(camera.snapshot(), VIEWPORT, 0);
  return sight.top <= top && top + 34 <= sight.top + sight.height;
}

test("a small tree is centred and not enlarged", () => {
  expect(cameraOn(SMALL).snapshot()).toMatchObject({ x: 250, scale: 1 });
});

test("a large tree stays readable, and its current node in sight", () => {
  const camera = cameraOn(TALL);
  camera.show(TALL, nodeAt(30_000));
  expect(camera.snapshot().scale).toBe(READABLE);
  expect(sees(camera, 30_000)).toBe(true);
});

test("a tree shrinks to fit, but no further than can be read", () => {
  const scaleAt = (width: number) => cameraOn({ ...SMALL, width }).snapshot().scale;
  expect(scaleAt(600)).toBe(0.8);
  expect(scaleAt(900)).toBe(READABLE);
});

test("the root stays in sight while there is room for it and the current node", () => {
  const camera = cameraOn(TALL);
  camera.setRoot(nodeAt(0));
  camera.show(TALL, nodeAt(440));
  expect([sees(camera, 0), sees(camera, 440)]).toEqual([true, true]);
});

test("the reader's zoom survives a step, until Fit", () => {
  const camera = cameraOn(SMALL);
  camera.zoomBy(2);
  camera.show(SMALL, nodeAt(60));
  expect(camera.snapshot().scale).toBe(2);
  camera.fit();
  expect(camera.snapshot()).toMatchObject({ x: 250, scale: 1 });
});

test("a reader who has panned away is brought back by a new node, not by a new layout", () => {
  const camera = cameraOn(TALL);
  camera.panBy(0, -5000);
  camera.show(TALL, nodeAt(0), [0, 0]);
  expect(sees(camera, 0)).toBe(false);
  camera.show(TALL, nodeAt(80));
  expect(sees(camera, 80)).toBe(true);
});

test("the wheel is left to the page when the tree has nowhere to go", () => {
  expect(cameraOn(SMALL).scrollBy(0, 100)).toBe(false);
  expect(cameraOn(TALL).scrollBy(0, -100)).toBe(false);
  expect(cameraOn(TALL).scrollBy(0, 100)).toBe(true);
});
