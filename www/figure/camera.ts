// Moves the view of a drawing.

import type { Camera } from "../generated/Camera";

export type Point = [number, number];

const LEAST_PX_PER_MM = 1e-4;
const MOST_PX_PER_MM = 1e3;

export function toPx({ origin_px: [x, y], px_per_mm }: Camera, pointMm: Point): Point {
  return [x + pointMm[0] * px_per_mm, y - pointMm[1] * px_per_mm];
}

export function toMm({ origin_px: [x, y], px_per_mm }: Camera, pointPx: Point): Point {
  return [(pointPx[0] - x) / px_per_mm, (y - pointPx[1]) / px_per_mm];
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The view in which what was at `fromPx` is at `toPx`, and `factor` times as large. */
export function moved({ origin_px: [x, y], px_per_mm }: Camera, fromPx: Point, toPx: Point, factor = 1): Camera {
  const scale = Math.min(Math.max(px_per_mm * factor, LEAST_PX_PER_MM), MOST_PX_PER_MM);
  const growth = scale / px_per_mm;
  return { origin_px: [toPx[0] + (x - fromPx[0]) * growth, toPx[1] + (y - fromPx[1]) * growth], px_per_mm: scale };
}
