import type { VNode } from "preact";
import { useErrorBoundary, useRef } from "preact/hooks";
import type { Computed } from "../core";
import { FigureCard } from "../figure/card";
import type { Figure } from "../generated/Figure";
import type { Slider } from "../generated/Slider";
import { usePage } from "../page";
import type { Outcome } from "../state/outcome";
import { Headline, Refusal, Verdicts } from "./summary";
import { ResultTable } from "./table";

interface ResultsProps {
  outcome: Outcome;
  onSlide(value: number): void;
}

/** The figures of the present input, then the stale ones that they do not replace. */
function figuresOf({ present, stale }: Outcome): [Figure, Computed][] {
  const all = [present, stale].flatMap(
    (from) => from?.sheet.figures.map((one): [Figure, Computed] => [one, from]) ?? [],
  );
  return all.filter(([figure], index) => all.findIndex(([other]) => other.id === figure.id) === index);
}

function SliderRow({
  slider,
  stale,
  onSlide,
}: {
  slider: Slider;
  stale: boolean;
  onSlide(value: number): void;
}): VNode {
  return (
    <label class="slider" data-stale={stale}>
      <span>{slider.label}</span>
      <input
        type="range"
        min={0}
        max={slider.max}
        step={slider.step}
        value={slider.value}
        disabled={stale}
        aria-valuetext={slider.text}
        onInput={(event) => onSlide(event.currentTarget.valueAsNumber)}
      />
      <span class="reading">{slider.text}</span>
    </label>
  );
}

export function Results({ outcome, onSlide }: ResultsProps): VNode {
  const { word } = usePage();
  const [crash] = useErrorBoundary(console.error);
  const stale = outcome.problems.length > 0;
  const sheet = (stale ? outcome.stale : outcome.present)?.sheet;

  // A verdict that grows or shrinks must not push the drawing from under a drag.
  const summary = useRef<HTMLDivElement>(null);
  const holdSummary = (held: boolean): void => {
    summary.current?.style.setProperty("height", held ? `${summary.current.getBoundingClientRect().height}px` : "");
  };

  if (crash) return <Refusal problems={[{ field: "", text: word("crashed"), fixes: [] }]} />;
  return (
    <section class="results" aria-label={word("results")}>
      <div class="summary wide" ref={summary}>
        {sheet && <Headline stats={sheet.headline} stale={stale} />}
        <div class="verdicts" role="status">
          {stale ? <Refusal problems={outcome.problems} /> : <Verdicts verdicts={sheet?.verdicts ?? []} />}
        </div>
      </div>
      {figuresOf(outcome).map(([figure, from], index) => (
        <FigureCard key={figure.id} figure={figure} from={from} stale={from === outcome.stale} onDrag={holdSummary}>
          {index === 0 && sheet?.slider && <SliderRow slider={sheet.slider} stale={stale} onSlide={onSlide} />}
        </FigureCard>
      ))}
      {sheet?.tables.map((table) => (
        <ResultTable key={table.id} table={table} stale={stale} />
      ))}
      {sheet && (
        <details class="card wide notes" open>
          <summary>
            <h2>{word("method")}</h2>
          </summary>
          {sheet.notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </details>
      )}
    </section>
  );
}
