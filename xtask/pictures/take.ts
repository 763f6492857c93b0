// Does the job of docs/first-job.md on the built page, and takes its pictures and the README's.

import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "@playwright/test";

const ADDRESS: string = pathToFileURL("dist/drivecalc.html").href;

async function take(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  // Thumbnails and the figures that were out of sight come after a pause.
  await page.waitForTimeout(500);
  await page.screenshot({ path: `docs/pictures/${name}.png`, caret: "hide" });
}

async function type(page: Page, values: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(values)) await page.fill(`[name="${name}"]`, text);
}

const browser: Browser = await chromium.launch({
  executablePath: process.env.DRIVECALC_BROWSER ?? "",
  args: ["--disable-gpu"],
});
try {
  const page: Page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    locale: "en-GB",
    reducedMotion: "reduce",
  });
  await page.goto(`${ADDRESS}#/belt_drive`);
  await take(page, "page");
  await page.goto(`${ADDRESS}#/belt_design`);
  await page.selectOption("#example", "design-room");
  await page.waitForSelector(".offers");
  await take(page, "design");
  await page.evaluate(() => localStorage.clear());
  await page.goto(`${ADDRESS}#/`);
  await page.reload();
  await take(page, "start");

  await page.click('[data-job="check_belt"]');
  await page.fill("#name", "Grain auger");
  await type(page, {
    "pulleys[0].outside_diameter_mm": "130.7",
    "pulleys[1].outside_diameter_mm": "285.7",
    "pulleys[1].centre_mm[0]": "620",
  });
  await take(page, "pulleys");
  await type(page, {
    "load.speed_rpm": "1450",
    "load.outputs[0].power_kw": "11",
    "load.service_factor": "1.2",
    "belt.marking": "2 x SPA 1900",
  });
  await take(page, "verdict");
  await type(page, { "belt.marking": "SPA 1900" });
  await page.click('[data-step="card"]');
  await take(page, "order");

  await page.setViewportSize({ width: 720, height: 830 });
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await take(page, "report");
} finally {
  await browser.close();
}
