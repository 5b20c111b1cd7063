import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { readPdf } from "../print/readPdf";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile, placeOnMap } from "./mapActions";
import { openTestEvent } from "./openTestEvent";
import { chooseFromFileMenu, scoreCard } from "./shell";

// There is time for 32 in the north, or for 33 and 34 in the west, but not for both.
const controls = [
  { code: "31", points: 20, closes: 180, position: { x: 300, y: 0 } },
  { code: "32", points: 30, position: { x: 300, y: 700 } },
  { code: "33", points: 10, position: { x: -700, y: 0 } },
  { code: "34", points: 10, position: { x: -700, y: -200 } },
  { code: "35", points: 0, position: { x: 0, y: -200 } },
];

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const showTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();
const routeTable = (page: Page) => page.getByRole("table", { name: "Route" });

async function enter(page: Page, name: string, text: string, within = page.locator("body")) {
  const field = within.getByRole("textbox", { name, exact: true });
  await field.fill(text);
  await field.press("Enter");
}

async function pick(page: Page, ...codes: string[]) {
  // The card of the last pick may lie over the next, and a click on bare ground closes it.
  await page.mouse.click(30, 200);
  await expect(page.locator(".map-card")).toBeHidden();
  for (const [index, code] of codes.entries())
    await placeOnMap(page, code)
      .locator(".course-target")
      .click({ modifiers: index > 0 ? ["Shift"] : [] });
}

async function expectRoute(page: Page, score: number, codes: string[]) {
  await expect(scoreCard(page)).toContainText(new RegExp(`^${score} points.*Proven best`));
  await showTab(page, "Route");
  await expect
    .poll(async () => (await routeTable(page).locator("tbody th").allTextContents()).slice(1, -1).sort())
    .toEqual(codes);
}

async function openCourse(page: Page, name: string) {
  await button(page, /^Course: /).click();
  await page.getByRole("menuitemradio", { name }).click();
}

async function downloadPdf(page: Page) {
  const download = page.waitForEvent("download");
  await button(page, "Download PDF").click();
  return readPdf(await readFile(await (await download).path()));
}

