// Looks fields up in the description of a form.

import type { FormField } from "../generated/FormField";
import { type Draft, isWithin, itemsAt, join, steps, valueAt } from "../state/draft";

function inner({ control }: FormField): FormField[] {
  if (control.type === "variant") return control.options.flatMap((option) => option.fields);
  return "fields" in control ? control.fields : [];
}

/** The paths of the lists whose items are named inside a field. */
export function referredLists(field: FormField): string[] {
  return field.control.type === "reference" ? [field.control.list] : inner(field).flatMap(referredLists);
}

/** What a user would call the input at a path, such as "Pulley 2, Centre x". */
export function labelOf(fields: FormField[], path: string): string {
  let label = "";
  let row = "";
  let field: FormField | undefined;
  for (const step of steps(path)) {
    if (field?.control.type === "variant" && step === field.control.tag) break;
    if (typeof step === "string") {
      field = (field ? inner(field) : fields).find(({ name }) => name === step);
      if (!field) return path;
      label = row + field.label;
    } else if (field?.control.type === "list") {
      label = `${field.control.item} ${step + 1}`;
      row = `${label}, `;
      field = field.control.fields.find(({ name }) => name === "") ?? field;
    } else if (field?.control.type === "tuple") {
      label += ` ${field.control.captions[step]}`;
    }
  }
  return label;
}

/** For use away from the form: with its group's label, since two groups may have fields of one name. */
export function fullLabelOf(fields: FormField[], path: string): string {
  const label = labelOf(fields, path);
  const group = path.replace(/\.[^.]*$/, "");
  const owner = group === path || group.endsWith("]") ? label : labelOf(fields, group);
  return owner === label ? label : `${owner}: ${label}`;
}

/** The paths of the fields that name an item of `list`. */
export function referencesTo(fields: FormField[], draft: Draft, list: string, parent = ""): string[] {
  return fields.flatMap(({ name, control }) => {
    const path = join(parent, name);
    if (control.type === "group") return referencesTo(control.fields, draft, list, path);
    if (control.type === "list") {
      return itemsAt(draft, path).flatMap((_, index) => referencesTo(control.fields, draft, list, `${path}[${index}]`));
    }
    return control.type === "reference" && control.list === list ? [path] : [];
  });
}

/** The first control of the input at a path, or of the nearest part round it that is in the form. */
export function controlOf(path: string): HTMLInputElement | undefined {
  const controls = Array.from(document.querySelectorAll<HTMLInputElement>(".inputs [name]"));
  return controls.find(({ name }) => isWithin(name, path)) ?? controls.filter(({ name }) => isWithin(path, name)).pop();
}

/** The fields of a group, or of a variant's chosen option. */
export function chosenFields({ control }: FormField, value: Draft): FormField[] {
  if (control.type === "group") return control.fields;
  if (control.type !== "variant") return [];
  return control.options.find((option) => option.value === valueAt(value, control.tag))?.fields ?? [];
}

/** Every input that holds one value, with its field, except in the parts that are switched off. */
export function leafFields(fields: FormField[], draft: Draft, parent = ""): [string, FormField][] {
  return fields.flatMap((field): [string, FormField][] => {
    const { control } = field;
    const path = join(parent, field.name);
    const value = valueAt(draft, path) ?? field.default;
    const inside = (): [string, FormField][] => leafFields(chosenFields(field, value), draft, path);
    switch (control.type) {
      case "tuple":
        return value === null ? [] : control.captions.map((_, index) => [`${path}[${index}]`, field]);
      case "group":
        return value === null ? [] : inside();
      case "list":
        return itemsAt(draft, path).flatMap((_, index) => leafFields(control.fields, draft, `${path}[${index}]`));
      case "variant":
        return [[join(path, control.tag), field], ...inside()];
      default:
        return [[path, field]];
    }
  });
}

/** Those that take a number. */
export function numberFields(fields: FormField[], draft: Draft): [string, FormField][] {
  return leafFields(fields, draft).filter(([, { control }]) => control.type === "number" || control.type === "tuple");
}
