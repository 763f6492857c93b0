// Times the page in Chromium: an edit to its finished frame, the first drawing, and wasm beside the command line.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "@playwright/test";

const SINGLE_FILE = "dist/drivecalc.html";
const ADDRESS: string = pathToFileURL(SINGLE_FILE).href;
const FRAME_MS: number = 1000 / 60;
const EDITS = 60;
const ROUNDS = 3;
/** A calculator, and a field that changes all of its sheet. */
const EDITED: Record<string, string> = {
  belt_design: "pulleys[0].diameter_mm",
  belt_drive: "pulleys[0].diameter_mm",
  tensioner_synthesis: "drive.pulleys[0].diameter_mm",
  spring_energy: "spring.low_force_n",
  lever_pivot: "arm_mm",
  flat_belt: "centre_distance_mm",
  belt_tracking: "misalignment_deg",
  wave_drive: "roller_radius_mm",
  wave_stroke: "crank_mm",
  cardan: "profile.over_lobes_mm",
  tube_section: "profile.wall_mm",
  ball_reducer: "output_torque_nm",
};

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

function printTable(headings: string[], rows: string[][]): void {
  for (const row of [headings, headings.map(() => "-"), ...rows]) console.log(`| ${row.join(" | ")} |`);
  console.log();
}

/** Runs in the page. From the event, at the start of a frame, until that frame is laid out and painted. */
async function timeEdits([name, count]: [string | null, number]): Promise<number[]> {
  // A step that has only some columns of the field's list is edited by its first number.
  const numbers = [...document.querySelectorAll<HTMLInputElement>(name === null ? "none" : "main input.number")];
  const field = numbers.find((one) => one.name === name) ?? numbers.find((one) => one.value && one.checkVisibility());
  const handle = document.querySelector(".handle");
  const [first, box] = [Number(field?.value), handle?.getBoundingClientRect()];
  const point = (type: string, byPx: number): unknown => {
    const at = {
      clientX: (box?.x ?? 0) + (box?.width ?? 0) / 2 + byPx,
      clientY: (box?.y ?? 0) + (box?.height ?? 0) / 2,
    };
    return handle?.dispatchEvent(
      new PointerEvent(type, { ...at, pointerId: 1, buttons: 1, isPrimary: true, bubbles: true }),
    );
  };
  const shown = (): string =>
    [...document.querySelectorAll("main input")].map((one) => (one as HTMLInputElement).value).join();
  if (name === null) point("pointerdown", 0);
  const [times, seen]: [number[], Set<string>] = [[], new Set()];
  for (let n = 1; n <= count; n++) {
    await new Promise((resolve) => setTimeout(resolve, 30));
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    if (field) field.value = (first * (1 - n / 5000)).toFixed(5);
    if (field) field.dispatchEvent(new Event("input", { bubbles: true }));
    else point("pointermove", 5 + (n % 5));
    await new Promise((onmessage) => {
      const { port1, port2 } = new MessageChannel();
      Object.assign(port1, { onmessage });
      port2.postMessage(null);
    });
    times.push(performance.now() - start);
    seen.add(shown());
  }
  if (name === null) point("pointerup", 0);
  if (seen.size < 3 || document.querySelector(".refusal")) throw new Error(`${name} was not edited as meant`);
  return times;
}

async function openPage(browser: Browser, address: string): Promise<Page> {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    locale: "en-GB",
    reducedMotion: "reduce",
  });
  await page.goto(address);
  return page;
}

/** The median and the 95th percentile in frames, on the worst of the sheet's steps, in a fresh page. */
async function timeSheet(browser: Browser, kind: string, name: string | null, rate: number): Promise<number[]> {
  const page = await openPage(browser, `${ADDRESS}#/${kind}`);
  await page.waitForSelector("canvas");
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
  const [steps, times] = [await page.locator("[data-step]").all(), [] as number[][]];
  // The field is edited on every step, whether or not that step shows it.
  for (const step of name !== null ? steps : [null]) {
    await step?.click();
    times.push(await page.evaluate(timeEdits, [name, EDITS] as [string | null, number]));
  }
  await page.close();
  return [0.5, 0.95].map((share) => Math.max(...times.map((ofStep) => percentile(ofStep, share))) / FRAME_MS);
}

