// The end of a guided calculation: a sentence, a drawing, and the readings that they rest on.

import type { VNode } from "preact";
import { FigureCard } from "../figure/card";
import { useEditor } from "../form/editor";
import { FieldLink } from "../form/link";
import { leafFields } from "../form/paths";
import { Icon } from "../icon";
import { usePage } from "../page";
import { OrderBlock } from "../results/order";
import { Refusal } from "../results/refusal";
import { textOf, valueAt } from "../state/draft";
import type { Outcome } from "../state/outcome";

function Readings(): VNode {
  const { locale, word } = usePage();
  const { calculation } = useEditor();
  const { draft } = calculation.content;
  const read = leafFields(calculation.form.fields, draft).flatMap(([path, { unit, control }]) => {
    const value = valueAt(draft, path);
    const option = control.type === "choice" ? control.options.find((one) => one.value === value) : undefined;
    const text = option?.label ?? textOf(value, path, locale).trim();
    return text === "" ? [] : [{ path, text: /\d$/.test(text) ? `${text} ${unit}` : text }];
  });
  return (
    <section class="card readings">
      <h2>{word("readings")}</h2>
      {read.map(({ path, text }) => (
        <p key={path}>
          <FieldLink path={path} /> <b>{text}</b>
        </p>
      ))}
    </section>
  );
}

export function Answer({ outcome: { problems, present } }: { outcome: Outcome }): VNode {
  const { word } = usePage();
  if (problems.length > 0 || !present) return <Refusal problems={problems} />;
  const { sheet } = present;
  return (
    <>
      <div role="status">
        {sheet.verdicts.map(({ id, status, text }) => (
          <p key={id} class={`verdict sentence ${status}`} data-check={id}>
            <Icon name={status} /> <span>{text}</span>
          </p>
        ))}
      </div>
      {sheet.figures.map((figure) => (
        <FigureCard key={figure.id} figure={figure} from={present} stale={false} onDrag={() => undefined} />
      ))}
      {sheet.unchecked.map(({ id, text }) => (
        <p key={id} class="verdict waiting" data-unchecked={id}>
          <Icon name="unchecked" /> <span>{text}</span>
        </p>
      ))}
      <Readings />
      <OrderBlock sheet={sheet} stale={false} />
      <details class="card notes">
        <summary>
          <h2>{word("method")}</h2>
        </summary>
        {sheet.notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </details>
    </>
  );
}
