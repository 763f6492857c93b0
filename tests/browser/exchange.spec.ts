// Reports, drawings and tables that leave the page, and cells that come in.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import DxfParser from "dxf-parser";
import { expect, PROGRAM, project, test, twoPulleys } from "./support";

async function openDrive(app, calculation = twoPulleys("Fan")) {
  await app.open("cardan");
  await app.openFile(project(calculation));
  await expect(app.result("length_mm")).toHaveText("1648");
}

function beltLength(dxf) {
  const lengths = dxf.entities
    .filter(({ layer }) => layer === "BELT")
    .map(({ type, vertices, radius, startAngle, endAngle }) =>
      type === "ARC"
        ? radius * ((endAngle - startAngle + 2 * Math.PI) % (2 * Math.PI))
        : Math.hypot(vertices[1].x - vertices[0].x, vertices[1].y - vertices[0].y),
    );
  return lengths.reduce((sum, length) => sum + length);
}

test("the report is the command line's, and prints on A4 without the form", async ({ app, page }, info) => {
  await openDrive(app);
  await page.selectOption("#units", "inch_pound");
  const report = await app.saved("Save report");
  const file = info.outputPath("fan.json");
  writeFileSync(file, JSON.stringify(project(twoPulleys("Fan"))));
  const printed = spawnSync(PROGRAM, ["report", "--short", "--units", "inch_pound", file], { encoding: "utf8" }).stdout;
  expect([report.name, report.text.trim()]).toEqual(["Fan.html", printed.trim()]);

  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf).toMatch(/MediaBox \[0 0 59[45][.\d]* 84[12]/);
  expect(pdf).not.toContain("/Subtype /Image");
  await page.evaluate(() => Object.assign(window, { print: () => dispatchEvent(new Event("beforeprint")) }) && null);
  await app.button("Print or PDF").click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#printed h1")).toHaveText("Fan");
  await expect(page.locator("#printed")).toContainText(/in\s?64\.90/);
  await expect(page.locator("#app")).toBeHidden();
});

test("a DXF has the belt as true arcs and lines, in mm whatever the units", async ({ app, page }) => {
  await openDrive(app);
  await page.selectOption("#units", "inch_pound");
  const read = async () => new DxfParser().parseSync((await app.saved("DXF: Layout")).text);
  const dxf = await read();
  expect(dxf.header.$INSUNITS).toBe(4);
  expect(Object.keys(dxf.tables.layer.layers)).toEqual(expect.arrayContaining(["BELT", "CENTRES", "PARTS", "TEXT"]));
  expect(
    dxf.entities
      .filter(({ layer }) => layer === "BELT")
      .map(({ type }) => type)
      .sort(),
  ).toEqual(["ARC", "ARC", "LINE", "LINE"]);
  expect(beltLength(dxf)).toBeCloseTo(2 * Math.sqrt(500 ** 2 - 100 ** 2) + 200 * Math.PI + 200 * Math.asin(0.2), 6);
  // With a back idler on a lever, the drawn belt is as long as the one that is marked.
  await page.selectOption("#example", "belt-back-idler");
  expect(beltLength(await read())).toBeCloseTo(3000, 4);
});

test("every calculator's first figure is saved in each of its formats", async ({ app, page }) => {
  test.slow();
  await app.open("cardan");
  for (const kind of await app.kinds()) {
    await app.open(kind);
    const labels = await page
      .locator(".exports")
      .first()
      .locator("button")
      .evaluateAll((all) => all.map((one) => one.ariaLabel));
    for (const label of labels) {
      const { text, bytes } = await app.saved(label);
      if (label.startsWith("DXF")) expect(new DxfParser().parseSync(text).entities.length, kind).toBeGreaterThan(8);
      if (label.startsWith("PNG")) expect([text.slice(1, 4), bytes.readUInt32BE(16)]).toEqual(["PNG", 2000]);
      if (!label.startsWith("SVG")) continue;
      const parts = (text) =>
        [...new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("*")].map((part) => part.tagName);
      const found = await page.evaluate(parts, text);
      expect([found[0], found.includes("path"), found.includes("parsererror")], kind).toEqual(["svg", true, false]);
    }
  }
});

