// One of several designs that stand side by side: its drawing, its main figures, and the button that takes it.

import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { useBox } from "../browser";
import { useEditor } from "../form/editor";
import type { Offer } from "../generated/Offer";
import { Icon } from "../icon";
import { type FigureProps, useCanvas } from "./canvas";

export function OfferCard({ offer, ...props }: FigureProps & { offer: Offer }): VNode {
  const { figure, stale } = props;
  const editor = useEditor();
  const frame = useRef<HTMLDivElement>(null);
  const [canvas] = useCanvas(props, useBox(frame), null, null);
  return (
    <figure class="card" data-figure={figure.id} data-stale={stale}>
      <h2>{figure.title}</h2>
      <div ref={frame} class="frame">
        <canvas ref={canvas} role="img" aria-label={figure.title} />
      </div>
      <dl>
        {offer.facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {offer.objections && (
        <p class="verdict warn">
          <Icon name="warn" /> {offer.objections}
        </p>
      )}
      <button type="button" class="primary" disabled={stale} onClick={() => editor.accept(offer.button)}>
        {offer.button.label}
      </button>
    </figure>
  );
}
