// A list of items as a table, with buttons that add, remove and reorder them.

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Control as Description } from "../generated/Control";
import type { FormField } from "../generated/FormField";
import { Icon, IconButton } from "../icon";
import { usePage } from "../page";
import { join } from "../state/draft";
import { Control } from "./controls";
import { useEditor } from "./editor";
import { type Column, laidOver, pastedRows, withoutHeadings } from "./paste";
import { Problems } from "./problems";

/** With more, the table scrolls sideways. */
const MOST_COLUMNS = 6;

/** With no more, typing is as quick as pasting. */
const FEW_COLUMNS = 3;

interface ListProps {
  field: FormField;
  path: string;
  list: Extract<Description, { type: "list" }>;
  /** Whether it shows only a few columns of a list that another step builds. */
  isExcerpt: boolean;
}

function columnsOf(field: FormField): Column[] {
  const column = (path: string, label: string): Column => ({
    field,
    path,
    heading: field.unit ? `${label}, ${field.unit}` : label,
  });
  if (field.control.type !== "tuple") return [column(field.name, field.label)];
  return field.control.captions.map((caption, index) => column(`${field.name}[${index}]`, caption));
}

export function ListTable({ field, path, list, isExcerpt }: ListProps): VNode {
  const { locale, word } = usePage();
  const editor = useEditor();
  const count = editor.items(path).length;
  const columns = list.fields.flatMap(columnsOf);

  // The keyboard's focus goes with an item that is moved or added.
  const rows = useRef<HTMLOListElement>(null);
  const focusNext = useRef<string | null>(null);
  useLayoutEffect(() => {
    if (focusNext.current) rows.current?.querySelector<HTMLElement>(focusNext.current)?.focus();
    focusNext.current = null;
  });
  const move = (from: number, to: number): void => {
    focusNext.current = `li:nth-child(${to + 1}) .actions button:nth-child(${to < from ? 1 : 2})`;
    editor.moveItem(path, from, to);
  };
  const add = (): void => {
    focusNext.current = "li:last-child input";
    editor.addItem(path, list.fields[0]?.name === "" ? [] : {});
  };

  const [notice, setNotice] = useState<string | null>(null);
  const paste = (event: ClipboardEvent): void => {
    const pasted = pastedRows(event.clipboardData?.getData("text/plain") ?? "");
    const place = /^\[(\d+)\]\.?(.*)$/.exec((event.target as HTMLInputElement).name?.slice(path.length) ?? "");
    if (!place || pasted.flat().length < 2) return;
    event.preventDefault();
    const [firstRow, into] = [Number(place[1]), columns.slice(columns.findIndex((column) => column.path === place[2]))];
    const cells = withoutHeadings(pasted, into, locale);
    const fits = cells.every((line) => line.length <= into.length) && firstRow + cells.length <= list.max;
    setNotice(fits ? (cells === pasted ? null : "paste_headings") : "paste_too_large");
    if (fits) editor.set(path, laidOver(editor.items(path), firstRow, into, cells, locale));
  };

  const row = (_: unknown, index: number): VNode => {
    const item = `${path}[${index}]`;
    const about = (key: string): string => `${word(key)}: ${list.item} ${index + 1}`;
    return (
      <li key={item} class="list-row">
        <span class="index">{index + 1}</span>
        {columns.map((column) => (
          <span key={column.path} class={`cell ${column.field.control.type}`}>
            <Control field={column.field} path={join(item, column.path)} owner={item} />
          </span>
        ))}
        <span class="actions" hidden={isExcerpt}>
          <IconButton
            icon="up"
            label={about("move_up")}
            disabled={index === 0}
            onClick={() => move(index, index - 1)}
          />
          <IconButton
            icon="down"
            label={about("move_down")}
            disabled={index === count - 1}
            onClick={() => move(index, index + 1)}
          />
          <IconButton
            icon="cross"
            label={about("remove")}
            disabled={count <= list.min}
            onClick={() => editor.moveItem(path, index, null)}
          />
        </span>
        <Problems path={item} />
      </li>
    );
  };

  return (
    <fieldset
      class={columns.length > MOST_COLUMNS ? "list broad" : columns.length === MOST_COLUMNS ? "list full" : "list"}
    >
      <legend>{field.label}</legend>
      <div class="list-row headings" aria-hidden="true" hidden={count === 0}>
        <span class="index" />
        {columns.map((column) => (
          <span key={column.path} class={`cell ${column.field.control.type}`}>
            {column.heading}
          </span>
        ))}
        <span class="actions" hidden={isExcerpt} />
      </div>
      <ol ref={rows} onPaste={paste}>
        {editor.items(path).map(row)}
      </ol>
      {notice && (
        <p class="hint" role="status">
          {word(notice)}
        </p>
      )}
      <Problems path={path} own />
      <button type="button" hidden={isExcerpt} disabled={count >= list.max} onClick={add}>
        <Icon name="plus" /> {list.add}
      </button>
      <p class="hint">
        {isExcerpt ? list.fields.at(-1)?.hint : field.hint}{" "}
        {count > 0 && columns.length > FEW_COLUMNS && word("paste_hint")}
      </p>
    </fieldset>
  );
}
