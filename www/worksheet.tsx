import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Editor, EditorContext } from "./form/editor";
import { InputPanel } from "./form/panel";
import type { Form } from "./generated/Form";
import { usePage } from "./page";
import { Results } from "./results/results";
import type { Desk } from "./state/desk";
import { readDraft } from "./state/draft";
import { useOutcome } from "./state/outcome";

function useUndoKeys(desk: Desk): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
      // A Cyrillic layout gives its own letters, so there the key's place decides.
      const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
      if (letter !== "Z" && letter !== "Y") return;
      event.preventDefault();
      if (letter === "Y" || event.shiftKey) desk.redo();
      else desk.undo();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [desk]);
}

export function Worksheet({ form, desk }: { form: Form; desk: Desk }): VNode {
  const { locale, word } = usePage();
  const [slider, setSlider] = useState<number | null>(null);
  const reading = readDraft(desk.work.draft, locale);
  const outcome = useOutcome(form.kind, reading, { locale, slider }, word("crashed"));
  useUndoKeys(desk);
  return (
    <EditorContext.Provider value={new Editor(desk, reading.input, outcome.problems)}>
      <main class="worksheet">
        <InputPanel />
        <Results key={desk.opened} outcome={outcome} onSlide={setSlider} />
      </main>
    </EditorContext.Provider>
  );
}
