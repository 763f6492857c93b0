// Projects, their files and their links.

import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import Ajv from "ajv/dist/2020.js";
import { expect, project, ROOT, shaft, test, twoPulleys } from "./support";

const names = (page) => page.locator(".project li input").evaluateAll((all) => all.map((input) => input.value));
const frozen = (name) => readFileSync(new URL(`tests/frozen/${name}`, ROOT));
const projectFiles = [
  ...readdirSync(new URL("examples", ROOT)).map((name) => `examples/${name}`),
  ...readdirSync(new URL("tests/frozen", ROOT))
    .filter((name) => name.startsWith("project"))
    .map((name) => `tests/frozen/${name}`),
].map((name) => JSON.parse(readFileSync(new URL(name, ROOT))));

for (const hosted of [false, true]) {
  test.describe(hosted ? "hosted" : "single file", () => {
    test.use({ hosted });

    test("calculations are made, named, duplicated, deleted, saved and opened", async ({ app, page }) => {
      await page.goto(app.address);
      await page.click('[data-kind="cardan"]');
      await page.fill("#name", "Baler");
      await app.fill({ torque_nm: "1 kN·m" });
      await page.getByRole("link", { name: "Project (1)" }).click();
      await page.click('[data-kind="wave_drive"]');
      await page.fill("#name", "Crowd");
      await page.getByRole("link", { name: "Project (2)" }).click();
      await app.button("Duplicate: Baler").click();
      await page.locator(".project li input").last().fill("Mower");
      await app.button("Show: Mower").click();
      await app.fill({ torque_nm: 300 });
      await page.getByRole("link", { name: "Project (3)" }).click();
      await app.button("Delete: Crowd").click();
      await page.reload();
      await expect.poll(() => names(page)).toEqual(["Baler", "Mower"]);

      const file = await app.saved("Save");
      expect(file.name).toBe("Baler.json");
      expect(JSON.parse(file.text).calculations.map(({ input }) => input.torque_nm)).toEqual([1000, 300]);
      await app.button("Back to the project before").click();
      await expect.poll(() => names(page)).toEqual(["Baler", "Crowd", "Mower"]);
      await app.button("New project").click();
      await expect.poll(() => names(page)).toEqual([]);
      await app.openFile(file.bytes);
      await expect(app.field("torque_nm")).toHaveValue("1000");
      expect((await app.saved("Save")).text).toBe(file.text);
    });

    test("a link carries a calculation, and joins the project once", async ({ app, page }) => {
      await app.open("cardan");
      await app.openFile(project(shaft("Прес-підбирач", 300)));
      await expect(app.result("axial_force_n")).toHaveText("1500");
      await app.button("Link").click();
      const link = await page.locator("dialog .address").inputValue();
      await page.keyboard.press("Escape");
      await app.fill({ torque_nm: 1 });
      await page.goto(link);
      await expect(app.result("axial_force_n")).toHaveText("1500");
      await expect(page.locator("#name")).toHaveValue("Прес-підбирач");
      await page.reload();
      await expect(page.getByRole("link", { name: "Project (2)" })).toBeVisible();
    });
  });
}

test("opening and then saving changes no example and no frozen file", async ({ app, page }) => {
  const all = project(...projectFiles.flatMap(({ calculations }) => calculations));
  await app.open("cardan");
  await app.openFile(all);
  await expect(page.getByRole("link", { name: `Project (${all.calculations.length})` })).toBeVisible();
  for (const [language, units] of [
    ["ru", "inch_pound"],
    ["uk", "technical"],
    ["en", "inch_pound"],
  ]) {
    await page.selectOption("#language", language);
    await page.selectOption("#units", units);
  }
  expect(JSON.parse((await app.saved("Save")).text)).toEqual(all);
});

test("the schema takes every example and frozen file, and not a wrong one", () => {
  const isValid = new Ajv().compile(JSON.parse(readFileSync(new URL("dist/site/project.schema.json", ROOT))));
  for (const file of projectFiles) expect(isValid(file), JSON.stringify(isValid.errors)).toBe(true);
  for (const change of [{ torque_nm: "200" }, { torque_nm: -1 }, { torque: 1 }, { profile: { shape: "oval" } }]) {
    expect(isValid(project({ ...shaft(""), input: { ...shaft("").input, ...change } }))).toBe(false);
  }
});

