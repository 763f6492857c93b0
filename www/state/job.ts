// A calculator's slow part. What it finds holds only for the input that it ran on.

import { useEffect, useState } from "preact/hooks";
import * as core from "../core";
import { type Progress, useBackground } from "../worker/background";
import type { Task } from "../worker/task";

/** A heavy input is taken up once the edits pause for this long. */
const PAUSE_MS = 80;

export interface Job {
  progress: Progress<string>;
  found: string | null;
  start(): void;
  cancel(): void;
}

export function useJob(kind: string, input: string | null): Job {
  const [task, setTask] = useState<Extract<Task, { type: "job" }> | null>(null);
  const start = (): void => setTask(input === null ? null : { type: "job", kind, input });
  useEffect(() => {
    const timer = setTimeout(() => input !== null && core.isHeavy(kind, input) && start(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [kind, input]);
  const progress = useBackground<string>(task?.input === input ? task : null);
  return { progress, found: progress.state === "done" ? progress.result : null, start, cancel: () => setTask(null) };
}
