import { chromium, type Page } from "@playwright/test";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { findChromium } from "../../scripts/findChromium.js";

/** Serves the built site (TIME_O_SITE, or dist/site) to Chromium. Each page opens with nothing stored or cached. */
export async function withBuiltSite(use: (openPage: () => Promise<Page>) => Promise<void>) {
  const server = createServer(sirv(process.env.TIME_O_SITE ?? "dist/site")).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    await use(async () => {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}
