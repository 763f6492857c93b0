import type { VNode } from "preact";
import { useEditor } from "./editor";
import { fullLabelOf } from "./paths";

/** The name of an input, which leads to its field on whatever step that is. The mark `after` it never begins a line. */
export function FieldLink({ path, after = "" }: { path: string; after?: string }): VNode {
  const { calculation } = useEditor();
  return (
    <button type="button" class="link" onClick={() => calculation.lead(path)}>
      {fullLabelOf(calculation.form.fields, path)}
      <span class="mark" aria-hidden="true">
        {after}
      </span>
    </button>
  );
}
