import { readFileSync } from "node:fs";
import { expect, ROOT, test } from "./support";

test("what was typed survives a reload and a look at another calculator, errors too", async ({ app, page }) => {
  await app.open("wave_drive");
  await app.fill({ carrier_radius_mm: "100,0" });
  await app.open("cardan");
  await app.fill({ torque_nm: "1,250" });
  await page.reload();
  await expect(app.field("torque_nm")).toHaveValue("1,250");
  await expect(await app.problems("torque_nm")).toContainText("Which do you mean?");
  await expect(page.locator("[data-result]")).toHaveCount(0);
  await page.getByRole("link", { name: "Wave drive" }).click();
  await expect(app.field("carrier_radius_mm")).toHaveValue("100,0");
  await expect(app.result("mean_ratio")).toHaveText("18.4");
});

// Never edit the frozen file: what users have stored must go on opening.
test("an autosave of version 1 opens whole", async ({ app }) => {
  const frozen = JSON.parse(readFileSync(new URL("tests/frozen/autosave-v1.json", ROOT)));
  await app.reopenWith("cardan", frozen);
  await expect(app.field("torque_nm")).toHaveValue("160,0");
  await expect(app.field("profile.over_lobes_mm")).toHaveValue("41");
  await expect(app.result("worn_axial_force_n")).toHaveText("1590");
  await app.fill({ "profile.shape": "square" });
  await expect(app.result("worn_axial_force_n")).toHaveText("1260");
});

for (const stored of ['{"version":1,"draft":{"torq', '{"version":99,"draft":{},"shelf":{}}']) {
  test(`an autosave that cannot be read is reported and kept: ${stored}`, async ({ app, page }) => {
    await app.reopenWith("cardan", { "drivecalc.work.cardan": stored });
    await expect(page.getByRole("alert")).toContainText("an example is shown");
    await app.fill({ torque_nm: 1 });
    expect(await page.evaluate(() => Object.values(localStorage))).toContain(stored);
  });
}

test("without storage the page works, and says that nothing is kept", async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  });
  await app.open("wave_drive");
  await app.fill({ carrier_radius_mm: 100 });
  await expect(app.result("mean_ratio")).toHaveText("18.4");
  await expect(page.getByRole("alert")).toContainText("will be lost");
});
