import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { EditButton } from "../generated/EditButton";
import type { Problem } from "../generated/Problem";
import { Icon } from "../icon";
import { isWithin } from "../state/draft";
import { useEditor } from "./editor";

export function problemsId(path: string): string {
  return `problems:${path}`;
}

export function EditButtonView({ button, disabled = false }: { button: EditButton; disabled?: boolean }): VNode {
  const editor = useEditor();
  return (
    <button type="button" class="offer" disabled={disabled} onClick={() => editor.accept(button)}>
      {button.label}
    </button>
  );
}

export function Fixes({ problem }: { problem: Problem }): VNode[] {
  return problem.fixes.map((button) => <EditButtonView key={button.label} button={button} />);
}

/** It keeps the greatest height that it has had, so that the rows below hold still when an error takes its text away. */
function Remarks({ remarks }: { remarks: Problem[] }): VNode {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = element.current;
    if (box && remarks.length > 0) box.style.minHeight = `${box.offsetHeight}px`;
  }, [remarks.map(({ text }) => text).join()]);
  return (
    <div ref={element}>
      {remarks.map((remark) => (
        <p key={remark.text} class="remark">
          <span>
            {remark.text} <Fixes problem={remark} />
          </span>
        </p>
      ))}
    </div>
  );
}

/**
 * The problems of the input at `path` and, unless `own`, of all that is inside it; or else the remarks on it. A problem
 * floats under its field while that has the cursor, and so moves nothing.
 */
export function Problems({ path, own = false }: { path: string; own?: boolean }): VNode {
  const editor = useEditor();
  const problems = editor.problems.filter(({ field }) => (own ? field === path : isWithin(field, path)));
  const remarks = problems.length > 0 ? [] : editor.remarks.filter(({ field }) => field === path);
  const distinct = problems.filter((one, index) => problems.findIndex(({ text }) => text === one.text) === index);
  return (
    <div id={problemsId(path)} class="problems">
      {distinct.length > 0 && (
        // Safari takes the focus out of the field, and so hides the button, before it clicks it.
        <div class="floating" onPointerDown={(event) => event.preventDefault()}>
          {distinct.map((problem) => (
            <p key={problem.field} class={problem.cause === "wrong" ? undefined : "unseen"}>
              <Icon name="fail" />
              <span>
                {problem.text} <Fixes problem={problem} />
              </span>
            </p>
          ))}
        </div>
      )}
      <Remarks key={editor.calculation.opened} remarks={remarks} />
    </div>
  );
}
