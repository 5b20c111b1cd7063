import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";
import { openTestEvent } from "./openTestEvent";

const field = (within: Page | Locator, name: string) => within.getByRole("textbox", { name, exact: true });
const score = (page: Page) => page.getByRole("status").filter({ hasText: "points" });
const costs = (page: Page) => page.getByRole("row", { name: "Costs" }).getByRole("cell");

async function enter(input: Locator, text: string) {
  await input.fill(text);
  await input.press("Enter");
}

// Out and back takes 8:10 + 8:00.
test.beforeEach(async ({ page }) => {
  await openTestEvent(page, [{ code: "57", points: 90, position: { x: 1000, y: 0 } }]);
  await page.getByRole("tab", { name: "Event" }).click();
});

test("the limit and the runner change the score, and the cutoff follows the limit", async ({ page }) => {
  await enter(field(page, "Cutoff"), "30");
  await enter(field(page, "Time limit"), "15");
  await expect(field(page, "Cutoff")).toHaveValue("25:00");
  await expect(score(page)).toContainText(/70\s*points/);
  await enter(field(page, "Pace"), "5:00");
  await enter(field(page, "Punch time"), "25");
  await expect(score(page)).toContainText("10:25");
});

test("a bad entry stays in its field with the reason and changes nothing", async ({ page }) => {
  for (const [name, text, reason] of [
    ["Time limit", "soon", "is not a time"],
    ["Cutoff", "10", "For 10:00 late, type 30:00"],
    ["Mass start", "25:00", "is not a time of day"],
    ["Penalty per minute", "2.5", "whole number"],
    ["Pace", "0", "more than 0"],
    ["Climb", "-1", "from 0"],
  ]) {
    await enter(field(page, name), text);
    await expect(field(page, name)).toHaveValue(text);
    await expect(field(page, name)).toHaveAccessibleDescription(new RegExp(reason));
  }
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await expectAccessible(page);
});

test("a tier is added, changed and removed", async ({ page }) => {
  await page.getByRole("button", { name: "Add tier" }).click();
  await enter(field(page.getByRole("group", { name: "Tier 1" }), "Points lost"), "1");
  await expect(costs(page)).toHaveText(["10", "20", "50", "55", "60", "75"]);
  await page.getByRole("button", { name: "Remove tier 1" }).click();
  await expect(costs(page)).toHaveText(["10", "20", "50", "100", "150", "300"]);
});

test("a preset says what it will change, and is one undo step", async ({ page }) => {
  await page.getByLabel("Preset").selectOption("MapRun ScoreQ");
  await expect(page.getByText("Penalty per minute: 30 (now 10)")).toBeVisible();
  await expect(page.getByText("New points for 1 control")).toBeVisible();
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  await page.getByRole("button", { name: "Apply", exact: true }).click();
  await expect(score(page)).toContainText(/50\s*points/);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(score(page)).toContainText(/90\s*points/);
  await expect(field(page, "Penalty per minute")).toHaveValue("10");
});

test("a mass start lets times be shown as times of day", async ({ page }) => {
  await expect(page.getByRole("switch")).toBeDisabled();
  await enter(field(page, "Mass start"), "6:30 pm");
  await page.getByRole("switch", { name: "Show times of day" }).check();
  await expect(page.getByText("Limit 18:50")).toBeVisible();
});
