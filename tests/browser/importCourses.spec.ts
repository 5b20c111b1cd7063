import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./fixtures";
import { confirm, drop, paste, preview } from "./importActions";
import { expectOpenEvent, savedEvent, scoreCard } from "./shell";

const fixture = (name: string) => ({ [name]: readFileSync(`tests/fixtures/rules/${name}`, "utf8") });

test.beforeEach(async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./");
  await expectOpenEvent(page, "Club night");
});

test("a file brings all its score courses, and a table then renames and rescores them", async ({ page }) => {
  await drop(page, fixture("courses.xml"));
  await preview(page).getByLabel("Course", { exact: true }).selectOption("All 3 courses");
  const totals = preview(page).getByRole("status").getByRole("definition");
  await expect(totals).toHaveText([
    "4 controls · 60 points · 90:00",
    "2 controls · 90 points · 45:00",
    "2 controls · 15 points · 60:00",
  ]);
  await expect(preview(page)).toContainText("Juniors has the start S2 in the file, but here it has S1");
  await expectAccessible(page);
  await confirm(page);
  await expect(scoreCard(page)).toContainText("60 points Proven best");

  await paste(page, "Code\tNew code\tPoints\n31\t34\t7\n34\t31\t\n");
  await expect(page.getByRole("radio", { name: "Into the open event" })).toBeChecked();
  await expect(preview(page)).toContainText("Renamed: 31 to 34, 34 to 31.");
  await preview(page).getByLabel("Import for").selectOption("Short 45 min");
  await expect(totals).toContainText(["60 points", "47 points", "15 points"]);
  await confirm(page);
  await expect(scoreCard(page)).toContainText("47 points Proven best");
  const { courses } = await savedEvent(page);
  expect(courses[1].controls).toEqual({ 34: { points: 7 }, 32: null, 132: null, 33: null });
});

test("the columns of the new rules are found, and can be left out", async ({ page }) => {
  await drop(page, fixture("controls.csv"));
  await expect(preview(page)).toContainText(
    "Groups: North (50 more for all), Either (only the best counts).",
  );
  await preview(page).getByLabel("group bonus", { exact: true }).selectOption("Leave out");
  await expect(preview(page)).toContainText("Groups: North, Either (only the best counts).");
  await confirm(page);
  await expect(scoreCard(page)).toContainText("70 points Proven best");
});
