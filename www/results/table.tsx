// A table of results as real text, which can be read aloud and copied.

import type { ComponentChildren, VNode } from "preact";
import { useEditor } from "../form/editor";
import { EditButtonView } from "../form/problems";
import type { Table } from "../generated/Table";
import { Explained } from "./derivation";
import { StaleMark } from "./summary";
import { TableExport } from "./table-export";

/** It takes the focus, so that a wide table can be scrolled by keyboard. */
function Scroller({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

interface TableProps {
  table: Table;
  stale: boolean;
  /** False if the block that it is in exports it. */
  isExported?: boolean;
}

export function ResultTable({ table, stale, isExported = true }: TableProps): VNode {
  const { calculation, problems } = useEditor();
  // A table with buttons lists other designs, whose values are not those of this one.
  const { explained } = calculation.form;
  const explains = problems.length === 0 && table.buttons.length === 0;
  const named = (text: string, value?: string): VNode => (
    <Explained
      text={text}
      value={value}
      names={explains && Object.hasOwn(explained, text) ? explained[text] : undefined}
    />
  );
  const align = (column: number): string => (column < table.text_columns ? "words" : "figures");
  const cell = (text: string, column: number, row: string[]): VNode =>
    column === 0 ? (
      <th scope="row" class={align(column)}>
        {named(text, row.slice(1).join("; "))}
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
      <Scroller label={table.title}>
        <table class={table.text_columns > 1 ? "worded" : undefined} aria-label={table.title}>
          <thead>
            <tr>
              {table.columns.map((heading, column) => (
                <th key={heading} scope="col" class={align(column)}>
                  {named(heading)}
                </th>
              ))}
              {table.buttons.length > 0 && <td />}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row, index) => (
              <tr key={index} aria-current={index === table.marked_row ? "true" : undefined}>
                {row.map(cell)}
                {table.buttons.length > 0 && (
                  <td class="figures">
                    {table.buttons[index] && <EditButtonView button={table.buttons[index]} disabled={stale} />}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div class="table-foot">
        <p class="hint">{table.note}</p>
        {isExported && <TableExport title={table.title} tables={[table]} stale={stale} />}
      </div>
    </details>
  );
}
