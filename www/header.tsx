import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Listing } from "./generated/Listing";
import { usePage } from "./page";
import { LANGUAGE_NAMES, OPTIONS, type Settings } from "./state/settings";

interface HeaderProps {
  listings: Listing[];
  open: Listing | undefined;
  settings: Settings;
  onChange(changed: Partial<Settings>): void;
}

export function Header({ listings, open, settings, onChange }: HeaderProps): VNode {
  const { word } = usePage();
  // On a narrow screen the list scrolls sideways.
  const list = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    list.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [open?.kind]);
  const select = <Name extends keyof Settings>(name: Name, label: (value: Settings[Name]) => string): VNode => (
    <select
      id={name}
      title={word(name)}
      aria-label={word(name)}
      value={settings[name]}
      onChange={(event) => onChange({ [name]: event.currentTarget.value })}
    >
      {OPTIONS[name].map((value) => (
        <option key={value} value={value}>
          {label(value)}
        </option>
      ))}
    </select>
  );
  return (
    <div class="masthead">
      <h1 title={word("tagline")}>
        <a href="#/">drivecalc</a>
      </h1>
      <nav ref={list} aria-label={word("calculators")}>
        {listings.map(({ kind, family, title }) => (
          <a
            key={kind}
            class={kind === family ? undefined : "member"}
            hidden={kind !== family && family !== open?.family}
            href={`#/${kind}`}
            aria-current={kind === open?.kind ? "page" : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      <div class="settings">
        {select("units", (units) => word(`units.${units}`))}
        {select("language", (language) => LANGUAGE_NAMES[language])}
        {select("theme", (theme) => word(`theme.${theme}`))}
      </div>
    </div>
  );
}
