// Says which values are not the user's own, wherever a result may be taken for advice.

import { Fragment, type VNode } from "preact";
import { useState } from "preact/hooks";
import { useEditor } from "../form/editor";
import { FieldLink } from "../form/link";
import { Icon } from "../icon";
import { usePage } from "../page";

/** An untouched example is plainly one, and is called so only beside its order. */
export function BorrowedValues({ isBesideOrder }: { isBesideOrder: boolean }): VNode | null {
  const { word } = usePage();
  const editor = useEditor();
  const [isOpen, setOpen] = useState(false);
  const { marked } = editor;
  if (editor.calculation.content.example !== null && isBesideOrder) {
    return (
      <p class="verdict borrowed">
        <Icon name="warn" /> {word("borrowed_all")}
      </p>
    );
  }
  if (marked.length === 0) return null;
  return (
    <details class="borrowed" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="warn" /> {word("borrowed")} ({marked.length})
      </summary>
      <p>
        {isOpen &&
          marked.map((path) => (
            <Fragment key={path}>
              <FieldLink path={path} />
              {"; "}
            </Fragment>
          ))}
        <button type="button" class="offer" onClick={() => editor.adoptBorrowed()}>
          {word("borrowed_adopt")}
        </button>
      </p>
    </details>
  );
}
