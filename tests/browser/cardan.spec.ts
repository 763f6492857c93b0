import { expect, INK, test } from "./support";

test.beforeEach(({ app }) => app.open("cardan"));

const SQUARE = { "profile.shape": "square", "profile.across_flats_mm": 30, torque_nm: 160 };

test("a typed shaft gets the reference figures, in the headline and in the table", async ({ app, page }) => {
  await app.fill({ ...SQUARE, "joint_angles_deg[0]": 25, "joint_angles_deg[1]": 10 });
  // The figures of tests/core/cardan.rs.
  await expect(page.locator("[data-result]")).toHaveText(["1173", "1265", "7.33", "1.087", "176.5"]);
  const rows = page.getByRole("table").locator("tbody tr");
  await expect(rows).toHaveCount(7);
  const cells = ["s = 30", "21.2", "45.0", "1.414", "1.524", "7542", "10667", "1173", "1265", "7.33"];
  await expect(rows.and(page.locator("[aria-current]")).locator("td")).toHaveText(cells);

  const { left, right, top, bottom } = await app.ink("section", INK.metal);
  expect((right - left) / (bottom - top)).toBeCloseTo(1, 1);
  for (const figure of ["section", "play", "comparison", "profiles"]) {
    expect(await app.count(figure, INK.blue), figure).toBeGreaterThan(50);
  }
});

test("each profile is drawn, and keeps its sizes while another is tried", async ({ app, page }) => {
  await app.fill({ "profile.over_lobes_mm": "42,5" });
  const areas = new Set();
  for (const shape of ["rectangle", "square", "hexagon", "triangle", "spline", "star", "lemon"]) {
    await app.fill({ "profile.shape": shape });
    await expect(page.locator("[data-stale=true]")).toHaveCount(0);
    areas.add(await app.count("section", INK.metal));
  }
  expect(areas.size).toBe(7);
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
  await app.button("Copy table").click();
  await expect(app.button("Copied")).toBeVisible();
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).split(/\r?\n/);
  expect(lines).toHaveLength(8);
  expect(lines[2].split("\t").slice(-3)).toEqual(["1173", "1265", "7.33"]);
});