test("a CSV has the marks that Excel expects in each language", async ({ app, page }) => {
  await openDrive(app);
  for (const [language, row] of [
    ["en", "1 (motor),489.9,156.9"],
    ["ru", "1 (motor);489,9;156,9"],
    ["uk", "1 (motor);489,9;156,9"],
  ]) {
    await page.selectOption("#language", language);
    const { text } = await app.saved(/^CSV/);
    expect([text[0], text.split("\r\n")[1]]).toEqual(["\ufeff", row]);
  }
});

test("a CSV holds plain numbers where the table has ticks", async ({ app, page }) => {
  await app.open("belt_drive");
  await app.step("belt").click();
  await expect(page.locator('[data-table="lengths"]')).toContainText("✓");
  const [, ...rows] = (await app.saved(/^CSV: Stock/)).text.trim().split("\r\n");
  expect(rows.length).toBeGreaterThan(1);
  for (const row of rows) expect(row).toMatch(/^3HB\d+ La,[-\d.,]+$/);
});

test("the page says how it read a marking, and offers the other reading", async ({ app }) => {
  await openDrive(app);
  await app.step("belt").click();
  await app.fill({ "belt.marking": "Optibelt 3HB4062" });
  const said = await app.problems("belt.marking");
  await expect(said).toContainText(/section HB, datum length 4040.*outside length.*Left out: “Optibelt”/);
  await app.button("It is the datum length Ld").click();
  await expect(app.result("datum_length_mm")).toHaveText("4062");
  await app.fill({ "belt.marking": "HM 2400" });
  await expect(said).toContainText("variable-speed");
  await expect(said).not.toContainText("is read as");
});

test("pulleys are pasted from a spreadsheet as one edit", async ({ app, page }) => {
  await openDrive(app);
  const cells =
    "Name\tx\ty\tD\tSide\r\nA\t0\t0\t100,0\tInside\r\nB\t300\t400\t100\tinside\r\nC\t30 cm\t0\t100\tinside\r\n\r\n";
  await app.paste("pulleys[0].name", cells);
  await expect(app.result("length_mm")).toHaveText((1200 + 100 * Math.PI).toFixed(0));
  await expect(page.getByText("taken for headings")).toBeVisible();
  await app.button("Undo").click();
  await expect(app.result("length_mm")).toHaveText("1648");
  await app.paste("pulleys[0].diameter_mm", "1\tinside\t2\t3\n4\tinside\t5\t6");
  await expect(page.getByText("Nothing was pasted")).toBeVisible();
  await expect(app.result("length_mm")).toHaveText("1648");
});

test("a field takes any unit of its kind", async ({ app }) => {
  await app.open("flat_belt");
  await app.fill({ power_kw: "40 hp", centre_distance_mm: "120 in", "belt.pretension_mpa": "140 Н/см²" });
  const { input } = JSON.parse((await app.saved("Save")).text).calculations[0];
  expect(input.power_kw).toBeCloseTo(29.828, 3);
  expect(input.centre_distance_mm).toBeCloseTo(3048, 9);
  expect(input.belt.pretension_mpa).toBeCloseTo(1.4, 12);
});

for (const name of ['<img src=x onerror="alert(1)">', "=SUM(A1)", "two\nlines\n0\nEOF"]) {
  test(`a name stays text everywhere: ${JSON.stringify(name)}`, async ({ app, page }) => {
    await openDrive(app, twoPulleys(name, name));
    const inert = (text, type) =>
      page.evaluate(
        ([text, type]) =>
          new DOMParser().parseFromString(text, type).querySelectorAll("img, script, parsererror").length,
        [text, type],
      );
    await expect(page.locator("img")).toHaveCount(0);
    expect(await inert((await app.saved("SVG: Layout")).text, "image/svg+xml")).toBe(0);
    const report = await app.saved("Save report");
    expect(report.text).not.toContain("<img");
    expect(report.name).toMatch(/^[^<>"\n]+\.html$/);
    const { entities } = new DxfParser().parseSync((await app.saved("DXF: Layout")).text);
    expect(entities.some(({ text }) => text?.includes(name.slice(0, 3)))).toBe(true);
    expect(entities.some(({ text }) => text?.includes("fan"))).toBe(true);
    const lines = (await app.saved(/^CSV/)).text.trim().split(/[\r\n]+/);
    expect(lines).toHaveLength(3);
    expect(lines.join("\n")).not.toMatch(/(^|,)"?[=+@]/m);
    expect(JSON.parse((await app.saved("Save")).text).calculations[0].name).toBe(name);
  });
}
