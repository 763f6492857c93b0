// Numbers as people type them, languages and units.

import { expect, test } from "./support";

// For this square, T = 10·M.
const SHAFT = { "profile.shape": "square", "profile.across_flats_mm": 20, friction: "0.1" };

test("decimal commas, spaces, units and a typographic minus are read", async ({ app }) => {
  await app.open("cardan");
  await app.page.selectOption("#example", "cardan-lemon");
  await app.fill(SHAFT);
  for (const [typed, force] of [
    ["12,5", "125"],
    ["1 250", "12500"],
    ["12.5", "125"],
    ["10 kgf·m", "981"],
  ]) {
    await app.fill({ torque_nm: typed });
    await expect(app.result("axial_force_n")).toHaveText(force);
    await expect(app.field("torque_nm")).toHaveValue(typed);
  }
  await app.open("belt_drive");
  await app.page.selectOption("#example", "belt-two-pulleys");
  await app.fill({ "pulleys[0].diameter_mm": 315, "pulleys[0].centre_mm[0]": "−370" });
  await expect(app.result("longest_span_mm")).toHaveText("1000");
});

test("1,250 is asked about in English, and is a decimal in Russian", async ({ app, page }) => {
  await app.open("cardan");
  await page.selectOption("#example", "cardan-lemon");
  await app.fill({ ...SHAFT, torque_nm: "1,250" });
  const question = await app.problems("torque_nm");
  await expect(question.getByRole("button")).toHaveText(["1250 N·m", "1.25 N·m"]);
  await question.getByRole("button").first().click();
  await expect(app.result("axial_force_n")).toHaveText("12500");
  await page.selectOption("#language", "ru");
  await app.fill({ torque_nm: "1,200" });
  await expect(app.result("axial_force_n")).toHaveText("12");
  await page.selectOption("#language", "en");
  await expect(app.field("torque_nm")).toHaveValue("1.2");
});

test("errors stand at their fields, and every old result is marked stale", async ({ app, page }) => {
  await app.open("belt_drive");
  await app.fill({ "belt.ribs": "three", "pulleys[2].diameter_mm": "-400" });
  await expect(await app.problems("belt.ribs")).toHaveText("“three” is not a number.");
  await expect(await app.problems("pulleys[2].diameter_mm")).toHaveText("Must be greater than zero.");
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(2);
  await expect(page.locator("[data-stale=false]")).toHaveCount(0);
  await expect(page.locator(".headline")).toContainText("Out of date");
  await expect(page.getByText("All checks pass")).toHaveCount(0);
  await app.button("Belt: Number of ribs or belts").click();
  await expect(app.field("belt.ribs")).toBeFocused();
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect(page.locator("[data-stale=true]")).toHaveCount(0);
});

test("units are converted at the edge, and switching changes no value", async ({ app, page }) => {
  await app.open("belt_drive");
  await page.selectOption("#example", "belt-two-pulleys");
  await page.selectOption("#units", "inch_pound");
  await app.fill({ "pulleys[0].diameter_mm": 6, "pulleys[1].diameter_mm": 18, "pulleys[1].centre_mm[0]": 96 });
  // Shigley's Mechanical Engineering Design, solutions to chapter 17.
  await expect(app.result("length_mm")).toHaveText("230.1");
  await page.selectOption("#units", "technical");
  await expect(app.field("pulleys[1].centre_mm[0]")).toHaveValue("243.84");
  await page.selectOption("#units", "si");
  await expect(app.result("length_mm")).toHaveText("5844");
});

for (const [locale, language, title, idler] of [
  ["ru-RU", "ru", "Ременная передача", "ролик"],
  ["uk-UA", "uk", "Пасова передача", "ролик"],
  ["de-DE", "en", "Belt drive", "idler"],
]) {
  test.describe(() => {
    test.use({ locale });
    test(`a browser set to ${locale} gets ${language}, until another is chosen`, async ({ app, page }) => {
      await app.open("belt_drive");
      await expect(page.locator("html")).toHaveAttribute("lang", language);
      await expect(page).toHaveTitle(`${title} · drivecalc`);
      await expect(app.field("pulleys[1].name")).toHaveValue(idler);
      await page.selectOption("#language", "uk");
      await page.reload();
      await expect(app.result("ripple_pct")).toHaveText(/^0,\d+$/);
    });
  });
}
