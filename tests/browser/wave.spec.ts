import { expect, INK, test } from "./support";

test("the figures and the graph follow the inputs", async ({ app, page }) => {
  await app.open("wave_drive");
  await app.fill({ carrier_radius_mm: 100, centre_distance_mm: "" });
  // The figures of tests/core/wave.rs.
  await expect(page.locator("[data-result]")).toHaveText(["18.4", "17.0", "4.19", "38.6", "69.4"]);

  // At the right end of the graph, below the legend, both curves come down to zero. Peaks are R − R₀ + r: 20 to 80.
  const { right, bottom } = await app.ink("speed", INK.blue);
  const height = async (ink) => {
    const lastPulse = { x: right - 55, y: bottom, within: 300 };
    const legend = (await app.canvas("speed").boundingBox()).y + 42;
    return bottom - (await app.ink("speed", ink, { ...lastPulse, within: bottom - legend })).top;
  };
  expect((await height(INK.blue)) / (await height(INK.orange))).toBeCloseTo(0.25, 1);
});

test("the slider turns the mechanism", async ({ app, page }) => {
  await app.open("wave_drive");
  const before = await app.ink("mechanism", INK.orange);
  await page.getByRole("slider").fill("340");
  await expect(page.locator(".reading")).toContainText("ω₂ = 0.00");
  expect((await app.ink("mechanism", INK.orange)).left).toBeLessThan(before.left - 20);
});

test("rollers that cannot reach the band are refused with the limit", async ({ app }) => {
  await app.open("wave_drive");
  await app.fill({ carrier_radius_mm: 75 });
  await expect(await app.problems("carrier_radius_mm")).toContainText("must exceed R₀ − r = 80 mm");
});

test("the mechanism runs, pauses, and keeps still for those who ask for less motion", async ({ app, page }) => {
  await app.open("wave_drive");
  await expect(app.button("Run")).toBeVisible();
  const reading = page.locator(".reading");
  const still = await reading.textContent();
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await expect(reading).not.toHaveText(still);
  await app.button("Pause").click();
  await expect(app.button("Run")).toBeVisible();
  await page.waitForTimeout(200);
  const paused = await reading.textContent();
  await page.waitForTimeout(300);
  await expect(reading).toHaveText(paused);
});

test("a wanted ratio, a twin's phase and a chain's seating are each taken with one click", async ({ app, page }) => {
  await app.open("wave_drive");
  await app.step("twin").click();
  await app.button("Space them evenly, 60°").click();
  await expect(app.result("twin_phase_deg")).toHaveText("60.0");
  await app.fill({ wanted: true, "wanted.ratio": 12 });
  await app.button("Take").last().click();
  await expect(app.result("mean_ratio")).toHaveText("12.0");

  await page.selectOption("#example", "wave-crowd");
  await app.step("load").click();
  await app.button("Take").nth(1).click();
  await expect(app.result("step_links")).toHaveText("2.00");
  await app.step("motion").click();
  await expect(app.result("mean_ratio")).toHaveText("6.00");
});

test("the crank draws the band's end in by the stroke", async ({ app, page }) => {
  await app.open("wave_stroke");
  await expect(app.result("stroke_mm")).toHaveText("91.3");
  await page.getByRole("slider").fill("180");
  await expect(page.locator(".reading")).toHaveText("180.0° · 91.3 mm");
  expect(await app.count("stroke", INK.green)).toBe(0);
  await app.fill({ paired: true });
  await expect.poll(() => app.count("stroke", INK.green)).toBeGreaterThan(100);
});
