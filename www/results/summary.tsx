// The few numbers that matter, and the verdict.

import type { VNode } from "preact";
import { FieldLink } from "../form/link";
import type { Gap } from "../generated/Gap";
import type { Stat } from "../generated/Stat";
import type { Verdict } from "../generated/Verdict";
import { Icon } from "../icon";
import { usePage } from "../page";
import { Explained } from "./derivation";

function withUnit(value: string, unit: string): string {
  return unit === "°" ? value + unit : `${value}\u00a0${unit}`;
}

export function StaleMark(): VNode {
  return <span class="stale-mark">{usePage().word("stale")}</span>;
}

export function Headline({
  stats,
  stale,
  explains = false,
}: {
  stats: Stat[];
  stale: boolean;
  explains?: boolean;
}): VNode {
  const { word } = usePage();
  return (
    <div class="headline" data-stale={stale}>
      {stale && <StaleMark />}
      <dl>
        {stats.map(({ id, label, value, unit, pinned }) => (
          <div key={id}>
            <dt>
              <Explained text={label} value={withUnit(value, unit)} names={explains && !stale ? [id] : undefined} />
            </dt>
            <dd>
              <b data-result={id}>{value}</b>
              <span class="unit">{withUnit("", unit)}</span>
              {pinned !== null && (
                <small data-pinned={id}>
                  {word("pinned")}: {pinned}
                </small>
              )}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function VerdictLine({ verdict: { id, status, text } }: { verdict: Verdict }): VNode {
  const { word } = usePage();
  return (
    <p class={`verdict ${status}`} data-check={id}>
      <Icon name={status} />
      <span>
        <b>{word(`status.${status}`)}.</b> {text}
      </span>
    </p>
  );
}

/** Names what the verdict does not cover, and leads to the inputs that would let it be checked. It fills none in. */
function Unchecked({ gaps }: { gaps: Gap[] }): VNode {
  const { word } = usePage();
  return (
    <details class="unchecked">
      <summary>
        <Icon name="unchecked" /> <b>{word("unchecked")}:</b> {gaps.map(({ name }) => name).join("; ")}
      </summary>
      {gaps.map(({ id, text, field }) => (
        <p key={id} class="verdict" data-unchecked={id}>
          <Icon name="unchecked" />
          <span>
            {text} {field !== null && <FieldLink path={field} />}
          </span>
        </p>
      ))}
    </details>
  );
}

interface VerdictsProps {
  verdicts: Verdict[];
  unchecked?: Gap[];
  /** The checks of the step in hand. The worst of them is shown too, and not only the worst of all. */
  own?: string[];
}

/** The worst objection is written out. The others fold into a line, as do the passes, so that the drawing stays in view. */
export function Verdicts({ verdicts, unchecked = [], own = [] }: VerdictsProps): VNode {
  const { word } = usePage();
  const passed = verdicts.length === 1 ? [] : verdicts.filter(({ status }) => status === "pass");
  const open = verdicts.filter((verdict) => !passed.includes(verdict));
  const ofStep = open.find(({ id }) => own.includes(id));
  const first = ofStep?.status === open[0]?.status ? ofStep : open[0];
  const others = open.filter((verdict) => verdict !== first && verdict !== ofStep);
  const lines = (some: Verdict[]): VNode[] => some.map((one) => <VerdictLine key={one.id} verdict={one} />);
  const counts = (["fail", "warn"] as const).flatMap((status) => {
    const count = others.filter((verdict) => verdict.status === status).length;
    return count > 0 ? [`${word(`more.${status}`)} (${count})`] : [];
  });
  return (
    <div>
      {lines(open.filter((verdict) => !others.includes(verdict)))}
      <div class="folded">
        {others[0] && (
          <details class={`objections ${others[0].status}`}>
            <summary>
              <Icon name={others[0].status} /> {counts.join(" · ")}
            </summary>
            {lines(others)}
          </details>
        )}
        {passed.length > 0 && (
          <details class="passed">
            <summary>
              <Icon name="pass" /> {word(first ? "other_pass" : "all_pass")} ({passed.length})
            </summary>
            {lines(passed)}
          </details>
        )}
        {unchecked.length > 0 && <Unchecked gaps={unchecked} />}
      </div>
    </div>
  );
}
