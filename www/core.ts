// The wasm core, with the types that are generated from its Rust source.

import wasmSource from "core.wasm";
import type { Context } from "./generated/Context";
import type { Derivation } from "./generated/Derivation";
import init, * as wasm from "./generated/drivecalc";
import type { Entered } from "./generated/Entered";
import type { Form } from "./generated/Form";
import type { Listing } from "./generated/Listing";
import type { Locale } from "./generated/Locale";
import type { Painted } from "./generated/Painted";
import type { Sheet } from "./generated/Sheet";
import type { Swept } from "./generated/Swept";
import type { JsonValue } from "./generated/serde_json/JsonValue";
import type { Table } from "./generated/Table";
import type { Viewport } from "./generated/Viewport";
import { guarded, prepareRestarts, presentLife } from "./trap";

export type Json = JsonValue;

type Opened =
  | { problem: string }
  | { calculations: { kind: string; name?: string; input: Json; pinned?: Json; borrowed?: string[] }[] };

/** Whether this is the site, and not the single file. */
export const isHosted: boolean = typeof wasmSource === "string";

let compiled: WebAssembly.Module | undefined;

/** The browser could run the core, but its file is missing or damaged. */
export class CoreFileError extends Error {}

/** An empty module with a reference type, the newest feature of WebAssembly that the core needs. */
const PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 111, 0]);

/** As bytes, because many intranet servers do not know the media type that streaming demands. */
async function coreBytes(): Promise<ArrayBuffer> {
  const response =
    typeof wasmSource === "string"
      ? await fetch(wasmSource)
      : new Response(new Blob([wasmSource]).stream().pipeThrough(new DecompressionStream("gzip")));
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  return response.arrayBuffer();
}

export async function start(): Promise<void> {
  await WebAssembly.compile(PROBE);
  if (!isHosted && !("DecompressionStream" in globalThis)) throw new Error("no DecompressionStream");
  try {
    compiled = await WebAssembly.compile(await coreBytes());
  } catch (cause) {
    throw new CoreFileError("the core's file cannot be used", { cause });
  }
  await init({ module_or_path: compiled });
  prepareRestarts(compiled);
}

/** For a worker to start its own core from. */
export function compiledModule(): WebAssembly.Module | undefined {
  return compiled;
}

export const run: (project: string) => unknown = guarded(wasm.run);
export const pageWords: (locale: Locale) => Record<string, string> = guarded(wasm.page_words);
export const listings: (locale: Locale) => Listing[] = guarded(wasm.listings);
export const form: (kind: string, locale: Locale) => Form = guarded(wasm.form);
export const isHeavy: (kind: string, input: string) => boolean = guarded(wasm.is_heavy);
export const version: () => string = guarded(wasm.version);
export const openProject: (bytes: Uint8Array, locale: Locale) => Opened = guarded(wasm.open_project);
export const writeReport: (project: string, isWhole: boolean, length: "short" | "full", locale: Locale) => string =
  guarded(wasm.write_report);
export const derivations: (kind: string, input: string, names: string[], locale: Locale) => Derivation[] = guarded(
  wasm.derivations,
);
export const thumbnail: (kind: string, dark: boolean, locale: Locale) => string | undefined = guarded(wasm.thumbnail);
export const readEntry: (path: string, text: string, typedIn: Locale, shownIn: Locale) => Entered = guarded(
  wasm.read_entry,
);
export const showEntry: (path: string, value: number, locale: Locale) => string = guarded(wasm.show_entry);
export const snapLengthMm: (lengthMm: number, resolutionMm: number, locale: Locale) => number = guarded(
  wasm.snap_length_mm,
);

/** A starting value for a new part, or null if the rest of the input gives no hint. */
export function suggest(kind: string, input: string, field: string, option: string): Json {
  return guarded(wasm.suggest)(kind, input, field, option);
}

export interface Computed {
  sheet: Sheet;
  paint(figure: string, canvas: HTMLCanvasElement, viewport: Viewport): Painted;
  svg(figure: string, viewport: Viewport): string;
  /** The numbers behind a chart. */
  data(figure: string): Table;
  dxf(figure: string): string;
  /** Releases the pictures, which live in wasm memory. */
  free(): void;
}

/** `make` is called again if the core has been restarted meanwhile. */
function wrapped(make: () => wasm.LiveSheet): Computed {
  let made: { sheet: wasm.LiveSheet; life: number } | null = null;
  const live = (): wasm.LiveSheet => {
    if (made?.life !== presentLife()) made = { sheet: make(), life: presentLife() };
    return made.sheet;
  };
  return {
    sheet: guarded(() => live().view())(),
    paint: guarded((figure, canvas, viewport) => live().paint(figure, canvas, viewport)),
    svg: guarded((figure, viewport) => live().svg(figure, viewport)),
    data: guarded((figure) => live().data(figure)),
    dxf: guarded((figure) => live().dxf(figure)),
    free: guarded(() => {
      if (made?.life === presentLife()) made.sheet.free();
      made = null;
    }),
  };
}

export interface Extras {
  /** What the calculator's job returned for this input, if it has run. */
  found: string | null;
  /** The input of a variant to show beside it. */
  pinned: string | null;
  pinnedFound: string | null;
}

export function compute(
  kind: string,
  input: string,
  { found, pinned, pinnedFound }: Extras,
  context: Context,
): Computed {
  return wrapped(() => {
    const live = new wasm.LiveSheet(kind, input, found, context);
    if (pinned !== null) live.compare(new wasm.LiveSheet(kind, pinned, pinnedFound, context));
    return live;
  });
}

export function plotSweep(swept: Swept, result: string, fieldLabel: string, locale: Locale): Computed {
  return wrapped(() => wasm.LiveSheet.of_sweep(JSON.stringify(swept), result, fieldLabel, locale));
}

export function plotRecord(outline: [number, number][], locale: Locale): Computed {
  return wrapped(() => wasm.LiveSheet.of_record(outline, locale));
}
