import { expect, test } from "./support";

test("what was not checked stands beside the verdict, and leads to its input", async ({ app, page }) => {
  await app.open("belt_drive");
  await page.selectOption("#example", "belt-six-pulleys");
  const line = page.locator("details.unchecked > summary");
  await expect(page.getByText("All checks pass")).toBeVisible();
  await expect(line).toContainText("the pivot");
  await expect(app.step("pivot")).toHaveClass("unchecked");
  await line.click();
  await page.locator("[data-unchecked=pivot] button").click();
  await expect(app.field("tensioner.bushes")).toBeFocused();
  await expect(line).toContainText("the pivot");
  await expect(line).toBeInViewport();
  await app.field("tensioner.bushes").check();
  await expect(line).not.toContainText("the pivot");
  await expect(line).toContainText("the working part's inertia");
  await expect(app.step("pivot")).toHaveClass("pass");
});

test("a chain drive for a ratio of 40 is taken with one click, and passes", async ({ app, page }) => {
  await app.open("wave_drive");
  await page.selectOption("#example", "wave-crowd");
  await app.fill({ wanted: true, "wanted.ratio": 40 });
  await page.locator("[data-table=designs] tbody button.offer").first().click();
  await expect(app.result("mean_ratio")).toHaveText("40.0");
  await expect(page.getByText("All checks pass")).toBeVisible();
});
