import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";
import { centreOf, openEventFile, placeOnMap } from "./mapActions";

// Each control is 2:34 from the start, and there is time for all. The timeline's axis runs to 22:00.
const controls = [
  { code: "31", points: 10, closes: 300, position: { x: 300, y: 0 } },
  { code: "32", points: 20, position: { x: 0, y: 300 } },
  { code: "33", points: 30, position: { x: -300, y: 0 } },
];
const twice = {
  ...controls[0],
  closes: undefined,
  windows: [{ closes: 300 }, { opens: 600, closes: 900, points: 50 }],
};

async function open(page: Page, more: object = {}) {
  const event = {
    format: "time-o-event",
    version: 2,
    name: "More rules",
    rules: { timeLimit: 1200, penaltyPerMinute: 10 },
    start: { code: "S", position: { x: 0, y: 0 } },
    controls,
    ...more,
  };
  await page.goto("./");
  await openEventFile(page, event);
}

const button = (within: Page | Locator, name: string) => within.getByRole("button", { name, exact: true });
const field = (within: Page | Locator, name: string) => within.getByRole("textbox", { name, exact: true });
const card = (page: Page) => page.locator(".map-card");
const slider = (page: Page, name: string) => page.getByRole("slider", { name, exact: true });
/** Rows and columns count from 1, after the headings. */
const cell = (page: Page, row: number, column: number) =>
  page.locator(`[aria-rowindex="${row + 1}"] > [aria-colindex="${column + 1}"]`);

async function expectScore(page: Page, score: number) {
  await expect(page.getByRole("status").filter({ hasText: "Proven best" })).toContainText(
    new RegExp(`^\\D*${score}\\s*points`),
  );
}

async function enter(input: Locator, text: string) {
  await input.fill(text);
  await input.press("Enter");
}

async function pick(page: Page, ...codes: string[]) {
  for (const [index, code] of codes.entries()) {
    if (index === 1) await page.keyboard.down("Shift");
    const { x, y } = await centreOf(page, code);
    await page.mouse.click(x, y);
  }
  await page.keyboard.up("Shift");
}

test("another window is a row of the table, is typed at once, and can be removed", async ({ page }) => {
  await open(page);
  await expect(page.getByRole("region", { name: "Groups" })).toHaveCount(0);
  await expect(page.getByRole("list", { name: "On the map" })).toHaveCount(0);
  await cell(page, 2, 1).click();
  await button(page, "Add another window").click();
  for (const key of ["9", "Tab", "1", "5", "Shift+Tab", "Shift+Tab", "5", "0", "Tab"])
    await page.keyboard.press(key);
  for (const [column, text] of ["or", "50", "9:00", "15:00"].entries())
    await expect(cell(page, 3, column + 1)).toHaveText(text);
  await expect(cell(page, 2, 2)).toHaveText("10");
  await expectScore(page, 100);
  await expect(placeOnMap(page, "31")).toContainText(
    "10–50 points, until 5:00 (10 pts), 9:00–15:00 (50 pts)",
  );
  await expectAccessible(page);

  await cell(page, 2, 1).click();
  await button(page, "Remove window 1 of 31").click();
  for (const [column, text] of ["31", "50", "9:00", "15:00"].entries())
    await expect(cell(page, 2, column + 1)).toHaveText(text);
  await expect(cell(page, 3, 1)).toHaveText("32");
});

test("selected controls become a group, which is named, changed and dissolved", async ({ page }) => {
  await open(page);
  await cell(page, 2, 1).click();
  await cell(page, 3, 1).click({ modifiers: ["Shift"] });
  await button(page, "Group").click();
  await enter(field(page, "Group name"), "<b>Lake</b>");
  await enter(field(page, "Bonus for all"), "40");
  await expectScore(page, 100);
  await enter(field(page, "Only the best count"), "3");
  await button(page, "Done").click();
  await expect(page.getByRole("alert").filter({ hasText: "from 1 to 2" })).toBeVisible();
  await enter(field(page, "Only the best count"), "1");
  await expectScore(page, 90);
  await expectAccessible(page);
  await button(page, "Done").press("Delete");
  await button(page, "Done").click();
  await expect(placeOnMap(page, "32").locator("tspan.course-group")).toHaveText("<b>Lake</b>");
  await expect(page.getByRole("list", { name: "On the map" })).toHaveText("<b>Lake</b>: +40 for all, best 1");

  await cell(page, 4, 1).click();
  await button(page, "Add to group").click();
  await page.getByRole("menuitem", { name: "Lake" }).click();
  await expectScore(page, 70);
  await page.getByRole("region", { name: "Groups" }).getByRole("button").click();
  await expect(page.getByText("3 controls selected")).toBeVisible();
  await button(page, "Take 32 out").click();
  await expectScore(page, 90);
  await button(page, "Dissolve group").click();
  await expectScore(page, 60);
  await expect(page.getByRole("region", { name: "Groups" })).toHaveCount(0);
});

