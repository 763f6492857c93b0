// The page for everyone: axe's rules, the keyboard, and words that fit.

import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support";

async function expectAccessible(page, where) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`),
    where,
  ).toEqual([]);
}

/** Calls `look` on each step of each calculator. */
async function everywhere(app, look) {
  await app.open("cardan");
  for (const kind of await app.kinds()) {
    await app.open(kind);
    await look(kind);
    for (const step of (await app.page.locator("[data-step]").all()).slice(1)) {
      await step.click();
      await look(`${kind} ${await step.getAttribute("data-step")}`);
    }
  }
}

test("axe finds nothing on any step of any calculator", async ({ app, page }) => {
  test.setTimeout(600_000);
  await everywhere(app, (where) => expectAccessible(page, where));
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the dialogs, a refusal or the start page, ${colorScheme}`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await app.open("wave_stroke");
    await app.button("Pin to compare").click();
    for (const opener of [page.locator(".explained").first(), app.button("Link"), app.button("Sweep")]) {
      await opener.click();
      await expect(page.locator("dialog :is(math, .address, canvas)").first()).toBeVisible();
      await expectAccessible(page, await opener.textContent());
      await page.keyboard.press("Escape");
    }
    await page.locator("main input[type=text]").first().fill("x");
    await expectAccessible(page, "refusal");
    await app.openFile({});
    await page.getByRole("link", { name: "Project (1)" }).click();
    await expect(page.locator(".families img")).toHaveCount(5);
    await expectAccessible(page, "start");
  });
}

/** Texts that are wider than their box, other than in a part that scrolls. */
function cutOff() {
  const pen = new OffscreenCanvas(1, 1).getContext("2d");
  const isCut = (element) => {
    const style = getComputedStyle(element);
    if (element.tagName !== "SELECT")
      return style.display !== "inline" && element.scrollWidth > element.clientWidth + 1;
    pen.font = style.font;
    const arrowPx = 16;
    const roomPx =
      element.clientWidth - Number.parseFloat(style.paddingLeft) - Number.parseFloat(style.paddingRight) - arrowPx;
    return pen.measureText(element.selectedOptions[0]?.text ?? "").width > roomPx;
  };
  const all = [
    ...document.querySelectorAll(
      "label, button, a, legend, dt, dd, th, h2, .unit, .headings .cell, select:not(#example)",
    ),
  ];
  return all
    .filter((element) => element.checkVisibility() && isCut(element))
    .map((element) => element.selectedOptions?.[0].text ?? element.textContent);
}

for (const language of ["ru", "uk"]) {
  test(`no label is cut off in ${language}`, async ({ app, page }) => {
    test.slow();
    await page.goto(app.address);
    await page.selectOption("#language", language);
    const found = new Set(await page.evaluate(cutOff));
    await everywhere(app, async () => {
      for (const text of await page.evaluate(cutOff)) found.add(text);
    });
    expect([...found]).toEqual([]);
  });
}

test("the keyboard alone starts a calculation, moves a pulley and saves", async ({ app, page }) => {
  await page.goto(app.address);
  const tabTo = async (selector) => {
    await expect(page.locator(selector)).toBeVisible();
    for (
      let presses = 0;
      !(await page.evaluate((selector) => document.activeElement.matches(selector), selector));
      presses++
    ) {
      expect(presses, selector).toBeLessThan(40);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo('[data-kind="belt_drive"]');
  await page.keyboard.press("Enter");
  await tabTo(".skip");
  await page.keyboard.press("Enter");
  await tabTo('.handle[data-field="pulleys[0].centre_mm"]');
  await page.keyboard.press("ArrowUp");
  await page.reload();
  await tabTo(".tools > button:first-of-type");
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  const { calculations } = JSON.parse(Buffer.concat(await (await download.createReadStream()).toArray()));
  expect(calculations[0].input.pulleys[0].centre_mm[1]).toBeGreaterThan(0);
});
