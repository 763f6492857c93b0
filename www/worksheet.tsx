import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Editor, EditorContext } from "./form/editor";
import { InputPanel } from "./form/panel";
import { Guide } from "./guide/guide";
import { usePage } from "./page";
import { Results } from "./results/results";
import { StepBar } from "./results/step-bar";
import { SweepDialog } from "./results/sweep";
import type { OpenCalculation } from "./state/calculation";
import { readDraft, withValue } from "./state/draft";
import { useJob } from "./state/job";
import { useOutcome } from "./state/outcome";
import type { Workbook } from "./state/workbook";

function useUndoKeys(calculation: OpenCalculation): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog")) return;
      // A Cyrillic layout gives its own letters, so there the key's place decides.
      const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
      if (letter !== "Z" && letter !== "Y") return;
      event.preventDefault();
      if (letter === "Y" || event.shiftKey) calculation.redo();
      else calculation.undo();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [calculation]);
}

/** In one column the results stand above the form, and must not move the field that is being typed in. */
function useSteadyField(): void {
  const typed = useRef<{ field: Element; topPx: number } | null>(null);
  useLayoutEffect(() => {
    const note = ({ target: field }: Event): void => {
      if (field instanceof Element && field.closest(".inputs") && matchMedia("(width < 900px)").matches)
        typed.current = { field, topPx: field.getBoundingClientRect().top };
    };
    addEventListener("input", note, true);
    return () => removeEventListener("input", note, true);
  }, []);
  useLayoutEffect(() => {
    if (typed.current?.field.isConnected)
      scrollBy(0, typed.current.field.getBoundingClientRect().top - typed.current.topPx);
    typed.current = null;
  });
}

interface WorksheetProps {
  calculation: OpenCalculation;
  workbook: Workbook;
  /** Given while the sweep is on show. */
  onSweepEnd: (() => void) | null;
}

export function Worksheet({ calculation, workbook, onSweepEnd }: WorksheetProps): VNode {
  const { form } = calculation;
  const { locale, word } = usePage();
  const [sliders, setSliders] = useState<Record<string, number>>({});
  const step = form.steps[calculation.step];
  const sliderId = step?.has_own_slider ? step.id : "";
  const slider = sliders[sliderId] ?? null;
  const setSlider = (value: number): void => setSliders((others) => ({ ...others, [sliderId]: value }));
  // A guide gives no figure until every reading is the user's own.
  const others = form.is_guided ? calculation.borrowed : [];
  const reading = readDraft(
    others.reduce((draft, path) => withValue(draft, path, null), calculation.content.draft),
    locale,
  );
  const job = useJob(form.kind, reading.input);
  const pinned = useMemo(
    () => (calculation.pinned === null ? null : readDraft(calculation.pinned, locale).input),
    [calculation.pinned, locale],
  );
  const pinnedFound = useJob(form.kind, pinned).found;
  const outcome = useOutcome(
    form.kind,
    reading,
    { found: job.found, pinned, pinnedFound },
    { locale, slider, step: calculation.step },
    word("crashed"),
  );
  useUndoKeys(calculation);
  useSteadyField();
  const editor = new Editor(
    calculation,
    reading.input,
    outcome.problems,
    outcome.present?.sheet.remarks ?? [],
    outcome.present?.sheet.implied ?? null,
    calculation.content.example === null ? calculation.borrowed : [],
    locale,
    workbook,
  );
  return (
    <EditorContext.Provider value={editor}>
      {form.is_guided ? (
        <Guide outcome={outcome} />
      ) : (
        <main class="worksheet">
          <StepBar outcome={outcome} />
          <InputPanel />
          <Results key={calculation.opened} outcome={outcome} job={job} onSlide={setSlider} />
        </main>
      )}
      {onSweepEnd && <SweepDialog onClose={onSweepEnd} />}
    </EditorContext.Provider>
  );
}
