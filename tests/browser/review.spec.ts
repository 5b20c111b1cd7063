import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";
import { drop } from "./importActions";
import { openEventFile } from "./mapActions";
import { openOnPhone } from "./openOnPhone";
import { chooseFromFileMenu, textDownloadedBy } from "./shell";

const codes = ["S", "31", "32", "33", "34", "35"];
const positionAt = (index: number) => ({ x: 400 * Math.cos(index), y: 400 * Math.sin(index) });
const legsFrom = (from: string) =>
  Object.fromEntries(codes.filter((to) => to !== from).map((to) => [to, 200]));

/** Every leg takes 200 s, so there is time for four controls, and the best four are worth 140. */
const event = {
  format: "time-o-event",
  version: 1,
  name: "Five controls",
  rules: { timeLimit: 1020, penaltyPerMinute: 10 },
  start: { code: "S", position: positionAt(0) },
  controls: codes
    .slice(1)
    .map((code, index) => ({ code, points: 10 * (index + 1), position: positionAt(index + 1) })),
  legs: Object.fromEntries(codes.map((from) => [from, legsFrom(from)])),
};

const markup = "<img src=x onerror=alert(1)>";
const rowsOf = (name: string, className: string, route: string) =>
  route.split(" ").map((code, index) => `${name},${className},${code},${200 * index}`);
const splitsOf = (...runs: string[][]) => ["runner,class,code,seconds", ...runs.flat()].join("\n");
const splits = splitsOf(
  rowsOf("Bo Lind", "Men", "S 32 33 34 S"),
  rowsOf("Ada Öberg", "Women", "S 35 34 33 32 S"),
  rowsOf(markup, "Men", "S 34 35 S"),
  rowsOf("Di Stone", "Women", "S 32 33"),
);

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const panel = (page: Page) => page.getByRole("tabpanel", { name: "Results" });
const rows = (page: Page, table: string) => page.getByRole("table", { name: table }).locator("tbody tr");
const mapKey = (page: Page) => page.getByRole("list", { name: "On the map" });
const control = (page: Page, code: string) => page.locator(`[data-place="${code}"]`);

async function dropResults(page: Page, text = splits) {
  await page.goto("./");
  await openEventFile(page, event);
  await drop(page, { "splits.csv": text });
  await button(page, "Add results").click();
}

test("a dropped file leads to the ranking, and from there to one runner's comparison", async ({ page }) => {
  await dropResults(page);
  await expect(panel(page)).toContainText("Every best route is proven.");
  await expect(rows(page, "Ranking")).toHaveText(
    [
      /^1\sAda Öberg\sWomen\s+140\s+140\s16:40\s140$/,
      /^2\s<img.*>\sMen\s+90\s+90\s10:00\s140$/,
      /^3\sBo Lind/,
      /^–\sDi Stone\sWomen\sDid not finish/,
    ],
    { useInnerText: true },
  );
  await expect(page.getByText("Proven best")).toHaveCount(1);
  await expectAccessible(page);

  await button(page, "Bo Lind").click();
  await expect(panel(page)).toContainText("You scored 90 of a possible 140 at your pace.");
  await expect(panel(page)).toContainText("3rd overall · 2nd in Men");
  await expect(rows(page, "Their legs").getByRole("button")).toHaveText([
    "S → 32",
    "32 → 33",
    "33 → 34",
    "34 → S",
  ]);
  await expect(page.getByRole("list", { name: "Controls in order" })).toContainText("35, not scored");
  await expect(mapKey(page).getByRole("listitem")).toHaveText(["Bo Lind", "Best at their pace"]);
  await expect(control(page, "34")).toHaveAccessibleName(/punch 3, arrive 10:00/);
  await button(page, "Timeline of Bo Lind").click();
  await expect(page.getByRole("button", { name: /^Control 3\d, left out$/ })).toHaveText(["31", "35"]);
  await expectAccessible(page);
  expect(await textDownloadedBy(page, () => button(page, "Download PDF").click())).toMatch(/^%PDF/);

  await button(page, "Next runner").click();
  await expect(panel(page)).toContainText("This runner did not finish");
  await expect(rows(page, "Their legs")).toHaveCount(2);
  await expect(mapKey(page).getByRole("listitem")).toHaveText(["Di Stone"]);
});

