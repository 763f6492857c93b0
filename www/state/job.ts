// A calculator's slow part. What it finds holds only for the input that it ran on.

import { useState } from "preact/hooks";
import { type Progress, useBackground } from "../worker/background";
import type { Task } from "../worker/task";

export interface Job {
  progress: Progress<string>;
  start(): void;
  cancel(): void;
}

export function useJob(kind: string, input: string): Job {
  const [task, setTask] = useState<Extract<Task, { type: "job" }> | null>(null);
  return {
    progress: useBackground<string>(task?.input === input ? task : null),
    start: () => setTask({ type: "job", kind, input }),
    cancel: () => setTask(null),
  };
}
