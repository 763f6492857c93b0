// Runs a task in a worker for as long as it is wanted.

import { useLayoutEffect, useState } from "preact/hooks";
import { compiledModule } from "../core";
import source from "../generated/worker.txt";
import type { Report, Task } from "./task";

export type Progress<Result> =
  | { state: "idle" }
  | { state: "running"; share: number | undefined }
  | { state: "done"; result: Result }
  | { state: "failed" };

const address: string = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** A new task, or none, cancels the one before. What is returned is never about an earlier task. */
export function useBackground<Result>(task: Task | null): Progress<Result> {
  const [latest, setLatest] = useState<[Task, Progress<Result>] | null>(null);
  useLayoutEffect(() => {
    if (!task) return undefined;
    const end = (progress: Progress<Result>): void => {
      setLatest([task, progress]);
      worker?.terminate();
    };
    let worker: Worker | undefined;
    try {
      worker = new Worker(address);
      worker.onerror = () => end({ state: "failed" });
      worker.onmessage = ({ data }: MessageEvent<Report>) => {
        if ("share" in data) setLatest([task, { state: "running", share: data.share }]);
        else end("result" in data ? { state: "done", result: data.result as Result } : { state: "failed" });
      };
      worker.postMessage({ module: compiledModule(), task });
    } catch {
      end({ state: "failed" });
    }
    return () => worker?.terminate();
  }, [task]);
  if (!task) return { state: "idle" };
  return latest?.[0] === task ? latest[1] : { state: "running", share: undefined };
}
