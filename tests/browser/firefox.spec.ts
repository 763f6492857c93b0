// Playwright needs a Firefox of its own, so the installed one is driven through Puppeteer.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { expect, project, shaft, test, twoPulleys } from "./support";

for (const hosted of [false, true]) {
  test.describe(() => {
    test.use({ hosted });
    test(`Firefox opens, calculates and saves, ${hosted ? "hosted" : "from the single file"}`, async ({
      app,
    }, info) => {
      test.slow();
      const [file, downloads] = [info.outputPath("drives.json"), info.outputPath("downloads")];
      mkdirSync(downloads, { recursive: true });
      writeFileSync(file, JSON.stringify(project(twoPulleys("Fan"), shaft("Baler"))));
      const browser = await puppeteer.launch({
        browser: "firefox",
        executablePath: process.env.DRIVECALC_FIREFOX,
        timeout: 120_000,
        extraPrefsFirefox: {
          "browser.download.folderList": 2,
          "browser.download.dir": downloads,
          "intl.accept_languages": "en-GB",
        },
      });
      try {
        const page = await browser.newPage();
        const faults = [];
        page.on("pageerror", (error) => faults.push(String(error)));
        await page.setViewport({ width: 1366, height: 768 });
        await page.goto(app.address);
        await (await page.waitForSelector("#open")).uploadFile(file);
        const length = () => page.evaluate(() => document.querySelector('[data-result="length_mm"]')?.textContent);
        await expect.poll(length).toBe("1648");
        await page.locator('[name="pulleys[0].diameter_mm"]').fill("300");
        await expect.poll(length).toBe((1000 + 300 * Math.PI).toFixed(0));
        const inks = await page.$eval(
          "canvas",
          (canvas) =>
            new Set(
              new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer),
            ).size,
        );
        expect(inks).toBeGreaterThan(20);
        await page.click(".tools > button");
        await expect.poll(() => readdirSync(downloads)).toEqual(["Fan.json"]);
        const saved = () => JSON.parse(readFileSync(`${downloads}/Fan.json`, "utf8") || "{}").calculations;
        await expect.poll(saved).toMatchObject([{ input: { pulleys: [{ diameter_mm: 300 }, {}] } }, shaft("Baler")]);
        await page.reload();
        await expect.poll(length).toBe((1000 + 300 * Math.PI).toFixed(0));
        expect(faults).toEqual([]);
      } finally {
        await browser.close();
      }
    });
  });
}
