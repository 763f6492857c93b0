import type { VNode } from "preact";
import { useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import type { Computed } from "../core";
import { FigureCard } from "../figure/card";
import { OfferCard } from "../figure/offer";
import { useEditor } from "../form/editor";
import type { Figure } from "../generated/Figure";
import { usePage } from "../page";
import type { Job } from "../state/job";
import { hasAnswers, type Outcome, plainProblem } from "../state/outcome";
import { BorrowedValues } from "./borrowed";
import { Actions, PromptLine } from "./flow";
import { OrderBlock } from "./order";
import { PinnedObjections } from "./pinned";
import { Refusal } from "./refusal";
import { SliderRow } from "./slider";
import { Headline, Verdicts } from "./summary";
import { ResultTable } from "./table";

interface ResultsProps {
  outcome: Outcome;
  job: Job;
  onSlide(value: number): void;
}

/** The figures of the present input, then the stale ones that they do not replace. */
function figuresOf({ present, stale }: Outcome): [Figure, Computed][] {
  const all = [present, stale].flatMap(
    (from) => from?.sheet.figures.map((one): [Figure, Computed] => [one, from]) ?? [],
  );
  return all.filter(([figure], index) => all.findIndex(([other]) => other.id === figure.id) === index);
}

export function Results({ outcome, job, onSlide }: ResultsProps): VNode {
  const { word } = usePage();
  const { calculation } = useEditor();
  const [crash, recover] = useErrorBoundary(console.error);
  // The next input gets a fresh try.
  useLayoutEffect(() => recover, [outcome.present]);
  const answered = outcome.present && hasAnswers(outcome.present.sheet) ? outcome.present.sheet : undefined;
  const sheet = answered ?? outcome.stale?.sheet;
  const stale = !answered;
  const isOrder = calculation.step === calculation.form.steps.length - 1;
  const pane = useRef<HTMLElement>(null);
  useLayoutEffect(() => pane.current?.scrollTo(0, 0), [calculation.step]);

  // Verdicts, tables and charts that come or go must not move the drawing from under a drag.
  const lead = useRef<HTMLDivElement>(null);
  const holdLayout = (held: boolean): void => {
    const height = (element: HTMLElement): string => (held ? `${element.getBoundingClientRect().height}px` : "");
    pane.current?.style.setProperty("min-height", height(pane.current));
    lead.current?.style.setProperty("height", height(lead.current));
  };

  const tables = (place: "leading" | "beside" | "after"): VNode[] | undefined =>
    sheet?.tables
      .filter(({ leads, is_beside }) => place === (leads ? "leading" : is_beside ? "beside" : "after"))
      .map((table) => <ResultTable key={table.id} table={table} stale={stale} />);
  const shown = figuresOf(outcome).map(([figure, from]) => ({ figure, from, stale: from === outcome.stale }));
  const offers = shown.flatMap((props) =>
    props.figure.offer ? [<OfferCard key={props.figure.id} offer={props.figure.offer} {...props} />] : [],
  );
  const [firstFigure, ...figures] = shown.map((props, index) =>
    props.figure.offer ? null : (
      <FigureCard key={props.figure.id} {...props} onDrag={holdLayout}>
        {index === 0 && sheet?.slider && (
          <SliderRow key={sheet.slider.label} slider={sheet.slider} stale={stale} onSlide={onSlide} />
        )}
      </FigureCard>
    ),
  );

  if (crash) return <Refusal problems={[plainProblem(word("crashed"))]} />;
  const layout = isOrder ? "ordering" : sheet?.tables.some(({ leads }) => leads) ? "led" : "";
  return (
    <section class={`results ${layout}`} aria-label={word("results")} ref={pane}>
      <div class={sheet ? "lead wide headed" : "lead wide"} ref={lead} tabIndex={-1}>
        <div class="summary">
          {sheet && sheet.headline.length > 0 && (
            <Headline stats={sheet.headline} stale={stale} explains={outcome.problems.length === 0} />
          )}
          <div class="flow">
            <div class="verdicts" role="status">
              {outcome.problems.length > 0 && (
                <Refusal problems={outcome.problems} leftOut={answered?.left_out ?? []} />
              )}
              {answered && (
                <Verdicts
                  verdicts={answered.verdicts}
                  unchecked={answered.unchecked}
                  own={calculation.form.steps[calculation.step]?.checks ?? []}
                />
              )}
            </div>
            <Actions sheet={sheet} exits={outcome.present?.sheet.exits ?? []} job={job} stale={stale} />
          </div>
          {answered && <BorrowedValues isBesideOrder={isOrder} />}
          {answered && <PinnedObjections objections={answered.pinned_objections} />}
        </div>
        {sheet?.prompts.map((prompt) => (
          <PromptLine key={prompt.field} prompt={prompt} />
        ))}
        {tables("leading")}
      </div>
      {sheet && sheet.order.length > 0 && <OrderBlock sheet={sheet} stale={stale} />}
      {firstFigure}
      {offers.length > 0 && <div class="offers wide">{offers}</div>}
      {tables("beside")}
      {figures}
      {tables("after")}
      {sheet && sheet.notes.length > 0 && (
        <details class="card wide notes" open>
          <summary>
            <h2>{word("method")}</h2>
          </summary>
          {sheet.notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
          {calculation.form.about_examples && <p>{calculation.form.about_examples}</p>}
        </details>
      )}
    </section>
  );
}
