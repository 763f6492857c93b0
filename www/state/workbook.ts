// The project: every calculation that the user has made, and which one each calculator shows.

import type { Form } from "../generated/Form";
import type { Listing } from "../generated/Listing";
import { CALCULATION_KEY, EMPTY, load, parse, print, type Stored, save, storedIds } from "./autosave";
import { type Home, OpenCalculation } from "./calculation";
import type { Calculators } from "./calculators";
import * as storage from "./storage";

export interface SavedCalculation {
  kind: string;
  stored: Omit<Stored, "order">;
}

function kindOf(id: string): string {
  return id.split(".")[0] ?? id;
}

export class Workbook implements Home {
  private readonly calculations = new Map<string, OpenCalculation>();
  private readonly chosen = new Map<string, string>();
  /** The calculation that each was handed over from or to, in this visit. */
  private readonly partners = new Map<string, string>();
  /** The project as it was before it was last replaced, or lost a calculation. */
  private previous: string | null = storage.read("previous");
  private lastOrder = 0;

  constructor(
    /** In the present language. */
    public calculators: Calculators,
    readonly changed: () => void,
  ) {
    for (const id of storedIds().filter((id) => this.knows(id)))
      this.calculations.set(id, new OpenCalculation(id, this));
    storage.watch((key) => {
      if (key === "previous") this.previous = storage.read(key);
      if (key.startsWith(CALCULATION_KEY)) this.follow(key.slice(CALCULATION_KEY.length));
    });
  }

  formOf(id: string): Listing & Form {
    return this.calculators.formOf(kindOf(id));
  }

  get project(): OpenCalculation[] {
    return [...this.calculations.values()]
      .filter((calculation) => calculation.isKept)
      .sort((a, b) => a.order - b.order);
  }

  get canGoBack(): boolean {
    return this.previous !== null;
  }

  /** The one that was last shown, or else the first of its kind, or else its example. */
  calculationOf(kind: string): OpenCalculation {
    const chosen = this.calculations.get(this.chosen.get(kind) ?? storage.read(`open.${kind}`) ?? "");
    const calculation =
      chosen ??
      this.project.find(({ id }) => kindOf(id) === kind) ??
      this.calculations.get(kind) ??
      new OpenCalculation(kind, this);
    this.calculations.set(calculation.id, calculation);
    this.chosen.set(kind, calculation.id);
    return calculation;
  }

  /** The calculation of another kind that goes with this one. A new one is begun, so that no other is overwritten. */
  partnerOf(calculation: OpenCalculation, kind: string): OpenCalculation {
    const known = this.calculations.get(this.partners.get(calculation.id) ?? "");
    const stored = { ...EMPTY, name: calculation.content.name };
    const partner = known?.form.kind === kind ? known : this.add({ kind, stored });
    this.partners.set(calculation.id, partner.id).set(partner.id, calculation.id);
    return partner;
  }

  show(calculation: OpenCalculation): void {
    this.chosen.set(calculation.form.kind, calculation.id);
    storage.write(`open.${calculation.form.kind}`, calculation.id);
    location.hash = `#/${calculation.form.kind}`;
    this.changed();
  }

  add({ kind, stored }: SavedCalculation): OpenCalculation {
    this.lastOrder = Math.max(this.lastOrder + 1, Date.now());
    const id = `${kind}.${this.lastOrder.toString(36)}${Math.random().toString(36).slice(2, 6)}`;
    const calculation = new OpenCalculation(id, this, { ...stored, order: this.lastOrder });
    this.calculations.set(id, calculation);
    calculation.keep();
    return calculation;
  }

  remove(calculations: OpenCalculation[]): void {
    if (calculations.length === 0) return;
    this.previous = JSON.stringify(
      this.project.map((calculation) => [calculation.form.kind, print(calculation.stored)]),
    );
    storage.write("previous", this.previous);
    for (const { id } of calculations) {
      save(id, null);
      this.calculations.delete(id);
    }
    this.changed();
  }

  replace(calculations: SavedCalculation[]): OpenCalculation[] {
    this.remove(this.project);
    this.chosen.clear();
    return calculations.map((calculation) => this.add(calculation));
  }

  /** Going back twice comes to the same place again. */
  goBack(): void {
    const read = ([kind, text]: string[]): SavedCalculation[] => {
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
    if (stored === "none") this.calculations.delete(id);
    else if (this.calculations.has(id)) this.calculations.get(id)?.adopt(stored);
    else this.calculations.set(id, new OpenCalculation(id, this, stored));
    this.changed();
  }
}
