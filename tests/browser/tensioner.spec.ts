// From pulley coordinates to a tuned tensioner.

import { expect, INK, test } from "./support";

for (const hosted of [false, true]) {
  test.describe(hosted ? "the site" : "the single file", () => {
    test.use({ hosted });
    test("the untuned drive goes through the optimiser to a design that passes every check", async ({ app, page }) => {
      await app.open("belt_drive");
      await page.selectOption("#example", "belt-combine-untuned");
      await expect(app.check("ripple")).toContainText("Warning");
      await app.step("tensioner").click();
      await app.button("Optimise…").click();
      await app.fill({ target_stress_mpa: 1.4 });
      await app.button("Find designs").click();
      const designs = page.locator("[data-table=designs] tbody tr");
      await expect(designs.nth(1)).toBeVisible();
      expect(await app.count("designs", INK.blue)).toBeGreaterThan(300);
      await designs.first().getByRole("button").click();

      await expect(page).toHaveURL(/belt_drive$/);
      expect(Number(await app.result("ripple_pct").textContent())).toBeLessThan(2.11);
      // The optimiser moves the spring, which does not stop the lever from shaking.
      await app.step("motion").click();
      await page.getByRole("button", { name: /Take a damper of/ }).click();
      await expect(app.check("resonance")).toHaveClass(/pass/);
      await expect(page.locator("[data-step].warn, [data-step].fail")).toHaveCount(0);
      await app.button("Undo").click();
      await app.button("Undo").click();
      await expect(app.check("ripple")).toContainText("Warning");
    });
  });
}

test("a box is drawn on the drawing, and the designs of the old box are withdrawn", async ({ app, page }) => {
  await app.open("tensioner_synthesis");
  await app.button("Find designs").click();
  await expect(app.result("deviation_pct")).toBeVisible();
  const corners = () => Promise.all([0, 1, 2, 3].map((n) => app.number(`anchor_box_mm[${n}]`)));
  const [x0, y0, x1, y1] = await corners();
  await app.button("Draw box B").click();
  const handles = page.locator('.handle[data-field="anchor_box_mm"]');
  await app.canvas("search").evaluate((canvas) => canvas.scrollIntoView({ block: "center" }));
  const [from, to] = await Promise.all([0, 4].map((n) => handles.nth(n).boundingBox()));
  // From the lower left corner to the middle.
  const start = { x: from.x + from.width / 2, y: from.y + from.height / 2 };
  await app.drag(start, to.x + to.width / 2 - start.x, to.y + to.height / 2 - start.y);
  const quarter = [x0, y0, (x0 + x1) / 2, (y0 + y1) / 2];
  for (const [n, value] of (await corners()).entries()) expect(Math.abs(value - quarter[n])).toBeLessThan(5);
  await expect(page.locator("[data-table=designs]")).toHaveCount(0);
});

test("a search can be cancelled, and one that fails names the bound in the way", async ({ app, page }) => {
  await app.open("tensioner_synthesis");
  await app.fill({ min_spring_reach_mm: 2000 });
  // A worker that is never given its task stands for a long search.
  await page.evaluate(() => {
    window.send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = () => {};
  });
  await app.button("Find designs").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.button("Cancel").click();
  await expect.poll(() => page.workers().length).toBe(0);
  await page.evaluate(() => {
    Worker.prototype.postMessage = window.send;
  });
  await app.button("Find designs").click();
  await expect(app.check("target")).toContainText("The least distance A–B is in the way");
});

test("each step shows its own figures, and brings its inputs into view", async ({ app, page }) => {
  await app.open("belt_drive");
  for (const step of ["load", "spring", "as_built", "pivot", "card"]) {
    await app.step(step).click();
    await expect(page.locator("[data-result]").first()).toBeVisible();
  }
  await app.step("pivot").click();
  await expect(app.field("tensioner.bushes")).toBeInViewport();
  await app.fill({ "tensioner.bushes.diameter_mm": 4, "tensioner.bushes.length_mm": 4 });
  await expect(app.step("pivot")).toHaveClass("fail");
  await page.locator("[data-table=materials] [aria-current] button").click();
  await expect(app.step("pivot")).toHaveClass("pass");
});
