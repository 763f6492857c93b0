// The values in a draft that are not the user's own: an example's, or those that a new part started with.

import { leafFields } from "../form/paths";
import type { FormField } from "../generated/FormField";
import { type Draft, isWithin, valueAt } from "./draft";

/** By path. A value stays borrowed for as long as the draft holds the very same there; typing it anew ends that. */
export type Borrowed = Record<string, Draft>;

/** Every value of a draft within `part` that a result can rest on. A name is no such value. */
export function borrowAll(fields: FormField[], draft: Draft, part = ""): Borrowed {
  const counts = ([path, { name, control }]: [string, FormField]): boolean =>
    name !== "name" && control.type !== "reference" && (part === "" || isWithin(path, part));
  const values = leafFields(fields, draft)
    .filter(counts)
    .map(([path]): [string, Draft] => [path, valueAt(draft, path)]);
  return Object.fromEntries(values.filter(([, value]) => typeof value !== "object" && value !== false));
}

export function stillBorrowed(borrowed: Borrowed, draft: Draft): string[] {
  return Object.keys(borrowed).filter((path) => valueAt(draft, path) === borrowed[path]);
}

/** With each path as `moved` gives it, and without those for which it gives null. */
export function withPaths(borrowed: Borrowed, moved: (path: string) => string | null): Borrowed {
  const entries = Object.entries(borrowed).map(([path, value]) => [moved(path), value]);
  return Object.fromEntries(entries.filter(([path]) => path !== null));
}

/** Follows the items of a list to their new places. `order` holds the former index of each. */
export function reordered(borrowed: Borrowed, list: string, order: number[]): Borrowed {
  return withPaths(borrowed, (path) => {
    if (!path.startsWith(`${list}[`)) return path;
    const end = path.indexOf("]", list.length);
    const index = order.indexOf(Number(path.slice(list.length + 1, end)));
    return index < 0 ? null : `${list}[${index}${path.slice(end)}`;
  });
}
