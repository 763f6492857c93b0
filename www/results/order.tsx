// The block with which a calculation ends: what to order, what to make and what to set.

import type { VNode } from "preact";
import type { Sheet } from "../generated/Sheet";
import { Icon } from "../icon";
import { usePage } from "../page";
import { ResultTable } from "./table";
import { TableExport } from "./table-export";

export function OrderBlock({ sheet, stale }: { sheet: Sheet; stale: boolean }): VNode {
  const { word } = usePage();
  return (
    <section class="card order" aria-label={word("order")}>
      {!stale && !sheet.order_is_remedy && sheet.verdicts[0]?.status === "fail" && (
        <p class="verdict fail">
          <Icon name="fail" /> <b>{word("do_not_order")}</b>
        </p>
      )}
      {sheet.order.map((table) => (
        <ResultTable key={table.id} table={table} stale={stale} isExported={false} />
      ))}
      <div class="table-foot">
        <TableExport title={word("order")} tables={sheet.order} stale={stale} />
        <button type="button" class="primary" disabled={stale} onClick={() => print()}>
          {word("print_order")}
        </button>
      </div>
    </section>
  );
}
