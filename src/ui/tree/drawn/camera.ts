import { remInPixels } from "../../browser/rem";
import type { Box, Size } from "./box";
import {
  around,
  clamp,
  rescaled,
  revealing,
  SCALE,
  scaleToFit,
  withoutSpareRoom,
  keptInView,
  type Transform,
} from "./framing";

/** What the camera shows now. */
export interface CameraState extends Transform {
  viewport: Size;
  /** The scale at which the tree's text is the size of the page's. */
  natural: number;
  /** Whether to glide here from the last state. */
  animated: boolean;
}

/** How far beyond the viewport nodes are drawn, in pixels, and so how far the camera can glide. */
export const OVERSCAN = 160;

// About one level of a tree.
const CONTEXT = 70;

/** Frames a tree: by itself, as large as fits and stays readable, until the reader pans or zooms. */
export class Camera {
  private state: CameraState = {
    x: 0,
    y: 0,
    scale: 1,
    viewport: { width: 0, height: 0 },
    natural: 1,
    animated: false,
  };
  private bounds: Box = { left: 0, top: 0, width: 1, height: 1 };
  private subject: Box | undefined;
  private root: Box | undefined;
  private movedByReader = false;
  /** A new tree appears at once. Only later changes to it are animated. */
  private isNewTree = true;
  private readableScale = 1;
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  readonly snapshot = () => this.state;

  get scaleRange(): [number, number] {
    return [SCALE.least * this.state.natural, SCALE.most * this.state.natural];
  }

  /** Whether the reader has panned or zoomed. */
  get isMovedByReader(): boolean {
    return this.movedByReader;
  }

  /** Whether the whole tree would be in sight at this scale. */
  get hasRoom(): boolean {
    return scaleToFit(this.bounds, this.state.viewport) >= this.state.scale;
  }

  resize(viewport: Size): void {
    if (viewport.width === 0 || viewport.height === 0) return;
    const natural = remInPixels() / 16;
    const { width } = this.state.viewport;
    const transform = rescaled(this.state, (this.state.scale * natural) / this.state.natural, [width / 2, 0]);
    transform.x += (viewport.width - width) / 2;
    this.state = { ...this.state, viewport, natural };
    this.setTransform(
      this.movedByReader ? transform : this.automaticTransform(transform, this.subject),
      false,
    );
  }

  /** Takes in a new layout, or a new subject to keep in sight. `drift` is how far the subject has been moved. */
  show(bounds: Box, subject: Box | undefined, drift?: readonly [number, number]): void {
    this.bounds = bounds;
    this.subject = subject ?? this.subject;
    const { x, y, scale } = this.state;
    const transform = drift ? { x: x - drift[0] * scale, y: y - drift[1] * scale, scale } : this.state;
    // A reader who has panned away is brought back by a new subject, but not by a new layout.
    this.setTransform(
      this.automaticTransform(transform, drift && this.movedByReader ? undefined : subject),
      !this.isNewTree,
    );
    this.isNewTree = false;
  }

  /** Sets the least scale that the camera chooses by itself. */
  setReadableScale(scale: number): void {
    this.readableScale = scale;
  }

  /** Names the root, which is kept in sight too wherever there is room for it and the subject. */
  setRoot(root: Box): void {
    this.root = root;
  }

  /** Pans no more than it takes to show a box. */
  reveal(subject: Box): void {
    this.subject = subject;
    this.setTransform(revealing(this.state, subject, this.state.viewport, 0), true);
  }

  /** Forgets how the reader has panned and zoomed. */
  reset(): void {
    this.isNewTree = true;
    this.movedByReader = false;
    this.subject = undefined;
    this.state = { ...this.state, x: this.state.viewport.width / 2, y: this.state.viewport.height };
  }

  /** Shows the whole tree, or as much as can be made out. */
  fit(): void {
    const { viewport, natural } = this.state;
    const scale = clamp(scaleToFit(this.bounds, viewport), SCALE.least * natural, natural);
    this.movedByReader = scale < this.readableScale;
    this.setTransform(
      withoutSpareRoom(rescaled(this.state, scale, this.centre), this.bounds, viewport),
      true,
    );
  }

  zoomBy(factor: number, about = this.centre): void {
    this.moveTo(rescaled(this.state, clamp(this.state.scale * factor, ...this.scaleRange), about), true);
  }

  panBy(across: number, down: number): void {
    this.moveTo({ ...this.state, x: this.state.x + across, y: this.state.y + down });
  }

  /** Pans as a scroll bar would, no further than the tree's ends, and says whether anything moved. */
  scrollBy(across: number, down: number): boolean {
    const { x, y, scale, viewport } = this.state;
    const limit = withoutSpareRoom({ x: x - across, y: y - down, scale }, this.bounds, viewport);
    const towards = (wanted: number, allowed: number) =>
      clamp(allowed, Math.min(0, wanted), Math.max(0, wanted));
    const moves = [towards(-across, limit.x - x), towards(-down, limit.y - y)] as const;
    if (Math.hypot(...moves) < 0.5) return false;
    this.panBy(...moves);
    return true;
  }

  moveTo(transform: Transform, animated = false): void {
    this.movedByReader = true;
    this.setTransform(keptInView(transform, this.bounds, this.state.viewport), animated);
  }

  private get centre(): readonly [number, number] {
    return [this.state.viewport.width / 2, this.state.viewport.height / 2];
  }

  private automaticTransform(from: Transform, subject: Box | undefined): Transform {
    const { viewport, natural } = this.state;
    if (viewport.width === 0) return from;
    if (this.movedByReader)
      return keptInView(subject ? revealing(from, subject, viewport, 0) : from, this.bounds, viewport);
    const fitting = scaleToFit(this.bounds, viewport);
    const scale = Math.max(this.readableScale, Math.min(fitting, natural));
    let transform = rescaled(from, scale, [viewport.width / 2, Math.max(0, from.y)]);
    if (subject) {
      transform = revealing(transform, subject, viewport, CONTEXT);
      const both = around(subject, this.root ?? subject);
      if (scaleToFit(both, viewport) >= scale) transform = revealing(transform, both, viewport, 0);
    }
    return withoutSpareRoom(transform, this.bounds, viewport);
  }

  private setTransform({ x, y, scale }: Transform, animated: boolean): void {
    const near = Math.max(Math.abs(x - this.state.x), Math.abs(y - this.state.y)) < 2 * OVERSCAN;
    this.state = { ...this.state, x, y, scale, animated: animated && near };
    for (const listener of this.listeners) listener();
  }
}
