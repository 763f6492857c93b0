// Which step of a calculation an input belongs to.

import type { FormStep } from "../generated/FormStep";
import { type Draft, isWithin, valueAt } from "../state/draft";

/** The step that lists the innermost part round the input, or else the first. */
export function ownerOf(steps: FormStep[], path: string): number {
  const depths = steps.map(({ fields }) =>
    Math.max(0, ...fields.filter((part) => isWithin(path, part)).map((part) => part.length)),
  );
  return depths.indexOf(Math.max(...depths));
}

export function isOnStep(steps: FormStep[], index: number, path: string): boolean {
  return ownerOf(steps, path) === index || (steps[index]?.also.some((part) => isWithin(path, part)) ?? false);
}

/** The present step if it shows the input, or else the first that does. */
export function stepShowing(steps: FormStep[], path: string, present: number): number {
  const shows = ({ columns }: FormStep, index: number): boolean =>
    isOnStep(steps, index, path) && (columns.length === 0 || ownerOf(steps, path) === index || !path.includes("]"));
  const claiming = steps.findIndex(({ columns }) => columns.some((name) => path.endsWith(`].${name}`)));
  if (claiming >= 0) return claiming;
  const own = steps[present];
  return own && shows(own, present) ? present : steps.findIndex(shows);
}

/** The steps that have something to say about a draft, and the present one, each with its index. */
export function offeredSteps(steps: FormStep[], draft: Draft, present: number): [number, FormStep][] {
  return [...steps.entries()].filter(
    ([index, { only_with }]) => index === present || only_with === null || valueAt(draft, only_with) !== null,
  );
}
