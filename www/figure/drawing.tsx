// A drawing that can be panned and zoomed, and whose parts can be dragged.

import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Box, useBox, useRender } from "../browser";
import * as core from "../core";
import { useEditor } from "../form/editor";
import type { Camera } from "../generated/Camera";
import type { Handle } from "../generated/Handle";
import { IconButton } from "../icon";
import { usePage } from "../page";
import { moved, type Point, toMm, toPx } from "./camera";
import { type FigureProps, pointIn, useCanvas } from "./canvas";
import { Gesture } from "./gesture";
import { handleAt, movedValues, newBox } from "./handle";
import { wheelZoom } from "./wheel";

const MOUSE_REACH_PX = 12;
const FINGER_REACH_PX = 26;
const ZOOM_STEP = 1.5;
const KEY_STEP_PX = 2;
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export interface DrawingProps extends FigureProps {
  onDrag(dragging: boolean): void;
}

/** The view stays put while parts are moved on the drawing, and fits itself again at the next other change. */
interface Hold {
  camera: Camera;
  box: Box;
  /** The input that the last move led to; null until it has come back. */
  input: string | null;
}

export function Drawing(props: DrawingProps): VNode {
  const { figure, stale, onDrag } = props;
  const { locale, word } = usePage();
  const editor = useEditor();
  const frame = useRef<HTMLDivElement>(null);
  const box = useBox(frame);
  const gesture = useRef<Gesture | null>(null);
  const [chosen, setChosen] = useState<Camera | null>(null);
  const [tool, setTool] = useState<string | null>(null);
  const render = useRender();
  const hold = useRef<Hold | null>(null);
  if (hold.current) {
    hold.current.input ??= editor.input;
    if (hold.current.input !== editor.input || hold.current.box !== box) hold.current = null;
  }
  const [canvas, painted] = useCanvas(props, box, chosen ?? hold.current?.camera ?? null, null);
  const camera = painted?.camera;
  const handles = stale ? [] : figure.handles;

  const movePart = (handle: Handle, byMm: Point): void => {
    if (!camera) return;
    hold.current = { camera: hold.current?.camera ?? camera, box, input: null };
    const snap = (lengthMm: number): number => core.snapLengthMm(lengthMm, 1 / camera.px_per_mm, locale);
    const overriding = handle.clears.filter((field) => editor.at(field) !== null);
    if (overriding.length > 0) editor.set(overriding, null, handle.field);
    editor.set(handle.field, movedValues(handle, byMm, snap), handle.field);
  };

  const partUnder = (event: PointerEvent, atPx: Point): Handle | undefined => {
    if (!camera) return undefined;
    if (tool)
      return newBox(
        tool,
        toMm(camera, atPx).map((lengthMm) => core.snapLengthMm(lengthMm, 1 / camera.px_per_mm, locale)),
      );
    if (event.pointerType !== "touch") return handleAt(handles, camera, atPx, MOUSE_REACH_PX);
    // Beside the handles, a finger scrolls the page.
    return event.target === canvas.current ? undefined : handleAt(handles, camera, atPx, FINGER_REACH_PX);
  };
  const onPress = (event: PointerEvent): void => {
    if (!frame.current || !camera || event.button > 1) return;
    const atPx = pointIn(frame.current, event);
    if (!gesture.current) onDrag(true);
    gesture.current ??= new Gesture(camera, atPx, event.button === 0 ? partUnder(event, atPx) : undefined);
    gesture.current.press(event.pointerId, atPx);
    frame.current.setPointerCapture(event.pointerId);
    editor.calculation.endSeries();
  };
  const onMove = (event: PointerEvent): void => {
    if (!frame.current) return;
    const atPx = pointIn(frame.current, event);
    if (!gesture.current) frame.current.style.cursor = tool ? "crosshair" : partUnder(event, atPx) ? "move" : "";
    const motion = gesture.current?.move(event.pointerId, atPx);
    if (motion && "camera" in motion) setChosen(motion.camera);
    else if (motion) movePart(motion.handle, motion.byMm);
  };
  const onRelease = (event: PointerEvent): void => {
    if (!gesture.current?.release(event.pointerId)) return;
    gesture.current = null;
    // The browser has taken the finger to scroll the page: what it panned till then was not meant.
    if (event.type === "pointercancel") setChosen(null);
    setTool(null);
    onDrag(false);
    editor.calculation.endSeries();
  };
  const zoom = (factor: number, aboutPx: Point = [box.widthPx / 2, box.heightPx / 2]): void => {
    if (camera) setChosen(moved(camera, aboutPx, aboutPx, factor));
  };
  const onWheel = (event: WheelEvent): void => {
    const factor = wheelZoom(event, handles.length > 0);
    if (factor === null || !frame.current) return;
    event.preventDefault();
    if (!gesture.current) zoom(factor, pointIn(frame.current, event));
  };
  const onKey = (event: KeyboardEvent, handle: Handle): void => {
    const direction = ARROWS[event.key];
    if (!direction || !camera) return;
    event.preventDefault();
    const stepMm = (KEY_STEP_PX * (event.shiftKey ? 10 : 1)) / camera.px_per_mm;
    movePart(handle, [direction[0] * stepMm, direction[1] * stepMm]);
  };
  const fit = (): void => {
    hold.current = null;
    setChosen(null);
    render();
  };

  const grip = (handle: Handle): VNode | null => {
    if (!camera) return null;
    const [x, y] = toPx(camera, handle.shown_mm);
    return (
      <button
        key={`${handle.field}${handle.moves}`}
        type="button"
        class="handle"
        data-field={handle.field}
        aria-label={`${handle.label}: ${word("drag")}`}
        style={{ left: `${x}px`, top: `${y}px` }}
        onKeyDown={(event) => onKey(event, handle)}
      />
    );
  };

  return (
    <div class="drawing">
      <div
        ref={frame}
        class={chosen || tool ? "frame panned" : "frame"}
        onPointerDown={onPress}
        onPointerMove={onMove}
        onPointerUp={onRelease}
        onPointerCancel={onRelease}
        onWheel={onWheel}
      >
        <canvas ref={canvas} role="img" aria-label={figure.title} />
        {handles.map(grip)}
      </div>
      <div class="box-tools">
        {(stale ? [] : figure.boxes).map(({ field, label }) => (
          <button
            key={field}
            type="button"
            aria-pressed={tool === field}
            onClick={() => setTool(tool === field ? null : field)}
          >
            {label}
          </button>
        ))}
      </div>
      <div class="view-buttons">
        <IconButton icon="plus" label={word("zoom_in")} onClick={() => zoom(ZOOM_STEP)} />
        <IconButton icon="minus" label={word("zoom_out")} onClick={() => zoom(1 / ZOOM_STEP)} />
        <IconButton icon="fit" label={word("fit")} onClick={fit} />
      </div>
    </div>
  );
}
