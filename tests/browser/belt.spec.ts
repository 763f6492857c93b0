import { expect, INK, test } from "./support";

test.beforeEach(({ app }) => app.open("belt_drive"));

/** The drive of tests/core/belt_tensioner.rs, with its independent figures. */
const REFERENCE = {
  load: false,
  "tensioner.bushes": false,
  "tensioner.spring.coil": false,
  "pulleys[0].diameter_mm": 250,
  "pulleys[1].diameter_mm": 180,
  "pulleys[2].centre_mm[0]": 1490,
  "pulleys[1].centre_mm[0]": 520,
  "pulleys[1].centre_mm[1]": 330,
  "tensioner.pivot_mm[0]": 260,
  "tensioner.pivot_mm[1]": 250,
  "tensioner.spring_point_mm[0]": 260,
  "tensioner.spring_point_mm[1]": 100,
  "tensioner.anchor_mm[0]": 760,
  "tensioner.anchor_mm[1]": 60,
  "tensioner.spring.preload_n": 1289,
};

test("a typed tensioner gets the reference figures, and the slider moves it", async ({ app, page }) => {
  await app.fill(REFERENCE);
  await app.step("layout").click();
  await expect(page.locator("[data-result]")).toHaveText(["4104", "1060", "393", "46.0", "25.1"]);
  await expect(page.locator("[data-check=ripple]")).toContainText("Warning");
  for (const ink of [INK.green, INK.orange, INK.blue]) expect(await app.count("layout", ink)).toBeGreaterThan(20);

  const leverDeg = async () => {
    const pivot = await app.handle("tensioner.pivot_mm");
    const idler = await app.handle("pulleys[1].centre_mm");
    return (Math.atan2(pivot.y - idler.y, idler.x - pivot.x) * 180) / Math.PI;
  };
  expect(await leverDeg()).toBeCloseTo(2.963, 1);
  await page.getByRole("slider").fill("2");
  await expect(page.locator(".reading")).toHaveText("2.00 % · S = 393 N · lever 28.0°");
  expect(await leverDeg()).toBeCloseTo(28.045, 1);
  await app.step("tensioner").click();
  await expect(page.locator("[data-table=energy] td")).toHaveText(["67.1", "53.8", "13.3", "0.00"]);
});

test("the chart falls as the tension does, and reads out under the pointer", async ({ app }) => {
  await app.fill(REFERENCE);
  await app.step("tensioner").click();
  const chart = app.canvas("characteristic");
  await chart.scrollIntoViewIfNeeded();
  const { left, right, bottom } = await app.ink("characteristic", INK.blue);
  expect(await app.count("characteristic", INK.blue, { x: right, y: bottom, within: 5 })).toBeGreaterThan(3);
  expect(await app.count("characteristic", INK.blue, { x: left, y: bottom, within: 60 })).toBe(0);
  const before = await app.count("characteristic", INK.text);
  await chart.hover();
  await expect.poll(() => app.count("characteristic", INK.text)).toBeGreaterThan(before + 30);
});

for (const name of ["pivot_mm", "spring_point_mm", "anchor_mm"]) {
  test(`${name} follows a drag, which one undo takes back`, async ({ app }) => {
    const field = `tensioner.${name}`;
    const [was, ripple] = [await app.number(`${field}[0]`), await app.result("ripple_pct").textContent()];
    const [from, driver] = [await app.handle(field), await app.handle("pulleys[0].centre_mm")];
    await app.drag(from, 8, 8);
    // A new warning moves the whole drawing down, once the drag is over.
    const [to, shift] = [await app.handle(field), (await app.handle("pulleys[0].centre_mm")).y - driver.y];
    expect(Math.hypot(to.x - from.x - 8, to.y - shift - from.y - 8)).toBeLessThan(1);
    expect(await app.number(`${field}[0]`)).toBeGreaterThan(was + 10);
    await expect(app.result("ripple_pct")).not.toHaveText(ripple);
    await app.button("Undo").click();
    await expect(app.result("ripple_pct")).toHaveText(ripple);
  });
}

