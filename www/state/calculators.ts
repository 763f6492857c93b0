// The calculators in one language. A form is described when it is first needed, which keeps the start short.

import * as core from "../core";
import type { Form } from "../generated/Form";
import type { Listing } from "../generated/Listing";
import type { Locale } from "../generated/Locale";

export class Calculators {
  readonly listings: Listing[];
  private readonly forms = new Map<string, Listing & Form>();

  constructor(private readonly locale: Locale) {
    this.listings = core.listings(locale);
  }

  find(kind: string): Listing | undefined {
    return this.listings.find((listing) => listing.kind === kind);
  }

  formOf(kind: string): Listing & Form {
    const listing = this.find(kind);
    if (!listing) throw new Error(`no calculator ${kind}`);
    const form = this.forms.get(kind) ?? { ...listing, ...core.form(kind, this.locale) };
    this.forms.set(kind, form);
    return form;
  }
}
