// The user's language, units and colours, and how much the form and the report show.

import type { Language } from "../generated/Language";
import type { Locale } from "../generated/Locale";
import * as storage from "./storage";

export interface Settings extends Locale {
  theme: "auto" | "light" | "dark";
  /** Whether the form shows the fields of the step in hand, or all of them. */
  fields: "step" | "all";
  report: "short" | "full";
}

export const OPTIONS: { [Name in keyof Settings]: Settings[Name][] } = {
  language: ["en", "ru", "uk"],
  units: ["si", "inch_pound", "technical"],
  theme: ["auto", "light", "dark"],
  fields: ["step", "all"],
  report: ["short", "full"],
};

export const LANGUAGE_NAMES: Record<Language, string> = { en: "English", ru: "Русский", uk: "Українська" };

export function option<Name extends keyof Settings>(name: Name, value: unknown): Settings[Name] | undefined {
  return OPTIONS[name].find((known) => known === value);
}

export function loadSettings(): Settings {
  const stored = <Name extends keyof Settings>(name: Name): Settings[Name] | undefined =>
    option(name, storage.read(name));
  const preferred = navigator.languages.map((tag) => option("language", tag.split("-")[0]?.toLowerCase()));
  return {
    language: stored("language") ?? preferred.find(Boolean) ?? "en",
    units: stored("units") ?? (navigator.languages[0]?.toLowerCase() === "en-us" ? "inch_pound" : "si"),
    theme: stored("theme") ?? "auto",
    fields: stored("fields") ?? "step",
    report: stored("report") ?? "short",
  };
}

/** Only what the user chose is stored; the rest goes on following the browser. */
export function saveSettings(changed: Partial<Settings>): void {
  for (const [name, value] of Object.entries(changed)) storage.write(name, value);
}
