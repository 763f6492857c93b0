// A table of results as real text, which can be read aloud and copied.

import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { OfferButton } from "../form/problems";
import type { Table } from "../generated/Table";
import { usePage } from "../page";
import { StaleMark } from "./summary";

const NOTICE_MS = 2500;

/** Tab-separated, for a spreadsheet: figures with a plain minus and no gaps, and words that cannot run as formulas. */
function asText({ columns, rows, text_columns }: Table): string {
  const words = (text: string): string => text.replace(/\s/g, " ").replace(/^[=+\-@"]/, "'$&");
  const figure = (text: string): string => text.replaceAll("−", "-").replace(/(\d)\s(?=\d)/g, "$1");
  const cells = (row: string[]): string[] => row.map((text, column) => (column < text_columns ? words : figure)(text));
  return [columns.map(words), ...rows.map(cells)].map((row) => row.join("\t")).join("\n");
}

export function ResultTable({ table, stale }: { table: Table; stale: boolean }): VNode {
  const { word } = usePage();
  const element = useRef<HTMLTableElement>(null);
  const [notice, setNotice] = useState<string | null>(null);
  useEffect(() => {
    const timer = notice ? setTimeout(() => setNotice(null), NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(asText(table));
      setNotice("copied");
    } catch {
      // Plain http has no clipboard for scripts.
      if (element.current) getSelection()?.selectAllChildren(element.current);
      setNotice("copy_by_keys");
    }
  };
  const align = (column: number): string => (column < table.text_columns ? "words" : "figures");
  const cell = (text: string, column: number): VNode =>
    column === 0 ? (
      <th scope="row" class={align(column)}>
        {text}
      </th>
    ) : (
      <td class={align(column)}>{text}</td>
    );

  return (
    <details
      class={`card ${table.columns.length > 5 || table.leads ? "wide" : ""}`}
      data-table={table.id}
      data-stale={stale}
      open
    >
      <summary>
        <h2>{table.title}</h2>
        {stale && <StaleMark />}
      </summary>
      <div class="scroller">
        <table ref={element} aria-label={table.title}>
          <thead>
            <tr>
              {table.columns.map((heading, column) => (
                <th key={heading} scope="col" class={align(column)}>
                  {heading}
                </th>
              ))}
              {table.offers.length > 0 && <td />}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row, index) => (
              <tr key={index} aria-current={index === table.marked_row ? "true" : undefined}>
                {row.map(cell)}
                {table.offers.length > 0 && (
                  <td class="figures">
                    {table.offers[index] && <OfferButton offer={table.offers[index]} disabled={stale} />}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="table-foot">
        <p class="hint">{table.note}</p>
        <button type="button" disabled={stale} aria-live="polite" onClick={copy}>
          {word(notice ?? "copy")}
        </button>
      </div>
    </details>
  );
}
