import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { readPdf } from "../print/readPdf";
import { expect, expectAccessible, test } from "./fixtures";
import { openTestEvent } from "./openTestEvent";

const controls = [
  { code: "31", points: 20, position: { x: 300, y: 100 }, description: "Камень" },
  { code: "32", points: 30, position: { x: 600, y: 500 }, description: "שלום" },
];

async function openPrint(page: Page) {
  await page.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: "Print" }).click();
  const dialog = page.getByRole("dialog", { name: "Print" });
  await expect(dialog).toBeFocused();
  return dialog;
}

async function downloadPdf(page: Page) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download PDF" }).click();
  return readPdf(await readFile(await (await download).path()));
}

test("prints the sample's three sheets, with its own map under the course", async ({ page }) => {
  await page.goto("./");
  await expect(page.getByText("Proven best")).toBeVisible();
  const dialog = await openPrint(page);
  await expectAccessible(page);
  const { pages } = await downloadPdf(page);
  expect(pages.map(({ pictures }) => pictures)).toEqual([1, 0]);
  expect(pages[0].circles.length).toBeGreaterThanOrEqual(25);

  await dialog.getByRole("radio", { name: "Answer sheet" }).check();
  expect((await downloadPdf(page)).text).toContain("Proven best");
  await dialog.getByRole("radio", { name: "Pocket card" }).check();
  expect((await downloadPdf(page)).text).toContain("Finish");

  await page.keyboard.press("Escape");
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("button", { name: "File", exact: true })).toBeFocused();
});

test("prints the frame where it was moved to, and warns of controls outside it", async ({ page }) => {
  await openTestEvent(page, controls);
  const dialog = await openPrint(page);
  await dialog.getByLabel("Another scale").fill("1:6000");
  await page.keyboard.press("Enter");
  const before = await downloadPdf(page);
  const [first, second] = before.pages[0].circles;
  expect(Math.hypot(second.x - first.x, second.y - first.y)).toBeCloseTo(500 / 6, 1);
  expect(before.text).toContain("Камень");

  await page.getByRole("button", { name: "Page frame" }).press("Shift+ArrowRight");
  expect((await downloadPdf(page)).pages[0].circles[0].x).toBeCloseTo(first.x - 10, 1);

  const tab = await page.getByText("drag to move").boundingBox();
  const edge = await page.locator(".print-frame-edge").boundingBox();
  await page.mouse.move(tab.x + 5, tab.y + 5);
  await page.mouse.down();
  await page.mouse.move(tab.x + 5 - edge.width * 0.45, tab.y + 5, { steps: 4 });
  await page.mouse.up();
  await expect(dialog).toContainText("Outside the frame or on its edge: 32.");
  await dialog.getByRole("button", { name: "Fit to the course" }).click();
  await expect(dialog).not.toContainText("Outside the frame");
});

test("draws other scripts with the browser's fonts, and says when it has none", async ({ page }) => {
  await openTestEvent(page, [...controls, { code: "33", points: 1, description: "Pit \u{10FFF0}" }]);
  await openPrint(page);
  const { pages, text } = await downloadPdf(page);
  expect(pages[1].pictures).toBe(1);
  expect(text).toContain("Pit ?");
  await expect(page.getByText("printed as question marks").first()).toBeVisible();
});

test("prints my plan, but not a best route that is hidden", async ({ page }) => {
  await openTestEvent(page, controls);
  await expect(page.getByText("Proven best")).toBeVisible();
  await page.getByRole("tab", { name: "Plan" }).click();
  await page.getByRole("button", { name: "Hide the best route" }).click();
  const dialog = await openPrint(page);
  for (const name of ["Answer sheet", "Pocket card"]) {
    await dialog.getByRole("radio", { name }).check();
    await expect(dialog.getByRole("button", { name: "Download PDF" })).toBeDisabled();
  }

  await page.getByRole("application").getByRole("button", { name: /31/ }).click();
  const { text } = await downloadPdf(page);
  expect(text).toContain("My plan 20 points");
  expect(text).not.toMatch(/best/i);
});
