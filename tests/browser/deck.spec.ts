// Everyday belt jobs, from what a tape measures to what to order.

import { expect, test } from "./support";

test.beforeEach(async ({ app, page }) => {
  await app.open("belt_drive");
  await page.selectOption("#example", "belt-two-pulleys");
});

/** Name, x, y, a blank datum diameter, side and outside diameter, in inches. */
const DECK = [
  ["engine", 0, -22, "", "inside", 5.5],
  ["idler", 9, -6, "", "back", 4],
  ["right", 16, 0, "", "inside", 5.5],
  ["middle", 0, 6, "", "inside", 5.5],
  ["guide", -7, -1, "", "back", 4],
  ["left", -16, 0, "", "inside", 5.5],
];

test("a mower deck goes from its measured sizes to a part number", async ({ app, page }) => {
  await page.selectOption("#units", "inch_pound");
  await app.paste("pulleys[0].name", DECK.map((row) => row.join("\t")).join("\n"));
  await app.fill({ "belt.section": "5L", horizontal: true });
  await app.button("Run the belt counter-clockwise").first().click();
  await app.fill({
    tensioner: true,
    "tensioner.pulley": "idler",
    "tensioner.pivot_mm[0]": 10,
    "tensioner.pivot_mm[1]": -15,
    "tensioner.spring_arm_mm": 3,
    "tensioner.spring_arm_deg": 0,
    "tensioner.anchor_mm[0]": 1,
    "tensioner.anchor_mm[1]": -15,
    "tensioner.spring.rate_n_per_mm": "",
    "tensioner.spring.preload_n": "",
    "tensioner.spring.max_force_n": "",
    "tensioner.spring.hooked_to_pins": true,
    "tensioner.spring.free_length_mm": 6.5,
    "tensioner.spring.coil": true,
    "tensioner.spring.coil.wire_mm": 0.135,
    "tensioner.spring.coil.outer_diameter_mm": "1 1/8",
    "tensioner.spring.coil.coils": 34,
  });
  // A regression value: the contour is just under 118.5 in outside, so this is the nearest stock belt.
  await app.step("belt").click();
  await expect(app.result("designation")).toHaveText("5L1180");

  await app.fill({ load: true, "load.driver": "engine", "load.speed_rpm": 3300, "load.outputs[0].power_kw": 9 });
  await app.step("spring").click();
  await expect(page.locator("[data-table=demand]")).toContainText(/Yes\..*the load needs [\d.]+\slbf at the spring/);

  await app.fill({ "belt.marking": "5/8 x 130" });
  await app.button("Take 5L1180").first().click();
  await expect(app.field("belt.marking")).toHaveValue("5L1180");
});

test("pulleys in a wrong order are put right at one press", async ({ app }) => {
  await app.paste("pulleys[0].name", "a\t0\t0\t100\nb\t500\t500\t100\nc\t0\t500\t100\nd\t500\t0\t100");
  await app.button("Take the order a → c → b → d").first().click();
  await expect(app.result("length_mm")).toHaveText((2000 + 100 * Math.PI).toFixed(0));
});

test("a wanted speed gives a pulley, and a move lets a stock belt in", async ({ app, page }) => {
  await app.fill({ load: true });
  await page.click("#rare");
  await app.button("Add a wanted speed").click();
  await app.fill({ "load.wanted_speeds[0].speed_rpm": 400 });
  await app.button("Work out pulley 2 (driven)").first().click();
  await expect(app.field("pulleys[1].diameter_mm")).toHaveAttribute("placeholder", "350");
  await app.button(/^Take the standard 355\smm: 394\s/).click();
  await expect(app.field("pulleys[1].diameter_mm")).toHaveValue("355");

  await app.fill({ "belt.section": "B" });
  await app.step("belt").click();
  await page.locator("[data-table=remedy]").getByRole("button", { name: "Take and move" }).first().click();
  await expect(app.result("designation")).toHaveText("B 2000 Ld");
  await expect(page.locator("[data-table=remedy]")).toHaveCount(0);
});
