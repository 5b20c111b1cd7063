import type { Page } from "@playwright/test";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { clubEvent } from "../support/cases";
import { serveNominatim } from "../support/serveNominatim";
import { expect, expectAccessible, test as base } from "./fixtures";
import {
  alertSaying,
  chooseFromFileMenu,
  eventNameField,
  expectOpenEvent,
  pickFile,
  renameTo,
  scoreCard,
} from "./shell";
import { campusEvent } from "./vectorEvents";

/** A copy of the site on a server of its own, which a test can update or switch off. */
const test = base.extend({
  subPath: ["/club/time-o/", { option: true }],
  site: async ({ subPath }, run, testInfo) => {
    const folder = testInfo.outputPath("site");
    cpSync(process.env.TIME_O_SITE ?? "dist/site", folder, { recursive: true });
    const serve = sirv(folder, { dev: true, etag: true });
    const server = createServer((request, response) => {
      if (!request.url.startsWith(subPath)) return response.writeHead(404).end();
      request.url = request.url.slice(subPath.length - 1);
      serve(request, response);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const switchOff = () => server.close().closeAllConnections();
    await run({ folder, address: `http://127.0.0.1:${server.address().port}${subPath}`, switchOff });
    switchOff();
  },
});
test.use({ serviceWorkers: "allow" });

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function visit(page: Page, address: string) {
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
}

/** As in a new build, every script gets another name and the old ones are gone. */
async function publishNewVersion(page: Page, folder: string) {
  const scripts = readdirSync(join(folder, "assets")).filter((name) => name.endsWith(".js"));
  for (const file of ["index.html", "serviceWorker.js", ...scripts.map((name) => `assets/${name}`)]) {
    const text = readFileSync(join(folder, file), "utf8").replace(/"revision":"/g, "$&new");
    writeFileSync(
      join(folder, file),
      scripts.reduce((all, name) => all.replaceAll(name, `new-${name}`), text),
    );
  }
  for (const name of scripts) renameSync(join(folder, "assets", name), join(folder, "assets", `new-${name}`));
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(button(page, "Update")).toBeVisible();
}

const isNewVersion = (page: Page) => page.locator("script[src*='/new-']").first();

for (const subPath of ["/club/time-o/", "/"]) {
  test.describe(`under ${subPath}`, () => {
    test.use({ subPath });

    test("after one visit it reloads, opens samples, solves and presents with no network", async ({
      page,
      context,
      site,
    }) => {
      await visit(page, site.address);
      await expect(button(page, "Update")).toBeHidden();
      site.switchOff();
      await context.setOffline(true);
      await page.reload();
      await expect(scoreCard(page)).toContainText("Proven best");
      await expect
        .poll(() => page.locator(".map-sheet").evaluate((map: HTMLImageElement) => map.naturalWidth))
        .toBeGreaterThan(0);

      await chooseFromFileMenu(page, "Lesson");
      await expectOpenEvent(page, "Lesson");
      await expect(scoreCard(page)).toContainText("Proven best");
      await button(page, "Present").click();
      await button(page, "How it was found").click();
      await expect(page.getByText("run again from nothing")).toBeVisible();
    });
  });
}

test("with no network a vector map is drawn and read, for the first time", async ({
  page,
  context,
  site,
}) => {
  await visit(page, site.address);
  site.switchOff();
  await context.setOffline(true);
  await pickFile(page, campusEvent());
  await expect(page.locator(".map-close-up")).toBeVisible();
  await page.getByRole("tab", { name: "Ground" }).click();
  await button(page, "Read the map").click();
  await expect(page.locator("img.ground-picture").first()).toBeVisible();
});

test("with no network an event without windows is proven, by the stored linear solver", async ({
  page,
  context,
  site,
}) => {
  await visit(page, site.address);
  site.switchOff();
  await context.setOffline(true);
  const loading = context.waitForEvent("response", (response) => response.url().endsWith(".wasm"));
  await page.reload();
  const event = clubEvent({ controls: 30, minutes: 60, windowShare: 0, seed: 1 });
  await pickFile(page, event);
  await expectOpenEvent(page, event.name);
  expect((await loading).status()).toBe(200);
  await expect(scoreCard(page)).toContainText("Proven best");
});

test("it can be installed, and stores all its own files but no map tile", async ({ page, context, site }) => {
  await visit(page, site.address);
  const tile = page.waitForResponse(/tile\.openstreetmap/);
  await chooseFromFileMenu(page, "New event");
  await tile;
  const stored = await page.evaluate(async () => {
    const all = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return all.flat().map(({ url }) => url.split("?")[0]);
  });
  const files = readdirSync(site.folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.includes(".") && !/^(serviceWorker\.js|settings\.json)$|\.bcmap$/.test(file))
    .map((file) => new URL(file, site.address).href);
  expect(stored.sort()).toEqual(files.sort());

  const browser = await context.newCDPSession(page);
  const { installabilityErrors } = await browser.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
});

test("the host moves and switches off place search with no new build", async ({ page, site }) => {
  const setSearch = (placeSearch) =>
    writeFileSync(join(site.folder, "settings.json"), JSON.stringify({ placeSearch }));
  const nominatim = await serveNominatim();
  try {
    await visit(page, site.address);
    await chooseFromFileMenu(page, "New event");
    await expectOpenEvent(page, "New event");
    setSearch(nominatim.address);
    await page.getByRole("textbox", { name: "Place or coordinates" }).fill("Holford");
    await button(page, "Go").click();
    await expect(button(page, "Holford, Somerset")).toBeVisible();
    await expect(page.getByRole("link", { name: "usage policy" })).toHaveAttribute(
      "href",
      "https://operations.osmfoundation.org/policies/nominatim/",
    );

    setSearch(false);
    await page.getByRole("textbox", { name: "Place or coordinates" }).fill("Taunton");
    await button(page, "Go").click();
    await expect(alertSaying(page, "switched off")).toBeVisible();
    expect(nominatim.requests).toHaveLength(1);
    await page.reload();
    await expect(page.getByRole("textbox", { name: "Coordinates", exact: true })).toBeVisible();
    await button(page, "Map").click();
    await page.getByRole("menuitem", { name: "Map settings" }).click();
    await expect(page.getByText("Place search is switched off")).toBeVisible();
  } finally {
    nominatim.close();
  }
});

test("an update waits to be asked for, and keeps even an edit that is still being typed", async ({
  page,
  site,
}) => {
  await visit(page, site.address);
  await publishNewVersion(page, site.folder);
  await expectAccessible(page);
  await page.reload();
  await expect(button(page, "Update")).toBeVisible();
  await expect(isNewVersion(page)).toHaveCount(0);

  await (await eventNameField(page)).fill("Typed before the update");
  await button(page, "Update").click();
  await expect(isNewVersion(page)).toHaveCount(1);
  await expectOpenEvent(page, "Typed before the update");
  await expect(button(page, "Update")).toBeHidden();
});

test("an update is held back while an edit cannot be saved", async ({ page, site }) => {
  await visit(page, site.address);
  await publishNewVersion(page, site.folder);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await renameTo(page, "Only in memory");
  await button(page, "Update").click();
  await expect(alertSaying(page, "was not reloaded")).toBeVisible();
  await expectOpenEvent(page, "Only in memory");
  await expect(isNewVersion(page)).toHaveCount(0);
});

test("a tab on the old version still loads its parts after another tab has updated", async ({
  page,
  context,
  site,
}) => {
  await visit(page, site.address);
  const other = await context.newPage();
  await visit(other, site.address);
  await publishNewVersion(other, site.folder);
  await button(other, "Update").click();
  await expect(isNewVersion(other)).toHaveCount(1);

  await page.bringToFront();
  await button(page, "Present").click();
  await expect(page.getByRole("timer")).toHaveText("0:00");
  await expect(isNewVersion(page)).toHaveCount(0);
  await button(page, "Close").click();
  await button(page, "Update").click();
  await expect(isNewVersion(page)).toHaveCount(1);
});
