// Keeps each calculation in the browser under a key of its own, so that two tabs never write over each other's.
// The stored form is a promise: see docs/format.md.

import type { Borrowed } from "./borrowed";
import { type Draft, isEntry, isObject, type Members } from "./draft";
import { option } from "./settings";
import * as storage from "./storage";

const VERSION = 1;
export const CALCULATION_KEY = "work.";

export interface Content {
  /** The example that the draft still is, untouched. Its names then follow the language. */
  example: string | null;
  draft: Draft;
  /** Parts that are switched off, by path, to come back as they were. It is stored as `shelf`. */
  switchedOff: Members;
  name: string;
  borrowed: Borrowed;
  /** The draft as it was opened, from an example, a file or a link, to compare with. */
  original: Draft;
}

export interface Stored extends Content {
  /** The calculation's place in the project. */
  order: number;
  /** A variant to compare with. */
  pinned: Draft;
}

/** A calculation that holds nothing yet, to be filled in part. */
export const EMPTY: Omit<Stored, "order"> = {
  example: null,
  draft: {},
  switchedOff: {},
  name: "",
  borrowed: {},
  original: null,
  pinned: null,
};

function refuseBadEntry(_name: string, value: Draft): Draft {
  if (isEntry(value) && !(option("language", value.language) && option("units", value.units))) throw new TypeError();
  return value;
}

export function parse(text: string): Stored | null {
  try {
    const { version, example, draft, shelf: switchedOff, name, order, ...optional } = JSON.parse(text, refuseBadEntry);
    if (version !== VERSION || !isObject(draft) || !isObject(switchedOff)) return null;
    const known = { name: typeof name === "string" ? name : "", order: typeof order === "number" ? order : 0 };
    const [borrowed, original = null, pinned = null] = [optional.borrowed, optional.original, optional.pinned].map(
      (part): Members | null => (isObject(part) ? part : null),
    );
    const variants = { borrowed: (borrowed ?? {}) as Borrowed, original, pinned };
    return { example: typeof example === "string" ? example : null, draft, switchedOff, ...known, ...variants };
  } catch {
    return null;
  }
}

export function print({ switchedOff, ...rest }: Stored): string {
  return JSON.stringify({ version: VERSION, ...rest, shelf: switchedOff });
}

/** An id is the calculation's kind, or that with a point and something more. */
export function storedIds(): string[] {
  return storage.keys().flatMap((key) => (key.startsWith(CALCULATION_KEY) ? [key.slice(CALCULATION_KEY.length)] : []));
}

export function load(id: string): Stored | "none" | "unreadable" {
  const text = storage.read(CALCULATION_KEY + id);
  return text === null ? "none" : (parse(text) ?? "unreadable");
}

/** Whether it was done. What this version cannot read is set aside first, never lost. */
export function save(id: string, stored: Stored | null): boolean {
  const old = storage.read(CALCULATION_KEY + id);
  if (old !== null && !parse(old) && !storage.write(`unread.${id}.${Date.now()}`, old)) return false;
  return storage.write(CALCULATION_KEY + id, stored && print(stored));
}
