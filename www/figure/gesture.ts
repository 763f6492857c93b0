// Follows the pointers on a drawing: one on a part drags it, one on the paper pans, and two pinch.

import type { Camera } from "../generated/Camera";
import type { Handle } from "../generated/Handle";
import { distance, moved, type Point } from "./camera";

/** A press that moves less than this is a click, and changes nothing. */
const SLOP_PX = 3;

export type Motion = { camera: Camera } | { handle: Handle; byMm: Point };

export class Gesture {
  private readonly pointers = new Map<number, Point>();
  private started = false;

  constructor(
    private camera: Camera,
    private readonly startPx: Point,
    /** As it was at the press. */
    private handle: Handle | undefined,
  ) {}

  press(pointer: number, atPx: Point): void {
    this.pointers.set(pointer, atPx);
    if (this.pointers.size > 1) this.handle = undefined;
  }

  /** Whether the gesture is over. */
  release(pointer: number): boolean {
    this.pointers.delete(pointer);
    return this.pointers.size === 0;
  }

  move(pointer: number, atPx: Point): Motion | null {
    const wasPx = this.pointers.get(pointer);
    this.started ||= distance(atPx, this.startPx) >= SLOP_PX;
    if (!wasPx || !this.started) return null;
    if (this.handle) {
      const { px_per_mm } = this.camera;
      const byMm: Point = [(atPx[0] - this.startPx[0]) / px_per_mm, (this.startPx[1] - atPx[1]) / px_per_mm];
      return { handle: this.handle, byMm };
    }
    const otherPx = Array.from(this.pointers).find(([other]) => other !== pointer)?.[1];
    this.pointers.set(pointer, atPx);
    if (otherPx) {
      const middle = ([x, y]: Point): Point => [(x + otherPx[0]) / 2, (y + otherPx[1]) / 2];
      const factor = Math.max(distance(atPx, otherPx), 1) / Math.max(distance(wasPx, otherPx), 1);
      this.camera = moved(this.camera, middle(wasPx), middle(atPx), factor);
    } else {
      this.camera = moved(this.camera, wasPx, atPx);
    }
    return { camera: this.camera };
  }
}
