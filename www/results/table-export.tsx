// The buttons that take tables to a spreadsheet.

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useEditor } from "../form/editor";
import type { Table } from "../generated/Table";
import { usePage } from "../page";
import { download } from "../project/download";
import { csv, tabbed } from "./cells";

const NOTICE_MS = 2500;

export function TableExport({ title, tables, stale }: { title: string; tables: Table[]; stale: boolean }): VNode {
  const { locale, word } = usePage();
  const { calculation } = useEditor();
  const [notice, setNotice] = useState<string | null>(null);
  useEffect(() => {
    const timer = notice ? setTimeout(() => setNotice(null), NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);

  const copy = async (card: Element | null): Promise<void> => {
    try {
      await navigator.clipboard.writeText(tabbed(tables));
      setNotice("copied");
    } catch {
      // Plain http has no clipboard for scripts.
      const shown = tables.length > 1 ? card : card?.querySelector("table");
      if (shown) getSelection()?.selectAllChildren(shown);
      setNotice("copy_by_keys");
    }
  };
  const save = (): void => download(`${calculation.title} - ${title}`, "csv", csv(tables, locale.language), "text/csv");
  return (
    <>
      <button type="button" disabled={stale} aria-label={`CSV: ${title}`} onClick={save}>
        CSV
      </button>
      <button
        type="button"
        disabled={stale}
        aria-live="polite"
        onClick={(event) => copy(event.currentTarget.closest(".card"))}
      >
        {word(notice ?? "copy")}
      </button>
    </>
  );
}
