import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { useHash, useMedia, usePixelRatio } from "./browser";
import * as core from "./core";
import { Header } from "./header";
import { type Page, PageContext } from "./page";
import type { Desk } from "./state/desk";
import { loadSettings, type Settings, saveSettings } from "./state/settings";
import { useWorkbook } from "./state/workbook";
import { Worksheet } from "./worksheet";

export function App(): VNode | null {
  const [settings, setSettings] = useState(loadSettings);
  const { language, units, theme } = settings;
  const systemIsDark = useMedia("(prefers-color-scheme: dark)");
  const dark = theme === "auto" ? systemIsDark : theme === "dark";
  const pixelRatio = usePixelRatio();
  const locale = useMemo(() => ({ language, units }), [language, units]);
  const forms = useMemo(() => core.forms(locale), [locale]);
  const page = useMemo((): Page => {
    const words = core.pageWords(locale);
    return { locale, dark, pixelRatio, word: (key) => words[key] ?? key };
  }, [locale, dark, pixelRatio]);

  const hash = useHash();
  const form = forms.find(({ kind }) => hash === `#/${kind}`) ?? forms[0];
  const deskOf = useWorkbook();

  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    document.title = `${form?.title} · drivecalc`;
  }, [language, dark, form]);

  const change = (changed: Partial<Settings>): void => {
    saveSettings(changed);
    setSettings({ ...settings, ...changed });
  };
  const deskOfKind = (kind: string): Desk | undefined => forms.filter((other) => other.kind === kind).map(deskOf)[0];
  if (!form) return null;
  return (
    <PageContext.Provider value={page}>
      <Header forms={forms} open={form} settings={settings} onChange={change} />
      <Worksheet key={form.kind} form={form} desk={deskOf(form)} deskOf={deskOfKind} />
    </PageContext.Provider>
  );
}
