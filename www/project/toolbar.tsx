// The commands for the project, and for the calculation that is on show.

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import * as core from "../core";
import { Dialog } from "../dialog";
import { Setting } from "../header";
import { usePage } from "../page";
import type { OpenCalculation } from "../state/calculation";
import type { Settings } from "../state/settings";
import type { Workbook } from "../state/workbook";
import { download } from "./download";
import { hasLinks, linkTo, projectText } from "./file";
import type { Opening } from "./opening";

interface ToolbarProps {
  workbook: Workbook;
  /** Null on the start page, where a report is of the whole project. */
  calculation: OpenCalculation | null;
  opening: Opening;
  length: Settings["report"];
  onSweep(): void;
}

/** Whether there is something to compare with what was opened, and that is not pinned already. */
function hasChanged({ pinned, content: { original, draft } }: OpenCalculation): boolean {
  return original !== null && [draft, pinned].every((other) => JSON.stringify(other) !== JSON.stringify(original));
}

export function Toolbar({ workbook, calculation, opening, length, onSweep }: ToolbarProps): VNode {
  const { locale, word } = usePage();
  const [link, setLink] = useState<{ address: string; isCopied: boolean } | "impossible" | null>(null);
  const { project } = workbook;
  const reported = calculation ? [calculation] : project;
  const save = (): void => {
    calculation?.keep();
    const all = workbook.project;
    download(all[0]?.title ?? "", "json", projectText(all, locale), "application/json");
  };
  const report = (): void =>
    download(
      reported[0]?.title ?? "",
      "html",
      core.writeReport(projectText(reported, locale), true, length, locale),
      "text/html",
    );
  const share = async (shared: OpenCalculation): Promise<void> => {
    if (!hasLinks) return setLink("impossible");
    const address = await linkTo(shared, locale);
    // Plain http has no clipboard for scripts.
    const isCopied = await navigator.clipboard?.writeText(address).then(
      () => true,
      () => false,
    );
    setLink({ address, isCopied: isCopied === true });
  };
  const button = (key: string, onClick: () => void, disabled = false): VNode => (
    <button type="button" disabled={disabled} onClick={onClick}>
      {word(key)}
    </button>
  );
  return (
    <section class="tools" aria-label={word("project")}>
      {calculation && (
        <a href="#/" class="button">
          {word("project")} ({project.length})
        </a>
      )}
      <label class="file-button">
        {word("open")}
        <input
          type="file"
          id="open"
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.[0];
            if (file) void opening.open(file);
            currentTarget.value = "";
          }}
        />
      </label>
      {button("save", save, reported.length === 0)}
      {calculation && (
        <>
          <input
            type="text"
            id="name"
            aria-label={word("name")}
            placeholder={`${word("name")}: ${calculation.title}`}
            value={calculation.content.name}
            onInput={(event) =>
              calculation.edit({ name: event.currentTarget.value, example: calculation.content.example }, "name")
            }
          />
          {button(calculation.pinned === null ? "pin" : "unpin", () =>
            calculation.pin(calculation.pinned === null ? calculation.content.draft : null),
          )}
          {hasChanged(calculation) && button("compare_original", () => calculation.pin(calculation.content.original))}
          {button("sweep", onSweep)}
          {button("link", () => void share(calculation))}
        </>
      )}
      {!calculation && (
        <input
          type="text"
          id="pasted-link"
          aria-label={word("paste_link")}
          placeholder={word("paste_link")}
          onChange={({ currentTarget }) => void opening.openLink(currentTarget.value)}
        />
      )}
      <Setting name="report" value={length} />
      {button("report", report, reported.length === 0)}
      {button("print", () => print(), reported.length === 0)}
      {link === "impossible" && (
        <Dialog title={word("link")} onClose={() => setLink(null)}>
          <p>{word("no_links")}</p>
        </Dialog>
      )}
      {link && link !== "impossible" && (
        <Dialog title={word("link")} onClose={() => setLink(null)}>
          <p>{word(link.isCopied ? "link_copied" : "link_to_copy")}</p>
          <input
            type="text"
            class="address"
            readOnly
            aria-label={word("link")}
            value={link.address}
            onFocus={(event) => event.currentTarget.select()}
          />
          <p class="hint">{word(location.protocol === "file:" ? "link_local" : "link_hint")}</p>
        </Dialog>
      )}
    </section>
  );
}
