// Holds the page to what a release recorded. The labels are here and in shell.ts, never in the recorded data.
import { spawn } from "node:child_process";
import type { Page } from "@playwright/test";
import { expectEventKept } from "../releases/expectKept";
import { builtCommand } from "../releases/release";
import { test as base, expect } from "./fixtures";
import { chooseFromFileMenu, expectOpenEvent, savedEvent, scoreCard } from "./shell";

async function addressPrintedOn(output) {
  let printed = "";
  for await (const text of output.iterator({ destroyOnReturn: false })) {
    printed += text;
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed) ?? [];
    if (address) return address;
  }
  throw new Error(`The command ended without an address: ${printed}`);
}

/** The built command serves the page, as it does for a user. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: async ({}, run) => {
    const server = spawn(process.execPath, [builtCommand, "--port", "0"], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    try {
      await run(await addressPrintedOn(server.stdout));
    } finally {
      server.kill();
    }
  },
});

export async function openEventList(page: Page) {
  await chooseFromFileMenu(page, "My events");
  return page.getByRole("dialog").getByRole("listitem");
}

/** The event is open, saves as it did, and has the same score, places and pictures on the screen. */
export async function expectShown(page: Page, { event, score, controls, pictures }) {
  await expectOpenEvent(page, event.name);
  expectEventKept(event, await savedEvent(page));
  await expect(scoreCard(page)).toContainText(score);

  const placesDrawn = () =>
    page.locator("[data-place]").evaluateAll((places) => places.map(({ dataset }) => dataset.place).sort());
  await expect.poll(placesDrawn).toEqual(controls);
  const picturesDrawn = () =>
    page
      .locator("main img.map-sheet")
      .evaluateAll((images: HTMLImageElement[]) =>
        images.map((image) => `${image.naturalWidth}x${image.naturalHeight}`),
      );
  await expect.poll(picturesDrawn).toEqual(pictures);
}

export async function expectPlanShown(page: Page, { points, back, stops }) {
  await page.getByRole("tab", { name: "Plan" }).click();
  await expect(page.getByRole("group", { name: "My plan", exact: true })).toContainText(
    new RegExp(`(?<![-−\\d])${points.replace("-", "[-−]")} points.*(back|finish) at ${back}(?![\\d:])`, "s"),
  );
  await expect(page.getByRole("table", { name: "Stops" }).getByRole("rowheader")).toHaveText(stops);
}

export async function expectNoBaseMap(page: Page) {
  await page.getByRole("banner").getByRole("button", { name: "Map", exact: true }).click();
  await page.getByRole("menuitem", { name: /settings|base map/i }).click();
  await expect(page.getByRole("radio", { name: "No base map" })).toBeChecked();
}
