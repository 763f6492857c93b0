// A sketch of the size that is being typed. Each picture names its sizes in `data-field`, as `kind:path`.

import type { VNode } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { useEditor } from "../form/editor";
import { labelOf, leafFields } from "../form/paths";
import joined from "../generated/sketches.txt";
import { isWithin, valueAt } from "../state/draft";

let pictures: Map<string, string> | undefined;

/** The picture of each size. */
function picturesBySize(): Map<string, string> {
  const sizes = (picture: string): [string, string][] =>
    [...picture.matchAll(/data-field="([^"]*)"/g)].flatMap(([, names = ""]) =>
      names.split(" ").map((name): [string, string] => [name, picture]),
    );
  pictures ??= new Map(joined.split(/(?=<svg)/).flatMap(sizes));
  return pictures;
}

/** The names that a picture may know an input by, the closest first. `shape` is that of the profile, or the
 * points that a tape is held to. */
function namesOf(kind: string, path: string, shape: string): string[] {
  const name = `${kind}:${path.replace(/\[\d+\]\./g, ".")}`
    .replace(/^belt_design:(?=length_mm|adjust)/, "belt_drive:belt.")
    .replace(/^belt_design:(idler\.(?=pivot|lever)|(?=spring))/, "belt_drive:tensioner.")
    .replace(/^(belt_design:|tensioner_synthesis:drive\.)/, "belt_drive:")
    .replace(/:(first_bearing|closing_bearing|search\.bearings)\./, ":bearing.")
    .replace(":profile.", `:profile=${shape}.`);
  return [`${name}=${shape}`, name, name.replace(/\[\d+\]$/, "")];
}

interface SketchProps {
  /** The input that last had the cursor. */
  typed: string | null;
  /** The fields and lists on show, or null if all are. */
  shown: string[] | null;
}

/** Until a size has the cursor, it is the sketch of the step's first size. Its place stays the same throughout a step. */
export function Sketch({ typed, shown }: SketchProps): VNode {
  const { calculation } = useEditor();
  const { kind, fields } = calculation.form;
  const { draft } = calculation.content;
  const shape = String(valueAt(draft, "profile.shape") ?? valueAt(draft, "measured_between") ?? "crosses");
  const known = picturesBySize();
  const sizeAt = (path: string): string | undefined => namesOf(kind, path, shape).find((name) => known.has(name));
  const isOnShow = typed !== null && (shown?.some((path) => isWithin(typed, path)) ?? true);
  const size = isOnShow ? sizeAt(typed) : undefined;
  const firstSize = (): string | undefined => {
    const inLists = leafFields(fields, draft).map(([path]) => path);
    const paths = (shown ?? inLists).flatMap((part) => [part, ...inLists.filter((path) => isWithin(path, part))]);
    return paths.map(sizeAt).find(Boolean);
  };
  const first = useMemo(firstSize, [shown, kind, shape]);
  const picture = known.get(size ?? first ?? "");

  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!frame.current) return;
    // The pictures are the page's own, and hold none of the user's text.
    frame.current.innerHTML = picture?.replace(/<title>.*<\/title>/, "") ?? "";
    for (const group of frame.current.querySelectorAll(`[data-field~="${size}"]`)) group.classList.add("typed");
  }, [picture, size]);
  return (
    <div class={size ? "sketch typing" : "sketch"} hidden={!picture && shown !== null} aria-hidden="true">
      <div ref={frame} />
      <p>{size && typed && labelOf(fields, typed)}</p>
    </div>
  );
}