async function frames(browser: Browser): Promise<void> {
  const cases: [string, string | null][] = [
    ...Object.entries(EDITED),
    ["belt_drive", null],
    ["tensioner_synthesis", null],
  ];
  // The rounds are far apart, so that a busy minute of the machine spoils only one.
  const rounds: number[][][] = cases.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [kind, name]] of cases.entries()) rounds[index]?.push(await timeSheet(browser, kind, name, 1));
  }
  const rows: string[][] = [];
  for (const [index, [kind, name]] of cases.entries()) {
    const [medians = [], tails = []] = [0, 1].map((figure) => rounds[index]?.map((one) => one[figure] ?? Number.NaN));
    const slowed = (await timeSheet(browser, kind, name, 4))[1] ?? Number.NaN;
    const figures = [percentile(medians, 0.5), percentile(tails, 0.5), Math.max(...tails), slowed];
    rows.push([`\`${kind}\`${name === null ? ", a drag" : ""}`, ...figures.map((figure) => figure.toFixed(2))]);
  }
  printTable(["Frames for an edit", "Median", "95th percentile", "In the worst round", "CPU slowed four times"], rows);
}

/** Runs in the page before its own script. */
function watchForDrawing(): void {
  const drawn = new Promise((resolve) => {
    const look = (): void => {
      const isDrawn = document.querySelector("canvas")?.style.width || document.title === "empty";
      if (isDrawn && document.readyState === "complete") setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
  });
  Object.assign(window, { drawn });
}

async function start(browser: Browser, folder: string): Promise<void> {
  writeFileSync(join(folder, "empty.html"), "<!doctype html><title>empty</title>");
  const addresses = [pathToFileURL(join(folder, "empty.html")).href, `${ADDRESS}#/belt_drive`];
  const times: number[][] = [[], []];
  for (let run = 0; run < 30; run++) {
    const page = await openPage(browser, "about:blank");
    await page.addInitScript(watchForDrawing);
    await page.waitForTimeout(500);
    await page.goto(addresses[run % 2] ?? "", { waitUntil: "commit" });
    times[run % 2]?.push(await page.evaluate<number>("drawn"));
    await page.close();
  }
  const [emptyMs = 0, ourMs = 0] = times.map((some) => percentile(some, 0.5));
  const figures = [
    ourMs.toFixed(0),
    emptyMs.toFixed(0),
    (ourMs / emptyMs).toFixed(1),
    (statSync(SINGLE_FILE).size / 1e6).toFixed(2),
  ];
  printTable(["First drawing, ms", "An empty page, ms", "Ratio", "Single file, MB"], [figures]);
}

async function wasm(browser: Browser, folder: string, program: string): Promise<void> {
  const page = await openPage(browser, `${ADDRESS}#/lever_pivot`);
  const all: { kind: string }[] = readdirSync("examples").flatMap(
    (name) => JSON.parse(readFileSync(`examples/${name}`, "utf8")).calculations,
  );
  const rows: string[][] = [];
  for (const kind of Object.keys(EDITED)) {
    const file = join(folder, "project.json");
    const project = (copies: number): string => {
      const calculations = Array(copies)
        .fill(all.filter((one) => one.kind === kind))
        .flat();
      return JSON.stringify({ format: "drivecalc", version: 1, calculations });
    };
    const native = (copies: number): number => {
      writeFileSync(file, project(copies));
      const begun = performance.now();
      execFileSync(program, ["run", file], { stdio: "ignore" });
      return performance.now() - begun;
    };
    // Enough copies that the start of the process does not count.
    let copies = 1;
    while (native(copies) < 150 && copies < 2000) copies *= 2;
    const ratios: number[] = [];
    for (let run = 0; run < 7; run++) {
      const timed =
        "async (text) => { const begun = performance.now(); await drivecalc.run(text); return performance.now() - begun; }";
      ratios.push((await page.evaluate<number>(`(${timed})(${JSON.stringify(project(copies))})`)) / native(copies));
    }
    rows.push([`\`${kind}\``, percentile(ratios, 0.5).toFixed(2)]);
  }
  printTable(["Examples of", "Wasm's time over native"], rows);
}

const [program = "", name = ""] = process.argv.slice(2);
const browser: Browser = await chromium.launch({
  executablePath: process.env.DRIVECALC_BROWSER ?? "",
  args: ["--disable-gpu"],
});
const folder: string = mkdtempSync(join(tmpdir(), "drivecalc-"));
try {
  if (name === "frames") await frames(browser);
  if (name === "start") await start(browser, folder);
  if (name === "wasm") await wasm(browser, folder, program);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
