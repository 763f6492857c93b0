// Showing the work, comparing, and sweeping.

import { expect, project, shaft, test } from "./support";

async function openShaft(app, more = {}) {
  await app.open("cardan");
  await app.openFile(project({ ...shaft("Baler"), input: { ...shaft("").input, ...more } }));
  await expect(app.result("axial_force_n")).toHaveText("1000");
}

test("a result opens to its formula, its values and its source, in the user's language", async ({ app, page }) => {
  await openShaft(app);
  const name = page.locator('.headline div:has(> dd [data-result="axial_force_n"]) .explained');
  await name.press("Enter");
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator("h2")).toContainText(/1000\sN/);
  await expect(dialog.locator(".formula math").first()).toBeVisible();
  await expect(dialog.locator("ul")).toContainText(/M = 200\sN·m/);
  await expect(dialog).toContainText("Kukhtov");
  await page.keyboard.press("Escape");
  await expect(name).toBeFocused();
  await page.selectOption("#language", "uk");
  await name.click();
  await expect(dialog.locator("ul")).toContainText("= 0,1");
  await expect(dialog).toContainText("Кухтов");
});

test("every calculator shows its work and its method, and can be pinned and swept", async ({ app, page }) => {
  test.slow();
  await app.open("cardan");
  for (const kind of await app.kinds()) {
    await app.open(kind);
    if (kind === "tensioner_synthesis") await page.locator(".flow button.primary").click();
    await page.locator(".headline .explained").first().click();
    await expect(page.locator("dialog math").first(), kind).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(page.locator(".notes p").first(), kind).toBeVisible();
    await app.button("Pin to compare").click();
    await expect(page.locator("[data-pinned]").first(), kind).toContainText(/\d/);
    await app.button("Sweep").click();
    await expect(page.locator("dialog canvas"), kind).toBeVisible({ timeout: 120_000 });
    await page.keyboard.press("Escape");
  }
});

test("a pinned variant keeps its numbers and its curve beside the present ones", async ({ app, page }) => {
  await openShaft(app, { permissible_thrust_n: 900 });
  await app.button("Pin to compare").click();
  await app.fill({ torque_nm: 300, permissible_thrust_n: 2000 });
  await expect(page.locator(".pinned-variant p")).toHaveText([/^Failed.*900\sN/]);
  await expect(app.result("axial_force_n")).toHaveText("1500");
  await expect(page.locator('[data-pinned="axial_force_n"]')).toHaveText("pinned: 1000");
  const chart = () => app.saved(/^SVG: .* against play/);
  expect((await chart()).text).toContain("(pinned)");
  await app.button("Unpin").click();
  await expect(page.locator("[data-pinned]")).toHaveCount(0);
  expect((await chart()).text).not.toContain("(pinned)");
});

test("a sweep shades where a check fails and where there is no result", async ({ app, page }) => {
  // T = 5·M passes 1510 N at M = 302 N·m.
  await openShaft(app, { permissible_thrust_n: 1510 });
  await app.button("Sweep").click();
  await page.selectOption("#sweep-input", "torque_nm");
  await page.fill("#sweep-from", "-100");
  await page.fill("#sweep-to", "500");
  await expect(page.locator(".region")).toHaveText([/−100\sN·m to 0\sN·m/, /310\sN·m to 500\sN·m/]);
  await expect(page.locator("#sweep-result")).toHaveValue("axial_force_n");
  await expect(page.locator("#sweep-result")).not.toContainText("_");
  await expect(page.locator('#sweep-input [value="power_kw"]')).toHaveText("Power");
  const [all, failing] = [await app.canvas("sweep").boundingBox(), await app.ink("sweep", [0xf9, 0xd6, 0xd6])];
  expect((failing.right - failing.left) / all.width).toBeCloseTo(0.3, 1);
  await page.keyboard.press("Escape");
  await expect(app.field("torque_nm")).toHaveValue("200");
});