test("a file opens when it is dropped, with a byte-order mark, or in UTF-16", async ({ app, page }) => {
  await app.open("belt_drive");
  const text = (torque) => `\ufeff${JSON.stringify(project(shaft("Вал", torque)), null, 1).replaceAll("\n", "\r\n")}`;
  await app.openFile(Buffer.from(text(100)));
  await expect(app.result("axial_force_n")).toHaveText("500");
  await app.openFile(Buffer.from(text(120), "utf16le"));
  await expect(app.result("axial_force_n")).toHaveText("600");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "shaft.json"));
    return transfer;
  }, text(140));
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(app.result("axial_force_n")).toHaveText("700");
  await expect(page.locator("#name")).toHaveValue("Вал");
});

test("a file that cannot be opened says why, and leaves the work as it was", async ({ app, page }) => {
  await app.open("cardan");
  await app.fill({ torque_nm: 123 });
  for (const [content, cause] of [
    [Buffer.from(JSON.stringify(project(shaft("a"))).slice(0, 90)), "line 1, column 90"],
    [{ ...project(), version: 2 }, "version 2, from a newer drivecalc"],
    [{ some: "thing" }, "not a drivecalc project"],
    [project(shaft("a"), { kind: "gear", input: {} }), "Calculation 2"],
    [Buffer.from([0x50, 0x4b, 3, 4, 0xff, 0xfe, 0x80]), "not text"],
    [Buffer.alloc(0), "empty"],
  ]) {
    await app.openFile(content);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(app.field("torque_nm")).toHaveValue("123");
  }
});

test("a link that is cut short, or unpacks to a flood, is refused", async ({ app, page }) => {
  const code = (text) => deflateSync(text).toString("base64url");
  const sound = JSON.stringify(project(shaft("a")));
  for (const link of [code(sound).slice(0, -9), code(sound + " ".repeat(50_000_000)), "%%%"]) {
    await page.goto(`${app.address}#/link/${link}`);
    await expect(page.getByRole("alert")).toContainText("damaged");
    expect(await names(page)).toEqual([]);
    await app.button("Close").click();
  }
});

// Never edit the frozen files: what users have stored must go on opening.
test("a link and an autosaved project of version 1 open whole", async ({ app, page }) => {
  await page.goto(app.address + frozen("link-v1.txt").toString().trim());
  await expect(app.result("length_mm")).toHaveText("1648");
  await app.reopenWith("cardan", JSON.parse(frozen("autosave-v1-project.json")));
  await expect(app.result("axial_force_n")).toHaveText("1500");
  await page.getByRole("link", { name: "Project (2)" }).click();
  await expect.poll(() => names(page)).toEqual(["Baler", "Mower"]);
  await app.button("Back to the project before").click();
  await expect.poll(() => names(page)).toEqual(["Baler", "Mower", "Вентилятор"]);
});

test.describe(() => {
  test.use({ hosted: true });
  test("two tabs share the project, and neither loses the other's work", async ({ app, page, context }) => {
    await app.open("cardan");
    await app.openFile(project(shaft("Baler"), twoPulleys("Fan")));
    await expect(app.result("axial_force_n")).toHaveText("1000");
    const other = await context.newPage();
    await other.goto(`${app.address}#/belt_drive`);
    await other.fill('[name="pulleys[0].diameter_mm"]', "110");
    await app.fill({ torque_nm: 300 });
    await other.goto(`${app.address}#/cardan`);
    await other.fill('[name="friction"]', "0.2");
    await expect(app.result("axial_force_n")).toHaveText("3000");
    await other.close();
    const [baler, fan] = JSON.parse((await app.saved("Save")).text).calculations;
    expect([baler.input.torque_nm, fan.input.pulleys[0].diameter_mm]).toEqual([300, 110]);
    await app.button("Undo").click();
    await expect(app.result("axial_force_n")).toHaveText("1500");
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
});

test("with the storage full the page says so, and can still save a file", async ({ app, page }) => {
  await app.open("cardan");
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage[`filler${size}`] = "x".repeat(size);
      } catch {}
    }
  });
  await app.fill({ torque_nm: 321 });
  await expect(page.getByRole("alert")).toContainText("will be lost");
  expect(JSON.parse((await app.saved("Save")).text).calculations[0].input.torque_nm).toBe(321);
});
