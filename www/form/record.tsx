// Reads a torque record from a file, a drop or a paste, and puts its extremes or its whole history into the form.

import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import * as core from "../core";
import { Chart } from "../figure/card";
import type { RecordView } from "../generated/RecordView";
import { Icon, IconButton } from "../icon";
import { usePage } from "../page";
import { Headline } from "../results/summary";
import { join } from "../state/draft";
import { useBackground } from "../worker/background";
import type { RecordOptions, Task } from "../worker/task";
import { useEditor } from "./editor";

interface Source {
  file: Blob;
  name: string;
  options: RecordOptions;
}

interface ViewProps<Type> {
  view: Extract<RecordView, { type: Type }>;
  onAnswer(option: string, value: string): void;
}

function Question({ view, onAnswer }: ViewProps<"question">): VNode {
  const { word } = usePage();
  return (
    <div class="problems" role="alert">
      <p>
        <Icon name="warn" />
        <span>
          {view.text} {word("record.untaken")}{" "}
          {view.answers.map(({ value, label }) => (
            <button key={value} type="button" class="offer" onClick={() => onAnswer(view.option, value)}>
              {label}
            </button>
          ))}
          {view.option === "rate_hz" && (
            <input
              inputMode="decimal"
              placeholder={word("record.other_rate")}
              aria-label={word("record.other_rate")}
              onChange={({ currentTarget: { value } }) => value && onAnswer(view.option, value)}
            />
          )}
        </span>
      </p>
    </div>
  );
}

function Read({ view, onAnswer }: ViewProps<"read">): VNode {
  const { locale, word } = usePage();
  const plot = useMemo(() => core.plotRecord(view.outline, locale), [view, locale]);
  useEffect(() => () => plot.free(), [plot]);
  return (
    <>
      {view.negative !== null && (
        <div class="problems" role="status">
          <p>
            <Icon name="warn" />
            <span>
              {view.negative}{" "}
              <button type="button" class="offer" onClick={() => onAnswer("flip_sign", "")}>
                {word("record.flip")}
              </button>
            </span>
          </p>
        </div>
      )}
      {view.choices.map(({ option, label, chosen, answers }) => (
        <label key={option} class="field">
          {label}
          <span class="controls">
            <select value={chosen} onChange={(event) => onAnswer(option, event.currentTarget.value)}>
              {answers.map((answer) => (
                <option key={answer.value} value={answer.value}>
                  {answer.label}
                </option>
              ))}
            </select>
          </span>
        </label>
      ))}
      <Headline stats={view.stats} stale={false} />
      {plot.sheet.figures.map((figure) => (
        <figure key={figure.id} data-figure={figure.id}>
          <Chart figure={figure} from={plot} stale={false} />
          <figcaption class="hint">{figure.caption}</figcaption>
        </figure>
      ))}
      {[...view.notes, word(view.points.length > 0 ? "record.stored" : "record.taken")].map((note) => (
        <p key={note} class="hint">
          {note}
        </p>
      ))}
    </>
  );
}

/** `path` is that of a history's points, or else that of the group with `min_nm` and `max_nm`. */
export function RecordReader({ path, isHistory = false }: { path: string; isHistory?: boolean }): VNode {
  const { locale, word } = usePage();
  const editor = useEditor();
  const [source, setSource] = useState<Source | null>(null);
  const task = useMemo(
    (): Task | null =>
      source && { type: "record", file: source.file, options: { ...source.options, history: isHistory }, locale },
    [source, locale],
  );
  const progress = useBackground<RecordView>(task);
  const view = progress.state === "done" ? progress.result : null;

  // Once for each reading: a change of language reads the record again, and must not undo what was typed since.
  const taken = useRef<Source | null>(null);
  useLayoutEffect(() => {
    if (view?.type !== "read" || taken.current === source) return;
    taken.current = source;
    const [min_nm, max_nm] = view.range_nm;
    const values = Object.entries(isHistory ? { "": view.points } : { min_nm, max_nm });
    editor.calculation.apply(values.map(([name, value]) => ({ field: join(path, name), value, is_guess: false })));
  });

  const open = (file: File | undefined, text = ""): void => {
    if (file) setSource({ file, name: file.name, options: {} });
    else if (text) setSource({ file: new Blob([text]), name: word("record.pasted"), options: {} });
  };
  const receive = (event: Event, data: DataTransfer | null): void => {
    event.preventDefault();
    // Cells copied from a spreadsheet come with a picture of themselves, so on a paste the text goes first.
    const text = data?.getData("text/plain") ?? "";
    open(event.type === "paste" && /[\n\t]/.test(text) ? undefined : data?.files[0], text);
  };
  const answer = (option: string, value: string): void => {
    // What was said of one column need not hold for another.
    const { unit, decimal, skip_unreadable, doubtful, flip_sign, ...rest } = source?.options ?? {};
    const kept = option === "column" ? rest : source?.options;
    setSource(source && { ...source, options: { ...kept, [option]: value || true } });
  };

  return (
    <fieldset
      class="record"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => receive(event, event.dataTransfer)}
      onPaste={(event) => receive(event, event.clipboardData)}
    >
      <label class="file-button">
        {word("record.open")}
        <input
          type="file"
          name={isHistory ? path : undefined}
          onChange={({ currentTarget }) => {
            open(currentTarget.files?.[0]);
            currentTarget.value = "";
          }}
        />
      </label>
      <textarea
        rows={2}
        value=""
        placeholder={word("record.drop")}
        aria-label={word("record.drop")}
        onBeforeInput={(event) => event.preventDefault()}
      />
      {source && (
        <div class="record-name">
          <b>{source.name}</b>
          {progress.state === "running" && <progress aria-label={word("working")} />}
          <IconButton icon="cross" label={word("record.close")} onClick={() => setSource(null)} />
        </div>
      )}
      {progress.state === "failed" && (
        <Question
          view={{ type: "question", text: word("record.unopened"), option: "", answers: [] }}
          onAnswer={answer}
        />
      )}
      {view?.type === "question" && <Question view={view} onAnswer={answer} />}
      {view?.type === "read" && <Read view={view} onAnswer={answer} />}
    </fieldset>
  );
}
