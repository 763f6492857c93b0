// What every part of the page needs to know of the user and the screen.

import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Locale } from "./generated/Locale";
import type { Settings } from "./state/settings";

export interface Page {
  locale: Locale;
  dark: boolean;
  pixelRatio: number;
  showsAllFields: boolean;
  change(settings: Partial<Settings>): void;
  /** The word `page.<key>` of the core's tables. */
  word(key: string): string;
}

export const PageContext = createContext<Page | null>(null);

export function usePage(): Page {
  const page = useContext(PageContext);
  if (!page) throw new Error("outside the page");
  return page;
}
