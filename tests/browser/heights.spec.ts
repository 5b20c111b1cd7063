import type { Page } from "@playwright/test";
import { heightTiff, ridge } from "../support/heightTiff";
import { startTileService } from "../support/tileService";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile, placeOnMap } from "./mapActions";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const dialog = (page: Page) => page.getByRole("dialog", { name: "Heights" });
const score = (page: Page) => page.getByRole("status").filter({ hasText: "points" });
const onRidge = [200, 400].map((x) => ({ x, y: 500 }));
const inWorld = [10, 10.01].map((lng) => ({ lat: 60, lng }));

async function openCourse(page: Page, [start, ...others]: object[], more = {}) {
  await page.goto("./");
  await openEventFile(page, {
    format: "time-o-event",
    version: 1,
    name: "Hill",
    rules: { timeLimit: 1200, penaltyPerMinute: 10 },
    start: { code: "S", position: start },
    controls: others.map((position, index) => ({ code: `3${index + 1}`, points: 10, position })),
    ...more,
  });
}

async function openHeights(page: Page) {
  await button(page, "Map").click();
  await page.getByRole("menuitem", { name: "Heights" }).click();
}

async function chooseFile(page: Page, buffer: Buffer) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open a file…").click();
  await (await chooser).setFiles({ name: "ridge.tif", mimeType: "image/tiff", buffer });
}

test("a height file adds climb in one undo step, shows on a leg, and outlasts a reload", async ({ page }) => {
  await openCourse(page, onRidge);
  await expect(score(page)).toContainText("3:22");
  await openHeights(page);
  await chooseFile(page, heightTiff({ heightAt: ridge, left: 9000 }));
  await expect(dialog(page).getByRole("alert")).toContainText("No control lies on this height model");
  await chooseFile(page, heightTiff({ heightAt: ridge }));
  await expect(dialog(page)).toContainText("Every control is covered");
  await expectAccessible(page);
  await button(page, "Done").click();
  // 3:03 up and 1:36 down.
  await expect(score(page)).toContainText("4:39");
  await page.getByRole("button", { name: /^Undo/ }).first().click();
  await expect(score(page)).toContainText("3:22");
  await page.getByRole("button", { name: /^Redo/ }).click();
  await expect(score(page)).toContainText("4:39");

  await page.reload();
  await expect(score(page)).toContainText("4:39");
  await button(page, "Leg times").click();
  await placeOnMap(page, "S").locator(".course-target").click();
  await placeOnMap(page, "31").locator(".course-target").click();
  await page.getByRole("tab", { name: "Legs" }).click();
  const grounds = page.getByRole("group", { name: "Ground from S to 31" });
  await expect(grounds).toHaveText(Array(2).fill(/200 m\s*Climb 20 m to 31, 0 m back.*110 to 130 m/));
  await expectAccessible(page);

  await openHeights(page);
  await button(page, "Remove").click();
  await button(page, "Done").click();
  await expect(score(page)).toContainText("3:22");
});

test("a control put beyond the heights is named", async ({ page }) => {
  const heights = {
    source: "",
    southWest: { x: 150, y: 490 },
    spacing: 20,
    rows: Array(2).fill(`1000${" 0".repeat(14)}`),
  };
  await openCourse(page, onRidge, { heights });
  const box = await placeOnMap(page, "31").locator(".course-target").boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x, box.y - 150, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByText("The heights do not cover 31").first()).toBeVisible();
  await page.getByRole("tab", { name: "Legs" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("The heights do not cover 31");
  await expect(page.getByRole("tabpanel")).toContainText("Part has no heights");
});

test("tiles are fetched only on request, can be cancelled, and come with their credit", async ({ page }) => {
  const service = await startTileService(
    ({ lng }) => 100 + 5000 * (lng - 10),
    (response, count) => count === 1 || (count === 2 && response.writeHead(500).end()),
  );
  const live = "https://s3.amazonaws.com/elevation-tiles-prod/terrarium";
  await page.route(`${live}/**`, async (route) => {
    const answer = await route
      .fetch({ url: route.request().url().replace(live, service.address) })
      .catch(() => undefined);
    if (answer) await route.fulfill({ response: answer });
  });
  try {
    await openCourse(page, inWorld);
    await openHeights(page);
    await expect(dialog(page)).toContainText("no height model yet");
    expect(service.asked).toEqual([]);
    await button(page, "Fetch tiles").click();
    await expect(page.getByRole("progressbar", { name: "Reading heights" })).toBeVisible();
    await expect.poll(() => service.asked.length).toBe(1);
    await button(page, "Cancel").click();
    await button(page, "Fetch tiles").click();
    await expect(dialog(page).getByRole("alert")).toContainText("error 500");
    await expect(dialog(page)).toContainText("no height model yet");
    await button(page, "Fetch tiles").click();
    await expect(dialog(page)).toContainText("U.S. Geological Survey");
    await button(page, "Done").click();
    await page.getByRole("tab", { name: "Legs" }).click();
    await expect(page.getByRole("tabpanel")).toContainText("Climb 50 m to 31, 0 m back");
  } finally {
    service.stop();
  }
});

test("a leg to a fenced-in control says that there is no way", async ({ page }) => {
  const points = [
    [350, 450],
    [450, 450],
    [400, 600],
    [350, 450],
  ].map(([x, y]) => ({ x, y }));
  await openCourse(page, onRidge, { terrain: [{ kind: "line", speed: 0, points }] });
  await page.getByRole("tab", { name: "Legs" }).click();
  await expect(page.getByRole("group", { name: "Ground from S to 31" })).toContainText("leaves no way");
});

test("the pace and climb that fit the typed legs are applied with one click", async ({ page }) => {
  const heights = { source: "", southWest: { x: 0, y: 0 }, spacing: 1000, rows: ["0 1000", "0 1000"] };
  // 200 m and 20 m up, at 6:00 a km and climb 10.
  await openCourse(page, onRidge, { heights, legs: { S: { 31: 154 }, 31: { S: 72 } } });
  await page.getByRole("tab", { name: "Event" }).click();
  await expect(page.getByRole("group", { name: "Fit to typed legs" })).toContainText("pace 6:00, climb 10");
  await expectAccessible(page);
  await button(page, "Use this fit").click();
  await expect(page.getByRole("textbox", { name: "Pace", exact: true })).toHaveValue("6:00");
  await expect(page.getByRole("textbox", { name: "Climb", exact: true })).toHaveValue("10");
});
