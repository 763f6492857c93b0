// One calculator's work, with its undo history and autosave.

import type { Change } from "../generated/Change";
import type { Form } from "../generated/Form";
import { load, save, type Work } from "./autosave";
import { withValue } from "./draft";

const UNDO_STEPS = 200;

export class Desk {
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
    /** In the present language. */
    public form: Form,
    private readonly onChange: () => void,
  ) {
    const stored = load(form.kind);
    if (stored === "unreadable") this.notice = "not_restored";
    this.present = typeof stored === "string" ? exampleWork(form.examples[0]?.id ?? null) : stored;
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

  endSeries(): void {
    this.openEdit = null;
  }

  showStep(step: number): void {
    if (step === this.step) return;
    this.step = step;
    this.onChange();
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
    this.notice = save(this.form.kind, this.work) ? null : "not_saved";
    this.onChange();
  }
}

function exampleWork(id: string | null): Work {
  return { example: id, draft: {}, shelf: {} };
}
