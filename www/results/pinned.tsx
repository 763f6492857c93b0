// What the pinned variant does not pass. The table of differences is the core's.

import type { VNode } from "preact";
import type { Verdict } from "../generated/Verdict";
import { usePage } from "../page";

export function PinnedObjections({ objections }: { objections: Verdict[] }): VNode | null {
  const { word } = usePage();
  if (objections.length === 0) return null;
  return (
    <details class="pinned-variant">
      <summary>
        {word("pinned_objections")} ({objections.length})
      </summary>
      {objections.map(({ id, status, text }) => (
        <p key={id}>
          <b class={status}>{word(`status.${status}`)}.</b> {text}
        </p>
      ))}
    </details>
  );
}
