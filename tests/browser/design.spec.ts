// Whole belt drives from their shafts.

import { expect, INK, test } from "./support";

const cards = (page) => page.locator(".offers figure");
const take = (page, index = 0) => cards(page).nth(index).getByRole("button").click();

test("a 22 kW drive goes from the start page to a printed order in ten actions", async ({ app, page }) => {
  await app.begin("design_drive");
  for (const [path, value] of Object.entries({
    "pulleys[0].diameter_mm": 250,
    "pulleys[1].centre_mm[0]": 1150,
    "pulleys[1].diameter_mm": 400,
    "load.speed_rpm": 1450,
    "load.outputs[0].power_kw": 22,
    "load.service_factor": 1.3,
  }))
    await app.field(path).fill(String(value), { timeout: 5000 });
  await expect(cards(page).nth(1).getByRole("button")).toBeInViewport();
  expect(await app.count("design_1", INK.green)).toBeGreaterThan(10);
  const belt = (await cards(page).first().locator("dd").nth(1).textContent()).replace(/.* × /, "");
  await take(page);
  await expect(page).toHaveURL(/belt_drive$/);
  await expect(page.locator("[data-step].warn, [data-step].fail")).toHaveCount(0);
  await expect(app.field("load.friction")).toHaveValue("");
  await expect(app.field("tensioner.idler_mass_kg")).toHaveAttribute("data-state", "borrowed");
  await app.step("card").click();
  await page.evaluate(() => Object.assign(window, { print: () => dispatchEvent(new Event("beforeprint")) }) && null);
  await app.button("Print the order").click();
  for (const part of [belt, "active coils", "Porous bronze", "Pivot pin"])
    await expect(page.locator("#printed")).toContainText(part);
  expect(await app.printedPages()).toBeLessThanOrEqual(3);
});

test("a refused drive is designed at one press, and taking a design fills that drive", async ({ app, page }) => {
  await app.open("belt_drive");
  await app.fill({ "belt.length_mm": 9000, "tensioner.idler_mass_kg": "heavy" });
  await expect(page.locator(".refusal")).toBeVisible();
  await app.button("Design it for me…").click();
  await take(page);
  await expect(page).toHaveURL(/belt_drive$/);
  await expect(page.locator(".refusal, [data-step].warn, [data-step].fail")).toHaveCount(0);
  await expect(page.getByRole("link", { name: "Project (2)" })).toBeVisible();
  await app.button("Undo").click();
  await expect(app.field("belt.length_mm")).toHaveValue("9000");
});

test("a design that began by itself overwrites no drive", async ({ app, page }) => {
  await app.open("belt_drive");
  await app.fill({ "load.speed_rpm": 1111 });
  await app.open("belt_design");
  await take(page);
  await expect(app.field("load.speed_rpm")).toHaveValue("1100");
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toContain("1111");
});

test("the spring's point of a taken design can be dragged", async ({ app, page }) => {
  await app.open("belt_design");
  await take(page);
  await app.step("tensioner").click();
  const before = await app.handle("tensioner.spring_point_mm");
  await app.drag(before, 8, 0);
  expect((await app.handle("tensioner.spring_point_mm")).x - before.x).toBeGreaterThan(5);
});

test("a drawn box leaves no room, and one press of what would help gives designs again", async ({ app, page }) => {
  await app.open("belt_design");
  await app.step("room").click();
  await expect(cards(page).first()).toBeAttached();
  await app.button("Draw keep-out box 1").click();
  const [from, to] = await Promise.all([0, 1].map((n) => app.handle(`pulleys[${n}].centre_mm`)));
  await app.drag({ x: from.x + 30, y: from.y + 40 }, to.x - from.x - 80, -150);
  expect(await app.number("keep_out_mm[0][3]")).toBeGreaterThan(300);
  await expect(app.check("design")).toContainText("drop keep-out box 1");
  await expect(cards(page)).toHaveCount(0);
  await page.locator("[data-table=ways_out] tbody button").first().click();
  await expect(cards(page).first()).toBeAttached();
  await expect(app.field("keep_out_mm[0][0]")).toHaveCount(0);
});

test("a search shows its progress and can be cancelled, and no old design stays on show", async ({ app, page }) => {
  await app.open("belt_design");
  await expect(cards(page).first()).toBeVisible();
  // A worker that never answers, so that the search is surely still running.
  await page.evaluate(() => {
    window.post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = () => {};
  });
  await app.fill({ "load.speed_rpm": 1200 });
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(cards(page)).toHaveCount(0);
  await app.button("Cancel").click();
  await page.evaluate(() => Object.assign(Worker.prototype, { postMessage: window.post }) && null);
  await app.button("Find designs").click();
  await expect(cards(page).first()).toBeVisible();
});

test("with no idler, two speeds give pulleys, belts and the take-up", async ({ app, page }) => {
  await app.begin("design_plain");
  await app.fill({
    "pulleys[1].centre_mm[0]": 500,
    "load.speed_rpm": 2880,
    "load.outputs[0].power_kw": 4,
    "load.wanted_speeds[0].speed_rpm": 1440,
  });
  await expect(cards(page).first()).toContainText(/Driven speed1440\srpm.*Centre distance.*Slot/);
  await take(page);
  expect(await app.number("pulleys[1].diameter_mm")).toBe(2 * (await app.number("pulleys[0].diameter_mm")));
});