test("two courses with a compulsory control, a pair bonus and a control that opens twice are built, obeyed, printed and shared", async ({
  page,
  browser,
}) => {
  test.slow();
  page.setDefaultTimeout(30_000);
  await openTestEvent(page, controls);
  await button(page, "Dismiss").click();
  const card = page.locator(".map-card");
  await expectRoute(page, 50, ["31", "32"]);

  await test.step("the route calls at a compulsory control that is worth nothing", async () => {
    await pick(page, "35");
    await card.getByLabel("Compulsory").check();
    await expectRoute(page, 50, ["31", "32", "35"]);
    await expect(routeTable(page)).toContainText("Compulsory");
  });

  await test.step("it goes out to a pair for its bonus", async () => {
    await pick(page, "33", "34");
    await card.getByRole("button", { name: "Group", exact: true }).click();
    await enter(page, "Bonus for all", "60");
    await page.keyboard.press("Escape");
    await expectRoute(page, 100, ["31", "33", "34", "35"]);
    await expect(scoreCard(page)).toContainText("40 + 60 bonus");
    await expect(routeTable(page)).toContainText("60 bonus for group A");
  });

  await test.step("it takes a control in its second window", async () => {
    await pick(page, "31");
    await card.getByRole("button", { name: "Add another window" }).click();
    const second = card.getByRole("group", { name: "Window 2" });
    await enter(page, "Opens", "15:00", second);
    await enter(page, "Closes", "22:00", second);
    await enter(page, "Points", "90", second);
    await expectRoute(page, 170, ["31", "33", "34", "35"]);
    await expect(routeTable(page).getByRole("row").filter({ hasText: "15:00–22:00" })).toContainText("90");
    await expectAccessible(page);
  });

  await test.step("a short course has a route of its own", async () => {
    await button(page, "Under test").click();
    await page.getByRole("menuitem", { name: "Add a course" }).click();
    await enter(page, "Name of course 2", "Short");
    await enter(page, "Name of course 1", "Long");
    await button(page, "Done").click();
    await showTab(page, "Event");
    await enter(page, "Time limit", "12:00");
    await enter(page, "Penalty per minute", "50");
    await expectRoute(page, 20, ["31", "35"]);
  });

  await test.step("one PDF has both courses with their rules", async () => {
    await chooseFromFileMenu(page, "Print");
    expect((await downloadPdf(page)).pages.map(({ texts }) => texts[1])).toEqual(["Short", "Short"]);
    await page.getByRole("radio", { name: "All 2 courses" }).check();
    await expectAccessible(page);
    const { pages } = await downloadPdf(page);
    expect(pages.map(({ texts }) => texts[1])).toEqual(["Long", "Long", "Short", "Short"]);
    for (const [back, minutes] of [
      [1, 20],
      [3, 12],
    ]) {
      const text = pages[back].texts.join(" ");
      expect(text).toContain(`The time limit is ${minutes} minutes.`);
      expect(text).toContain("Control 35 is compulsory");
      expect(text).toContain("Group A: 60 bonus points for punching both 33 and 34.");
      expect(text).toContain("31 20 until 3:00 31 90 or 15:00–22:00");
    }
    await page.getByRole("radio", { name: "Answer sheet" }).check();
    const { text } = await downloadPdf(page);
    expect(text).toMatch(/Long Answer sheet · 170 points .* Proven best.*Short Answer sheet · 20 points/);
    await page.keyboard.press("Escape");
  });

  await test.step("a link opens both in another browser", async () => {
    await chooseFromFileMenu(page, "Share a link");
    const link = page.getByRole("textbox", { name: "Link" });
    await expect(link).toHaveValue(/#/);
    const other = await (
      await browser.newContext({ viewport: page.viewportSize(), serviceWorkers: "block" })
    ).newPage();
    await other.goto(await link.inputValue());
    await expectRoute(other, 20, ["31", "35"]);
    await openCourse(other, "Long");
    await expectRoute(other, 170, ["31", "33", "34", "35"]);
    await other.context().close();
  });
});

test("without a legal route the cause is named, and the score card keeps its height", async ({ page }) => {
  await openTestEvent(page, controls);
  await expectRoute(page, 50, ["31", "32"]);
  const before = await scoreCard(page).boundingBox();
  const clashing = controls.map((control, index) => ({
    ...control,
    compulsory: index < 3,
    closes: index < 2 ? 400 : undefined,
  }));
  const start = { code: "S", position: { x: 0, y: 0 } };
  const rules = { timeLimit: 1200, penaltyPerMinute: 10 };
  await openEventFile(page, {
    format: "time-o-event",
    version: 2,
    name: "Clash",
    rules,
    start,
    controls: clashing,
  });
  await expect(scoreCard(page)).toContainText(
    "No legal route Compulsory controls 31 and 32 cannot both be punched.",
  );
  expect(await scoreCard(page).boundingBox()).toEqual(before);
  await showTab(page, "Route");
  await expect(page.getByRole("tabpanel")).toContainText("while they are open");
  await button(page, "Show in Controls").click();
  await expect(page.getByText("2 controls selected").first()).toBeVisible();
});

test("the sample's race ticks off its rules, and its search says what was settled", async ({ page }) => {
  await page.goto("./");
  await chooseFromFileMenu(page, "Two courses");
  await expect(scoreCard(page)).toContainText(/^210 points.*Proven best/);
  await button(page, "Present").click();
  const runner = page.getByRole("region", { name: "Best route" });
  await expect(runner).toContainText("Pair 0 of 2 for +50");
  await expect(page.locator(".window-worth")).toHaveText("20");
  await page.keyboard.press("End");
  await expect(runner).toContainText("160 + 50 bonus");
  await expect(runner).toContainText("Compulsory 1 of 1");
  await expectAccessible(page);
  await button(page, "How it was found").click();
  await expect(page.getByText("Settled beforehand")).toBeVisible();
});
