import { useRef } from "preact/hooks";
import { useRender } from "../browser";
import type { Form } from "../generated/Form";
import { Desk } from "./desk";

/** Gives each calculator a desk that lasts while the user looks at another. */
export function useWorkbook(): (form: Form) => Desk {
  const desks = useRef(new Map<string, Desk>()).current;
  const render = useRender();
  return (form) => {
    const desk = desks.get(form.kind) ?? new Desk(form, render);
    desks.set(form.kind, desk);
    desk.form = form;
    return desk;
  };
}
