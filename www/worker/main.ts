// The worker: it does one task that would hold the page up.

import init, * as wasm from "../generated/drivecalc";
import type { Report, Task } from "./task";

/** The core refuses a longer record by its length, so no more of it is read. */
const MAX_READ_BYTES = 500_000_001;

function report(message: Report): void {
  postMessage(message);
}

/** Each report of progress draws the page again, so they come no closer together than this. */
const PROGRESS_MS = 100;
let reportedMs = Number.NEGATIVE_INFINITY;

function reportProgress(share: number): void {
  if (performance.now() - reportedMs < PROGRESS_MS) return;
  reportedMs = performance.now();
  report({ share });
}

async function perform(module: WebAssembly.Module, task: Task): Promise<unknown> {
  await init({ module_or_path: module });
  if (task.type === "job") return wasm.job(task.kind, task.input, reportProgress);
  if (task.type === "sweep") return wasm.run_sweep(task.kind, task.input, task.field, ...task.range, task.context);
  return wasm.read_record(
    new Uint8Array(await task.file.slice(0, MAX_READ_BYTES).arrayBuffer()),
    JSON.stringify(task.options),
    task.locale,
  );
}

addEventListener("message", ({ data }: MessageEvent<{ module: WebAssembly.Module; task: Task }>) => {
  perform(data.module, data.task).then(
    (result) => report({ result }),
    (error: unknown) => report({ error: String(error) }),
  );
});