test("the keyboard finds a runner and comes back to their line, and a name stays text", async ({ page }) => {
  await dropResults(page);
  await page.getByRole("searchbox", { name: "Find a runner" }).fill("oberg");
  await expect(rows(page, "Ranking")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(panel(page)).toContainText("You scored 140");
  await button(page, "Back to the ranking").click();
  await page.getByRole("searchbox").clear();
  await page.getByRole("combobox", { name: "Class" }).selectOption("Men");
  await expect(rows(page, "Ranking").locator("td:first-child")).toHaveText(["1", "2"]);

  await button(page, "Bo Lind").focus();
  await page.keyboard.press("Home");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: markup })).toBeVisible();
  await expect(mapKey(page)).toContainText(markup);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(button(page, markup)).toBeFocused();
});

test("a long ranking comes in pages, and the arrow keys lead across them", async ({ page }) => {
  await dropResults(
    page,
    splitsOf(...Array.from({ length: 210 }, (_, index) => rowsOf(`No. ${index + 1}`, "", "S 35 S"))),
  );
  await expect(rows(page, "Ranking")).toHaveCount(200);
  await button(page, "Next page").click();
  await expect(panel(page)).toContainText("201 to 210 of 210");
  await page.keyboard.press("ArrowUp");
  await expect(button(page, "No. 200")).toBeFocused();
  await expect(button(page, "No. 200")).toBeInViewport();
});

test("the ranking is there before the search, which can be stopped and go on", async ({ page, context }) => {
  // The worker cannot begin until its code arrives.
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await context.route(/\/reviewResults-.*\.js/, (route) => held.then(() => route.continue()));
  await dropResults(page);
  await expect(rows(page, "Ranking")).toHaveCount(4);
  await panel(page).getByRole("button", { name: "Stop" }).click();
  release();
  await expect(panel(page)).toContainText("Stopped");
  await button(page, "Go on").click();
  await expect(panel(page)).toContainText("Every best route is proven.");
});

test("the setter's tables share the map's selection, and nothing there edits the course", async ({
  page,
}) => {
  await dropResults(page);
  await button(page, "Course").click();
  await expect(panel(page)).toContainText("Nobody went to control 31.");
  await expect(control(page, "31")).toHaveAccessibleName(/nobody/);
  await expect(control(page, "34")).toHaveAccessibleName(/3 visits/);
  const circle = (code: string) => control(page, code).locator(".course-target");
  await circle("32").click();
  await expect(button(page, "32")).toHaveAttribute("aria-pressed", "true");
  await page.keyboard.press("Delete");
  await circle("32").dragTo(circle("33"));
  await expect(page.getByRole("button", { name: /^Undo/ })).toHaveAttribute("title", /Add results/);

  await button(page, "Leg times").click();
  await expect(rows(page, "Runners and times on each leg").getByRole("button")).toHaveCount(4);
  await button(page, "Show all legs").click();
  await expect(rows(page, "Runners and times on each leg").filter({ hasText: "32 → 33" })).toContainText(
    "23:20",
  );
  await expectAccessible(page);
});

test("results can be downloaded, removed and brought back", async ({ page }) => {
  await dropResults(page);
  const choose = async (name: string) => {
    await button(page, "More").click();
    await page.getByRole("menuitem", { name }).click();
  };
  expect(await textDownloadedBy(page, () => choose("Download as CSV"))).toContain("Ada Öberg");
  await choose("Remove results");
  await expect(button(page, "Add results…")).toBeVisible();
  await page.locator(".notices").getByRole("button", { name: "Undo" }).click();
  await expect(rows(page, "Ranking")).toHaveCount(4);
});

test("on a phone the sample says that it is made up, and all of it fits", async ({ page }) => {
  await openOnPhone(page);
  await chooseFromFileMenu(page, "Made-up results");
  await expect(panel(page)).toContainText("Made-up results");
  await expect(page.getByRole("tab")).toHaveCount(8);
  const spills = () =>
    page
      .locator(".panel-tab-list, .results-bar, .results-scroll")
      .evaluateAll((parts) => parts.some((part) => part.scrollWidth > part.clientWidth));
  for (const view of ["Course", "Leg times", "Ranking"]) {
    await button(page, view).click();
    await expect(panel(page).getByRole("table").last()).toBeAttached();
    expect(await spills(), view).toBe(false);
  }
  await rows(page, "Ranking").first().click();
  await expect(page.getByText(/^You scored/)).toBeInViewport();
  await expect(mapKey(page)).toContainText("Made-up results");
  expect(await spills()).toBe(false);
  await expectAccessible(page);
});
