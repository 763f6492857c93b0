// Pixel ratios, phones and colours.

import { expect, INK, test } from "./support";

for (const deviceScaleFactor of [1, 1.25, 3]) {
  test.describe(() => {
    test.use({ deviceScaleFactor });
    test(`at a pixel ratio of ${deviceScaleFactor}, a canvas pixel is a device pixel`, async ({ app, page }) => {
      for (const kind of ["belt_drive", "wave_drive", "cardan"]) {
        await app.open(kind);
        await expect(page.locator("canvas[aria-busy]")).toHaveCount(0);
        const sizes = await page
          .locator("canvas")
          .evaluateAll((all) =>
            all.map((canvas) => [canvas.width, canvas.height, canvas.getBoundingClientRect().toJSON()]),
          );
        expect(sizes.length).toBeGreaterThan(0);
        for (const [width, height, box] of sizes) {
          expect(box.width).toBeGreaterThan(350);
          expect(width).toBeCloseTo(box.width * deviceScaleFactor, 1);
          expect(height).toBeCloseTo(box.height * deviceScaleFactor, 1);
        }
      }
    });
  });
}

test("the drawing follows the colours of the system", async ({ app, page }) => {
  await app.open("belt_drive");
  expect(await app.count("layout", INK.paper)).toBeGreaterThan(100_000);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => app.count("layout", INK.paper)).toBe(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });

  test("no page is wider than the screen, in any language", async ({ app, page }) => {
    test.slow();
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    await app.open("belt_drive");
    for (const kind of await app.kinds()) {
      await app.open(kind);
      for (const language of ["en", "ru", "uk"]) {
        await page.selectOption("#language", language);
        expect(await width(), `${kind} ${language}`).toBe(360);
        for (const step of await page.locator("[data-step]").all()) {
          await step.click();
          expect(await width(), `${kind} ${language} ${await step.textContent()}`).toBe(360);
        }
      }
    }
  });

  test("one finger drags a pulley, and two pinch", async ({ app, page, context }) => {
    await app.open("belt_drive");
    await page.selectOption("#example", "belt-two-pulleys");
    await page.evaluate(() => scrollTo(0, 0));
    const device = await context.newCDPSession(page);
    const swipe = async (fingersAt) => {
      for (const [type, px] of [
        ["touchStart", 0],
        ["touchMove", 20],
        ["touchMove", 40],
      ]) {
        await device.send("Input.dispatchTouchEvent", { type, touchPoints: fingersAt(px) });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const { x, y } = await app.handle("pulleys[0].centre_mm");
    await swipe((px) => [{ x, y: y - px }]);
    await expect.poll(() => app.number("pulleys[0].centre_mm[1]")).toBeGreaterThan(100);

    const apart = async () =>
      (await app.handle("pulleys[1].centre_mm")).x - (await app.handle("pulleys[0].centre_mm")).x;
    const before = await apart();
    await swipe((px) => [
      { x: 140 - px, y: y + 60, id: 1 },
      { x: 220 + px, y: y + 60, id: 2 },
    ]);
    await expect.poll(async () => (await apart()) / before).toBeCloseTo(2, 1);
  });
});

test("every tab of the header is whole in Russian", async ({ app, page }) => {
  await app.open("cardan");
  await page.selectOption("#language", "ru");
  for (const kind of await app.kinds()) {
    await app.open(kind);
    expect(await page.locator(".masthead nav").evaluate((nav) => nav.scrollWidth - nav.clientWidth), kind).toBe(0);
  }
});
