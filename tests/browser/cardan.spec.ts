import { expect, INK, test } from "./support";

test.beforeEach(async ({ app, page }) => {
  await app.open("cardan");
  await page.selectOption("#example", "cardan-lemon");
});

const SQUARE = { "profile.shape": "square", "profile.across_flats_mm": 30, torque_nm: 160 };

test("a typed shaft gets the reference figures, in the headline and in the table", async ({ app, page }) => {
  await app.fill({ ...SQUARE, "joint_angles_deg[0]": 25, "joint_angles_deg[1]": 10 });
  // The figures of tests/core/cardan.rs.
  await expect(app.result("output_speed_max_ratio")).toHaveText("1.09");
  await expect(app.result("intermediate_torque_max_nm")).toHaveText("177");
  await app.step("telescope").click();
  await expect(page.locator("[data-result]")).toHaveText(["1170", "1260", "1400", "7.33"]);
  const rows = page.locator("[data-table=axial_force] tbody tr");
  const worn = (await rows.locator("td:nth-last-child(2)").allTextContents()).map(Number);
  expect(worn).toHaveLength(8);
  expect(worn).toEqual(worn.toSorted((a, b) => a - b));
  const cells = ["s = 30", "21.2", "45.0", "1.41", "1.52", "7540", "10700", "1170", "1260", "7.33"];
  await expect(rows.and(page.locator("[aria-current]")).locator("td")).toHaveText(cells);

  const { left, right, top, bottom } = await app.ink("section", INK.metal);
  expect((right - left) / (bottom - top)).toBeCloseTo(1, 1);
  for (const figure of ["section", "play", "profiles"]) {
    await expect.poll(() => app.count(figure, INK.blue), figure).toBeGreaterThan(50);
  }
  // Its bars give way at this width, but its eight sections stay.
  expect(await app.count("comparison", INK.metal)).toBeGreaterThan(8 * 100);
});

test("each profile is drawn, and keeps its sizes while another is tried", async ({ app, page }) => {
  await app.fill({ "profile.over_lobes_mm": "42,5" });
  const areas = new Set();
  for (const shape of ["rectangle", "square", "hexagon", "triangle", "spline", "star", "trilobe", "contact", "lemon"]) {
    await app.fill({ "profile.shape": shape });
    await expect(page.locator("[data-stale=true]")).toHaveCount(0);
    areas.add(await app.count("section", INK.metal));
  }
  expect(areas.size).toBe(9);
  await expect(app.field("profile.over_lobes_mm")).toHaveValue("42,5");
});

test("the joints may be left out, but not half of them", async ({ app }) => {
  await app.fill({ "joint_angles_deg[0]": "" });
  await expect(await app.problems("joint_angles_deg[0]")).toHaveText("A value is needed.");
  await app.fill({ "joint_angles_deg[1]": "" });
  await expect(app.result("output_speed_max_ratio")).toHaveCount(0);
});

test("the table is copied for a spreadsheet", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.fill(SQUARE);
  await page.locator("[data-table=axial_force]").getByRole("button", { name: "Copy table" }).click();
  await expect(app.button("Copied")).toBeVisible();
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).split(/\r?\n/);
  expect(lines).toHaveLength(9);
  expect(
    lines
      .find((line) => line.startsWith("Square"))
      .split("\t")
      .slice(-3),
  ).toEqual(["1170", "1260", "7.33"]);
});

test("the slider turns the implement, and a shaft that bottoms out is cut to fit", async ({ app, page }) => {
  await page.selectOption("#example", "cardan-baler");
  await app.fill({ "hitch.tractor_joint_mm": 500, "hitch.implement_joint_mm": 700, "hitch.implement_height_mm": 250 });
  await app.fill({ "hitch.max_turn_deg": 60, "hitch.lift_up_deg": 0, "hitch.lift_down_deg": 0 });
  await page.getByRole("slider").fill("0");
  const straight = await app.ink("plan", INK.metal);
  await page.getByRole("slider").fill("60");
  // √(500² + 700² + 500·700).
  await expect(page.locator(".reading")).toHaveText("60.0° · L = 1044 mm");
  const turned = await app.ink("plan", INK.metal);
  expect(turned.bottom - turned.top).toBeGreaterThan(straight.bottom - straight.top + 80);
  expect(await app.count("plan", INK.fault)).toBe(0);

  await app.fill({ "hitch.closed_length_mm": 1080 });
  await expect(app.check("end_clearance")).toContainText("bottoms out from a turn of 52.5°");
  expect(await app.count("plan", INK.fault)).toBeGreaterThan(100);
  await app.button("Cut 61 mm off each tube").click();
  await expect(app.result("min_clearance_mm")).toHaveText("25.0");
  await expect(app.step("hitch")).toHaveClass("pass");
});

test("each part that is switched on starts with a result, but for the hitch, which only a tape can give", async ({
  app,
  page,
}) => {
  for (const [part, figure] of Object.entries({ supports: "supports", tubes: "outer" })) {
    await app.step(part).click();
    await page.locator(".invitation button").click();
    await expect(app.canvas(figure)).toBeVisible();
    await expect(page.locator("[data-stale=true]")).toHaveCount(0);
  }
  await app.step("hitch").click();
  await page.locator(".invitation button").click();
  await expect(app.field("hitch.closed_length_mm")).toHaveValue("");
  await expect(app.result("cut_mm")).toHaveCount(0);
});

test("fine tubes are solved in the worker, while the rest of the shaft answers at once", async ({ app, page }) => {
  await page.selectOption("#example", "cardan-baler");
  await app.fill({ "profile.shape": "spline", "tubes.inner_wall_mm": "", "tubes.outer_wall_mm": "" });
  await app.fill({ "tubes.sleeve_diameter_mm": 90, "tubes.fillet_mm": 0.3 });
  const { calculations } = await page.evaluate((file) => drivecalc.run(file), (await app.saved("Save")).text);
  await expect(app.result("twist_deg")).toHaveText(calculations[0].result.tubes.twist_deg.toFixed(2));
  const meanwhile = await app.field("power_kw").evaluate(async (field) => {
    Object.assign(field, { value: "20" }).dispatchEvent(new Event("input", { bubbles: true }));
    await null;
    return document.querySelector(".summary").textContent;
  });
  expect(meanwhile).toMatch(/Axial force.*not checked yet/);
  await expect(page.locator(".summary")).not.toContainText("not checked yet");
});
