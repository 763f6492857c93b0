// A belt drive in motion: its modes, and a load played through it.

import { expect, INK, test } from "./support";

test.beforeEach(async ({ app }) => {
  await app.open("belt_drive");
  await app.step("motion").click();
});

function openRecord(app, text) {
  return app
    .field("load.history.points")
    .setInputFiles({ name: "log.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
}

test("the step asks only for the pulleys' inertias, and a drive that shakes is offered its damper", async ({
  app,
  page,
}) => {
  await expect(app.field("pulleys[0].diameter_mm")).toHaveCount(0);
  await expect(app.field("pulleys[0].inertia_kg_m2")).toHaveAttribute("placeholder", /0\.0\d+/);
  await app.fill({ "pulleys[2].inertia_kg_m2": "", "tensioner.damping_nms": "" });
  await expect(app.check("resonance")).toHaveClass(/warn/);
  expect(await app.count("speed_diagram", INK.blue)).toBeGreaterThan(10);
  await page.getByRole("button", { name: /Take a damper of/ }).click();
  await expect(app.step("motion")).not.toHaveClass(/warn/);
  await app.step("layout").click();
  await expect(app.field("pulleys[0].diameter_mm")).toBeVisible();
  await expect(app.field("pulleys[0].inertia_kg_m2")).toHaveCount(0);
});

test("a reversal slips, moves the drawing, and is mended by the advised stop", async ({ app, page }) => {
  await app.button("Play a reversal").click();
  await expect(app.check("play_grip")).toHaveClass(/warn/);
  const picture = () => app.canvas("played").evaluate((canvas) => canvas.toDataURL());
  await page.locator("#slider").fill("0");
  await expect(page.locator(".slider .reading")).toContainText("130");
  const before = await picture();
  await page.locator("#slider").fill("0.4");
  await expect.poll(picture).not.toBe(before);
  await page.getByRole("button", { name: /Take a stop with/ }).click();
  await expect(app.check("play_grip")).toHaveClass(/pass/);
  await expect(app.result("first_slip_s")).toHaveCount(0);
});

test("a long record is thinned, stored with its peak, and played again after a reload", async ({ app, page }) => {
  const rows = Array.from(
    { length: 30_000 },
    (_, ms) => `${ms};${ms === 12_345 ? 400 : (130 + 20 * Math.sin(ms / 200)).toFixed(2)}`,
  );
  await app.fill({ "load.history": true });
  await openRecord(app, `time;torque, N·m\n${rows.join("\n")}`);
  await app.button("milliseconds").click();
  await expect(page.locator(".record:visible")).toContainText("Thinned to");
  await expect(app.result("peak_tension_n")).toBeVisible();
  const peak = await app.result("peak_tension_n").textContent();
  const { points } = JSON.parse((await app.saved("Save")).text).calculations[0].input.load.history;
  expect(points.length).toBeLessThanOrEqual(10_000);
  expect(points).toContainEqual([12.345, 400]);
  await page.reload();
  await app.step("motion").click();
  await expect(app.result("peak_tension_n")).toHaveText(peak);
});

test("a play shows its progress, and one that is cancelled is said not to be checked", async ({ app, page }) => {
  await app.fill({ "load.history": true });
  await openRecord(app, "time_s,torque_nm\n0,100\n4000,150\n");
  await expect(page.locator(".sheet-actions progress")).toBeVisible();
  await app.button("Cancel").click();
  await expect(app.button("Play the load")).toBeVisible();
  await expect(page.locator(".verdicts")).toContainText("the load to play");
  await expect(app.check("play_grip")).toHaveCount(0);
});
