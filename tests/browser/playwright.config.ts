import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../../target/browser-tests",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    locale: "en-GB",
    reducedMotion: "reduce",
    viewport: { width: 1366, height: 768 },
    launchOptions: {
      // Set by `cargo xtask test`.
      executablePath: process.env.DRIVECALC_BROWSER,
      args: ["--disable-gpu", "--disable-quic"],
    },
  },
});
