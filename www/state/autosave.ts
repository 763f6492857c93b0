// Keeps each calculator's work in the browser. The stored form is a promise: see docs/format.md.

import { type Draft, isEntry, isObject, type Members } from "./draft";
import { option } from "./settings";
import * as storage from "./storage";

const VERSION = 1;

export interface Work {
  /** The example that the draft still is, untouched. Its names then follow the language. */
  example: string | null;
  draft: Draft;
  /** Parts that are switched off, by path, to come back as they were. */
  shelf: Members;
}

function refuseBadEntry(_name: string, value: Draft): Draft {
  if (isEntry(value) && !(option("language", value.language) && option("units", value.units))) throw new TypeError();
  return value;
}

function parse(text: string): Work | null {
  try {
    const { version, example, draft, shelf } = JSON.parse(text, refuseBadEntry);
    const whole = version === VERSION && isObject(draft) && isObject(shelf);
    return whole ? { example: typeof example === "string" ? example : null, draft, shelf } : null;
  } catch {
    return null;
  }
}

export function load(kind: string): Work | "none" | "unreadable" {
  const text = storage.read(`work.${kind}`);
  return text === null ? "none" : (parse(text) ?? "unreadable");
}

/** Whether it was stored. What this version cannot read is set aside first, never overwritten. */
export function save(kind: string, work: Work): boolean {
  const old = storage.read(`work.${kind}`);
  if (old !== null && !parse(old) && !storage.write(`unread.${kind}.${Date.now()}`, old)) return false;
  return storage.write(`work.${kind}`, JSON.stringify({ version: VERSION, ...work }));
}
