import { remInPixels } from "../../browser/rem";
import type { Box, Size } from "./box";
import { around, clamp, rescaled, revealing, SCALE, scaleToFit, snug, tethered, type Frame } from "./framing";

/** What the camera shows now. */
export interface Shot extends Frame {
  viewport: Size;
  /** The scale at which the tree's text is the size of the page's. */
  natural: number;
  /** Whether to glide here from the last shot. */
  gentle: boolean;
}

/** How far beyond the viewport nodes are drawn, in pixels, and so how far the camera can glide. */
export const REACH = 160;

// About one level of a tree.
const CONTEXT = 70;

/** Frames a tree: by itself, as large as fits and stays readable, until the reader pans or zooms. */
export class Camera {
  private shot: Shot = { x: 0, y: 0, scale: 1, viewport: { width: 0, height: 0 }, natural: 1, gentle: false };
  private bounds: Box = { left: 0, top: 0, width: 1, height: 1 };
  private subject: Box | undefined;
  private root: Box | undefined;
  private steered = false;
  private readableScale = 1;
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  readonly snapshot = () => this.shot;

  get scaleRange(): [number, number] {
    return [SCALE.least * this.shot.natural, SCALE.most * this.shot.natural];
  }

  /** Whether the reader has panned or zoomed. */
  get isSteered(): boolean {
    return this.steered;
  }

  /** Whether the whole tree would be in sight at this scale. */
  get hasRoom(): boolean {
    return scaleToFit(this.bounds, this.shot.viewport) >= this.shot.scale;
  }

  resize(viewport: Size): void {
    if (viewport.width === 0 || viewport.height === 0) return;
    const natural = remInPixels() / 16;
    const { width } = this.shot.viewport;
    const frame = rescaled(this.shot, (this.shot.scale * natural) / this.shot.natural, [width / 2, 0]);
    frame.x += (viewport.width - width) / 2;
    this.shot = { ...this.shot, viewport, natural };
    this.take(this.steered ? frame : this.composed(frame, this.subject), false);
  }

  /** Takes in a new layout, or a new subject to keep in sight. `drift` is how far the subject has been moved. */
  show(bounds: Box, subject: Box | undefined, drift?: readonly [number, number]): void {
    this.bounds = bounds;
    this.subject = subject ?? this.subject;
    const { x, y, scale } = this.shot;
    const frame = drift ? { x: x - drift[0] * scale, y: y - drift[1] * scale, scale } : this.shot;
    // A reader who has panned away is brought back by a new subject, but not by a new layout.
    this.take(this.composed(frame, drift && this.steered ? undefined : subject), true);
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
    this.take(revealing(this.shot, subject, this.shot.viewport, 0), true);
  }

  /** Forgets where the reader has steered. */
  reset(): void {
    this.steered = false;
    this.subject = undefined;
    this.shot = { ...this.shot, x: this.shot.viewport.width / 2, y: this.shot.viewport.height };
  }

  /** Shows the whole tree, or as much as can be made out. */
  fit(): void {
    const { viewport, natural } = this.shot;
    const scale = clamp(scaleToFit(this.bounds, viewport), SCALE.least * natural, natural);
    this.steered = scale < this.readableScale;
    this.take(snug(rescaled(this.shot, scale, this.centre), this.bounds, viewport), true);
  }

  zoomBy(factor: number, about = this.centre): void {
    this.steer(rescaled(this.shot, clamp(this.shot.scale * factor, ...this.scaleRange), about), true);
  }

  panBy(across: number, down: number): void {
    this.steer({ ...this.shot, x: this.shot.x + across, y: this.shot.y + down });
  }

  /** Pans as a scroll bar would, no further than the tree's ends, and says whether anything moved. */
  scrollBy(across: number, down: number): boolean {
    const { x, y, scale, viewport } = this.shot;
    const limit = snug({ x: x - across, y: y - down, scale }, this.bounds, viewport);
    const towards = (wanted: number, allowed: number) =>
      clamp(allowed, Math.min(0, wanted), Math.max(0, wanted));
    const moves = [towards(-across, limit.x - x), towards(-down, limit.y - y)] as const;
    if (Math.hypot(...moves) < 0.5) return false;
    this.panBy(...moves);
    return true;
  }

  steer(frame: Frame, gentle = false): void {
    this.steered = true;
    this.take(tethered(frame, this.bounds, this.shot.viewport), gentle);
  }

  private get centre(): readonly [number, number] {
    return [this.shot.viewport.width / 2, this.shot.viewport.height / 2];
  }

  private composed(from: Frame, subject: Box | undefined): Frame {
    const { viewport, natural } = this.shot;
    if (viewport.width === 0) return from;
    if (this.steered)
      return tethered(subject ? revealing(from, subject, viewport, 0) : from, this.bounds, viewport);
    const fitting = scaleToFit(this.bounds, viewport);
    const scale = Math.max(this.readableScale, Math.min(fitting, natural));
    let frame = rescaled(from, scale, [viewport.width / 2, Math.max(0, from.y)]);
    if (subject) {
      frame = revealing(frame, subject, viewport, CONTEXT);
      const both = around(subject, this.root ?? subject);
      if (scaleToFit(both, viewport) >= scale) frame = revealing(frame, both, viewport, 0);
    }
    return snug(frame, this.bounds, viewport);
  }

  private take({ x, y, scale }: Frame, gentle: boolean): void {
    const near = Math.max(Math.abs(x - this.shot.x), Math.abs(y - this.shot.y)) < 2 * REACH;
    this.shot = { ...this.shot, x, y, scale, gentle: gentle && near };
    for (const listener of this.listeners) listener();
  }
}
