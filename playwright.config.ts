import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/findChromium.js";

// The site in TIME_O_SITE (by default dist/site) must be built already. Runs on different ports do not meet.
const port = Number(process.env.TIME_O_PORT ?? 4517);
const address = `http://127.0.0.1:${port}/club/time-o/`;

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "*.spec.ts",
  outputDir: `test-results/${port}`,
  reporter: "list",
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: address,
    viewport: { width: 1440, height: 900 },
    // It would answer requests that a test means to stub. offline.spec.ts lets it in.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] },
  },
  webServer: { command: "node tests/browser/serveSite.js", env: { TIME_O_ADDRESS: address }, port },
});
