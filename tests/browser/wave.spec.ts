import { expect, INK, test } from "./support";

test("the figures and the graph follow the inputs", async ({ app, page }) => {
  await app.open("wave_drive");
  await app.fill({ carrier_radius_mm: 100 });
  // The figures of tests/core/wave.rs.
  await expect(page.locator("[data-result]")).toHaveText(["18.437", "17.0", "4.19", "38.55", "69.4"]);
  expect(await app.count("twin", INK.green)).toBeGreaterThan(100);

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
  expect((await app.ink("mechanism", INK.orange)).left).toBeLessThan(before.left - 30);
});

test("rollers that cannot reach the band are refused with the limit", async ({ app }) => {
  await app.open("wave_drive");
  await app.fill({ carrier_radius_mm: 75 });
  await expect(await app.problems("carrier_radius_mm")).toContainText("must exceed R₀ − r = 80 mm");
});
