// Which fields the form shows. The others stay in the page, hidden, so that a script can still find them by name.

import type { FormField } from "../generated/FormField";
import type { FormStep } from "../generated/FormStep";
import { type Draft, isEntry, isObject, isWithin, itemsAt, join, valueAt } from "../state/draft";
import { chosenFields } from "./paths";
import { isOnStep } from "./steps";

export interface Visibility {
  /** The paths of the hidden fields and groups. What is inside a hidden one is not listed. */
  hidden: string[];
  /** The groups that are shown only for the sake of a part inside, without their title and switch. */
  untitled: string[];
  /** The paths of the fields and lists on show, in order. */
  shown: string[];
  /** How many of the step's fields are rare, and would be folded away. */
  rare: number;
}

export interface Scope {
  steps: FormStep[];
  /** Null to show every step's fields. */
  step: number | null;
  isUnfolded: boolean;
  /** Inputs that must be seen, however rare: those with a problem, and those that were led to. */
  needed: string[];
  /** Rare fields that have been on show. It grows, so that a field does not vanish as it is cleared. */
  kept: Set<string>;
}

function isBlank(value: Draft | undefined, field: FormField): boolean {
  if (isEntry(value)) return value.typed.trim() === "";
  if (Array.isArray(value)) return value.every((item) => item === null);
  if (isObject(value)) return !field.optional && Object.values(value).every((member) => isBlank(member, field));
  return value === null || value === undefined || value === field.default;
}

function isRare(field: FormField, group: Draft): boolean {
  const { folding } = field;
  if (folding === null) return false;
  if (folding.when === "unused") return valueAt(group, folding.sibling) === null;
  const isStoodFor = folding.when === "blank" || valueAt(group, folding.sibling) !== null;
  return isStoodFor && isBlank(valueAt(group, field.name), field);
}

export function visibility(
  fields: FormField[],
  draft: Draft,
  { steps, step, isUnfolded, needed, kept }: Scope,
): Visibility {
  const found: Visibility = { hidden: [], untitled: [], shown: [], rare: 0 };
  const isFolded = (field: FormField, path: string, parent: string): boolean => {
    const isNeeded = needed.some((other) => isWithin(other, path));
    if (!isRare(field, valueAt(draft, parent)) || isNeeded) {
      if (field.folding?.when === "blank") kept.add(path);
      return false;
    }
    if (kept.has(path)) return false;
    // A field that means nothing now is not worth unfolding for.
    if (field.folding?.when === "unused") return true;
    found.rare += 1;
    return !isUnfolded;
  };
  /** A rare column is shown by the step that claims it. If none does, it is shown once it is filled in, or unfolded. */
  const hideColumns = (columns: FormField[], path: string, own: string[]): void => {
    const isExcerpt = columns.some(({ name }) => own.includes(name));
    for (const column of columns) {
      const { name } = column;
      const isWanted = needed.some((other) => isWithin(other, path) && other.endsWith(`.${name}`));
      const isRareHere = column.folding !== null && !isWanted && !isExcerpt;
      const isFilled = itemsAt(draft, path).some((item) => !isBlank(valueAt(item, name), column));
      const isClaimed = steps.some((other) => other.columns.includes(name));
      if (isRareHere && !isClaimed && !isFilled) found.rare += 1;
      const isHidden = isExcerpt
        ? name !== "name" && !own.includes(name)
        : isRareHere && (isClaimed || !(isFilled || isUnfolded));
      if (isHidden) found.hidden.push(`${path}.${name}`);
    }
  };
  const visit = (field: FormField, parent: string): boolean => {
    if (step === null) return true;
    const path = join(parent, field.name);
    const isOwn = isOnStep(steps, step, path);
    const isTitled =
      isOwn || (field.control.type === "group" && steps[step]?.also.some((part) => isWithin(part, path)));
    const isOpen = field.control.type === "group" && (!field.optional || valueAt(draft, path) !== null);
    let isShown = false;
    if (!(isOwn && isFolded(field, path, parent))) {
      if (isOwn && field.control.type !== "group") found.shown.push(path);
      if (field.control.type === "list") hideColumns(field.control.fields, path, steps[step]?.columns ?? []);
      const inner =
        isOpen || (isOwn && field.control.type === "variant") ? chosenFields(field, valueAt(draft, path)) : [];
      isShown = inner.filter((one) => visit(one, path)).length > 0 || isTitled === true;
    }
    if (!isShown) found.hidden.push(path);
    else if (!isTitled) found.untitled.push(path);
    return isShown;
  };
  for (const field of fields) visit(field, "");
  return found;
}
