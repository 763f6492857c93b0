// The bar above a calculation: its steps, each marked with its worst verdict, its examples, and undo.

import type { VNode } from "preact";
import { useEditor } from "../form/editor";
import { controlOf } from "../form/paths";
import { offeredSteps, ownerOf, stepShowing } from "../form/steps";
import type { FormStep } from "../generated/FormStep";
import type { Status } from "../generated/Status";
import { Icon, IconButton } from "../icon";
import { usePage } from "../page";
import type { Outcome } from "../state/outcome";

/** With the key of the word for it. */
type Mark = [Status | "unchecked", string];

function markOf(steps: FormStep[], index: number, { problems, present }: Outcome): Mark | null {
  const causes = problems
    .filter(({ field }) => field && stepShowing(steps, field, 0) === index)
    .map(({ cause }) => cause);
  if (causes.length > 0) return causes.includes("wrong") ? ["fail", "refused"] : ["unchecked", "needed"];
  const { verdicts = [], unchecked = [] } = present?.sheet ?? {};
  const stepOf = (check: string): number =>
    Math.max(
      0,
      steps.findIndex(({ checks }) => checks.includes(check)),
    );
  const isLast = index === steps.length - 1;
  const status = verdicts.find(({ id, status }) => (isLast ? status !== "pass" : stepOf(id) === index))?.status;
  // A step that lacks one of its own inputs has not passed, whatever its side checks say.
  const isOpen = unchecked.some(({ field }) => field !== null && ownerOf(steps, field) === index);
  if (isOpen && (status ?? "pass") === "pass") return ["unchecked", "unchecked"];
  return status ? [status, `status.${status}`] : null;
}

function Steps({ outcome }: { outcome: Outcome }): VNode {
  const { word, showsAllFields } = usePage();
  const { calculation } = useEditor();
  const { steps } = calculation.form;
  const tab = ([index, { id, title, fields }]: [number, FormStep]): VNode => {
    const [status, key] = markOf(steps, index, outcome) ?? [];
    const show = (): void => {
      calculation.showStep(index);
      if (showsAllFields && fields[0]) controlOf(fields[0])?.scrollIntoView({ block: "start" });
    };
    return (
      <button
        key={id}
        type="button"
        data-step={id}
        class={status}
        aria-current={index === calculation.step ? "step" : undefined}
        onClick={show}
      >
        {status && <Icon name={status} />} {title}
        {key && <span class="unseen">: {word(key)}</span>}
      </button>
    );
  };
  return (
    <nav class="steps" aria-label={word("steps")}>
      {offeredSteps(steps, calculation.content.draft, calculation.step).map(tab)}
    </nav>
  );
}

export function StepBar({ outcome }: { outcome: Outcome }): VNode {
  const { word } = usePage();
  const { calculation } = useEditor();
  const { examples } = calculation.form;
  return (
    <div class="step-bar">
      <Steps outcome={outcome} />
      <div class="toolbar">
        <select
          id="example"
          aria-label={word("examples")}
          value={examples.find(({ id }) => id === calculation.content.example)?.id ?? ""}
          onChange={(event) => calculation.openExample(event.currentTarget.value)}
        >
          <option value="" disabled>
            {word("examples")}
          </option>
          {examples.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
        <IconButton
          icon="undo"
          label={word("undo")}
          disabled={!calculation.canUndo}
          onClick={() => calculation.undo()}
        />
        <IconButton
          icon="redo"
          label={word("redo")}
          disabled={!calculation.canRedo}
          onClick={() => calculation.redo()}
        />
      </div>
      {calculation.notice && (
        <p class="verdict warn" role="alert">
          <Icon name="warn" />
          {word(calculation.notice)}
        </p>
      )}
    </div>
  );
}
