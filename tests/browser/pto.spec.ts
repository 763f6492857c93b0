// "Do I need to cut my PTO shaft?", on a phone in the field.

import AxeBuilder from "@axe-core/playwright";
import { expect, project, test } from "./support";

test.use({ viewport: { width: 390, height: 660 }, hasTouch: true, isMobile: true, locale: "uk-UA" });

/** Types each reading and goes on: two actions for each, and none may need scrolling. */
async function read({ app, page }, readings) {
  for (const [path, value] of Object.entries(readings)) {
    await expect(app.field(path)).toBeFocused();
    await expect(app.field(path)).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".guide .sketch svg")).toBeInViewport({ ratio: 1 });
    await expect(app.field(path)).toHaveValue("");
    await expect(page.locator("[data-check]")).toHaveCount(0);
    await page.keyboard.type(value);
    await page.keyboard.press("Enter");
  }
}

test("four readings give the cut in nine actions, in Ukrainian", async ({ app, page }) => {
  await page.goto(app.address);
  await expect(page.locator('[data-job="cut_shaft"]')).toBeInViewport({ ratio: 1 });
  await page.tap('[data-job="cut_shaft"]');
  await read(
    { app, page },
    { closed_length_mm: "1010", closed_overlap_mm: "70 см", shortest_mm: "900", longest_mm: "1150" },
  );
  await expect(app.check("length")).toContainText(/Відріжте по 135\sмм від обох труб і обох кожухів/);
  await expect(app.check("length")).toBeInViewport({ ratio: 1 });
  await expect(app.canvas("shaft")).toBeInViewport({ ratio: 0.5 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
});

test("a shaft that no cut can mend gets a length to buy, and no cut", async ({ app, page }) => {
  await app.begin("cut_shaft");
  await read(
    { app, page },
    { closed_length_mm: "800", closed_overlap_mm: "500", shortest_mm: "1100", longest_mm: "1300" },
  );
  await expect(app.check("length")).toHaveClass(/fail/);
  await expect(app.check("length")).toContainText("1075");
  await expect(page.locator(".guide")).not.toContainText("Відріжте");
});

test("a reading that cannot be of this shaft is stopped where it is typed", async ({ app, page }) => {
  await app.begin("cut_shaft");
  await read({ app, page }, { closed_length_mm: "800", closed_overlap_mm: "950" });
  await expect(page.locator('.guide [role="alert"]').last()).toContainText("800");
  await expect(app.field("closed_overlap_mm")).toHaveValue("950");
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
});

test("a file with all its readings opens at the answer", async ({ app, page }) => {
  await page.goto(app.address);
  const input = { closed_length_mm: 900, closed_overlap_mm: 600, shortest_mm: 950, longest_mm: 1100 };
  await app.openFile(project({ kind: "pto_length", input }));
  await expect(app.check("length")).toHaveClass(/pass/);
});
