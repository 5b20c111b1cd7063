import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";

const blank = {
  format: "time-o-event",
  version: 1,
  name: "Tables",
  rules: { timeLimit: 600, penaltyPerMinute: 10 },
  start: { code: "S" },
  controls: [] as object[],
};

/** The way round by 31 first takes 9:00, and the other way 10:00. 33 closes before anyone can be there. */
const triangle = {
  ...blank,
  start: { code: "S", position: { x: 0, y: 0 } },
  controls: [
    { code: "31", points: 20, position: { x: 400, y: 0 } },
    { code: "32", points: 30, position: { x: 0, y: 400 } },
    { code: "33", points: 10, closes: 60, position: { x: -1000, y: 0 } },
  ],
  rules: { timeLimit: 570, penaltyPerMinute: 10 },
  legs: { S: { 31: 180, 32: 200 }, 31: { S: 200, 32: 180 }, 32: { S: 180, 31: 200 } },
};

async function open(page: Page, event: typeof blank & { movedLegs?: object }) {
  await page.goto("./");
  await expect(page.getByRole("grid", { name: "Controls" })).toBeVisible();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "File" }).click();
  await page.getByRole("menuitem", { name: /^Open/ }).click();
  await (
    await chooser
  ).setFiles({
    name: "event.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(event)),
  });
  await expect(page.getByRole("grid")).toHaveAttribute("aria-rowcount", String(event.controls.length + 3));
}

const showTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

/** Rows and columns count from 1, after the headings. */
const cell = (page: Page, row: number, column: number) =>
  page.locator(`[aria-rowindex="${row + 1}"] > [aria-colindex="${column + 1}"]`);

const routeTable = (page: Page) => page.getByRole("table", { name: "Route" });
const routeCodes = (page: Page) => routeTable(page).locator("tbody th");

/** Types text, and presses the keys that are named in braces. */
async function keys(page: Page, script: string) {
  for (const [index, part] of script.split(/[{}]/).entries()) {
    await (index % 2 === 1 ? page.keyboard.press(part) : page.keyboard.type(part));
  }
}

async function goByKey(page: Page, key: string, selector: string) {
  for (let presses = 0; presses < 20 && !(await page.locator(`${selector}:focus`).count()); presses++) {
    await page.keyboard.press(key);
  }
  await expect(page.locator(`${selector}:focus`)).toHaveCount(1);
}

async function nextTabByKeys(page: Page) {
  await keys(page, "{Escape}");
  await goByKey(page, "Shift+Tab", "[role=tab]");
  await keys(page, "{ArrowRight}");
}

test("an event known only as a table is entered by keyboard alone, and solved", async ({ page }) => {
  await open(page, blank);
  await page.getByRole("tab", { name: "Controls" }).focus();
  await goByKey(page, "Tab", "[role=grid]");
  await keys(page, "{ArrowDown}31{Tab}20{Tab}4{Tab}5:00{Enter}32{Tab}30{Enter}");
  await nextTabByKeys(page);
  await expect(page.getByRole("grid", { name: "Legs" })).toBeVisible();
  await goByKey(page, "Tab", "[role=grid]");
  await keys(page, "{Control+Home}{Tab}3{Tab}3:20{Tab}2,5{Tab}170s{Tab}3m 20s{Tab}x{Enter}");
  await nextTabByKeys(page);

  await expect(routeCodes(page)).toHaveText(["S", "31", "32", "S"]);
  const rows = routeTable(page).getByRole("row");
  await expect(rows.nth(2).getByRole("cell")).toHaveText([
    /^3:00/,
    "3:00",
    "1:00",
    "4:00–5:00",
    "2:00",
    "20",
    "20",
  ]);
  await expect(rows.nth(4)).toContainText("0:10 late");
  await expect(rows.nth(5)).toHaveText("Penalty−10");
  await expect(rows.nth(6)).toHaveText("Net score40");
});

