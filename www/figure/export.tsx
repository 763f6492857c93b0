// Saves a figure for CAD or for a document: all of it, on white paper. A chart's numbers can be saved too.

import type { VNode } from "preact";
import { useEditor } from "../form/editor";
import type { Viewport } from "../generated/Viewport";
import { usePage } from "../page";
import { download } from "../project/download";
import { csv } from "../results/cells";
import type { FigureProps } from "./canvas";

const [WIDTH_PX, HEIGHT_PX] = [1000, 560];
const PNG_SCALE = 2;

export function ExportButtons({ figure, from, stale, hiddenCurves = 0 }: FigureProps): VNode {
  const { locale } = usePage();
  const { calculation } = useEditor();
  const name = `${calculation.title} - ${figure.title}`;
  const still = (pixelRatio: number): Viewport => ({
    width_px: WIDTH_PX,
    height_px: HEIGHT_PX,
    pixel_ratio: pixelRatio,
    dark: false,
    camera: null,
    pointer_px: null,
    hidden_curves: hiddenCurves,
    is_still: true,
  });
  const png = (): void => {
    const canvas = document.createElement("canvas");
    from.paint(figure.id, canvas, still(PNG_SCALE));
    canvas.toBlob((blob) => blob && download(name, "png", blob, blob.type));
  };
  const ways: [string, () => void][] = [
    ["SVG", () => download(name, "svg", from.svg(figure.id, still(1)), "image/svg+xml")],
    ["PNG", png],
  ];
  if (figure.form === "drawing")
    ways.unshift(["DXF", () => download(name, "dxf", from.dxf(figure.id), "image/vnd.dxf")]);
  if (figure.form === "chart")
    ways.push(["CSV", () => download(name, "csv", csv([from.data(figure.id)], locale.language), "text/csv")]);
  return (
    <span class="exports">
      {ways.map(([format, save]) => (
        <button key={format} type="button" disabled={stale} aria-label={`${format}: ${figure.title}`} onClick={save}>
          {format}
        </button>
      ))}
    </span>
  );
}
