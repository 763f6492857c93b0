// Why there is no result, or only a part of one: what is wrong, and what is still to be entered.

import { Fragment, type VNode } from "preact";
import { useEditor } from "../form/editor";
import { FieldLink } from "../form/link";
import { labelOf } from "../form/paths";
import { Fixes } from "../form/problems";
import type { Problem } from "../generated/Problem";
import { Icon } from "../icon";
import { usePage } from "../page";

/** The rest are marked at their fields. */
const ERRORS_LISTED = 3;
const BLANKS_LISTED = 6;

function Explanation({ problem }: { problem: Problem }): VNode {
  const { fields } = useEditor().calculation.form;
  return (
    <span>
      {" "}
      {!problem.text.startsWith(labelOf(fields, problem.field)) && <FieldLink path={problem.field} after=":" />}{" "}
      {problem.text} <Fixes problem={problem} />
    </span>
  );
}

function andMore(problems: Problem[], listed: number): string {
  return problems.length > listed ? ` (+${problems.length - listed})` : "";
}

/** `leftOut` are the parts of the input that the results on show do without. */
export function Refusal({ problems, leftOut = [] }: { problems: Problem[]; leftOut?: string[] }): VNode {
  const { word } = usePage();
  const { fields } = useEditor().calculation.form;
  const [errors = [], blanks = [], needs = []] = ["wrong", "blank", "needed"].map((wanted) =>
    problems.filter(({ cause }) => cause === wanted),
  );
  const explained = (problem: Problem): VNode => <Explanation key={problem.field} problem={problem} />;
  return (
    <div class={`verdict refusal ${errors.length > 0 ? "fail" : "waiting"}`}>
      <Icon name={errors.length > 0 ? "fail" : "unchecked"} />
      <div>
        {errors.length > 0 && <b>{word(leftOut.length > 0 ? "refused_in_part" : "refused")}.</b>}
        {errors.slice(0, ERRORS_LISTED).map(explained)}
        {andMore(errors, ERRORS_LISTED)}
        {blanks.length > 0 && <b> {word("needed")}:</b>}
        {blanks.slice(0, BLANKS_LISTED).map(({ field }, index) => (
          <Fragment key={field}>
            {" "}
            <FieldLink path={field} after={index < blanks.length - 1 ? ";" : "."} />
          </Fragment>
        ))}
        {andMore(blanks, BLANKS_LISTED)}
        {needs.map(explained)}
        {leftOut.length > 0 && ` ${word("left_out")}: ${leftOut.map((part) => labelOf(fields, part)).join("; ")}.`}
      </div>
    </div>
  );
}
