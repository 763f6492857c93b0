// Whole jobs, from the start page to what is ordered or sent, with only the fields that each step shows.

import { readFileSync } from "node:fs";
import { expect, project, ROOT, shaft, test } from "./support";

/** Fails on a field that is not on show. */
async function type(app, values) {
  for (const [path, value] of Object.entries(values)) await app.field(path).fill(String(value), { timeout: 5000 });
}

test("an existing belt drive is checked from its own facts, and its order is printed", async ({ app, page }) => {
  await app.begin("check_belt");
  await expect(page.locator(".refusal")).toHaveClass(/waiting/);
  await expect(page.locator("[data-result]")).toHaveCount(0);
  await type(app, {
    "pulleys[0].outside_diameter_mm": 130.7,
    "pulleys[1].outside_diameter_mm": 285.7,
    "pulleys[1].centre_mm[0]": 620,
  });
  await type(app, { "load.speed_rpm": 1450, "load.outputs[0].power_kw": 11, "load.service_factor": 1.2 });
  await type(app, { "belt.marking": "2 x SPA 1900" });
  await expect(app.check("ribs")).toContainText("Failed");
  await app.step("card").click();
  await expect(page.locator(".order")).toContainText("Do not order");

  await app.step("layout").click();
  await type(app, { "belt.marking": "SPA 1900" });
  await expect(page.locator(".unchecked summary")).toContainText("your number of belts");
  await expect(app.field("belt.ribs")).toBeVisible();
  await app.step("card").click();
  await expect(page.locator(".borrowed, .order .fail")).toHaveCount(0);
  await expect(page.locator(".order tbody tr").first()).toContainText("SPA 1900");
  await page.evaluate(() => Object.assign(window, { print: () => dispatchEvent(new Event("beforeprint")) }) && null);
  await app.button("Print the order").click();
  await expect(page.locator("#printed")).toContainText("SPA 1900");
  expect(await app.printedPages()).toBeLessThanOrEqual(3);
});

test("a wave chain drive of ratio 40 gives its speed graph as a picture and as a table", async ({ app, page }) => {
  await app.begin("wave_chain");
  await type(app, { "wanted.ratio": 40, input_speed_rpm: 300, output_torque_nm: 500 });
  await page.locator("[data-table=designs] tbody button").first().click();
  await expect(app.result("mean_ratio")).toHaveText(/^40(\.0+)?$/);
  await page.locator("[data-step]").first().click();
  await expect(app.canvas("speed")).toBeInViewport({ ratio: 0.9 });
  const title = await page.locator("[data-figure=speed] h2").textContent();
  expect((await app.saved(`PNG: ${title}`)).text.slice(1, 4)).toBe("PNG");
  const [, ...rows] = (await app.saved(`CSV: ${title}`)).text.trim().split("\r\n");
  const points = rows.map((row) => row.split(",").map(Number));
  const area = points.slice(1).reduce((sum, [x, y], n) => sum + ((x - points[n][0]) * (y + points[n][1])) / 2, 0);
  // The curve's mean is the input's speed over the ratio.
  expect(area / (points.at(-1)[0] - points[0][0]) / ((300 / 40) * (Math.PI / 30))).toBeCloseTo(1, 1);
});

test("a link is pasted, a value is changed, and the difference goes back as a report and a link", async ({
  app,
  page,
}) => {
  const link = async () => {
    await app.button("Link").click();
    const address = await page.locator("dialog .address").inputValue();
    await page.keyboard.press("Escape");
    return address;
  };
  /** As it comes from another computer, by an e-mail that breaks long lines. */
  const pasteAfresh = async (address) => {
    await app.reopenWith("cardan", {});
    await page.getByRole("link", { name: "Project (0)" }).click();
    const foreign = `file:///D:/tools/drivecalc.html${new URL(address).hash}`;
    await app.page.locator("#pasted-link").fill(foreign.replace(/.{60}/g, "$& "));
    await page.keyboard.press("Enter");
  };
  await app.open("cardan");
  await app.openFile(project(shaft("Baler")));
  await expect(app.result("axial_force_n")).toHaveText("1000");
  await pasteAfresh(await link());
  await app.fill({ torque_nm: 300 });
  await app.button("Compare with as opened").click();
  const row = page.locator("[data-table=comparison] tr", { hasText: "Torque" }).first();
  await expect(row.locator("td")).toHaveText(["200", "300", /^\+100/]);
  expect((await app.saved("Save report")).text).toMatch(/Torque.*?>200<.*?>300<.*?>\+100/);

  await page.reload();
  await expect(page.locator('[data-pinned="axial_force_n"]')).toHaveText("pinned: 1000");
  await pasteAfresh(await link());
  await expect(app.result("axial_force_n")).toHaveText("1500");
  await expect(page.locator('[data-pinned="axial_force_n"]')).toHaveText("pinned: 1000");
});

test("an edited example marks what is still the example's, in the form, the order, the file and the report", async ({
  app,
  page,
}) => {
  await app.open("flat_belt");
  await expect(page.locator("form [data-state=borrowed]")).toHaveCount(0);
  await app.fill({ power_kw: 4 });
  await expect(app.field("power_kw")).not.toHaveAttribute("data-state", "borrowed");
  await expect(app.field("centre_distance_mm")).toHaveAttribute("data-state", "borrowed");
  await page.locator("[data-step]").last().click();
  await expect(page.locator("details.borrowed")).toBeInViewport();
  const { borrowed } = JSON.parse((await app.saved("Save")).text).calculations[0];
  expect([borrowed.includes("centre_distance_mm"), borrowed.includes("power_kw")]).toEqual([true, false]);
  const warning = /†/;
  expect((await app.saved("Save report")).text).toMatch(warning);

  await page.locator("details.borrowed summary").click();
  await page.locator("details.borrowed .offer").click();
  await expect(page.locator("details.borrowed")).toHaveCount(0);
  expect((await app.saved("Save report")).text).not.toMatch(warning);
});

// Never edit the frozen file: what users have stored must go on opening.
test("an autosave with a pinned variant and an example's values opens whole", async ({ app, page }) => {
  await app.reopenWith("cardan", JSON.parse(readFileSync(new URL("tests/frozen/autosave-v1-pinned.json", ROOT))));
  await expect(app.result("axial_force_n")).toHaveText("1500");
  await expect(page.locator('[data-pinned="axial_force_n"]')).toHaveText("pinned: 1000");
  await expect(page.locator("details.borrowed summary")).toContainText("(1)");
});

for (const language of ["en", "ru", "uk"]) {
  test(`the short report of every example has at most three pages in ${language}`, async ({ app, page }) => {
    test.slow();
    await app.open("cardan");
    await page.selectOption("#language", language);
    for (const kind of await app.kinds()) {
      await app.open(kind);
      const ids = await page.locator("#example option:enabled").evaluateAll((all) => all.map(({ value }) => value));
      // Russian is the longest, so the others are tried on one example of each calculator.
      for (const id of language === "ru" ? ids : ids.slice(0, 1)) {
        await page.selectOption("#example", id);
        expect.soft(await app.printedPages(), id).toBeLessThanOrEqual(3);
      }
    }
  });
}
