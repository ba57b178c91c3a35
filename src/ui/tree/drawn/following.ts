import { useEffectEvent, useLayoutEffect, useRef } from "react";
import type { TreeFormProps } from "../tree-events";
import type { NodeId } from "../tree-node";
import type { Camera } from "./camera";
import { around } from "./framing";
import { extentOf, type PlacedNode } from "./layout";

/**
 * Keeps the camera on what last changed: the current node, the selected one, or the one that the reader is
 * working on. Returns the function that names the last of these.
 */
export function useFollowing<Id extends NodeId>(
  camera: Camera,
  { model, current, finished = false, selected, resetKey, stale }: TreeFormProps<Id>,
  readableScale: number,
): (id: Id) => void {
  const subject = useRef<{ id: Id; was?: PlacedNode }>(undefined);
  const opening = useRef(true);

  function frame() {
    if (model.nodes.length === 0) return;
    const root = model.layout.placed[0]!;
    camera.setReadableScale(readableScale);
    camera.setRoot(extentOf(root));
    if (!stale && (!finished || selected !== undefined)) opening.current = false;
    if (opening.current && finished) {
      const children = model.layout.placed.filter(({ parent }) => parent === root);
      return camera.show(model.layout.bounds, children.map(extentOf).reduce(around, extentOf(root)));
    }
    const node = model.find(subject.current?.id);
    const was = subject.current?.was;
    if (subject.current) subject.current.was = node;
    // When the tree is laid out again, a subject that was already there stays where it is on the screen.
    const drift = node && was ? ([centreOf(node) - centreOf(was), node.top - was.top] as const) : undefined;
    camera.show(model.layout.bounds, node && extentOf(node), drift);
  }

  const follow = useEffectEvent((id: Id | undefined) => {
    if (id !== undefined) subject.current = { id };
  });
  const restart = useEffectEvent(() => {
    camera.reset();
    opening.current = true;
    const id = current ?? selected;
    subject.current = id === undefined ? undefined : { id };
  });
  const reframe = useEffectEvent(frame);
  useLayoutEffect(() => restart(), [resetKey]);
  useLayoutEffect(() => follow(selected), [selected]);
  useLayoutEffect(() => follow(current), [current]);
  useLayoutEffect(() => reframe(), [model.layout, current, finished, selected, resetKey, readableScale]);

  return (id) => {
    opening.current = false;
    subject.current = { id, was: model.find(id) };
  };
}

function centreOf({ left, width }: PlacedNode): number {
  return left + width / 2;
}
