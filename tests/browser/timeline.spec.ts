import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";
import { openTestEvent } from "./openTestEvent";

// 31 has to come first, and 33 is out of reach. The axis runs from 0:00 to 22:00.
const controls = [
  { code: "31", points: 10, closes: 300, position: { x: 300, y: 0 } },
  { code: "32", points: 10, opens: 240, closes: 420, position: { x: 0, y: 300 } },
  { code: "33", points: 10, position: { x: 3000, y: 0 } },
];

const timeline = (page: Page) => page.getByRole("region", { name: "Timeline" });
const slider = (page: Page, name: string) => page.getByRole("slider", { name, exact: true });
const codes = (page: Page) => timeline(page).locator(".timeline-code");
const undo = (page: Page) => page.getByRole("button", { name: "Undo" });

async function middleOf(part: Locator) {
  const { x, y, width, height } = (await part.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

async function pixelsPerMinute(page: Page) {
  return (await timeline(page).locator(".timeline-bar[data-always-open]").boundingBox())!.width / 22;
}

/** Leaves the button down. */
async function pull(page: Page, name: string, minutes: number) {
  const { x, y } = await middleOf(slider(page, name));
  const scale = await pixelsPerMinute(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + minutes * scale, y, { steps: 5 });
}

test.describe("on a wide screen", () => {
  test.beforeEach(async ({ page }) => {
    await openTestEvent(page, controls);
    await expect(codes(page)).toHaveText(["S", "31", "32", "S", "33"]);
  });

  test("a drag shows its time, is one undo step, and moves no row under the pointer", async ({ page }) => {
    await pull(page, "32 closes", -2);
    await expect(slider(page, "32 closes")).toHaveAttribute("data-readout", "32 closes 5:00");
    await expect(undo(page)).toBeDisabled();
    await page.mouse.up();
    await pull(page, "31 closes", 10);
    await page.mouse.up();
    await expect(timeline(page).locator(".timeline-route:not([data-stale]) .timeline-wait")).toHaveCount(1);
    await expect(codes(page)).toHaveText(["S", "31", "32", "S", "33"]);
    await page.mouse.move(0, 0);
    await expect(codes(page)).toHaveText(["S", "32", "31", "S", "33"]);
    await undo(page).click();
    await undo(page).click();
    await expect(slider(page, "32 closes")).toHaveAttribute("aria-valuetext", "7:00");
    await expect(undo(page)).toBeDisabled();
  });

  test("an open end is dragged in to make a window, and Escape gives a drag up", async ({ page }) => {
    await pull(page, "33 opens", 6);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await expect(undo(page)).toBeDisabled();
    await pull(page, "33 closes", -10);
    await page.mouse.up();
    await expect(slider(page, "33 closes")).toHaveAttribute("aria-valuetext", "12:00");
  });

  test("the keyboard picks a row and moves or clears its ends", async ({ page }) => {
    await timeline(page).getByRole("button", { name: "Control 31" }).focus();
    for (const key of ["ArrowDown", "Tab", "ArrowLeft", "Shift+ArrowRight", "Tab", "Delete"]) {
      await page.keyboard.press(key);
    }
    await expect(slider(page, "32 opens")).toHaveAttribute("aria-valuetext", "3:10");
    await expect(slider(page, "32 closes")).toHaveAttribute("aria-valuetext", "never closes");
    await expect(slider(page, "32 closes")).toBeFocused();
    await expect(page.getByRole("gridcell", { name: "3:10" })).toBeVisible();
    await expectAccessible(page);
    await page.emulateMedia({ colorScheme: "dark" });
    await expectAccessible(page);
  });
});

test("500 controls scroll, or all show at once", async ({ page }) => {
  const many = Array.from({ length: 500 }, (_, index) => ({ code: `c${index}`, points: 10, opens: index }));
  await openTestEvent(page, many);
  const last = timeline(page).getByRole("slider", { name: "c499 opens" });
  await expect(last).not.toBeInViewport();
  await page.getByRole("button", { name: "Show all rows" }).click();
  await expect(last).toBeInViewport();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a finger drags the end of a window", async ({ page, context }) => {
    await openTestEvent(page, controls);
    await page.getByRole("button", { name: "Timeline" }).tap();
    await expect(codes(page)).toHaveCount(5);
    const { x, y } = await middleOf(slider(page, "32 closes"));
    const scale = await pixelsPerMinute(page);
    const screen = await context.newCDPSession(page);
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (const minutes of [2, 5, 8]) {
      await screen.send("Input.dispatchTouchEvent", {
        type: "touchMove",
        touchPoints: [{ x: x + minutes * scale, y }],
      });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(slider(page, "32 closes")).toHaveAttribute("aria-valuetext", "15:00");
    await expect(undo(page)).toBeEnabled();
  });
});
