import type { VNode } from "preact";
import { useEditor } from "./editor";
import { fullLabelOf } from "./paths";

/** The name of an input, which leads to its field on whatever step that is. */
export function FieldLink({ path }: { path: string }): VNode {
  const { calculation } = useEditor();
  return (
    <button type="button" class="link" onClick={() => calculation.lead(path)}>
      {fullLabelOf(calculation.form.fields, path)}
    </button>
  );
}
