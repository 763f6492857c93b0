// Lays a form out from its description.

import { type ComponentChildren, type Context, createContext, Fragment, type VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import type { Control as Description } from "../generated/Control";
import type { FormField } from "../generated/FormField";
import { isWithin, join, valueAt } from "../state/draft";
import { Checkbox, Control, NumberInput, Select } from "./controls";
import { EditorContext, useEditor } from "./editor";
import { ListTable } from "./list";
import { referredLists } from "./paths";
import { Problems } from "./problems";
import { RecordReader } from "./record";
import type { Visibility } from "./visibility";

interface FieldProps {
  field: FormField;
  path: string;
}

export const VisibilityContext: Context<Visibility> = createContext<Visibility>({
  hidden: [],
  untitled: [],
  shown: [],
  rare: 0,
});

export function Fields({ fields, parent }: { fields: FormField[]; parent: string }): VNode {
  const { hidden } = useContext(VisibilityContext);
  const isHidden = ({ name }: FormField): boolean => hidden.includes(join(parent, name));
  // A section ends where the next begins, or where a group has a title of its own.
  const isSectionHidden = (start: number): boolean => {
    const end = fields.findIndex((field, index) => index > start && (field.section || field.control.type === "group"));
    return fields.slice(start, end < 0 ? undefined : end).every(isHidden);
  };
  return (
    <>
      {fields.map((field, index) => (
        <Fragment key={field.name}>
          {field.section && <h2 hidden={isSectionHidden(index)}>{field.section}</h2>}
          <div hidden={isHidden(field)}>
            <Remembered field={field} path={join(parent, field.name)} />
          </div>
        </Fragment>
      ))}
    </>
  );
}

/** Lays a field out again only if something that it shows has changed: most of a long form has not. */
function Remembered({ field, path }: FieldProps): VNode {
  const editor = useEditor();
  const lists = useMemo(() => referredLists(field), [field]);
  const names = lists.map((list) => editor.names(list));
  const isNear = (other: string): boolean => isWithin(other, path) || isWithin(path, other);
  const notes = [...editor.problems, ...editor.remarks].filter((note) => isNear(note.field));
  return useMemo(
    () => (
      <EditorContext.Provider value={editor}>
        <Field field={field} path={path} />
      </EditorContext.Provider>
    ),
    [
      field,
      path,
      editor.at(path),
      editor.calculation.opened,
      JSON.stringify([valueAt(editor.implied, path), names, notes, editor.marked.filter(isNear)]),
    ],
  );
}

function Field({ field, path }: FieldProps): VNode {
  const editor = useEditor();
  const { control } = field;
  switch (control.type) {
    case "group":
      return <Group field={field} path={path} group={control} />;
    case "flag":
      return (
        <Checkbox
          field={field}
          path={path}
          checked={editor.at(path) === true}
          onChange={(on) => editor.set(path, on)}
        />
      );
    case "curve":
      return (
        <>
          {editor.items(path).length > 0 && (
            <p class="hint" data-stored={path}>
              {field.label}: {editor.items(path).length}
            </p>
          )}
          <Problems path={path} />
          <RecordReader key={editor.calculation.opened} path={path} isHistory />
        </>
      );
    case "list":
      return <ShownList field={field} path={path} list={control} />;
    case "variant": {
      const tag = join(path, control.tag);
      const chosen = control.options.find(({ value }) => value === editor.at(tag));
      const choose = (option: string): void =>
        option === "" ? editor.set(path, null) : editor.chooseVariant(path, control.tag, option);
      return (
        <>
          <Row field={field} path={tag} target={tag}>
            <Select
              {...{ field, path: tag, owner: tag }}
              label={field.label}
              options={control.options}
              onChoose={choose}
            />
          </Row>
          <Problems path={path} own />
          <Fields fields={chosen?.fields ?? []} parent={path} />
        </>
      );
    }
    case "tuple":
      return (
        <Row field={field} path={path} target={`${path}[0]`}>
          {control.captions.map((caption, index) => (
            <Fragment key={caption}>
              <span class="caption">{caption}</span>
              <NumberInput field={field} path={`${path}[${index}]`} owner={path} />
            </Fragment>
          ))}
        </Row>
      );
    default:
      return (
        <Row field={field} path={path} target={path}>
          <Control field={field} path={path} owner={path} />
        </Row>
      );
  }
}

/** A list without the columns that the step hides. */
function ShownList({ field, path, list }: FieldProps & { list: Extract<Description, { type: "list" }> }): VNode {
  const { hidden } = useContext(VisibilityContext);
  const fields = list.fields.filter(({ name }) => !hidden.includes(`${path}.${name}`));
  const isExcerpt = list.fields.some((one) => one.folding === null && !fields.includes(one));
  return <ListTable field={field} path={path} list={{ ...list, fields }} isExcerpt={isExcerpt} />;
}

function Row({ field, path, target, children }: FieldProps & { target: string; children: ComponentChildren }): VNode {
  const isBox = field.control.type === "tuple" && field.control.captions.length === 4;
  return (
    <div class="field">
      <label for={`input:${target}`}>{field.caption}</label>
      <div class={isBox ? "controls box" : "controls"}>{children}</div>
      <span class="unit">{field.unit}</span>
      <Problems path={path} />
      {field.hint && <p class="hint">{field.hint}</p>}
    </div>
  );
}

function Group({ field, path, group }: FieldProps & { group: Extract<Description, { type: "group" }> }): VNode {
  const editor = useEditor();
  const on = !field.optional || editor.at(path) !== null;
  const isUntitled = useContext(VisibilityContext).untitled.includes(path);
  return (
    <fieldset>
      <legend hidden={isUntitled}>
        {field.optional ? (
          <Checkbox field={field} path={path} checked={on} onChange={(checked) => editor.switchPart(path, checked)} />
        ) : (
          field.label
        )}
      </legend>
      <Problems path={path} own />
      {on && field.hint && !isUntitled && <p class="hint">{field.hint}</p>}
      {on && <Fields fields={group.fields} parent={path} />}
      {on && group.takes_record && <RecordReader key={editor.calculation.opened} path={path} />}
    </fieldset>
  );
}
