// The start page: the jobs in the user's words, the project's calculations, and the calculators for single parts.

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import * as core from "../core";
import type { ListedStart } from "../generated/ListedStart";
import type { Listing } from "../generated/Listing";
import { usePage } from "../page";
import { EMPTY } from "../state/autosave";
import type { Workbook } from "../state/workbook";
import { download } from "./download";
import { ProjectList } from "./list";

const NOTICES = "third-party-notices";

function startExample(workbook: Workbook, kind: string): void {
  const example = workbook.formOf(kind).examples[0]?.id ?? null;
  workbook.show(workbook.add({ kind, stored: { ...EMPTY, example } }));
}

function Job({ workbook, kind, start }: { workbook: Workbook; kind: string; start: ListedStart }): VNode {
  const begin = (): void => {
    const calculation = workbook.add({ kind, stored: { ...EMPTY, draft: start.input } });
    calculation.step = start.step;
    workbook.show(calculation);
  };
  return (
    <button type="button" data-job={start.id} onClick={begin}>
      <b>{start.title}</b> <span class="hint">{start.needs}</span>
    </button>
  );
}

function Family({ workbook, listing }: { workbook: Workbook; listing: Listing }): VNode {
  const { locale, dark, word } = usePage();
  const [picture, setPicture] = useState<string | undefined>(undefined);
  // After the page is on show: each picture is a whole calculation.
  useEffect(() => {
    const timer = setTimeout(() => setPicture(core.thumbnail(listing.kind, dark, locale)));
    return () => clearTimeout(timer);
  }, [listing.kind, dark, locale]);
  const members = workbook.calculators.listings.filter(
    ({ family, is_guided }) => family === listing.kind && !is_guided,
  );
  return (
    <li class="card">
      <h3>{listing.title}</h3>
      <span class="picture">{picture && <img alt="" src={`data:image/svg+xml,${encodeURIComponent(picture)}`} />}</span>
      {members.flatMap(({ kind, starts }) =>
        starts.map((start) => <Job key={start.id} workbook={workbook} kind={kind} start={start} />),
      )}
      <button
        type="button"
        class="link"
        data-kind={listing.kind}
        aria-label={`${word("see_example")}: ${listing.title}`}
        onClick={() => startExample(workbook, listing.kind)}
      >
        {word("see_example")}
      </button>
    </li>
  );
}

export function StartPage({ workbook }: { workbook: Workbook }): VNode {
  const { word } = usePage();
  const { listings } = workbook.calculators;
  return (
    <main class="start">
      <h2>{word("jobs")}</h2>
      {listings
        .filter(({ is_guided }) => is_guided)
        .flatMap(({ kind, starts }) =>
          starts.map((start) => <Job key={start.id} workbook={workbook} kind={kind} start={start} />),
        )}
      <ol class="families">
        {listings
          .filter(({ kind, family }) => kind === family)
          .map((listing) => (
            <Family key={listing.kind} workbook={workbook} listing={listing} />
          ))}
      </ol>
      <ProjectList workbook={workbook} />
      <h2>{word("parts")}</h2>
      <ol class="calculators">
        {listings
          .filter(({ kind, family, is_guided }) => kind !== family && !is_guided)
          .map(({ kind, title, question }) => (
            <li key={kind} class="card">
              <button type="button" data-kind={kind} onClick={() => startExample(workbook, kind)}>
                <b>{title}</b> <span class="hint">{question}</span>
              </button>
            </li>
          ))}
      </ol>
      <p class="hint">
        drivecalc {core.version()} · {word("tagline")}
        {" · "}
        {core.isHosted ? (
          <>
            <a href="drivecalc.html" download>
              {word("download")}
            </a>
            {" · "}
            <a href={`${NOTICES}.txt`} download>
              {word("notices")}
            </a>
          </>
        ) : (
          <button
            type="button"
            class="link"
            onClick={() =>
              download(NOTICES, "txt", document.getElementById("notices")?.textContent ?? "", "text/plain")
            }
          >
            {word("notices")}
          </button>
        )}
      </p>
    </main>
  );
}
