// Has the core paint a figure on a canvas that fills its frame.

import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Box, useInSight } from "../browser";
import type { Computed } from "../core";
import type { Camera } from "../generated/Camera";
import type { Figure } from "../generated/Figure";
import { usePage } from "../page";
import type { Point } from "./camera";

/** A figure that is out of sight is painted once the edits pause for this long. */
const PAUSE_MS = 100;

export interface FigureProps {
  figure: Figure;
  from: Computed;
  stale: boolean;
}

/** Returns the canvas to mount, and the camera that it was last painted with. */
export function useCanvas(
  { figure, from }: FigureProps,
  { widthPx, heightPx }: Box,
  camera: Camera | null,
  pointerPx: Point | null,
): [RefObject<HTMLCanvasElement | null>, Camera | null] {
  const { dark, pixelRatio } = usePage();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [used, setUsed] = useState<Camera | null>(null);
  // An old picture must not stay on show because the new one failed.
  const [fault, setFault] = useState<unknown>(null);
  if (fault) throw fault;
  const isInSight = useInSight(canvas);
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element || widthPx === 0) return undefined;
    const paint = (): void => {
      const size = { width_px: widthPx, height_px: heightPx, pixel_ratio: pixelRatio };
      const painted = from.paint(figure.id, element, { ...size, dark, camera, pointer_px: pointerPx });
      // Exactly the painted size: a canvas that the browser stretches is blurred.
      element.style.width = `${painted.size_px[0]}px`;
      element.style.height = `${painted.size_px[1]}px`;
      element.ariaBusy = null;
      setUsed(painted.camera);
    };
    if (isInSight.current) return paint();
    element.ariaBusy = "true";
    const timer = setTimeout(() => Promise.resolve().then(paint).catch(setFault), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [from, figure.id, widthPx, heightPx, pixelRatio, dark, camera, pointerPx]);
  return [canvas, used];
}

export function pointIn(frame: Element, event: MouseEvent): Point {
  const { left, top } = frame.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}
