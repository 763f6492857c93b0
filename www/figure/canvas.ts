// Has the core paint a figure on a canvas that fills its frame.

import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Box, useInSight } from "../browser";
import type { Computed } from "../core";
import type { Camera } from "../generated/Camera";
import type { Figure } from "../generated/Figure";
import type { Painted } from "../generated/Painted";
import { usePage } from "../page";
import type { Point } from "./camera";

/** A figure that is out of sight is painted once the edits pause for this long. */
const PAUSE_MS = 100;

export interface FigureProps {
  figure: Figure;
  from: Computed;
  stale: boolean;
  /** A bit for each curve of a chart that is hidden. */
  hiddenCurves?: number;
}

/** Returns the canvas to mount, and what the core said when it last painted it. */
export function useCanvas(
  { figure, from, hiddenCurves = 0 }: FigureProps,
  { widthPx, heightPx }: Box,
  camera: Camera | null,
  pointerPx: Point | null,
): [RefObject<HTMLCanvasElement | null>, Painted | null] {
  const { dark, pixelRatio } = usePage();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [used, setUsed] = useState<Painted | null>(null);
  // An old picture must not stay on show because the new one failed.
  const [fault, setFault] = useState<unknown>(null);
  if (fault) throw fault;
  const isInSight = useInSight(canvas);
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element || widthPx === 0) return undefined;
    const paint = (): void => {
      const size = { width_px: widthPx, height_px: heightPx, pixel_ratio: pixelRatio };
      const view = { dark, camera, pointer_px: pointerPx, hidden_curves: hiddenCurves, is_still: false };
      const painted = from.paint(figure.id, element, { ...size, ...view });
      // Exactly the painted size: a canvas that the browser stretches is blurred.
      element.style.width = `${painted.size_px[0]}px`;
      element.style.height = `${painted.size_px[1]}px`;
      element.ariaBusy = null;
      setUsed((former) => (JSON.stringify(former) === JSON.stringify(painted) ? former : painted));
    };
    if (isInSight.current) return paint();
    element.ariaBusy = "true";
    const timer = setTimeout(() => Promise.resolve().then(paint).catch(setFault), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [from, figure.id, widthPx, heightPx, pixelRatio, dark, camera, pointerPx, hiddenCurves]);
  return [canvas, used];
}

export function pointIn(frame: Element, event: MouseEvent): Point {
  const { left, top } = frame.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}
