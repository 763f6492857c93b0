// The user's language, units and colours.

import type { Language } from "../generated/Language";
import type { Locale } from "../generated/Locale";
import * as storage from "./storage";

export interface Settings extends Locale {
  theme: "auto" | "light" | "dark";
}

export const OPTIONS: { [Name in keyof Settings]: Settings[Name][] } = {
  language: ["en", "ru", "uk"],
  units: ["si", "inch_pound", "technical"],
  theme: ["auto", "light", "dark"],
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
    units: stored("units") ?? "si",
    theme: stored("theme") ?? "auto",
  };
}

/** Only what the user chose is stored; the rest goes on following the browser. */
export function saveSettings(changed: Partial<Settings>): void {
  for (const [name, value] of Object.entries(changed)) storage.write(name, value);
}
