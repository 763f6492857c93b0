// The start page: the project's calculations, and every calculator with the question that it answers.

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import * as core from "../core";
import type { Form } from "../generated/Form";
import { usePage } from "../page";
import type { Desk } from "../state/desk";
import type { Workbook } from "../state/workbook";

function Row({ workbook, desk }: { workbook: Workbook; desk: Desk }): VNode {
  const { word } = usePage();
  const duplicate = (): void => {
    workbook.add({ kind: desk.form.kind, stored: { ...desk.work, name: `${desk.title} (${word("copy_of")})` } });
  };
  const button = (key: string, onClick: () => void): VNode => (
    <button type="button" aria-label={`${word(key)}: ${desk.title}`} onClick={onClick}>
      {word(key)}
    </button>
  );
  return (
    <li>
      <input
        type="text"
        aria-label={word("name")}
        placeholder={desk.title}
        value={desk.work.name}
        onInput={(event) => desk.edit({ name: event.currentTarget.value, example: desk.work.example }, "name")}
      />
      <span class="hint">{desk.form.title}</span>
      {button("show", () => workbook.show(desk))}
      {button("duplicate", duplicate)}
      {button("delete", () => workbook.remove([desk]))}
    </li>
  );
}

function Card({ workbook, form }: { workbook: Workbook; form: Form }): VNode {
  const { locale, dark, word } = usePage();
  const [picture, setPicture] = useState<string | undefined>(undefined);
  // After the page is on show: each picture is a whole calculation.
  useEffect(() => {
    const timer = setTimeout(() => setPicture(core.thumbnail(form.kind, dark, locale)));
    return () => clearTimeout(timer);
  }, [form.kind, dark, locale]);
  const start = (): void => {
    const stored = { example: form.examples[0]?.id ?? null, draft: {}, shelf: {}, name: "" };
    workbook.show(workbook.add({ kind: form.kind, stored }));
  };
  return (
    <li class="card">
      <button type="button" data-kind={form.kind} title={word("new_calculation")} onClick={start}>
        <span class="picture">
          {picture && <img alt="" src={`data:image/svg+xml,${encodeURIComponent(picture)}`} />}
        </span>
        <b>{form.title}</b> <span>{form.question}</span>
      </button>
    </li>
  );
}

export function StartPage({ workbook }: { workbook: Workbook }): VNode {
  const { word } = usePage();
  const { project } = workbook;
  return (
    <main class="start">
      {(project.length > 0 || workbook.canGoBack) && (
        <section class="card project">
          <h2>{word("project")}</h2>
          <ol>
            {project.map((desk) => (
              <Row key={desk.id} workbook={workbook} desk={desk} />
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
      )}
      <h2>{word("new_calculation")}</h2>
      <ol class="calculators">
        {workbook.forms.map((form) => (
          <Card key={form.kind} workbook={workbook} form={form} />
        ))}
      </ol>
      <p class="hint">
        drivecalc {core.version()} · {word("tagline")}
        {core.isHosted && (
          <>
            {" · "}
            <a href="drivecalc.html" download>
              {word("download")}
            </a>
          </>
        )}
      </p>
    </main>
  );
}
