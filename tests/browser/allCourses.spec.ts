import type { Page } from "@playwright/test";
import { classSplits, parkCoursesJson } from "../support/parkCourses";
import { expect, expectAccessible, test } from "./fixtures";
import { drop } from "./importActions";
import { openEventFile } from "./mapActions";
import { expectSaved, scoreCard, textDownloadedBy } from "./shell";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const overview = (page: Page) => page.getByRole("dialog", { name: "All courses" });
const panel = (page: Page) => page.getByRole("tabpanel", { name: "Results" });
const ranked = (page: Page) => page.getByRole("table", { name: "Ranking" }).locator("tbody tr");

async function fromCourseMenu(page: Page, role: "menuitem" | "menuitemradio", name: string) {
  await page.getByRole("button", { name: /^Course: / }).click();
  await page.getByRole(role, { name }).click();
}

async function open(page: Page, ...more: object[]) {
  const event = { ...parkCoursesJson, courses: [...parkCoursesJson.courses, ...more] };
  await page.goto("./");
  await openEventFile(page, event);
}

test("one table has every course's best score and findings, and opens or prints a course", async ({
  page,
}) => {
  const must = { compulsory: true, closes: 100 };
  await open(page, { name: "<i>Clash</i>", controls: { 31: must, 32: must } });
  await fromCourseMenu(page, "menuitem", "All courses…");
  await expect(overview(page).getByText("Checked.", { exact: true })).toBeVisible();
  await expect(overview(page).locator("tbody")).toHaveText(
    [
      /^Long\s+6:40\s+3\s+60\s+60 proven\s+6:40\s+\w/,
      /^Short\s+5:00\s+2\s+55\s+55 proven\s+5:00\s+\w/,
      /^<i>Clash<\/i>[^]*No legal route\s+Compulsory controls 31 and 32/,
    ],
    { useInnerText: true },
  );
  await expectAccessible(page);
  await button(page, "Short").click();
  await expect(button(page, "Course: Short")).toBeVisible();
  await expect(scoreCard(page)).toContainText("55");

  await fromCourseMenu(page, "menuitem", "All courses…");
  await button(page, "Print all…").click();
  await expect(page.getByRole("radio", { name: /^All/ })).toBeChecked();
  await page.keyboard.press("Escape");
  await fromCourseMenu(page, "menuitem", "All courses…");
  await button(page, "Print Long").click();
  await expect(page.getByRole("dialog").getByRole("radio", { name: /Long/ }).first()).toBeChecked();
});

test("the table gives nothing away while the best route is hidden", async ({ page }) => {
  await open(page);
  await page.getByRole("tab", { name: "Plan" }).click();
  await button(page, "Hide the best route").click();
  await fromCourseMenu(page, "menuitem", "All courses…");
  await expect(overview(page).locator("tbody")).toHaveText(
    [/^Long\s+6:40\s+3\s+60\s*$/, /^Short\s+5:00\s+2\s+55\s*$/],
    {
      useInnerText: true,
    },
  );
});

test("results find their course by class, and the user matches the rest", async ({ page }) => {
  await open(page);
  await drop(page, { "splits.csv": classSplits });
  await expect(page.getByRole("dialog")).toContainText("1 runner on Long and 2 runners on Short.");
  await button(page, "Add results").click();
  await expect(ranked(page)).toHaveText([/Astrid/]);
  await expect(panel(page)).toContainText("2 runners have no course, and are in no ranking: Open.");

  await fromCourseMenu(page, "menuitemradio", "Short");
  await expect(ranked(page)).toHaveText([/Chloe[^]*55/, /Bruno[^]*45/]);
  await button(page, "Match classes to courses…").click();
  await expectAccessible(page);
  await page.getByRole("combobox", { name: "Course of Open" }).selectOption("Short");
  await button(page, "Done").click();
  await expect(ranked(page)).toHaveCount(4);
  await expect(panel(page)).not.toContainText("no course");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(ranked(page)).toHaveCount(2);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(ranked(page)).toHaveCount(4);

  await expectSaved(page);
  await page.reload();
  await fromCourseMenu(page, "menuitemradio", "Short");
  await page.getByRole("tab", { name: "Results" }).click();
  await panel(page).getByRole("button", { name: "More" }).click();
  const table = await textDownloadedBy(page, () =>
    page.getByRole("menuitem", { name: "Download as CSV" }).click(),
  );
  expect(table.match(/Astrid|Bruno|Chloe|Dag|Eva/g)).toEqual(["Chloe", "Bruno", "Dag", "Eva"]);
  await button(page, "Replay").click();
  await expect(page.getByRole("group", { name: "Scoreboard" })).toContainText("Chloe");
  await expect(page.getByRole("group", { name: "Scoreboard" })).not.toContainText("Astrid");
});

test("a course that nobody ran says so, and learns its legs from the runners of all", async ({ page }) => {
  await open(page, { name: "Kids", controls: { 32: null } });
  await fromCourseMenu(page, "menuitemradio", "Kids");
  await drop(page, { "splits.csv": classSplits });
  await button(page, "Add results").click();
  await expect(panel(page)).toContainText("No runners on Kids");
  await button(page, "Leg times").click();
  await expect(panel(page)).toContainText("5 runners");
  await button(page, "Use the learned times").click();
  await expect(panel(page)).toContainText("The event uses the learned times.");
});
