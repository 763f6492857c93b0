// One calculation, with its undo history and autosave.

import { stepShowing } from "../form/steps";
import type { Change } from "../generated/Change";
import type { Form } from "../generated/Form";
import type { FormExample } from "../generated/FormExample";
import type { Listing } from "../generated/Listing";
import { type Content, EMPTY, load, type Stored, save } from "./autosave";
import { type Borrowed, borrowAll, stillBorrowed, withPaths } from "./borrowed";
import { type Draft, isWithin, withValue } from "./draft";

const UNDO_STEPS = 200;
const OTHER_TAB = "other tab";
const BORROWED_FROM: WeakMap<FormExample, Borrowed> = new WeakMap();

export interface Home {
  formOf(id: string): Listing & Form;
  changed(): void;
}

export class OpenCalculation {
  /** Whether it is part of the project. An example that was only looked at is not. */
  isKept: boolean;
  /** A variant to compare with. Undoing leaves it pinned. */
  pinned: Draft;
  readonly order: number;
  /** The key of a word that tells of trouble with the storage. */
  notice: "not_saved" | "not_restored" | null = null;
  /** Counts the examples opened, so that what belongs to the previous drive can be dropped. */
  opened = 0;
  /** The step of the sheet that is on show. */
  step = 0;
  /** The input that the form is to show and put the cursor in. */
  wanted: { path: string } | null = null;
  private present: Content;
  private past: Content[] = [];
  private future: Content[] = [];
  private openEdit: string | null = null;

  constructor(
    readonly id: string,
    private readonly home: Home,
    given: Stored | null = null,
  ) {
    const stored = given ?? load(id);
    if (stored === "unreadable") this.notice = "not_restored";
    this.isKept = typeof stored !== "string";
    this.order = typeof stored === "string" ? Date.now() : stored.order;
    this.present = typeof stored === "string" ? { ...EMPTY, example: this.form.examples[0]?.id ?? null } : stored;
    this.pinned = typeof stored === "string" ? null : stored.pinned;
  }

  /** In the present language. */
  get form(): Listing & Form {
    return this.home.formOf(this.id);
  }

  get stored(): Stored {
    return { ...this.content, order: this.order, pinned: this.pinned };
  }

  /** Its name, or else its example's, or else its calculator's. */
  get title(): string {
    return (
      this.present.name || (this.form.examples.find(({ id }) => id === this.present.example)?.title ?? this.form.title)
    );
  }

  get content(): Content {
    return this.resolved(this.present);
  }

  /** The paths of the values that are not the user's own. */
  get borrowed(): string[] {
    const { borrowed, draft } = this.content;
    return stillBorrowed(borrowed, draft);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Edits in a row with the same `series`, such as the keystrokes in one field, are undone together. */
  edit(changed: Partial<Content>, series: string | null = null): void {
    if (series === null || series !== this.openEdit) this.past = [...this.past.slice(1 - UNDO_STEPS), this.present];
    this.future = [];
    this.show({ ...this.content, example: null, ...changed }, series);
  }

  /** Takes what another tab has stored. It can be undone. */
  adopt(stored: Stored): void {
    if (this.openEdit !== OTHER_TAB) this.past = [...this.past.slice(1 - UNDO_STEPS), this.present];
    [this.present, this.openEdit, this.isKept, this.future] = [stored, OTHER_TAB, true, []];
    this.pinned = stored.pinned;
  }

  keep(): void {
    this.show(this.present, null);
  }

  pin(pinned: Draft): void {
    this.pinned = pinned;
    this.keep();
  }

  endSeries(): void {
    this.openEdit = null;
  }

  showStep(step: number): void {
    if (step === this.step) return;
    this.step = step;
    this.home.changed();
  }

  /** Turns to a step that shows the input, if this one does not, and has the form put the cursor there. */
  lead(path: string): void {
    this.step = stepShowing(this.form.steps, path, this.step);
    this.wanted = { path };
    this.home.changed();
  }

  /**
   * As one edit. A guess gives way to the user's own work, but not to an untouched example. `carried` holds those of the
   * new values that were borrowed where they come from.
   */
  apply(changes: Change[], carried: Borrowed = {}): void {
    const taken = changes.filter(({ is_guess }) => !is_guess || this.present.example !== null);
    const isReplaced = (path: string): boolean => taken.some(({ field }) => field === "" || isWithin(path, field));
    this.edit({
      draft: taken.reduce((draft, { field, value }) => withValue(draft, field, value), this.content.draft),
      borrowed: { ...withPaths(this.content.borrowed, (path) => (isReplaced(path) ? null : path)), ...carried },
    });
  }

  openExample(id: string): void {
    this.opened += 1;
    this.edit({ example: id, draft: {}, switchedOff: {} });
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Content[], to: Content[]): void {
    const content = from.pop();
    if (!content) return;
    to.push(this.present);
    this.show(content, null);
  }

  private resolved(content: Content): Content {
    const { examples, fields } = this.form;
    const example = examples.find(({ id }) => id === content.example);
    if (!example) return content;
    const borrowed = BORROWED_FROM.get(example) ?? borrowAll(fields, example.input);
    BORROWED_FROM.set(example, borrowed);
    return { ...content, draft: example.input, original: example.input, borrowed };
  }

  private show(content: Content, series: string | null): void {
    this.present = content;
    this.openEdit = series;
    this.isKept = true;
    this.notice = save(this.id, this.stored) ? null : "not_saved";
    this.home.changed();
  }
}
