// The form of the step in hand, with the sketch of the size that is being typed.

import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Icon } from "../icon";
import { usePage } from "../page";
import { Sketch } from "../sketch/sketch";
import { useEditor } from "./editor";
import { Fields, VisibilityContext } from "./fields";
import { controlOf } from "./paths";
import { offeredSteps, stepShowing } from "./steps";
import { visibility } from "./visibility";

export function InputPanel(): VNode {
  const { word, showsAllFields, change } = usePage();
  const { calculation, problems } = useEditor();
  const { step, wanted, opened } = calculation;
  const { fields, steps } = calculation.form;
  const [isUnfolded, setUnfolded] = useState(false);
  const [typed, setTyped] = useState<string | null>(null);
  const kept = useMemo(() => new Set<string>(), [step, opened]);
  const found = visibility(fields, calculation.content.draft, {
    steps,
    step: showsAllFields ? null : step,
    isUnfolded,
    needed: [...problems.map(({ field }) => field), wanted?.path ?? ""],
    kept,
  });
  // The same object for as long as the same fields are on show, so that an edit does not lay them all out again.
  const shown = useMemo(() => found, [JSON.stringify(found)]);

  useLayoutEffect(() => {
    const pane = document.querySelector(".inputs");
    if (pane && !showsAllFields) pane.scrollTop = 0;
  }, [step]);
  // After the frame, because a field inside a group learns only then that it is on show.
  useEffect(() => {
    const control = wanted ? controlOf(wanted.path) : undefined;
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: "center" });
  }, [wanted]);

  // With every field on show, the sheet turns to the step of the one that is being edited.
  const follow = (event: FocusEvent): void => {
    const path = (event.target as HTMLElement).getAttribute("name");
    if (path === null) return;
    setTyped(path);
    if (showsAllFields) calculation.showStep(stepShowing(steps, path, step));
  };
  const next = offeredSteps(steps, calculation.content.draft, step).find(([index]) => index > step);
  return (
    <div class="entry" hidden={step === steps.length - 1 && !showsAllFields}>
      <form
        class="inputs"
        aria-label={word("inputs")}
        onSubmit={(event) => event.preventDefault()}
        onFocusIn={follow}
        onFocusOut={() => calculation.endSeries()}
      >
        <button type="button" class="skip" onClick={() => document.querySelector<HTMLElement>(".lead")?.focus()}>
          {word("skip")}
        </button>
        <VisibilityContext.Provider value={shown}>
          <Fields fields={fields} parent="" />
        </VisibilityContext.Provider>
      </form>
      <Sketch typed={typed} shown={showsAllFields ? null : shown.shown} />
      <div class="form-foot">
        <label class="checkbox">
          <input
            type="checkbox"
            id="all-fields"
            checked={showsAllFields}
            onChange={({ currentTarget }) => change({ fields: currentTarget.checked ? "all" : "step" })}
          />
          {word("all_fields")}
        </label>
        {shown.rare > 0 && (
          <button type="button" id="rare" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
            <Icon name={isUnfolded ? "minus" : "plus"} /> {word("rare_fields")} ({shown.rare})
          </button>
        )}
        {next && (
          <button type="button" id="next" class="primary" onClick={() => calculation.showStep(next[0])}>
            {next[1].title} →
          </button>
        )}
      </div>
    </div>
  );
}
