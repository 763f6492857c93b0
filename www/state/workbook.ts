// The project: every calculation that the user has made, and which one each calculator shows.

import type { Form } from "../generated/Form";
import type { Listing } from "../generated/Listing";
import { load, parse, print, type Stored, save, storedIds, WORK_KEY } from "./autosave";
import type { Calculators } from "./calculators";
import { Desk, type Home } from "./desk";
import * as storage from "./storage";

export interface Calculation {
  kind: string;
  stored: Omit<Stored, "order">;
}

function kindOf(id: string): string {
  return id.split(".")[0] ?? id;
}

export class Workbook implements Home {
  private readonly desks = new Map<string, Desk>();
  private readonly chosen = new Map<string, string>();
  /** The project as it was before it was last replaced, or lost a calculation. */
  private previous: string | null = storage.read("previous");
  private lastOrder = 0;

  constructor(
    /** In the present language. */
    public calculators: Calculators,
    readonly changed: () => void,
  ) {
    for (const id of storedIds().filter((id) => this.knows(id))) this.desks.set(id, new Desk(id, this));
    storage.watch((key) => {
      if (key === "previous") this.previous = storage.read(key);
      if (key.startsWith(WORK_KEY)) this.follow(key.slice(WORK_KEY.length));
    });
  }

  formOf(id: string): Listing & Form {
    return this.calculators.formOf(kindOf(id));
  }

  get project(): Desk[] {
    return [...this.desks.values()].filter((desk) => desk.isKept).sort((a, b) => a.order - b.order);
  }

  get canGoBack(): boolean {
    return this.previous !== null;
  }

  /** The one that was last shown, or else the first of its kind, or else its example. */
  deskOf(kind: string): Desk {
    const chosen = this.desks.get(this.chosen.get(kind) ?? storage.read(`open.${kind}`) ?? "");
    const desk =
      chosen ?? this.project.find(({ id }) => kindOf(id) === kind) ?? this.desks.get(kind) ?? new Desk(kind, this);
    this.desks.set(desk.id, desk);
    this.chosen.set(kind, desk.id);
    return desk;
  }

  show(desk: Desk): void {
    this.chosen.set(desk.form.kind, desk.id);
    storage.write(`open.${desk.form.kind}`, desk.id);
    location.hash = `#/${desk.form.kind}`;
    this.changed();
  }

  add({ kind, stored }: Calculation): Desk {
    this.lastOrder = Math.max(this.lastOrder + 1, Date.now());
    const id = `${kind}.${this.lastOrder.toString(36)}${Math.random().toString(36).slice(2, 6)}`;
    const desk = new Desk(id, this, { ...stored, order: this.lastOrder });
    this.desks.set(id, desk);
    desk.keep();
    return desk;
  }

  remove(desks: Desk[]): void {
    if (desks.length === 0) return;
    this.previous = JSON.stringify(this.project.map((desk) => [desk.form.kind, print(desk.stored)]));
    storage.write("previous", this.previous);
    for (const { id } of desks) {
      save(id, null);
      this.desks.delete(id);
    }
    this.changed();
  }

  replace(calculations: Calculation[]): Desk[] {
    this.remove(this.project);
    this.chosen.clear();
    return calculations.map((calculation) => this.add(calculation));
  }

  /** Going back twice comes to the same place again. */
  goBack(): void {
    const read = ([kind, text]: string[]): Calculation[] => {
      const stored = parse(text ?? "");
      return kind && stored && this.knows(kind) ? [{ kind, stored }] : [];
    };
    try {
      this.replace((JSON.parse(this.previous ?? "") as string[][]).flatMap(read));
    } catch {
      this.previous = null;
      this.changed();
    }
  }

  private knows(id: string): boolean {
    return this.calculators.find(kindOf(id)) !== undefined;
  }

  private follow(id: string): void {
    const stored = load(id);
    if (stored === "unreadable" || !this.knows(id)) return;
    if (stored === "none") this.desks.delete(id);
    else if (this.desks.has(id)) this.desks.get(id)?.adopt(stored);
    else this.desks.set(id, new Desk(id, this, stored));
    this.changed();
  }
}
