// The ways in which the form and the drawing change a draft.

import { createContext } from "preact";
import { useContext } from "preact/hooks";
import * as core from "../core";
import type { Change } from "../generated/Change";
import type { EditButton } from "../generated/EditButton";
import type { Locale } from "../generated/Locale";
import type { Problem } from "../generated/Problem";
import type { Content } from "../state/autosave";
import { type Borrowed, borrowAll, reordered, withPaths } from "../state/borrowed";
import type { OpenCalculation } from "../state/calculation";
import { type Draft, isObject, itemsAt, join, readDraft, valueAt, withValue } from "../state/draft";
import type { Workbook } from "../state/workbook";

/** A field may keep one from an earlier edit, so the methods read the calculation and not `input`. */
export class Editor {
  constructor(
    readonly calculation: OpenCalculation,
    /** The draft as JSON for the core. */
    readonly input: string,
    readonly problems: Problem[],
    /** How inputs were understood. */
    readonly remarks: Problem[],
    /** The input with the values that blank fields stand for. */
    readonly implied: Draft,
    /** The borrowed values to mark. An untouched example has no marks, since all of it is borrowed. */
    readonly marked: string[],
    private readonly locale: Locale,
    private readonly workbook: Workbook,
  ) {}

  at(path: string): Draft {
    return valueAt(this.calculation.content.draft, path);
  }

  items(path: string): Draft[] {
    return itemsAt(this.calculation.content.draft, path);
  }

  names(list: string): string[] {
    return this.items(list).map((item) => String(valueAt(item, "name") ?? ""));
  }

  /** Puts one value at each of the paths. */
  set(paths: string | string[], value: Draft, series: string | null = null): void {
    const draft = [paths]
      .flat()
      .reduce((old: Draft, path) => withValue(old, path, value), this.calculation.content.draft);
    this.calculation.edit({ draft }, series);
  }

  accept({ kind, begins_anew, changes, estimates, step }: EditButton): void {
    if (kind === null) {
      this.calculation.apply(changes);
      if (step !== null) this.calculation.showStep(step);
      return;
    }
    const target = begins_anew ? this.workbook.partnerOf(this.calculation, kind) : this.workbook.calculationOf(kind);
    const given = changes.reduce((draft: Draft, { field, value }) => withValue(draft, field, value), null);
    const estimated = Object.fromEntries(estimates.map((path) => [path, valueAt(given, path)]));
    target.apply(changes, { ...this.carried(changes), ...estimated });
    if (step !== null) target.showStep(step);
    this.workbook.show(target);
    scrollTo(0, 0);
  }

  addItem(path: string, blank: Draft): void {
    const item = `${path}[${this.items(path).length}]`;
    this.startPart(item, this.suggest(path, "") ?? blank, {});
  }

  /** Takes an item out of its list, and puts it back at `to` unless that is null. */
  moveItem(path: string, from: number, to: number | null): void {
    const { draft, borrowed } = this.calculation.content;
    const order = [...this.items(path).keys()].filter((index) => index !== from);
    if (to !== null) order.splice(to, 0, from);
    const items = order.map((index) => this.at(`${path}[${index}]`));
    this.calculation.edit({ draft: withValue(draft, path, items), borrowed: reordered(borrowed, path, order) });
  }

  switchPart(path: string, on: boolean): void {
    const former = this.calculation.content.switchedOff[path];
    if (!on) this.calculation.edit({ draft: this.with(path, null), ...this.shelving(path, path) });
    else if (former) this.set(path, former);
    else this.startPart(path, this.suggest(path, "") ?? {}, {});
  }

  chooseVariant(path: string, tag: string, option: string): void {
    const former = this.calculation.content.switchedOff[`${path}=${option}`];
    const shelved = this.shelving(`${path}=${this.at(join(path, tag))}`, path);
    if (former) this.calculation.edit({ draft: this.with(path, former), ...shelved });
    else this.startPart(path, this.suggest(path, option) ?? { [tag]: option }, shelved, join(path, tag));
  }

  /** Takes the borrowed values as the user's own. */
  adoptBorrowed(): void {
    const { borrowed } = this.calculation;
    const rest = withPaths(this.calculation.content.borrowed, (path) => (borrowed.includes(path) ? null : path));
    this.calculation.edit({ borrowed: rest });
  }

  private with(path: string, value: Draft): Draft {
    return withValue(this.calculation.content.draft, path, value);
  }

  private shelving(key: string, path: string): Partial<Content> {
    return { switchedOff: { ...this.calculation.content.switchedOff, [key]: this.at(path) } };
  }

  /** Its starting values are borrowed, except for the one at `chosen`. */
  private startPart(path: string, value: Draft, also: Partial<Content>, chosen = ""): void {
    const draft = this.with(path, value);
    const { [chosen]: _, ...started } = borrowAll(this.calculation.form.fields, draft, path);
    this.calculation.edit({ draft, borrowed: { ...this.calculation.content.borrowed, ...started }, ...also });
  }

  /** The values of changes for another calculator that are borrowed here, under a path of the same last name. */
  private carried(changes: Change[]): Borrowed {
    const name = (path: string): string => path.slice(path.lastIndexOf(".") + 1);
    const here = new Set(this.calculation.borrowed.map((path) => `${name(path)}=${this.at(path)}`));
    const leaves = (path: string, value: Draft | undefined): [string, Draft][] => {
      if (Array.isArray(value)) return value.flatMap((item, index) => leaves(`${path}[${index}]`, item));
      if (isObject(value)) return Object.entries(value).flatMap(([key, member]) => leaves(join(path, key), member));
      return here.has(`${name(path)}=${value}`) ? [[path, value ?? null]] : [];
    };
    return Object.fromEntries(changes.flatMap(({ field, value }) => leaves(field, value)));
  }

  private suggest(path: string, option: string): Draft {
    return core.suggest(
      this.calculation.form.kind,
      readDraft(this.calculation.content.draft, this.locale).input,
      path,
      option,
    );
  }
}

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error("outside a worksheet");
  return editor;
}
