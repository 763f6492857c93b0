// The parts of a drawing that can be dragged.

import type { Camera } from "../generated/Camera";
import type { Handle } from "../generated/Handle";
import { distance, type Point, toPx } from "./camera";

/** The part under a pointer: the nearest centre within reach, or else the smallest pulley or box that it is on. */
export function handleAt(handles: Handle[], camera: Camera, pointPx: Point, reachPx: number): Handle | undefined {
  const awayPx = ({ point_mm, shown_mm }: Handle): number =>
    Math.min(distance(toPx(camera, point_mm), pointPx), distance(toPx(camera, shown_mm), pointPx));
  const near = handles.filter((handle) => awayPx(handle) <= reachPx).sort((a, b) => awayPx(a) - awayPx(b));
  const under = handles.filter((handle) => awayPx(handle) <= handle.radius_mm * camera.px_per_mm);
  return near[0] ?? under.sort((a, b) => a.radius_mm - b.radius_mm)[0];
}

/** The field's numbers after a move. A box whose corner has crossed another is turned the right way round. */
export function movedValues({ values_mm, moves }: Handle, byMm: Point, snap: (lengthMm: number) => number): number[] {
  const values = values_mm.map((wasMm, slot) => {
    const shiftMm = moves.includes(slot) ? (byMm[slot % 2] ?? 0) : 0;
    return shiftMm === 0 ? wasMm : snap(wasMm + shiftMm);
  });
  const [x1 = 0, y1 = 0, x2, y2] = values;
  if (x2 === undefined || y2 === undefined) return values;
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

/** A box of no size, held by its second corner. */
export function newBox(field: string, [x = 0, y = 0]: number[]): Handle {
  return {
    field,
    label: "",
    values_mm: [x, y, x, y],
    moves: [2, 3],
    clears: [],
    point_mm: [x, y],
    shown_mm: [x, y],
    radius_mm: 0,
  };
}
