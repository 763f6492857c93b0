// What is on the screen at 1366 × 768: the fields of one step, a sketch, and the drawing.

import { readdirSync, readFileSync } from "node:fs";
import { expect, INK, ROOT, test } from "./support";

test("no first step has more than 30 fields, and one switch shows them all", async ({ app, page }) => {
  const shown = page.locator("form :is(input, select)[name]:visible");
  await app.open("cardan");
  for (const kind of await app.kinds()) {
    await app.open(kind);
    expect.soft(await shown.count(), kind).toBeLessThanOrEqual(30);
  }
  await app.open("belt_drive");
  await app.showAllFields();
  await expect(page.locator("form :is(input, select)[name]:not(:visible)")).toHaveCount(0);
  await page.reload();
  await expect(app.field("tensioner.bushes.friction")).toBeVisible();
});

test("a rare field unfolds, and a bad one leaves the earlier results standing", async ({ app, page }) => {
  await app.open("belt_drive");
  const length = await app.result("length_mm").textContent();
  await app.step("pivot").click();
  await expect(app.field("tensioner.bushes.friction")).toBeHidden();
  await page.click("#rare");
  await app.field("tensioner.bushes.friction").fill("much");
  await app.step("layout").click();
  await expect(page.locator('[data-stale="false"] [data-result="length_mm"]')).toHaveText(length);
  await expect(app.step("pivot")).toHaveClass("fail");
});

test("an error moves no field", async ({ app, page }) => {
  await app.open("belt_drive");
  const tops = () =>
    page.locator("form input[name]:visible").evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
  await app.field("pulleys[0].diameter_mm").focus();
  const before = await tops();
  await app.fill({ "pulleys[0].diameter_mm": "-5", "load.speed_rpm": "fast" });
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(2);
  expect(await tops()).toEqual(before);
});

test("a sketch marks the size that is typed, and names only inputs that exist", async ({ app, page }) => {
  await app.open("belt_drive");
  await app.step("tensioner").click();
  await app.field("tensioner.lever_mm").focus();
  await expect(page.locator('.sketch .typed[data-field~="belt_drive:tensioner.lever_mm"]').first()).toBeInViewport();

  const names = new Set(readFileSync(new URL("docs/project.schema.json", ROOT), "utf8").match(/\w+/g));
  const folder = new URL("www/sketch/pictures/", ROOT);
  const marked = readdirSync(folder).flatMap((file) =>
    Array.from(readFileSync(new URL(file, folder), "utf8").matchAll(/data-field="(.*?)"/g), ([, paths]) => paths),
  );
  expect(marked.length).toBeGreaterThan(100);
  expect(marked.flatMap((paths) => paths.match(/[a-z]\w*/g)).filter((name) => !names.has(name))).toEqual([]);
});

test("a phone's keyboard can type a unit", async ({ app }) => {
  await app.open("flat_belt");
  await expect(app.field("power_kw")).not.toHaveAttribute("inputmode", /decimal|numeric/);
});

test("with six objections the drawing stays in view, and a line opens to them", async ({ app, page }) => {
  await app.open("belt_drive");
  await page.selectOption("#example", "belt-combine-untuned");
  await app.fill({ "load.outputs[0].power_kw": 60, "load.speed_rpm": 4000, "pulleys[1].diameter_mm": 120 });
  const objections = page.locator("[data-check]:is(.warn, .fail)");
  expect(await objections.count()).toBeGreaterThanOrEqual(6);
  await expect(app.canvas("layout")).toBeInViewport({ ratio: 0.95 });
  await page.click(".objections summary");
  await expect(objections.last()).toBeVisible();
});

test("the wave drive's speed graph and the cardan's force table are on the first screen", async ({ app, page }) => {
  await app.open("wave_drive");
  await expect(app.canvas("speed")).toBeInViewport({ ratio: 0.95 });
  await app.open("cardan");
  await expect(page.locator("[data-table=forces] tbody")).toBeInViewport({ ratio: 0.95 });
});

test("the header and the commands each take one row in every language", async ({ app, page }) => {
  await app.open("tensioner_synthesis");
  for (const language of ["en", "ru", "uk"]) {
    await page.selectOption("#language", language);
    for (const bar of [".masthead", ".tools"]) {
      expect((await page.locator(bar).boundingBox()).height, `${language} ${bar}`).toBeLessThan(50);
    }
  }
});

test("a legend hides its curve, and a picture carries no cursor", async ({ app, page }) => {
  await app.open("wave_drive");
  const picture = async () =>
    (await app.saved(`SVG: ${await page.locator("[data-figure=speed] h2").textContent()}`)).text;
  // A curve gains a point at the cursor, so the paths that are curves are left out.
  const withoutCurves = async () => (await picture()).replace(/ d="[^"]{300,}"/g, "");
  const still = await withoutCurves();
  await page.getByRole("slider").fill("100");
  expect(await withoutCurves()).toBe(still);
  const before = await app.count("speed", INK.orange);
  await page.locator("[data-figure=speed] .legend").nth(2).click();
  await expect.poll(() => app.count("speed", INK.orange)).toBeLessThan(before / 4);
});

test.describe(() => {
  test.use({ locale: "en-US" });
  test("US English opens in inches, and no coordinate is cut off", async ({ app, page }) => {
    await app.open("belt_drive");
    await expect(page.locator("#units")).toHaveValue("inch_pound");
    for (const example of ["belt-combine", "belt-mower-deck", "belt-six-pulleys"]) {
      await page.selectOption("#example", example);
      const cut = await page
        .locator("form input[name*=_mm]:visible")
        .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).map(({ value }) => value));
      expect(cut, example).toEqual([]);
    }
  });
});

test("on a phone, the results that come above the form do not move the field in hand", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.begin("check_belt");
  for (const [path, value] of [
    ["pulleys[0].diameter_mm", "112"],
    ["pulleys[1].diameter_mm", "180"],
    ["pulleys[1].centre_mm[0]", "455"],
  ]) {
    await app.field(path).focus();
    const before = await app.field(path).boundingBox();
    await app.field(path).fill(value);
    expect(Math.abs((await app.field(path).boundingBox()).y - before.y), path).toBeLessThan(2);
  }
  await expect(app.canvas("layout")).toBeAttached();
});
