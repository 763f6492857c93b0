// The controls that lead through a sheet: its buttons, and what it asks for.

import type { VNode } from "preact";
import { type Editor, useEditor } from "../form/editor";
import { controlOf } from "../form/paths";
import { EditButtonView } from "../form/problems";
import type { EditButton } from "../generated/EditButton";
import type { InputPrompt } from "../generated/InputPrompt";
import type { Sheet } from "../generated/Sheet";
import { usePage } from "../page";
import type { Job } from "../state/job";

function JobButton({ label, job, disabled }: { label: string; job: Job; disabled: boolean }): VNode {
  const { word } = usePage();
  const { progress } = job;
  const running = progress.state === "running";
  return (
    <>
      <button type="button" class="primary" disabled={disabled} onClick={running ? job.cancel : job.start}>
        {running ? word("cancel") : label}
      </button>
      {running && <progress aria-label={word("working")} value={progress.share ?? 0} />}
    </>
  );
}

interface ActionsProps {
  sheet: Sheet | undefined;
  /** Those of the present input, which work even if the sheet is stale. */
  exits: EditButton[];
  job: Job;
  stale: boolean;
}

export function Actions({ sheet, exits, job, stale }: ActionsProps): VNode {
  const { word } = usePage();
  return (
    <div class="sheet-actions">
      {sheet?.job && <JobButton label={sheet.job} job={job} disabled={stale} />}
      {job.progress.state === "failed" && <span role="alert">{word("job_failed")}</span>}
      {[...(sheet?.buttons ?? []), ...exits].map((button) => (
        <EditButtonView key={button.label} button={button} disabled={stale && !exits.includes(button)} />
      ))}
    </div>
  );
}

/** Puts the cursor in an input, and switches its part on if that is off. */
function askFor(editor: Editor, field: string): void {
  const control = controlOf(field);
  if (control?.type === "checkbox" && !control.checked) editor.switchPart(control.name, true);
  editor.calculation.lead(field);
}

export function PromptLine({ prompt: { text, button, field } }: { prompt: InputPrompt }): VNode {
  const editor = useEditor();
  return (
    <p class="invitation wide">
      {text}{" "}
      <button type="button" class="offer" onClick={() => askFor(editor, field)}>
        {button}
      </button>
    </p>
  );
}
