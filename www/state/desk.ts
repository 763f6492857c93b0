// One calculation, with its undo history and autosave.

import type { Change } from "../generated/Change";
import type { Form } from "../generated/Form";
import type { Listing } from "../generated/Listing";
import { load, type Stored, save, type Work } from "./autosave";
import { type Draft, withValue } from "./draft";

const UNDO_STEPS = 200;
const OTHER_TAB = "other tab";

export interface Home {
  formOf(id: string): Listing & Form;
  changed(): void;
}

export class Desk {
  /** Whether it is part of the project. An example that was only looked at is not. */
  isKept: boolean;
  /** A variant to compare with. */
  pinned: Draft = null;
  readonly order: number;
  /** The key of a word that tells of trouble with the storage. */
  notice: "not_saved" | "not_restored" | null = null;
  /** Counts the examples opened, so that what belongs to the previous drive can be dropped. */
  opened = 0;
  /** The step of the sheet that is on show. */
  step = 0;
  private present: Work;
  private past: Work[] = [];
  private future: Work[] = [];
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
    this.present =
      typeof stored === "string" ? { ...exampleWork(this.form.examples[0]?.id ?? null), name: "" } : stored;
  }

  /** In the present language. */
  get form(): Listing & Form {
    return this.home.formOf(this.id);
  }

  get stored(): Stored {
    return { ...this.work, order: this.order };
  }

  /** Its name, or else its example's, or else its calculator's. */
  get title(): string {
    return (
      this.present.name || (this.form.examples.find(({ id }) => id === this.present.example)?.title ?? this.form.title)
    );
  }

  get work(): Work {
    return this.resolved(this.present);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Edits in a row with the same `series`, such as the keystrokes in one field, are undone together. */
  edit(changed: Partial<Work>, series: string | null = null): void {
    if (series === null || series !== this.openEdit) this.past = [...this.past.slice(1 - UNDO_STEPS), this.present];
    this.future = [];
    this.show({ ...this.work, example: null, ...changed }, series);
  }

  /** Takes what another tab has stored. It can be undone. */
  adopt(stored: Stored): void {
    if (this.openEdit !== OTHER_TAB) this.past = [...this.past.slice(1 - UNDO_STEPS), this.present];
    [this.present, this.openEdit, this.isKept, this.future] = [stored, OTHER_TAB, true, []];
  }

  keep(): void {
    this.show(this.present, null);
  }

  pin(pinned: Draft): void {
    this.pinned = pinned;
    this.home.changed();
  }

  endSeries(): void {
    this.openEdit = null;
  }

  showStep(step: number): void {
    if (step === this.step) return;
    this.step = step;
    this.home.changed();
  }

  /** As one edit. A guess gives way to the user's own work, but not to an untouched example. */
  apply(changes: Change[]): void {
    const taken = changes.filter(({ is_guess }) => !is_guess || this.present.example !== null);
    this.edit({ draft: taken.reduce((draft, { field, value }) => withValue(draft, field, value), this.work.draft) });
  }

  openExample(id: string): void {
    this.opened += 1;
    this.edit(exampleWork(id));
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Work[], to: Work[]): void {
    const work = from.pop();
    if (!work) return;
    to.push(this.present);
    this.show(work, null);
  }

  private resolved(work: Work): Work {
    const example = this.form.examples.find(({ id }) => id === work.example);
    return example ? { ...work, draft: example.input } : work;
  }

  private show(work: Work, series: string | null): void {
    this.present = work;
    this.openEdit = series;
    this.isKept = true;
    this.notice = save(this.id, this.stored) ? null : "not_saved";
    this.home.changed();
  }
}

function exampleWork(id: string | null): Omit<Work, "name"> {
  return { example: id, draft: {}, shelf: {} };
}