test("the route turns round when one direction of a leg is slower, and back when it is retyped", async ({
  page,
}) => {
  await open(page, triangle);
  await showTab(page, "Route");
  await expect(routeCodes(page)).toHaveText(["S", "31", "32", "S"]);
  await showTab(page, "Legs");
  await expect(cell(page, 2, 3)).toContainText("on the best route");
  await cell(page, 2, 3).click();
  await keys(page, "6{Enter}");
  await expect(cell(page, 3, 2)).toContainText("3:20");
  await showTab(page, "Route");
  await expect(routeCodes(page)).toHaveText(["S", "32", "31", "S"]);
  await routeTable(page).getByRole("row").nth(3).getByRole("button", { name: /3:20/ }).click();
  await keys(page, "x{Enter}");
  await expect(routeCodes(page)).toHaveText(["S", "32", "S"]);
});

test("a bad entry stays in its field with the reason, and changes nothing", async ({ page }) => {
  await open(page, triangle);
  await cell(page, 4, 3).click();
  await keys(page, "soon{Enter}");
  const field = page.getByRole("textbox", { name: "Opens of 33" });
  await expect(field).toHaveAccessibleDescription(/"soon" is not a time/);
  await cell(page, 2, 2).click();
  await expect(field).toHaveValue("soon");
  await field.fill("2");
  await keys(page, "{Tab}");
  await expect(field).toHaveAccessibleDescription(/closes at 1:00, before it opens at 2:00/);
  await expectAccessible(page);
  await keys(page, "{Escape}{Home}31{Enter}");
  await expect(page.getByRole("textbox", { name: "Code of 33" })).toHaveAccessibleDescription(
    /already in use/,
  );
  await page.getByRole("button", { name: "Discard" }).click();
  await expect(cell(page, 4, 1)).toHaveText("33");
  await expect(cell(page, 4, 3)).toHaveText("");
  await expect(page.getByRole("button", { name: /^Undo/ })).toBeDisabled();
});

test("typing is kept when another tab is clicked, and Delete clears a cell without removing its control", async ({
  page,
}) => {
  await open(page, triangle);
  await cell(page, 4, 4).click();
  await keys(page, "{Delete}{End}Boulder");
  await showTab(page, "Legs");
  await showTab(page, "Controls");
  await expect(cell(page, 4, 4)).toHaveText("");
  await expect(cell(page, 4, 6)).toHaveText("Boulder");
});

test("a renamed control keeps its legs and stays selected", async ({ page }) => {
  await open(page, triangle);
  await cell(page, 2, 1).click();
  await keys(page, "<b>{Tab}");
  await expect(cell(page, 2, 1)).toHaveText("<b>");
  await expect(cell(page, 2, 1)).toHaveAttribute("aria-selected", "true");
  await showTab(page, "Legs");
  await expect(cell(page, 0, 2)).toHaveText("<b>");
  await expect(cell(page, 1, 2)).toContainText("3:00typed");
  await expect(cell(page, 2, 1)).toContainText("3:20typed");
});

test("several controls are edited in one step", async ({ page }) => {
  await open(page, triangle);
  const expectPoints = async (...points: string[]) => {
    for (const [index, text] of points.entries()) await expect(cell(page, index + 2, 2)).toHaveText(text);
  };
  await cell(page, 2, 2).click();
  await keys(page, "{Shift+ArrowDown}70{Enter}");
  await expectPoints("70", "70", "10");
  await keys(page, "{Control+z}");
  await expectPoints("20", "30", "10");
  await cell(page, 2, 0).click();
  await page.getByRole("region", { name: "Selected controls" }).getByLabel("Points").fill("5");
  await keys(page, "{Enter}");
  await expectPoints("5", "30", "5");
  await page.getByRole("button", { name: "Set points" }).click();
  await page.getByRole("button", { name: /up to tens/ }).click();
  await expectPoints("40", "30", "40");
});

test("a sorted row stays put while it is edited", async ({ page }) => {
  await open(page, triangle);
  await page.getByRole("columnheader", { name: "Points" }).click();
  await expect(cell(page, 2, 1)).toHaveText("33");
  await cell(page, 2, 2).click();
  await keys(page, "99{Tab}");
  await expect(cell(page, 2, 2)).toHaveText("99");
  await keys(page, "{ArrowLeft}98");
  await cell(page, 3, 2).click();
  await expect(cell(page, 2, 2)).toHaveText("98");
  await keys(page, "{Escape}{Shift+Tab}");
  await expect(cell(page, 4, 1)).toHaveText("33");
});

