import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";

export { expect };

export const ROOT = new URL("../../", import.meta.url);
export const SINGLE_FILE = new URL("dist/drivecalc.html", ROOT).href;
const SUB_PATH = "/tools/drive%20calc/";
// No type for wasm, as on many intranet servers.
const TYPES = { html: "text/html", js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

export const INK = {
  text: [0x18, 0x20, 0x2a],
  paper: [255, 255, 255],
  metal: [0xdf, 0xe4, 0xea],
  blue: [0x0b, 0x5c, 0xc4],
  orange: [0xb3, 0x53, 0x00],
  green: [0x1a, 0x73, 0x40],
  fault: [0xc8, 0x1e, 0x1e],
};

/** The command line, as `cargo test` built it. */
export const PROGRAM = resolve(fileURLToPath(ROOT), process.env.CARGO_TARGET_DIR ?? "target", "debug/drivecalc");

export function project(...calculations) {
  return { format: "drivecalc", version: 1, calculations };
}

/** T = 2μM/s = 5 × the torque. */
export function shaft(name, torque_nm = 200) {
  return {
    kind: "cardan",
    name,
    input: { profile: { shape: "square", across_flats_mm: 40 }, torque_nm, friction: 0.1 },
  };
}

/** L = 2·√(500² − 100²) + 200π + 200·asin(0.2). */
export function twoPulleys(name, pulleyName = "motor") {
  const pulleys = [
    { name: pulleyName, centre_mm: [0, 0], diameter_mm: 100, side: "inside" },
    { name: "fan", centre_mm: [500, 0], diameter_mm: 300, side: "inside" },
  ];
  return { kind: "belt_drive", name, input: { travel: "cw", pulleys } };
}

/** The page as a test works it. */
class App {
  constructor(page, address) {
    this.page = page;
    this.address = address;
  }

  async open(kind) {
    await this.page.goto(`${this.address}#/${kind}`);
    await expect(this.page.locator(`nav [aria-current][href="#/${kind}"]`)).toBeVisible();
  }

  /** With nothing in the storage but `items`. */
  async reopenWith(kind, items) {
    await this.open(kind);
    const texts = Object.entries(items).map(([key, item]) => [
      key,
      typeof item === "string" ? item : JSON.stringify(item),
    ]);
    await this.page.evaluate((texts) => {
      localStorage.clear();
      for (const [key, text] of texts) localStorage.setItem(key, text);
    }, texts);
    await this.page.reload();
  }

  field(path) {
    return this.page.locator(`[name="${path}"]`);
  }

  /** The last step has no form, and so no switch. */
  async showAllFields() {
    const all = this.page.locator("#all-fields");
    if (await all.isHidden()) await this.page.locator("[data-step]").first().click();
    await all.check();
  }

  /** Begins one of the start page's jobs. */
  async begin(job) {
    await this.page.goto(this.address);
    await this.page.click(`[data-job="${job}"]`);
  }

  /** How many pages printing gives. */
  async printedPages() {
    const pdf = (await this.page.pdf({ preferCSSPageSize: true })).toString("latin1");
    return pdf.match(/\/Type \/Page\b/g).length;
  }

  /** Shows all fields if one is on another step, or is folded away. */
  async fill(values) {
    for (const [path, value] of Object.entries(values)) {
      await this.field(path).waitFor({ state: "attached" });
      if (await this.field(path).isHidden()) await this.showAllFields();
      if (typeof value === "boolean") {
        await this.field(path).setChecked(value);
        continue;
      }
      const isSelect = await this.field(path).evaluate((control) => control.tagName === "SELECT");
      await (isSelect ? this.field(path).selectOption(value) : this.field(path).fill(String(value)));
    }
  }

  paste(path, text) {
    return this.field(path).evaluate((field, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  async number(path) {
    return Number((await this.field(path).inputValue()).replace("−", "-"));
  }

  /** The messages that are tied to a field. */
  async problems(path) {
    return this.page.locator(`[id="${await this.field(path).getAttribute("aria-describedby")}"]`);
  }

  step(id) {
    return this.page.locator(`[data-step="${id}"]`);
  }

  check(id) {
    return this.page.locator(`[data-check="${id}"]`);
  }

  result(id) {
    return this.page.locator(`[data-result="${id}"]`);
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  canvas(figure) {
    return this.page.locator(`[data-figure="${figure}"] canvas`);
  }

  /** The name and the bytes of the file that a button saves. */
  async saved(name) {
    // Chromium silently drops the eleventh download of a second.
    await this.page.waitForTimeout(110);
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    const bytes = await readFile(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  openFile(content, name = "drives.json") {
    const buffer = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
    return this.page.setInputFiles("#open", { name, mimeType: "application/json", buffer });
  }

  /** The calculators that have a worksheet. The guided one has no steps or examples, and tests of its own. */
  kinds() {
    const links = this.page.locator('.masthead nav a:not([href="#/pto_length"])');
    return links.evaluateAll((links) => links.map((link) => link.hash.slice(2)));
  }

  /** Where a part is on the screen. */
  async handle(field) {
    const box = await this.page.locator(`.handle[data-field="${field}"]`).boundingBox();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  async drag(from, byX, byY) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(from.x + byX, from.y + byY, { steps: 4 });
    await this.page.mouse.up();
  }

  /** How many pixels have an ink, and the box round them, in all of a figure or near a point of the screen. */
  async ink(figure, rgb, near = null) {
    await expect(this.canvas(figure)).not.toHaveAttribute("aria-busy");
    const measure = (canvas, [rgb, near]) => {
      const { width, height } = canvas;
      const box = canvas.getBoundingClientRect();
      // Through a copy, so that reading does not change how the page's own canvas is drawn.
      const copy = new OffscreenCanvas(width, height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, width, height);
      const found = { count: 0, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
      for (let n = 0; n < width * height; n++) {
        const differs = (at) => rgb.some((level, channel) => Math.abs(data[4 * at + channel] - level) > 4);
        // The soft edge of a letter can be as pale as a fill, but not over an area.
        if (differs(n) || (rgb[0] > 0xd0 && [n + 2, n + 2 * width, n + 2 * width + 2].some(differs))) continue;
        const x = box.left + (((n % width) + 0.5) * box.width) / width;
        const y = box.top + ((Math.floor(n / width) + 0.5) * box.height) / height;
        if (near && Math.hypot(x - near.x, y - near.y) > (near.within ?? 2)) continue;
        found.count += 1;
        [found.left, found.right] = [Math.min(found.left, x), Math.max(found.right, x)];
        [found.top, found.bottom] = [Math.min(found.top, y), Math.max(found.bottom, y)];
      }
      return found;
    };
    return this.canvas(figure).evaluate(measure, [rgb, near]);
  }

  async count(figure, rgb, near = null) {
    return (await this.ink(figure, rgb, near)).count;
  }
}

/** `replaced` holds files that stand in for the built ones, or, for a `/path`, a `{ redirect }` or a `{ status }`. */
async function serveSite(replaced, request, response) {
  const path = new URL(request.url, "http://localhost").pathname;
  const name = path.startsWith(SUB_PATH) ? path.slice(SUB_PATH.length) || "index.html" : "missing";
  const { redirect, status } = replaced.get(path.slice(SUB_PATH.length - 1)) ?? {};
  if (redirect || status) return response.writeHead(status ?? 301, redirect && { location: redirect }).end();
  const body = replaced.get(name) ?? (await readFile(new URL(`dist/site/${name}`, ROOT)).catch(() => null));
  response.writeHead(body ? 200 : 404, { "content-type": TYPES[name.split(".").pop()] ?? "application/octet-stream" });
  response.end(body);
}

/** Every test fails on a console error, or on a request for anything but the page's own files. */
export const test = base.extend({
  hosted: [false, { option: true }],
  app: async ({ page, context, hosted }, use) => {
    const replaced = new Map();
    const server = hosted ? createServer(serveSite.bind(null, replaced)) : null;
    await new Promise((resolve) => (server ? server.listen(0, "127.0.0.1", resolve) : resolve()));
    const address = server ? `http://127.0.0.1:${server.address().port}${SUB_PATH}` : SINGLE_FILE;
    await context.setOffline(!hosted);
    const faults = [];
    const isOwn = (url) => url.startsWith(address) || /^(blob|data):/.test(url);
    page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("request", (request) => isOwn(request.url()) || faults.push(request.url()));
    await use(Object.assign(new App(page, address), { replaced, server }));
    server?.close();
    server?.closeAllConnections();
    expect(faults).toEqual([]);
  },
});
