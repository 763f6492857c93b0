import { expect, INK, test } from "./support";

const [COLDEST, HOTTEST] = [
  [0x31, 0x36, 0x95],
  [0xa5, 0x00, 0x26],
];

test.beforeEach(({ app }) => app.open("tube_section"));

test("the triangular tube gets the finite-element figures, and every shape has a map", async ({ app, page }) => {
  await expect(app.result("max_shear_mpa")).toHaveText("175");
  await expect(app.result("twist_deg")).toHaveText("2.58");
  for (const shape of ["trilobe", "lemon", "star", "spline", "outline", "polygon"]) {
    await app.fill({ "profile.shape": shape });
    await expect(page.locator("[data-stale=true]")).toHaveCount(0);
    await expect.poll(() => app.count("map", HOTTEST), shape).toBeGreaterThan(300);
  }
});

test("a square bar is hot at the middle of its sides and cold at its centre", async ({ app }) => {
  await app.fill({ "profile.shape": "outline", "profile.wall_mm": "" });
  for (const [n, [x, y]] of [
    [15, 15],
    [-15, 15],
    [-15, -15],
    [15, -15],
  ].entries()) {
    const corner = `profile.points[${n}]`;
    await app.fill({ [`${corner}.radius_mm`]: 0, [`${corner}.at_mm[0]`]: x, [`${corner}.at_mm[1]`]: y });
  }
  // M/(0.20817·a³) = 311.355.
  await expect(app.result("max_shear_mpa")).toHaveText("311");
  const [a, b] = await Promise.all([0, 2].map((n) => app.handle(`profile.points[${n}].at_mm`)));
  const centre = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  expect(await app.count("map", COLDEST, { ...centre, within: 12 })).toBeGreaterThan(200);
  for (const x of [a.x - 5, b.x + 5]) expect(await app.count("map", HOTTEST, { x, y: centre.y })).toBeGreaterThan(5);

  await app.drag(a, -(a.x - b.x) - 30, 60);
  await expect(app.page.getByRole("status")).toContainText("The outline crosses itself");
  expect(await app.count("map", INK.fault)).toBeGreaterThan(300);
});

test("a sharp notch withholds the peak until it is given a radius", async ({ app, page }) => {
  await app.fill({ "profile.corner_radius_mm": 2 });
  await expect(app.check("sharp_corner")).toContainText("Warning");
  await expect(app.result("max_shear_mpa")).toHaveCount(0);
  await page.getByRole("button", { name: /^Try a fillet/ }).click();
  await expect(app.result("max_shear_mpa")).toBeVisible();
});

test("a fine section is solved in the worker, and shows no old number meanwhile", async ({ app, page }) => {
  await app.fill({ "profile.shape": "spline", torque_nm: 700 });
  const { calculations } = await page.evaluate((file) => drivecalc.run(file), (await app.saved("Save")).text);
  const twist = (factor) => (factor * calculations[0].result.twist_deg).toFixed(2);
  await expect(app.result("twist_deg")).toHaveText(twist(1));
  await app.button("Pin to compare").click();
  const meanwhile = await app.field("torque_nm").evaluate(async (field) => {
    Object.assign(field, { value: "1400" }).dispatchEvent(new Event("input", { bubbles: true }));
    await null;
    return document.querySelector('[data-result="twist_deg"]').textContent;
  });
  expect(meanwhile).toBe("…");
  await expect(app.result("twist_deg")).toHaveText(twist(2));
  await expect(page.locator('[data-pinned="twist_deg"]')).toContainText(twist(1));
});
