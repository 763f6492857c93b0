// Where one input differs from another.

import type { FormField } from "../generated/FormField";
import type { FormOption } from "../generated/FormOption";
import type { Locale } from "../generated/Locale";
import { type Draft, itemsAt, join, textOf, valueAt } from "../state/draft";

/** A path, and what the first input has there. */
type Difference = [string, string];

export function differences(fields: FormField[], one: Draft, other: Draft, locale: Locale, parent = ""): Difference[] {
  const inside = (some: FormField[], path: string): Difference[] => differences(some, one, other, locale, path);
  const named = (options: FormOption[], value: Draft): FormOption | undefined =>
    options.find((option) => option.value === value);
  return fields.flatMap((field): Difference[] => {
    const { control, unit } = field;
    const path = join(parent, field.name);
    const [own = null, others = null] = [one, other].map((input) => valueAt(input, path) ?? field.default);
    if (JSON.stringify(own) === JSON.stringify(others)) return [];
    if (own === null || own === false) return [[path, "—"]];
    switch (control.type) {
      case "group":
        return others === null ? [[path, "✓"]] : inside(control.fields, path);
      case "list": {
        const items = itemsAt(one, path);
        if (items.length !== itemsAt(other, path).length) return [[path, String(items.length)]];
        return items.flatMap((_, index) => inside(control.fields, `${path}[${index}]`));
      }
      case "variant": {
        const [option, othersOption] = [own, others].map((part) => named(control.options, valueAt(part, control.tag)));
        return option === othersOption ? inside(option?.fields ?? [], path) : [[path, option?.label ?? "—"]];
      }
      case "choice":
        return [[path, named(control.options, own)?.label ?? "—"]];
      case "flag":
        return [[path, "✓"]];
      default: {
        const texts = (Array.isArray(own) ? own : [own]).map((value) => textOf(value, path, locale));
        return [[path, `${texts.length > 1 ? `(${texts.join("; ")})` : texts[0]}\u00a0${unit}`.trimEnd()]];
      }
    }
  });
}
