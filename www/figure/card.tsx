import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { useBox } from "../browser";
import type { LegendEntry } from "../generated/LegendEntry";
import { usePage } from "../page";
import { StaleMark } from "../results/summary";
import type { Point } from "./camera";
import { type FigureProps, pointIn, useCanvas } from "./canvas";
import { Drawing, type DrawingProps } from "./drawing";
import { ExportButtons } from "./export";

/** So many curves, from the first, can be hidden. */
const MOST_CURVES = 31;

export function Chart(props: FigureProps & { onHide?(hiddenCurves: number): void }): VNode {
  const { word } = usePage();
  const { hiddenCurves = 0, onHide } = props;
  const frame = useRef<HTMLDivElement>(null);
  const [pointerPx, setPointerPx] = useState<Point | null>(null);
  const [canvas, painted] = useCanvas(props, useBox(frame), null, pointerPx);
  const legend = onHide && painted && painted.legend.length > 1 ? painted.legend : [];
  const toggle = ({ curve, name, box_px: [left, top, width, height] }: LegendEntry): VNode => (
    <button
      key={curve}
      type="button"
      class="legend"
      title={word("toggle_curve")}
      aria-label={name}
      aria-pressed={(hiddenCurves & (1 << curve)) === 0}
      style={{ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` }}
      onClick={() => onHide?.(hiddenCurves ^ (1 << curve))}
    />
  );
  const follow = (event: PointerEvent): void => setPointerPx(frame.current && pointIn(frame.current, event));
  return (
    <div
      ref={frame}
      class="frame chart"
      onPointerDown={follow}
      onPointerMove={follow}
      // A finger leaves at every lift, and would hide the read-out just when it is uncovered.
      onPointerLeave={(event) => event.pointerType === "touch" || setPointerPx(null)}
      onPointerCancel={() => setPointerPx(null)}
    >
      <canvas ref={canvas} role="img" aria-label={props.figure.title} />
      {legend.filter(({ curve }) => curve < MOST_CURVES).map(toggle)}
    </div>
  );
}

function Tiles(props: FigureProps): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [canvas] = useCanvas(props, { ...useBox(frame), heightPx: 0 }, null, null);
  return (
    <div ref={frame} class="scroller">
      <canvas ref={canvas} role="img" aria-label={props.figure.title} />
    </div>
  );
}

export function FigureCard(props: DrawingProps & { children?: ComponentChildren }): VNode {
  const { figure, stale, children } = props;
  const [hiddenCurves, setHiddenCurves] = useState(0);
  return (
    <figure
      class={figure.wide ? "card wide" : "card"}
      data-figure={figure.id}
      data-form={figure.form}
      data-stale={stale}
    >
      <div class="title">
        <h2>{figure.title}</h2>
        {stale && <StaleMark />}
      </div>
      {figure.form === "drawing" && <Drawing {...props} />}
      {figure.form === "chart" && <Chart {...props} hiddenCurves={hiddenCurves} onHide={setHiddenCurves} />}
      {figure.form === "tiles" && <Tiles {...props} />}
      {children}
      <figcaption class="hint">
        <span>
          {figure.caption} {figure.tip}
        </span>
        <ExportButtons {...props} hiddenCurves={hiddenCurves} />
      </figcaption>
    </figure>
  );
}
