// Printing gives the report, by the page's button and by the browser's own command alike.

import { useLayoutEffect } from "preact/hooks";
import * as core from "../core";
import type { Locale } from "../generated/Locale";
import type { OpenCalculation } from "../state/calculation";
import type { Settings } from "../state/settings";
import { projectText } from "./file";

export function usePrintedReport(
  calculations: () => OpenCalculation[],
  length: Settings["report"],
  locale: Locale,
): void {
  useLayoutEffect(() => {
    const sheet = Object.assign(document.createElement("div"), { id: "printed", className: "report" });
    const fill = (): void => {
      // The core has escaped every text in it.
      sheet.innerHTML = core.writeReport(projectText(calculations(), locale), false, length, locale);
      document.body.append(sheet);
      document.documentElement.classList.add("printing");
    };
    const clear = (): void => {
      sheet.remove();
      document.documentElement.classList.remove("printing");
    };
    addEventListener("beforeprint", fill);
    addEventListener("afterprint", clear);
    return () => {
      removeEventListener("beforeprint", fill);
      removeEventListener("afterprint", clear);
      clear();
    };
  }, [length, locale]);
}
