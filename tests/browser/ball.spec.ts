import { expect, INK, test } from "./support";

test("a stage gets the reference figures, and is drawn", async ({ app }) => {
  await app.open("ball_reducer");
  await expect(app.result("ratio")).toHaveText("2.48");
  await expect(app.result("clamp_force_n")).toHaveText("8800");
  for (const ink of [INK.blue, INK.orange, INK.green]) expect(await app.count("section", ink)).toBeGreaterThan(100);
});

test("a search that fails is relaxed, and its winner is opened", async ({ app, page }) => {
  await app.open("ball_reducer");
  await app.step("search").click();
  await page.locator(".invitation button").click();
  await app.fill({ "search.ratio": 6.3, "search.max_diameter_mm": 60 });
  await expect(app.check("search")).toContainText("No reducer meets");
  await page.locator("[data-table=relaxations] tr", { hasText: "Greatest diameter" }).getByRole("button").click();
  const winner = page.locator("[data-table=candidates] tbody tr").first();
  const [layout, , ratio] = await winner.locator("td").allTextContents();
  expect(layout).toBe("Series");
  expect(await app.count("by_size", INK.blue)).toBeGreaterThan(30);
  await winner.getByRole("button").click();
  await expect(app.canvas("section")).toBeVisible();
  await expect(app.result("ratio")).toHaveText(ratio);
  await expect(app.field("first_bearing")).toBeChecked();
  await expect(page.locator("[data-step].fail, [data-step].warn")).toHaveCount(0);
});
