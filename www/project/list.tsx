// The project's calculations, to name, show, duplicate and delete.

import type { VNode } from "preact";
import { usePage } from "../page";
import type { OpenCalculation } from "../state/calculation";
import type { Workbook } from "../state/workbook";

function Row({ workbook, calculation }: { workbook: Workbook; calculation: OpenCalculation }): VNode {
  const { word } = usePage();
  const duplicate = (): void => {
    workbook.add({
      kind: calculation.form.kind,
      stored: { ...calculation.stored, name: `${calculation.title} (${word("copy_of")})` },
    });
  };
  const button = (key: string, onClick: () => void): VNode => (
    <button type="button" aria-label={`${word(key)}: ${calculation.title}`} onClick={onClick}>
      {word(key)}
    </button>
  );
  return (
    <li>
      <input
        type="text"
        aria-label={word("name")}
        placeholder={calculation.title}
        value={calculation.content.name}
        onInput={(event) =>
          calculation.edit({ name: event.currentTarget.value, example: calculation.content.example }, "name")
        }
      />
      <span class="hint">{calculation.form.title}</span>
      {button("show", () => workbook.show(calculation))}
      {button("duplicate", duplicate)}
      {button("delete", () => workbook.remove([calculation]))}
    </li>
  );
}

export function ProjectList({ workbook }: { workbook: Workbook }): VNode | null {
  const { word } = usePage();
  const { project } = workbook;
  if (project.length === 0 && !workbook.canGoBack) return null;
  return (
    <section class="card project">
      <h2>{word("project")}</h2>
      <ol>
        {project.map((calculation) => (
          <Row key={calculation.id} workbook={workbook} calculation={calculation} />
        ))}
      </ol>
      {project.some(({ notice }) => notice === "not_saved") && (
        <p class="verdict warn" role="alert">
          {word("not_saved")}
        </p>
      )}
      <p>
        <button type="button" disabled={project.length === 0} onClick={() => workbook.remove(project)}>
          {word("new_project")}
        </button>{" "}
        <button type="button" disabled={!workbook.canGoBack} onClick={() => workbook.goBack()}>
          {word("go_back")}
        </button>{" "}
        <span class="hint">{word("project_hint")}</span>
      </p>
    </section>
  );
}