test("a leg is closed, copied to the reverse, and cleared back to its estimate", async ({ page }) => {
  await open(page, triangle);
  await showTab(page, "Legs");
  await cell(page, 1, 2).click();
  await page.getByRole("tabpanel").getByRole("button", { name: "Close", exact: true }).click();
  await page.getByRole("tabpanel").getByRole("button", { name: "Copy to reverse" }).click();
  await expect(cell(page, 2, 1)).toContainText("closed");
  await keys(page, "{Delete}");
  // 400 m at 8:00 a kilometre, and 10 s to punch.
  await expect(cell(page, 1, 2)).toContainText("3:22estimated");
});

test("typed legs whose control has moved are found and confirmed one by one", async ({ page }) => {
  await open(page, { ...triangle, movedLegs: { 31: ["32"], 32: ["31"] } });
  await showTab(page, "Legs");
  await page.getByRole("button", { name: "Show next" }).click();
  await expect(cell(page, 2, 3)).toHaveAttribute("aria-selected", "true");
  await page.getByRole("tabpanel").getByRole("button", { name: "Confirm" }).click();
  await expect(cell(page, 2, 3)).not.toContainText("moved");
  await expect(cell(page, 2, 3)).toContainText("3:00");
  await expect(cell(page, 3, 2)).toContainText("moved");
});

test("a separate finish is added, renamed and removed without a map", async ({ page }) => {
  await open(page, blank);
  await page.getByRole("button", { name: "New control" }).click();
  await page.getByRole("tabpanel").getByRole("button", { name: "Add finish" }).click();
  await keys(page, "Home{Tab}");
  await expect(cell(page, 2, 1)).toHaveText("Home");
  await showTab(page, "Route");
  await expect(page.getByRole("tabpanel")).toContainText("No route reaches the finish");
  await showTab(page, "Controls");
  await page.getByRole("button", { name: "Remove selected" }).click();
  await expect(cell(page, 2, 1)).toHaveText("31");
});

test("500 controls draw only the cells in view, and the far corner can be reached", async ({ page }) => {
  const controls = Array.from({ length: 500 }, (_, index) => ({
    code: String(index + 31),
    points: 10,
    position: { x: 1000 + (index % 25) * 900, y: Math.floor(index / 25) * 900 },
  }));
  await open(page, { ...triangle, controls });
  expect(await page.getByRole("gridcell").count()).toBeLessThan(300);
  await showTab(page, "Legs");
  await page.getByRole("combobox", { name: "From" }).selectOption({ label: "529" });
  await page.getByRole("combobox", { name: "To", exact: true }).selectOption({ label: "530" });
  await expect(cell(page, 500, 501)).toBeInViewport();
  await expect(cell(page, 0, 501)).toBeInViewport();
  await expect(cell(page, 500, 0)).toBeInViewport();
  expect(await page.getByRole("gridcell").count()).toBeLessThan(400);
});

test("a control that can never score says why", async ({ page }) => {
  await open(page, triangle);
  const reason = "can never score: closes at 1:00, the earliest arrival is 8:10";
  await expect(page.getByRole("tabpanel")).toContainText(`33 ${reason}`);
  await showTab(page, "Route");
  await expect(page.getByRole("region", { name: "Controls left out" })).toContainText(reason);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a second tap types in a cell, and the route table fits", async ({ page }) => {
    await open(page, triangle);
    await cell(page, 2, 3).tap();
    await cell(page, 2, 3).tap();
    await keys(page, "3:30{Enter}");
    await expect(cell(page, 2, 3)).toHaveText("3:30");
    await showTab(page, "Route");
    await expect(routeTable(page)).toContainText("from 3:30");
    const box = (await routeTable(page).boundingBox())!;
    expect(box.x + box.width).toBeLessThanOrEqual(390);
  });
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the three tables pass axe in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page, triangle);
    await showTab(page, "Route");
    await routeTable(page).getByRole("button", { name: "31", exact: true }).click();
    await expectAccessible(page);
    await showTab(page, "Legs");
    await expectAccessible(page);
    await showTab(page, "Controls");
    await cell(page, 3, 0).click();
    await expectAccessible(page);
  });
}
