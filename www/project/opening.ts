// Opens a project that is chosen, dropped on the page or carried by a link that is followed or pasted.

import { useEffect, useState } from "preact/hooks";
import { useHash } from "../browser";
import type { Page } from "../page";
import type { SavedCalculation, Workbook } from "../state/workbook";
import { afterLinkMark, hasLinks, LINK, linkedBytes, readProject } from "./file";

/** The core refuses a longer file by its length, so no more of it is read. */
const MAX_READ_BYTES = 50_000_001;

export interface Opening {
  /** Why the last file or link was not opened. */
  problem: string | null;
  dismiss(): void;
  open(file: File): Promise<void>;
  /** Adds the calculation of a link that stands anywhere in a text. */
  openLink(text: string): Promise<void>;
}

export function useOpening(workbook: Workbook, { locale, word }: Page): Opening {
  const [problem, setProblem] = useState<string | null>(null);
  const read = async (name: string, bytes: Promise<Uint8Array>): Promise<SavedCalculation[] | null> => {
    const found = await bytes.then((whole) => readProject(whole, locale)).catch(() => null);
    setProblem(Array.isArray(found) ? null : `${name}: ${found ?? word("damaged")} ${word("untouched")}`);
    return Array.isArray(found) ? found : null;
  };
  const open = async (file: File): Promise<void> => {
    const bytes = file.slice(0, MAX_READ_BYTES).arrayBuffer();
    const found = await read(
      file.name,
      bytes.then((buffer) => new Uint8Array(buffer)),
    );
    if (!found) return;
    const [first] = workbook.replace(found);
    if (first) workbook.show(first);
    else location.hash = "#/";
  };

  const openLink = async (text: string): Promise<void> => {
    if (!hasLinks) return setProblem(word("no_links"));
    const found = await read(word("link"), linkedBytes(text));
    const [calculation] = (found ?? []).map((saved) => workbook.add(saved));
    // In place of a link in the address bar, so that a reload or a step back does not add it again.
    if (location.hash.startsWith(LINK)) location.replace(`#/${calculation?.form.kind ?? ""}`);
    if (calculation) workbook.show(calculation);
  };

  const hash = useHash();
  useEffect(() => void (hash.startsWith(LINK) && openLink(hash)), [hash]);

  useEffect(() => {
    const hasFile = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
    const onOver = (event: DragEvent): void => void (hasFile(event) && event.preventDefault());
    const onDrop = (event: DragEvent): void => {
      const file = event.dataTransfer?.files[0];
      // A torque record has a place of its own.
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      void open(file);
    };
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (afterLinkMark(text) === null) return;
      event.preventDefault();
      void openLink(text);
    };
    addEventListener("paste", onPaste);
    addEventListener("dragover", onOver);
    addEventListener("drop", onDrop);
    return () => {
      removeEventListener("paste", onPaste);
      removeEventListener("dragover", onOver);
      removeEventListener("drop", onDrop);
    };
  }, [locale]);
  return { problem, dismiss: () => setProblem(null), open, openLink };
}