test("the arrow keys move a part along one axis", async ({ app, page }) => {
  await app.fill({ "tensioner.anchor_mm[0]": 400.25 });
  await page.locator('.handle[data-field="tensioner.anchor_mm"]').press("ArrowUp");
  expect(await app.number("tensioner.anchor_mm[1]")).toBeGreaterThan(-66);
  expect(await app.number("tensioner.anchor_mm[0]")).toBe(400.25);
});

test("pan and zoom change the view and not the drive", async ({ app, page }) => {
  const ends = () => Promise.all([0, 2].map((n) => app.handle(`pulleys[${n}].centre_mm`)));
  const [driver, driven] = await ends();
  await app.drag({ x: driver.x, y: driver.y - 150 }, 40, 20);
  const [panned] = await ends();
  expect([panned.x - driver.x, panned.y - driver.y].map(Math.round)).toEqual([40, 20]);
  await page.mouse.move(Math.round(panned.x), Math.round(panned.y));
  await page.mouse.wheel(0, 400);
  await expect.poll(async () => (await ends())[1].x - panned.x).toBeLessThan(0.51 * (driven.x - driver.x));
  expect(Math.abs((await ends())[0].x - panned.x)).toBeLessThan(1);
  await app.button("Show all").click();
  expect(await ends()).toEqual([driver, driven]);
  await expect(app.button("Undo")).toBeDisabled();
});

test("a pulley dragged off the belt is marked, and can be dragged back", async ({ app, page }) => {
  const idler = await app.handle("pulleys[1].centre_mm");
  expect(await app.count("layout", INK.fault)).toBe(0);
  await app.drag(idler, 0, 110);
  await expect(await app.problems("pulleys[1].name")).toContainText("Pulley 2 (idler) does not press on the belt");
  await expect(page.locator(".headline")).toHaveAttribute("data-stale", "true");
  const culprit = await app.handle("pulleys[1].centre_mm");
  expect(await app.count("layout", INK.fault, { ...culprit, within: 9 })).toBeGreaterThan(50);
  await app.drag(culprit, 0, -110);
  await expect(page.locator("[data-stale=true]")).toHaveCount(0);
});

test("pulleys are added, reordered and removed", async ({ app, page }) => {
  await page.selectOption("#example", "belt-two-pulleys");
  const length = await app.result("length_mm").textContent();
  await app.button("Add a pulley").click();
  await expect(app.field("pulleys[2].name")).toBeFocused();
  await expect(page.locator("[data-table=contour] tbody tr")).toHaveCount(3);
  const longer = await app.result("length_mm").textContent();
  expect(Number(longer)).toBeGreaterThan(Number(length));

  await app.button("Move up: Pulley 3").click();
  await expect(app.field("pulleys[1].name")).toHaveValue("P3");
  await app.button("Run the belt counter-clockwise").first().click();
  await expect(page.locator(".headline[data-stale=false] [data-result=length_mm]")).toHaveText(longer);
  await app.button("Remove: Pulley 2").click();
  await expect(app.result("length_mm")).toHaveText(length);
  await expect(app.button("Remove: Pulley 1")).toBeDisabled();
});

test("the tensioner keeps its idler through a rename, and its values while switched off", async ({ app, page }) => {
  await app.field("pulleys[1].name").fill("");
  await app.field("pulleys[1].name").pressSequentially("driver <img src=x>");
  await expect(app.field("tensioner.pulley")).toHaveValue("driver <img src=x>");
  await expect(page.locator("[data-table=contour]")).toContainText("2 (driver <img src=x>)");
  await app.fill({ "tensioner.idler_mass_kg": "9,5" });
  await app.field("tensioner").uncheck();
  await expect(app.result("ripple_pct")).toHaveCount(0);
  await app.field("tensioner").check();
  await expect(app.field("tensioner.idler_mass_kg")).toHaveValue("9,5");
});
