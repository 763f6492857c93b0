import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useHash, useMedia, usePixelRatio, useRender } from "./browser";
import * as core from "./core";
import { Header } from "./header";
import { IconButton } from "./icon";
import { UpdateNotice } from "./offline/update";
import { type Page, PageContext } from "./page";
import { useOpening } from "./project/opening";
import { usePrintedReport } from "./project/print";
import { StartPage } from "./project/start";
import { Toolbar } from "./project/toolbar";
import { Calculators } from "./state/calculators";
import { loadSettings, type Settings, saveSettings } from "./state/settings";
import { Workbook } from "./state/workbook";
import { Worksheet } from "./worksheet";

export function App(): VNode {
  const [settings, setSettings] = useState(loadSettings);
  const { language, units, theme, fields, report } = settings;
  const systemIsDark = useMedia("(prefers-color-scheme: dark)");
  const dark = theme === "auto" ? systemIsDark : theme === "dark";
  const pixelRatio = usePixelRatio();
  const locale = useMemo(() => ({ language, units }), [language, units]);
  const calculators = useMemo(() => new Calculators(locale), [locale]);
  const page = useMemo((): Page => {
    const words = core.pageWords(locale);
    const change = (changed: Partial<Settings>): void => {
      saveSettings(changed);
      setSettings((former) => ({ ...former, ...changed }));
    };
    return { locale, dark, pixelRatio, showsAllFields: fields === "all", change, word: (key) => words[key] ?? key };
  }, [locale, dark, pixelRatio, fields]);

  const render = useRender();
  const [workbook] = useState(() => new Workbook(calculators, render));
  workbook.calculators = calculators;
  const opening = useOpening(workbook, page);
  const hash = useHash();
  const open = calculators.find(hash.replace("#/", ""));
  const calculation = open ? workbook.calculationOf(open.kind) : null;
  const [isSweeping, setSweeping] = useState(false);
  const shown = useRef(calculation);
  shown.current = calculation;
  usePrintedReport(() => (shown.current ? [shown.current] : workbook.project), report, locale);

  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    document.title = open ? `${open.title} · drivecalc` : "drivecalc";
  }, [language, dark, open]);

  return (
    <PageContext.Provider value={page}>
      <header>
        <Header listings={calculators.listings} open={open} settings={settings} />
        <Toolbar
          workbook={workbook}
          calculation={calculation}
          opening={opening}
          length={report}
          onSweep={() => setSweeping(true)}
        />
        <UpdateNotice />
        {opening.problem && (
          <p class="notice fail" role="alert">
            {opening.problem} <IconButton icon="cross" label={page.word("close")} onClick={opening.dismiss} />
          </p>
        )}
      </header>
      {calculation ? (
        <Worksheet
          key={calculation.id}
          calculation={calculation}
          workbook={workbook}
          onSweepEnd={isSweeping ? () => setSweeping(false) : null}
        />
      ) : (
        <StartPage workbook={workbook} />
      )}
    </PageContext.Provider>
  );
}
