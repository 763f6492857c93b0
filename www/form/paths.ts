// Looks fields up in the description of a form.

import type { FormField } from "../generated/FormField";
import { join, steps } from "../state/draft";

function inner({ control }: FormField): FormField[] {
  if (control.type === "variant") return control.options.flatMap((option) => option.fields);
  return "fields" in control ? control.fields : [];
}

/** What a user would call the input at a path, such as "Pulley 2, Centre x". */
export function labelOf(fields: FormField[], path: string): string {
  let label = "";
  let row = "";
  let field: FormField | undefined;
  for (const step of steps(path)) {
    if (typeof step === "string") {
      field = (field ? inner(field) : fields).find(({ name }) => name === step);
      if (!field) return path;
      label = row + field.label;
    } else if (field?.control.type === "list") {
      label = `${field.control.item} ${step + 1}`;
      row = `${label}, `;
    } else if (field?.control.type === "pair") {
      label += ` ${field.control.captions[step]}`;
    }
  }
  return label;
}

/** The paths of the fields that name an item of `list`. */
export function referencesTo(fields: FormField[], list: string, parent = ""): string[] {
  return fields.flatMap(({ name, control }) => {
    if (control.type === "group") return referencesTo(control.fields, list, join(parent, name));
    return control.type === "reference" && control.list === list ? [join(parent, name)] : [];
  });
}
