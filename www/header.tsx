import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Listing } from "./generated/Listing";
import { usePage } from "./page";
import { LANGUAGE_NAMES, OPTIONS, type Settings } from "./state/settings";

interface SettingProps<Name extends keyof Settings> {
  name: Name;
  value: Settings[Name];
  label?(value: Settings[Name]): string;
}

export function Setting<Name extends keyof Settings>({ name, value, label }: SettingProps<Name>): VNode {
  const { word, change } = usePage();
  const title = word(name === "report" ? "report_length" : name);
  return (
    <select
      id={name}
      title={title}
      aria-label={title}
      value={value}
      onChange={(event) => change({ [name]: event.currentTarget.value })}
    >
      {OPTIONS[name].map((option) => (
        <option key={option} value={option}>
          {label?.(option) ?? word(`${name}.${option}`)}
        </option>
      ))}
    </select>
  );
}

interface HeaderProps {
  listings: Listing[];
  open: Listing | undefined;
  settings: Settings;
}

/** A calculator for one part of a drive holds data of its own, so it is named here only while it is open. */
export function Header({ listings, open, settings }: HeaderProps): VNode {
  const { word } = usePage();
  // On a narrow screen the list scrolls sideways.
  const list = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    list.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [open?.kind]);
  return (
    <div class="masthead">
      <h1 title={word("tagline")}>
        <a href="#/">drivecalc</a>
      </h1>
      <nav
        ref={list}
        class={open && open.kind !== open.family ? "crowded" : undefined}
        aria-label={word("calculators")}
      >
        {listings.map(({ kind, family, title }) => (
          <a
            key={kind}
            class={kind === family ? undefined : "member"}
            hidden={kind !== family && kind !== open?.kind}
            href={`#/${kind}`}
            aria-current={kind === open?.kind ? "page" : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      <div class="settings">
        <Setting name="units" value={settings.units} />
        <Setting name="language" value={settings.language} label={(language) => LANGUAGE_NAMES[language]} />
        <Setting name="theme" value={settings.theme} />
      </div>
    </div>
  );
}
