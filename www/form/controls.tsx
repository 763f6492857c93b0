// The single controls. Each one's `name` is the path of its input.

import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { FormField } from "../generated/FormField";
import { usePage } from "../page";
import { isWithin, textOf, valueAt } from "../state/draft";
import { useEditor } from "./editor";
import { labelOf, referencesTo } from "./paths";
import { problemsId } from "./problems";

export interface ControlProps {
  field: FormField;
  path: string;
  /** The path under which this control's problems are shown. */
  owner: string;
}

interface Identity {
  id: string;
  name: string;
  "aria-label": string;
  "aria-invalid": boolean;
  "aria-describedby": string;
  "data-state": "needed" | "borrowed" | undefined;
  title: string | undefined;
}

function useIdentity({ field, path, owner }: ControlProps, label?: string): Identity {
  const { word } = usePage();
  const { calculation, problems, marked } = useEditor();
  const causes = problems.filter((problem) => isWithin(path, problem.field)).map(({ cause }) => cause);
  const isBorrowed = marked.includes(path);
  return {
    id: `input:${path}`,
    name: path,
    "aria-label": [label ?? labelOf(calculation.form.fields, path), field.unit].filter(Boolean).join(", "),
    "aria-invalid": causes.includes("wrong"),
    "aria-describedby": problemsId(owner),
    "data-state": causes.length > 0 ? "needed" : isBorrowed ? "borrowed" : undefined,
    title: isBorrowed ? word("borrowed_mark") : undefined,
  };
}

export function NumberInput(props: ControlProps): VNode {
  const { field, path } = props;
  const { locale } = usePage();
  const editor = useEditor();
  return (
    <input
      {...useIdentity(props)}
      class="number"
      type="text"
      // A phone's decimal pad has no letters for a unit, and no minus.
      inputMode={field.unit ? "text" : "decimal"}
      autocapitalize="off"
      autocomplete="off"
      spellcheck={false}
      placeholder={textOf(field.default ?? valueAt(editor.implied, path), path, locale)}
      value={textOf(editor.at(path), path, locale)}
      onInput={(event) => editor.set(path, { typed: event.currentTarget.value, ...locale }, path)}
    />
  );
}

function TextInput(props: ControlProps): VNode {
  const { path } = props;
  const editor = useEditor();
  const text = String(editor.at(path) ?? "");
  const followers = useRef<string[]>([]);
  // Settled on entering the field, because a name may pass through another item's while it is typed.
  const findFollowers = (): void => {
    const list = path.slice(0, path.lastIndexOf("["));
    const namesakes = editor.items(list).filter((item) => (valueAt(item, "name") ?? "") === text);
    const references =
      namesakes.length === 1
        ? referencesTo(editor.calculation.form.fields, editor.calculation.content.draft, list)
        : [];
    followers.current = references.filter((reference) => editor.at(reference) === text);
  };
  return (
    <input
      {...useIdentity(props)}
      type="text"
      autocomplete="off"
      spellcheck={false}
      value={text}
      onFocus={findFollowers}
      onInput={(event) => editor.set([path, ...followers.current], event.currentTarget.value, path)}
    />
  );
}

interface SelectProps extends ControlProps {
  options: { value: string; label: string }[];
  label?: string;
  onChoose?(value: string): void;
}

export function Select(props: SelectProps): VNode {
  const { field, path, options, label, onChoose } = props;
  const { word } = usePage();
  const editor = useEditor();
  // The blank option of an optional choice leaves the field out, and shows what that comes to.
  const isBlank = (value: string): boolean => field.optional && value === "";
  const implied = options.find(({ value }) => value === valueAt(editor.implied, path));
  const chosen = options.find(({ value }) => value === (editor.at(path) ?? (field.optional ? "" : field.default)));
  const choose = onChoose ?? ((value: string): void => editor.set(path, isBlank(value) ? null : value));
  // No option has this value: a text field cannot hold a line break.
  const none = "\n";
  return (
    <select
      {...useIdentity(props, label)}
      class={chosen?.value === "" && implied ? "implied" : undefined}
      value={chosen?.value ?? none}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {!chosen && (
        <option value={none} disabled>
          {word("choose")}
        </option>
      )}
      {options.map((option) => (
        <option key={option.label} value={option.value}>
          {isBlank(option.value) && option === chosen && implied ? `(${implied.label})` : option.label}
        </option>
      ))}
    </select>
  );
}

interface CheckboxProps {
  field: FormField;
  path: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ field, path, checked, onChange }: CheckboxProps): VNode {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        data-state={useEditor().marked.includes(path) ? "borrowed" : undefined}
        name={path}
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {field.label}
    </label>
  );
}

/** The control for a field that holds one value. */
export function Control(props: ControlProps): VNode {
  const { control } = props.field;
  const editor = useEditor();
  switch (control.type) {
    case "text":
      return <TextInput {...props} />;
    case "choice":
      return <Select {...props} options={control.options} />;
    case "reference": {
      const names = editor.names(control.list);
      return <Select {...props} options={names.map((value, index) => ({ value, label: `${index + 1} ${value}` }))} />;
    }
    default:
      return <NumberInput {...props} />;
  }
}
