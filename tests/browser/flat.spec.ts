import { expect, INK, test } from "./support";

test("a flat belt is sized, and its duty goes on to the centring roller", async ({ app }) => {
  await app.open("flat_belt");
  await app.fill({ driven_diameter_mm: 160, power_kw: 5, starting_load_pct: 100 });
  // 5 kW/7.9587 m/s, over 3.6 mm × 2.16 MPa × 1.01466.
  await expect(app.result("needed_width_mm")).toHaveText("79.6");
  await expect(app.result("standard_width_mm")).toHaveText("80.0");
  for (const figure of ["layout", "stress"]) expect(await app.count(figure, INK.orange)).toBeGreaterThan(50);
  await app.fill({ "belt.width_mm": 71 });
  await expect(app.check("width")).toContainText("is less than");
  await app.button("Centring roller…").click();
  await expect(app.field("pulley_diameter_mm")).toHaveValue("160");
  await expect(app.field("power_kw")).toHaveValue("5");
});

test("angles are read and shown in degrees and minutes", async ({ app, page }) => {
  await app.open("belt_tracking");
  await expect(app.result("tilt_minutes")).toHaveText("22°45′");
  await app.fill({ misalignment_deg: "6°30'" });
  await expect(page.locator("[data-table=tilts] [aria-current]")).toContainText("6°30′");
  await expect(app.result("roller_tilt_deg")).toHaveText("23.1");
  const { left, right, top, bottom } = await app.ink("roller", INK.metal);
  expect((bottom - top) / (right - left)).toBeCloseTo(93.7 / 120, 1);
});
