// The page after a trap in the wasm, and under random edits, links and pasted cells.

import { deflateSync } from "node:zlib";
import { expect, INK, project, shaft, test, twoPulleys } from "./support";

/** The same numbers from 0 to 1 in every run. */
function seeded(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return { next, pick: (items) => items[Math.floor(next() * items.length)] };
}

/** Gives the test the core's memory, and makes the export that `window.trapping` names trap. */
function exposeCore() {
  const { get } = Object.getOwnPropertyDescriptor(WebAssembly.Instance.prototype, "exports");
  const trap =
    (name, call) =>
    (...given) => {
      if (name === window.trapping) throw new WebAssembly.RuntimeError("unreachable");
      return call(...given);
    };
  Object.defineProperty(WebAssembly.Instance.prototype, "exports", {
    get() {
      const own = get.call(this);
      window.memory = own.memory;
      return {
        ...own,
        ...Object.fromEntries(["livesheet_new", "livesheet_paint"].map((name) => [name, trap(name, own[name])])),
      };
    },
  });
  console.error = () => {};
}

/** As Chrome before version 115 does for a module over 4 kB. */
function refuseInstancesAtOnce() {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct() {
      throw new RangeError("WebAssembly.Instance is disallowed on the main thread");
    },
  });
}

for (const isOldChrome of [false, true]) {
  test.describe(isOldChrome ? "where an instance takes time" : "where an instance is made at once", () => {
    test.beforeEach(async ({ page }) => {
      await page.addInitScript(exposeCore);
      if (isOldChrome) await page.addInitScript(refuseInstancesAtOnce);
    });

    test("with its memory wrecked, the core starts afresh and no edit is lost", async ({ app, page }) => {
      await app.open("cardan");
      await app.openFile(project(twoPulleys("Fan")));
      await expect(app.result("length_mm")).toHaveText("1648");
      const wreck = () => page.evaluate(() => new Uint8Array(memory.buffer).fill(0xf0) && null);
      await wreck();
      await app.button("Zoom out").click();
      expect(await app.count("layout", INK.metal)).toBeGreaterThan(1000);
      await wreck();
      await app.fill({ "pulleys[0].diameter_mm": 300 });
      await expect(app.result("length_mm")).toHaveText((1000 + 300 * Math.PI).toFixed(0));
    });

    for (const name of ["livesheet_new", "livesheet_paint"]) {
      test(`an input that always traps ${name} is kept, shows no result, and can be undone`, async ({ app, page }) => {
        await app.open("belt_drive");
        await app.openFile(project(shaft("Baler")));
        await expect(app.result("axial_force_n")).toHaveText("1000");
        await page.evaluate((name) => Object.assign(window, { trapping: name }) && null, name);
        await app.fill({ torque_nm: 300 });
        await expect(page.locator(".refusal")).toContainText("internal error");
        await expect(page.locator('[data-stale="false"] [data-result]')).toHaveCount(0);
        expect(JSON.parse((await app.saved("Save")).text).calculations[0].input.torque_nm).toBe(300);
        await page.evaluate(() => delete window.trapping);
        await app.button("Undo").click();
        await expect(page.locator('[data-stale="false"] [data-result="axial_force_n"]')).toHaveText("1000");
      });
    }
  });
}

test("after any edits, saving and opening give the same file and the same results", async ({ app, page }) => {
  test.slow();
  const { next, pick } = seeded(7);
  await app.open("cardan");
  for (const kind of await app.kinds()) {
    await app.open(kind);
    for (let edit = 0; edit < 5; edit++) {
      const control = pick(await page.locator("form :is(input, select)[name]:visible").all());
      const [type, options] = await control.evaluate((one) => [one.type, one.options?.length]);
      if (type === "checkbox") await control.click();
      else if (options) await control.selectOption({ index: options - 1 });
      else await control.fill(pick([String(next() * 300), "12,5", "1,250", "3 in", "", 'x\\"', "1e400", "−7"]));
    }
  }
  const saved = (await app.saved("Save")).bytes;
  const shown = () => page.locator('[data-stale="false"] [data-result]').allTextContents();
  const before = await shown();
  await app.openFile(saved);
  await expect(page).not.toHaveURL(/ball_reducer$/);
  expect(JSON.parse((await app.saved("Save")).text)).toEqual(JSON.parse(saved));
  await app.open((await app.kinds()).at(-1));
  expect(await shown()).toEqual(before);
});

test("any link opens or is refused, and any shape of input can be shown and saved", async ({ app, page }) => {
  test.slow();
  const { next, pick } = seeded(11);
  const strange = [
    null,
    0,
    "x",
    true,
    [],
    {},
    [[]],
    [null],
    [7, "x", {}],
    { typed: "1" },
    { typed: 1 },
    JSON.parse('{"__proto__":1}'),
  ];
  const mangled = (part, depth) => {
    if (depth > 0 && next() < 0.12) return pick(strange);
    if (Array.isArray(part)) return part.map((item) => mangled(item, depth + 1));
    if (typeof part !== "object") return part;
    return Object.fromEntries(Object.entries(part).map(([name, value]) => [name, mangled(value, depth + 1)]));
  };
  await app.open("cardan");
  for (let n = 0; n < 60; n++) {
    const sound = pick([shaft("a"), twoPulleys("b")]);
    const packed = deflateSync(JSON.stringify(project({ ...sound, input: mangled(sound.input, 0) })));
    if (n % 4 === 0) packed[Math.floor(next() * packed.length)] ^= 1 << (n % 7);
    await page.evaluate((code) => location.assign(`#/link/${code}`), packed.toString("base64url"));
    await expect(page).not.toHaveURL(/link/);
    await expect(page.locator("main :is(.headline, .refusal), .notice.fail").first()).toBeVisible();
    await expect(page.locator("body")).not.toContainText(/internal error|NaN|undefined|\[object/);
  }
  await app.open("cardan");
  expect(JSON.parse((await app.saved("Save")).text).calculations.length).toBeGreaterThan(20);
});

test("any pasted text leaves a list that can be shown", async ({ app, page }) => {
  const { next, pick } = seeded(13);
  await app.open("cardan");
  await app.openFile(project(twoPulleys("Fan")));
  const pieces = ["\t", "\t", "\n", "\r\n", '"', '""', "1", "250", "1,5", "back", "x", " ", "\u00a0", "=A1"];
  for (let n = 0; n < 100; n++) {
    const text = Array.from({ length: 1 + next() * 14 }, () => pick(pieces)).join("");
    await app.paste(`pulleys[${n % 2}].${pick(["name", "centre_mm[1]", "diameter_mm"])}`, text);
    await expect(page.locator("main")).not.toContainText(/internal error|NaN|undefined/);
  }
});

test("a file of 1,000 calculations opens, survives a reload and is saved whole", async ({ app, page }) => {
  const all = project(...Array.from({ length: 1000 }, (_, n) => shaft(`Shaft ${n}`, n + 1)));
  await app.open("belt_drive");
  await app.openFile(all);
  await expect(app.result("axial_force_n")).toHaveText("5.0");
  await page.reload();
  await page.getByRole("link", { name: "Project (1000)" }).click();
  await expect(page.locator(".project li")).toHaveCount(1000);
  expect(JSON.parse((await app.saved("Save")).text)).toEqual(all);
});
