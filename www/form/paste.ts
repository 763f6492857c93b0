// Cells copied from a spreadsheet, laid over a list.

import * as core from "../core";
import type { FormField } from "../generated/FormField";
import type { Locale } from "../generated/Locale";
import { type Draft, withValue } from "../state/draft";

export interface Column {
  field: FormField;
  /** The path inside an item. */
  path: string;
  heading: string;
}

/** A cell with a tab, a quote or a line break comes in quotes. Empty rows are left out. */
export function pastedRows(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, quoted, plain, end] of text.matchAll(
    /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/g,
  )) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain ?? "").replace(/[\t\r\n]+/g, " ").trim());
    if (end !== "\t") rows.push([]);
  }
  const trimmed = rows.map((row) => row.slice(0, row.map(Boolean).lastIndexOf(true) + 1));
  return trimmed.filter((row) => row.length > 0);
}

function isNumber({ field }: Column): boolean {
  return ["number", "tuple"].includes(field.control.type);
}

/** What cannot be read is put in as it is, and gets its message like anything typed. */
function cellValue(column: Column, text: string, locale: Locale): Draft {
  const { control } = column.field;
  if (isNumber(column)) return { typed: text, ...locale };
  if (control.type !== "choice") return text;
  const matches = (name: string): boolean => name.toLowerCase() === text.toLowerCase();
  return text === ""
    ? null
    : (control.options.find(({ value, label }) => matches(value) || matches(label))?.value ?? text);
}

/** A first row with words in every column of numbers is headings. */
export function withoutHeadings(rows: string[][], columns: Column[], locale: Locale): string[][] {
  const numeric = columns.flatMap((column, index) =>
    isNumber(column) && rows[0]?.[index] ? [[column.path, rows[0][index]]] : [],
  );
  const isWords = ([path = "", text = ""]: string[]): boolean =>
    /^\p{L}/u.test(text) && typeof core.readEntry(path, text, locale, locale) !== "number";
  return rows.length > 1 && numeric.length > 0 && numeric.every(isWords) ? rows.slice(1) : rows;
}

/** `columns` begin with the one that was pasted into. */
export function laidOver(
  items: Draft[],
  firstRow: number,
  columns: Column[],
  rows: string[][],
  locale: Locale,
): Draft[] {
  const laid = [...items];
  for (const [index, cells] of rows.entries()) {
    const put = (item: Draft, column: Column, place: number): Draft => {
      const text = cells[place];
      return text === undefined ? item : withValue(item, column.path, cellValue(column, text, locale));
    };
    laid[firstRow + index] = columns.reduce(put, laid[firstRow + index] ?? {});
  }
  return laid;
}
