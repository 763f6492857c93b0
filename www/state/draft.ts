// An input as it stands in the form: its numbers may still be the text that was typed.

import * as core from "../core";
import type { Locale } from "../generated/Locale";
import type { Problem } from "../generated/Problem";

/** Typed text keeps the language and units it was typed in, so that switching them cannot change its value. */
export type Entry = Locale & { typed: string };

export type Members = { [name: string]: Draft | undefined };
export type Draft = null | boolean | number | string | Entry | Draft[] | Members;

export function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isEntry(draft: Draft | undefined): draft is Entry {
  return isObject(draft) && typeof draft.typed === "string";
}

/** A list's bare item has no name, so what is inside it begins with an index. */
export function join(parent: string, name: string): string {
  return parent && /^[^[]/.test(name) ? `${parent}.${name}` : parent + name;
}

/** `pulleys[1].name` is `["pulleys", 1, "name"]`. */
export function steps(path: string): (string | number)[] {
  return Array.from(path.matchAll(/\[(\d+)\]|[^.[]+/g), ([name, index]) => (index ? Number(index) : name));
}

export function isWithin(path: string, parent: string): boolean {
  return path === parent || path.startsWith(`${parent}.`) || path.startsWith(`${parent}[`);
}

function child(draft: Draft, step: string | number): Draft {
  if (typeof step === "number") return Array.isArray(draft) ? (draft[step] ?? null) : null;
  return isObject(draft) ? ((draft as Members)[step] ?? null) : null;
}

export function valueAt(draft: Draft, path: string): Draft {
  return steps(path).reduce(child, draft);
}

export function itemsAt(draft: Draft, path: string): Draft[] {
  const items = valueAt(draft, path);
  return Array.isArray(items) ? items : [];
}

/** A copy with one value replaced. */
export function withValue(draft: Draft, path: string, value: Draft): Draft {
  const put = (parent: Draft, [step, ...rest]: (string | number)[]): Draft => {
    if (step === undefined) return value;
    const changed = put(child(parent, step), rest);
    if (typeof step === "string") return { ...(isObject(parent) ? parent : {}), [step]: changed };
    const length = Math.max(step + 1, Array.isArray(parent) ? parent.length : 0);
    return Array.from({ length }, (_, index) => (index === step ? changed : child(parent, index)));
  };
  return put(draft, steps(path));
}

export interface Reading {
  /** JSON for the core. Unreadable text stays text in it, so that the core refuses it too. */
  input: string;
  problems: Problem[];
}

/** A longer list is a record's points, in which nothing is typed. */
const MOST_TYPED_ITEMS = 1000;

export function readDraft(draft: Draft, locale: Locale): Reading {
  const problems: Problem[] = [];
  const read = (part: Draft, path: string): unknown => {
    if (isEntry(part)) {
      if (part.typed.trim() === "") return null;
      const entered = core.readEntry(path, part.typed, part, locale);
      if (typeof entered === "number") return entered;
      problems.push(entered);
      return part.typed;
    }
    if (Array.isArray(part)) {
      if (part.length > MOST_TYPED_ITEMS) return part;
      const items = part.map((item, index) => read(item, `${path}[${index}]`));
      return items.every((item) => item === null) ? null : items;
    }
    if (!isObject(part)) return part;
    return Object.fromEntries(Object.keys(part).map((name) => [name, read(child(part, name), join(path, name))]));
  };
  return { input: JSON.stringify(read(draft, "")), problems };
}

/** The text of a number field. */
export function textOf(draft: Draft, path: string, locale: Locale): string {
  if (typeof draft === "number") return core.showEntry(path, draft, locale);
  if (!isEntry(draft)) return typeof draft === "string" ? draft : "";
  if (draft.language === locale.language && draft.units === locale.units) return draft.typed;
  const entered = core.readEntry(path, draft.typed, draft, locale);
  return typeof entered === "number" ? core.showEntry(path, entered, locale) : draft.typed;
}
