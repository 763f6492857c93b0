// A table as text for a spreadsheet.

import type { Language } from "../generated/Language";
import type { Table } from "../generated/Table";

/** Figures with a plain minus and without their ticks, and words on one line that cannot run as formulas. Several tables each get their title. */
function cellsOf(tables: Table[]): string[][] {
  const cell = (text: string): string => {
    const [isFigure, figure = ""] = /^(?:([−+]?\d[\d.,]*(?:e[−-]?\d+)?)|—)(?: [✓✗])?$/.exec(text) ?? [];
    return isFigure
      ? figure.replaceAll("−", "-").replace("+", "")
      : text.replace(/\s/g, " ").replace(/^ *[=+\-@"]/, "'$&");
  };
  const lines = tables.flatMap(({ title, columns, rows }) =>
    tables.length > 1 ? [[title], columns, ...rows, []] : [columns, ...rows],
  );
  return lines.map((line) => line.map(cell));
}

export function tabbed(tables: Table[]): string {
  return cellsOf(tables)
    .map((row) => row.join("\t"))
    .join("\n");
}

/** Excel wants a byte-order mark for UTF-8, and semicolons wherever the decimal mark is a comma. */
export function csv(tables: Table[], language: Language): string {
  const separator = language === "en" ? "," : ";";
  const quoted = (text: string): string =>
    text.includes(separator) || /[";]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return `\ufeff${cellsOf(tables)
    .map((row) => `${row.map(quoted).join(separator)}\r\n`)
    .join("")}`;
}
