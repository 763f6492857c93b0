// A calculation for a phone in the field: one reading at a time, each with its picture, and then the answer.

import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { useEditor } from "../form/editor";
import { Fields, VisibilityContext } from "../form/fields";
import { controlOf } from "../form/paths";
import { Fixes } from "../form/problems";
import { ownerOf } from "../form/steps";
import { visibility } from "../form/visibility";
import { usePage } from "../page";
import { Sketch } from "../sketch/sketch";
import type { Outcome } from "../state/outcome";
import { Answer } from "./answer";

function Reading({ outcome }: { outcome: Outcome }): VNode {
  const { word } = usePage();
  const { calculation } = useEditor();
  const { step, wanted } = calculation;
  const { fields, steps } = calculation.form;
  const [isUnfolded, setUnfolded] = useState(false);
  const [typed, setTyped] = useState<string | null>(null);
  const [isPressed, setPressed] = useState(false);
  const own = outcome.problems.filter(({ field }) => ownerOf(steps, field) <= step);
  const needed = [...own.map(({ field }) => field), wanted?.path ?? ""];
  const kept = useMemo(() => new Set<string>(), []);
  const shown = visibility(fields, calculation.content.draft, { steps, step, isUnfolded, needed, kept });
  const first = shown.shown.find((path) => fields.find(({ name }) => name === path)?.control.type === "number");
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    controlOf(wanted && shown.shown.includes(wanted.path) ? wanted.path : (first ?? ""))?.focus({
      preventScroll: true,
    });
    form.current?.scrollIntoView({ block: "nearest" });
  }, [wanted]);

  // A reading that is corrected leads straight back to the answer.
  const [isCorrection] = useState(outcome.problems.length === 0);
  const isLast = step + 2 === steps.length || (isCorrection && outcome.problems.length === 0);
  const goOn = (event: Event): void => {
    event.preventDefault();
    setPressed(own.length > 0);
    if (own[0]) calculation.lead(own[0].field);
    else calculation.showStep(isLast ? steps.length - 1 : step + 1);
  };
  const follow = ({ target }: FocusEvent): void => {
    if (!(target instanceof HTMLInputElement)) return;
    setTyped(target.name);
    target.select();
  };
  return (
    <form class="inputs" aria-label={word("inputs")} ref={form} onSubmit={goOn} onFocusIn={follow}>
      <h2>
        <small>
          {step + 1}/{steps.length - 1}
        </small>{" "}
        {steps[step]?.title}
      </h2>
      <Sketch typed={typed ?? first ?? null} shown={shown.shown} />
      <VisibilityContext.Provider value={shown}>
        <Fields fields={fields} parent="" />
      </VisibilityContext.Provider>
      {isPressed && own[0] && (
        <p class="verdict fail" role="alert">
          <span>
            {own[0].text} <Fixes problem={own[0]} />
          </span>
        </p>
      )}
      <div class="moves">
        <button type="button" disabled={step === 0} onClick={() => calculation.showStep(step - 1)}>
          ← {word("back")}
        </button>
        <button type="submit" id="next" class="primary">
          {word(isLast ? "answer" : "next")} →
        </button>
      </div>
      {shown.rare > 0 && !isUnfolded && (
        <button type="button" id="rare" class="link" onClick={() => setUnfolded(true)}>
          {word("rare_fields")}
        </button>
      )}
    </form>
  );
}

export function Guide({ outcome }: { outcome: Outcome }): VNode {
  const { calculation } = useEditor();
  const { steps } = calculation.form;
  // One that is opened with all its readings goes straight to its answer.
  useEffect(() => calculation.showStep(outcome.problems.length === 0 ? steps.length - 1 : calculation.step), []);
  return (
    <main class="guide">
      {calculation.step < steps.length - 1 ? (
        <Reading key={calculation.step} outcome={outcome} />
      ) : (
        <Answer outcome={outcome} />
      )}
    </main>
  );
}
