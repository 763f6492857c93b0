// What the core makes of a draft, and what is left on show when it refuses.

import { useEffect, useMemo, useRef } from "preact/hooks";
import * as core from "../core";
import type { Context } from "../generated/Context";
import type { Problem } from "../generated/Problem";
import type { Sheet } from "../generated/Sheet";
import type { Reading } from "./draft";

export interface Outcome {
  problems: Problem[];
  /** For the present input. When that is refused, it holds a drawing of the culprit, or what the earlier steps give. */
  present: core.Computed | null;
  /** For the last input that had a result, while the present one has none. */
  stale: core.Computed | null;
}

/** Whether a sheet has results, or designs to take, whatever its problems. */
export function hasAnswers({ problems, headline, tables }: Sheet): boolean {
  return problems.length === 0 || headline.length > 0 || tables.length > 0;
}

export function plainProblem(text: string): Problem {
  return { field: "", text, fixes: [], cause: "wrong" };
}

function useComputed(
  kind: string,
  input: string | null,
  { found, pinned, pinnedFound }: core.Extras,
  context: Context,
): core.Computed | null {
  const { locale, slider, step } = context;
  const computed = useMemo(() => {
    try {
      return input === null
        ? null
        : core.compute(kind, input, { found, pinned, pinnedFound }, { locale, slider, step });
    } catch (error) {
      console.error(error);
      return null;
    }
  }, [kind, input, found, pinned, pinnedFound, locale, slider, step]);
  // Freed once its successor is on show. One that never got there is left to the garbage collector.
  useEffect(() => () => computed?.free(), [computed]);
  return computed;
}

export function useOutcome(
  kind: string,
  reading: Reading,
  extras: core.Extras,
  context: Context,
  crashed: string,
): Outcome {
  const present = useComputed(kind, reading.input, extras, context);
  const refusals = present?.sheet.problems ?? [plainProblem(crashed)];
  const lastGood = useRef<string | null>(null);
  const isAnswered = present !== null && hasAnswers(present.sheet);
  if (isAnswered) lastGood.current = reading.input;
  const earlier = useComputed(kind, isAnswered ? null : lastGood.current, { ...extras, found: null }, context);
  const stale = earlier && earlier.sheet.headline.length > 0 ? earlier : null;
  // The core only knows that a field holds text; the reading knows what is wrong with the text.
  const problems = refusals.map((refusal) => reading.problems.find(({ field }) => field === refusal.field) ?? refusal);
  return { problems, present, stale };
}
