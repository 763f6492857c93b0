// Torque records by file, drop and paste.

import { expect, INK, test } from "./support";

test.beforeEach(async ({ app }) => {
  await app.open("belt_drive");
  await app.step("load").click();
});

const range = (app) => Promise.all(["min_nm", "max_nm"].map((name) => app.number(`load.torque_range.${name}`)));
const choose = (page, buffer) =>
  page.locator(".record input[type=file]").setInputFiles({ name: "run.csv", mimeType: "text/csv", buffer });

function transfer(page, type, text, asFile) {
  const send = (target, [type, text, asFile]) => {
    const data = new DataTransfer();
    if (asFile) data.items.add(new File([text], "dropped.csv"));
    else data.setData("text/plain", text);
    const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
    target.dispatchEvent(new (type === "paste" ? ClipboardEvent : DragEvent)(type, init));
  };
  return page.locator(".record textarea").evaluate(send, [type, text, asFile]);
}

test("a UTF-16 file in kN·m is read, plotted and taken into the form", async ({ app, page }) => {
  const text = "\ufeffВремя;Момент, кН·м\r\n0;0,05\r\n0,1;0,125\r\n0,2;0,08\r\n";
  await choose(page, Buffer.from(text, "utf16le"));
  await expect(app.result("mean_nm")).toHaveText("85.0");
  expect(await range(app)).toEqual([50, 125]);
  await expect(page.locator(".record option:checked")).toHaveText([/Момент/, "kN·m"]);
  expect(await app.count("record", INK.blue)).toBeGreaterThan(50);
});

test("a dropped file and pasted cells are read", async ({ app, page }) => {
  await transfer(page, "drop", "t,torque (N·m)\n0,70\n1,90\n", true);
  await expect.poll(() => range(app)).toEqual([70, 90]);
  await transfer(page, "paste", "t\tM, kgf·m\n0\t10\n1\t20\n", false);
  await expect.poll(async () => (await range(app))[1]).toBeCloseTo(196.133, 1);
});

test("an ambiguous record gets a question, and nothing is taken until it is answered", async ({ app, page }) => {
  const before = await range(app);
  await choose(page, Buffer.from("left;right\n40;70\n55;95\n45;80\n"));
  await expect(page.locator(".record [role=alert]")).toContainText("Which column is the torque?");
  expect(await range(app)).toEqual(before);
  await page.getByRole("button", { name: /^right/ }).click();
  await expect.poll(() => range(app)).toEqual([70, 95]);
});

test("a million rows are read in a worker, and their one peak is found", async ({ app, page }) => {
  const rows = Array.from({ length: 1_000_000 }, (_, n) => `${n};${n === 765_432 ? 201 : 100 + (n % 7)}`);
  const worker = page.waitForEvent("worker");
  await choose(page, Buffer.from(`t;Torque, Nm\n${rows.join("\n")}`));
  await worker;
  await expect(app.result("samples")).toHaveText("1000000", { timeout: 25_000 });
  expect(await range(app)).toEqual([100, 201]);
});

test("a wholly negative record gets an offer to flip its sign", async ({ app, page }) => {
  await choose(page, Buffer.from("t;Torque, Nm\n0;-40\n1;-95\n2;-60\n"));
  await expect.poll(() => range(app)).toEqual([-95, -40]);
  await page.getByRole("button", { name: "Flip the sign" }).click();
  await expect.poll(() => range(app)).toEqual([40, 95]);
  await expect(page.getByRole("button", { name: "Flip the sign" })).toHaveCount(0);
});
