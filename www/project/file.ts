// Project files and links.

import { fromBase64 } from "../base64";
import * as core from "../core";
import type { Locale } from "../generated/Locale";
import { parse } from "../state/autosave";
import type { OpenCalculation } from "../state/calculation";
import { type Draft, readDraft, valueAt } from "../state/draft";
import type { SavedCalculation } from "../state/workbook";

export const LINK = "#/link/";
/** A link is one calculation, so anything larger is damaged or hostile. */
const MAX_LINK_BYTES = 2_000_000;
const MOST_LINK_LINES = 500;

/** Text that is not yet a number is saved as text, so that nothing typed is lost. */
export function projectText(calculations: OpenCalculation[], locale: Locale, indent = 2): string {
  const input = (draft: Draft): unknown => JSON.parse(readDraft(draft, locale).input);
  const saved = calculations.map(({ form, title, content, pinned, borrowed }) => ({
    kind: form.kind,
    name: title,
    input: input(content.draft),
    pinned: input(pinned),
    borrowed: borrowed.length > 0 ? borrowed : null,
  }));
  const withoutBlanks = (_name: string, value: unknown): unknown => value ?? undefined;
  return `${JSON.stringify({ format: "drivecalc", version: 1, calculations: saved }, withoutBlanks, indent)}\n`;
}

/** A text says why it cannot be opened, and null that it is damaged in a way that has no name. */
export function readProject(bytes: Uint8Array, locale: Locale): SavedCalculation[] | string | null {
  const opened = core.openProject(bytes, locale);
  if ("problem" in opened) return opened.problem;
  const calculations = opened.calculations.flatMap(({ kind, name, input, pinned, borrowed: paths = [] }) => {
    const borrowed = Object.fromEntries(paths.map((path) => [path, valueAt(input, path)]));
    const stored = parse(
      JSON.stringify({ version: 1, name, draft: input, shelf: {}, borrowed, original: input, pinned }),
    );
    return stored ? [{ kind, stored }] : [];
  });
  return calculations.length === opened.calculations.length ? calculations : null;
}

/** Whether the browser can pack and unpack a link. */
export const hasLinks: boolean = "CompressionStream" in globalThis && "DecompressionStream" in globalThis;

export async function linkTo(calculation: OpenCalculation, locale: Locale): Promise<string> {
  const packed = new Blob([projectText([calculation], locale, 0)])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const letters = Array.from(new Uint8Array(await new Response(packed).arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  );
  const code = btoa(letters.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return location.href.split("#")[0] + LINK + code;
}

/** What follows the first `#/link/` in a text, as it stands or as a mail program has escaped it. Null if there is none. */
export function afterLinkMark(text: string): string | null {
  const plain = text.replace(/%23/gi, "#").replace(/%2F/gi, "/");
  return plain.includes(LINK) ? plain.slice(plain.indexOf(LINK) + LINK.length) : null;
}

/**
 * The project in a link, whatever address stands before it. Mail breaks a long link into lines, quotes them and goes on
 * with words, so its pieces are joined one by one until they unpack.
 */
export async function linkedBytes(text: string): Promise<Uint8Array> {
  const pieces = /^[\w\s>-]*/.exec(afterLinkMark(text) ?? "")?.[0].match(/[\w-]+/g) ?? [];
  for (let count = 1; count <= Math.min(pieces.length, MOST_LINK_LINES); count++) {
    const bytes = await unpacked(pieces.slice(0, count).join("")).catch(() => null);
    if (bytes) return bytes;
  }
  throw new RangeError();
}

/** Rejects a link that is cut short or changed: the packing has a checksum. */
async function unpacked(code: string): Promise<Uint8Array> {
  const bytes = fromBase64(code.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MAX_LINK_BYTES) throw new RangeError();
      output.enqueue(chunk);
    },
  });
  const packed = new Blob([bytes]).stream();
  const chunks: BlobPart[] = [];
  const sink = new WritableStream<Uint8Array>({ write: (chunk) => void chunks.push(chunk.slice()) });
  await packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit).pipeTo(sink);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
