// The page as it is shipped: one file with no network, and a site under a sub-path.

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { fileURLToPath } from "node:url";
import { unzipSync } from "fflate";
import { expect, INK, PROGRAM, ROOT, SINGLE_FILE, test } from "./support";

function expectSame(actual, expected, path) {
  if (typeof expected === "number") {
    expect(Math.abs(actual - expected), path).toBeLessThanOrEqual(1e-9 * Math.max(1, Math.abs(expected)));
  } else if (typeof expected === "object" && expected !== null) {
    expect(Object.keys(actual), path).toEqual(Object.keys(expected));
    for (const name of Object.keys(expected)) expectSame(actual[name], expected[name], `${path}.${name}`);
  } else {
    expect(actual, path).toBe(expected);
  }
}

for (const hosted of [false, true]) {
  test.describe(hosted ? "the site under a sub-path" : "the single file, offline", () => {
    test.use({ hosted });

    test("a typed drive gets the reference answer, is drawn to scale, and can be dragged", async ({ app, page }) => {
      await app.open("belt_drive");
      await page.selectOption("#example", "belt-two-pulleys");
      await app.fill({ "pulleys[0].diameter_mm": 100, "pulleys[1].diameter_mm": 300, "pulleys[1].centre_mm[0]": 500 });
      await expect(app.result("length_mm")).toHaveText("1648");
      await expect(app.result("least_wrap_deg")).toHaveText("156.9");

      const [small, large] = [await app.handle("pulleys[0].centre_mm"), await app.handle("pulleys[1].centre_mm")];
      const scale = (large.x - small.x) / 500;
      const at = (xMm, yMm) => ({ x: small.x + xMm * scale, y: small.y - yMm * scale });
      // The tangent leans by asin(100/500), so its middle is 100 mm from that of the centres.
      const onBelt = [at(-50, 0), at(650, 0), at(230, 97.98), at(230, -97.98)];
      for (const point of onBelt) expect(await app.count("layout", INK.text, point)).toBeGreaterThan(3);
      expect(await app.count("layout", INK.metal, at(570, 70))).toBeGreaterThan(8);
      expect(await app.count("layout", INK.text, at(230, 60))).toBe(0);

      await app.drag(large, -60, -30);
      const [x, y] = [await app.number("pulleys[1].centre_mm[0]"), await app.number("pulleys[1].centre_mm[1]")];
      expect(Math.hypot(x - (500 - 60 / scale), y - 30 / scale)).toBeLessThan(1.5);
      const centres = Math.hypot(x, y);
      const length = 2 * Math.sqrt(centres ** 2 - 100 ** 2) + 200 * Math.PI + 200 * Math.asin(100 / centres);
      await expect(app.result("length_mm")).toHaveText(length.toFixed(0));
      expect(await app.count("layout", INK.text, at(x + 150, y))).toBeGreaterThan(3);
      expect(await app.count("layout", INK.text, at(650, 0))).toBe(0);
    });

    test("drivecalc.run gives what the command line prints", async ({ app, page }) => {
      await app.open("cardan");
      const examples = readdirSync(new URL("examples", ROOT)).map((name) => `examples/${name}`);
      const frozen = readdirSync(new URL("tests/frozen", ROOT)).filter((name) => name.startsWith("project"));
      for (const name of [...examples, ...frozen.map((name) => `tests/frozen/${name}`)]) {
        const file = fileURLToPath(new URL(name, ROOT));
        const printed = JSON.parse(spawnSync(PROGRAM, ["run", file], { encoding: "utf8" }).stdout);
        const computed = await page.evaluate((project) => drivecalc.run(project), JSON.parse(readFileSync(file)));
        expectSame(computed, printed, name);
      }
    });
  });
}

test("drivecalc.run refuses NaN at its field, and rejects what is no project", async ({ app, page }) => {
  await app.open("cardan");
  const input = {
    profile: { shape: "square", across_flats_mm: 30 },
    torque_nm: 1,
    friction: 0.1,
    play_deg: Number.NaN,
  };
  const project = { format: "drivecalc", version: 1, calculations: [{ kind: "cardan", name: "", input }] };
  const { calculations } = await page.evaluate((project) => drivecalc.run(project), project);
  expect(calculations[0].error).toMatchObject({ code: "not_number", field: "play_deg" });
  await expect(page.evaluate(() => drivecalc.run({}))).rejects.toThrow("not a drivecalc project");
});

test("the unbuilt source says how to build", async ({ page }) => {
  await page.goto(new URL("index.html", ROOT).href);
  await expect(page.getByText("cargo xtask dist")).toBeVisible();
});

test("the built page holds no path of the machine that built it", () => {
  const wasm = readdirSync(new URL("dist/site", ROOT)).find((name) => name.endsWith(".wasm"));
  for (const file of [new URL(`dist/site/${wasm}`, ROOT), new URL(SINGLE_FILE)]) {
    const text = readFileSync(file, "latin1");
    for (const path of [fileURLToPath(ROOT), `${homedir()}/.`]) expect(text.includes(path), path).toBe(false);
  }
});

test("the single file holds the site's notices, which name its libraries", async ({ app, page }) => {
  await page.goto(app.address);
  const { text } = await app.saved("Third-party notices");
  expect(text).toBe(readFileSync(new URL("dist/site/third-party-notices.txt", ROOT), "utf8"));
  for (const words of [
    "preact 1",
    "plotters 0",
    "kurbo 0",
    "wasm-bindgen 0",
    "Permission is hereby granted",
    "Apache License",
  ])
    expect(text).toContain(words);
});

test("the zip holds the site", () => {
  const files = Object.entries(unzipSync(readFileSync(new URL("dist/drivecalc-site.zip", ROOT))));
  expect(files.map(([name]) => name).sort()).toEqual(
    readdirSync(new URL("dist/site", ROOT))
      .map((name) => `drivecalc/${name}`)
      .sort(),
  );
  for (const [name, bytes] of files)
    expect(readFileSync(new URL(name.replace("drivecalc", "dist/site"), ROOT)).equals(bytes), name).toBe(true);
});