test("the map's card makes a control compulsory, gives it windows, and groups a pair", async ({ page }) => {
  await open(page, { controls: [...controls, { code: "34", points: 0, position: { x: 0, y: -300 } }] });
  await expectScore(page, 60);
  await pick(page, "34");
  await card(page).getByLabel("Compulsory").check();
  await expect(placeOnMap(page, "34")).toContainText(/0 points, compulsory, punch \d/);
  await expect(button(page, "Control 34, compulsory")).toBeVisible();
  await expect(cell(page, 5, 1).getByRole("img", { name: "compulsory" })).toBeVisible();

  await button(card(page), "Add another window").click();
  const second = card(page).getByRole("group", { name: "Window 2" });
  await expect(field(second, "Opens")).toBeFocused();
  await expect(card(page)).toContainText("Window 2 adds nothing yet");
  await enter(field(second, "Points"), "5");
  await expectScore(page, 65);
  await expectAccessible(page);
  await button(card(page), "Remove window 2 of 34").click();
  await expect(field(card(page), "Points")).toHaveValue("0");

  await pick(page, "32", "33");
  await button(card(page), "Group").click();
  await enter(field(page, "Bonus for all"), "15");
  await page.keyboard.press("Escape");
  await expect(button(card(page), "Group")).toBeFocused();
  await expectScore(page, 75);
  await expect(page.locator("g.course-group")).toHaveCount(1);
});

test("each window on the timeline moves by its ends or as a whole, in one undo step", async ({ page }) => {
  await open(page, { controls: controls.with(0, twice) });
  const [opens, closes] = ["opens", "closes"].map((end) => slider(page, `31 window 2 (50 points) ${end}`));
  await expect(page.locator(".timeline-worth")).toHaveText(["10 pts", "50 pts"]);
  await expectScore(page, 100);
  const { x, y, width, height } = (await page.locator(".timeline-grip").last().boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + (width * 2) / 5, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(opens).toHaveAttribute("aria-valuetext", "12:00");
  await expect(closes).toHaveAttribute("aria-valuetext", "17:00");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();

  await closes.press("ArrowRight");
  await closes.press("Control+ArrowLeft");
  await expect(cell(page, 3, 3)).toHaveText("9:00");
  await expect(cell(page, 3, 4)).toHaveText("15:00");
  await expect(cell(page, 2, 4)).toHaveText("5:00");
});

test("the settings give a penalty per full minute, a floor at zero and an early bonus", async ({ page }) => {
  await open(page);
  await page.getByRole("tab", { name: "Event" }).click();
  await page.getByLabel("Charged").selectOption("Per full minute");
  await enter(field(page, "Penalty per minute"), "3");
  await expect(page.getByRole("row", { name: "Costs" }).getByRole("cell")).toHaveText([
    "0",
    "6",
    "15",
    "30",
    "45",
    "90",
  ]);
  await expect(page.getByRole("group", { name: "Tier 1" })).toHaveCount(0);
  await page.getByLabel("The score cannot fall below zero").check();
  await enter(field(page, "Bonus per minute early"), "2");
  await expectScore(page, 74);
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a finger groups controls, and the card of several windows fits", async ({ page }) => {
    await open(page, { controls: controls.with(0, twice) });
    const { x, y } = await centreOf(page, "31");
    await page.touchscreen.tap(x, y);
    await expect(button(card(page), "Remove window 2 of 31")).toBeInViewport({ ratio: 1 });
    await button(card(page), "Done").tap();
    await cell(page, 2, 0).tap();
    await cell(page, 4, 0).tap();
    await button(page, "Group").tap();
    await enter(field(page, "Bonus for all"), "40");
    await expect(button(page, "Done")).toBeInViewport({ ratio: 1 });
    await button(page, "Done").tap();
    await expectScore(page, 140);
  });
});
