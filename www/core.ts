// The wasm core, with the types that are generated from its Rust source.

import wasmSource from "core.wasm";
import type { Context } from "./generated/Context";
import init, * as wasm from "./generated/drivecalc";
import type { Entered } from "./generated/Entered";
import type { Form } from "./generated/Form";
import type { Locale } from "./generated/Locale";
import type { Painted } from "./generated/Painted";
import type { Sheet } from "./generated/Sheet";
import type { Swept } from "./generated/Swept";
import type { JsonValue } from "./generated/serde_json/JsonValue";
import type { Viewport } from "./generated/Viewport";
import type { Work } from "./generated/Work";

export type Json = JsonValue;

type Opened = { problem: string } | { calculations: { kind: string; name?: string; input: Json }[] };

/** Whether this is the site, and not the single file. */
export const isHosted: boolean = typeof wasmSource === "string";

let compiled: WebAssembly.Module | undefined;

export async function start(): Promise<void> {
  const response =
    typeof wasmSource === "string"
      ? await fetch(wasmSource)
      : new Response(new Blob([wasmSource]).stream().pipeThrough(new DecompressionStream("gzip")));
  // As bytes, because many intranet servers do not know the media type that streaming demands.
  compiled = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: compiled });
}

/** For a worker to start its own core from. */
export function compiledModule(): WebAssembly.Module | undefined {
  return compiled;
}

export const run: (project: string) => unknown = wasm.run;
export const pageWords: (locale: Locale) => Record<string, string> = wasm.page_words;
export const forms: (locale: Locale) => [Form, ...Form[]] = wasm.forms;
export const version: () => string = wasm.version;
export const openProject: (bytes: Uint8Array, locale: Locale) => Opened = wasm.open_project;
export const writeReport: (project: string, isWhole: boolean, locale: Locale) => string = wasm.write_report;
export const showWork: (kind: string, input: string, names: string[], locale: Locale) => Work[] = wasm.show_work;
export const thumbnail: (kind: string, dark: boolean, locale: Locale) => string | undefined = wasm.thumbnail;
export const readEntry: (path: string, text: string, typedIn: Locale, shownIn: Locale) => Entered = wasm.read_entry;
export const showEntry: (path: string, value: number, locale: Locale) => string = wasm.show_entry;
export const snapLengthMm: (lengthMm: number, resolutionMm: number, locale: Locale) => number = wasm.snap_length_mm;

/** A starting value for a new part, or null if the rest of the input gives no hint. */
export function suggest(kind: string, input: string, field: string, option: string): Json {
  return wasm.suggest(kind, input, field, option);
}

export interface Computed {
  sheet: Sheet;
  paint(figure: string, canvas: HTMLCanvasElement, viewport: Viewport): Painted;
  svg(figure: string, widthPx: number, heightPx: number): string;
  dxf(figure: string): string;
  /** Releases the pictures, which live in wasm memory. */
  free(): void;
}

function wrapped(live: wasm.LiveSheet): Computed {
  return {
    sheet: live.view(),
    paint: live.paint.bind(live),
    svg: live.svg.bind(live),
    dxf: live.dxf.bind(live),
    free: live.free.bind(live),
  };
}

export interface Extras {
  /** What the calculator's job returned for this input, if it has run. */
  found: string | null;
  /** The input of a variant to show beside it. */
  pinned: string | null;
}

export function compute(kind: string, input: string, { found, pinned }: Extras, context: Context): Computed {
  const live = new wasm.LiveSheet(kind, input, found, context);
  if (pinned !== null) live.compare(new wasm.LiveSheet(kind, pinned, null, context));
  return wrapped(live);
}

export function plotSweep(swept: Swept, result: string, fieldLabel: string, locale: Locale): Computed {
  return wrapped(wasm.LiveSheet.of_sweep(JSON.stringify(swept), result, fieldLabel, locale));
}

export function plotRecord(outline: [number, number][], locale: Locale): Computed {
  return wrapped(wasm.LiveSheet.of_record(outline, locale));
}
