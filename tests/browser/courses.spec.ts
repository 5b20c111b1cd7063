import type { Page } from "@playwright/test";
import { twoCoursesJson } from "../support/twoCourses";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile, placeOnMap } from "./mapActions";
import { openOnPhone } from "./openOnPhone";
import { chooseFromFileMenu, expectSaved, pickFile, savedEvent, scoreCard } from "./shell";

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const courseButton = (page: Page) => button(page, /^Course: /);

async function fromCourseMenu(page: Page, name: string) {
  await courseButton(page).click();
  await page.locator("[role^=menuitem]").filter({ hasText: name }).click();
}

async function openTwoCourses(page: Page) {
  await page.goto("./");
  await openEventFile(page, twoCoursesJson);
  await expect(scoreCard(page)).toContainText("105 points Proven best");
}

async function type(page: Page, name: string, text: string) {
  const field = page.getByRole("textbox", { name, exact: true });
  await field.fill(text);
  await field.press("Enter");
}

test("a second course is added, named and changed, and deleting it leaves the event as it was", async ({
  page,
}) => {
  await page.goto("./");
  await openEventFile(page, { ...twoCoursesJson, courses: undefined });
  const before = await savedEvent(page);
  await expect(page.getByText("Edits change")).toHaveCount(0);
  await button(page, "Two courses").click();
  await page.getByRole("menuitem", { name: "Add a course" }).click();
  await expect(page.getByRole("textbox", { name: "Name of course 2" })).toBeFocused();
  await page.keyboard.type("Short\n");
  await type(page, "Name of course 1", "short");
  await expect(page.getByText("Another course is called Short.")).toBeVisible();
  await type(page, "Name of course 1", "Long");
  await expectAccessible(page);
  await button(page, "Done").click();

  await placeOnMap(page, "34").press("Enter");
  await placeOnMap(page, "34").press("Delete");
  await expect(page.getByText("Left control 34 out of “Short”.")).toContainText("East is no longer whole");
  await expect(scoreCard(page)).toContainText("60 points Proven best");
  await expect(button(page, "Undo: Remove 34 (Short)")).toBeVisible();
  await expectAccessible(page);
  await page.locator(".off-course .course-target").click();
  await expect(scoreCard(page)).toContainText("105 points Proven best");

  await fromCourseMenu(page, "Rename, reorder");
  await button(page, "Move Short up").click();
  await expect(page.getByRole("textbox", { name: "Name of course 1" })).toHaveValue("Short");
  await button(page, "Delete Short").click();
  await expect(courseButton(page)).toHaveCount(0);
  expect(await savedEvent(page)).toEqual(before);
});

test("an edit for all courses is saved with them all, and a reload, another tab and a link have them", async ({
  page,
  context,
}) => {
  await openTwoCourses(page);
  await fromCourseMenu(page, "Short");
  await expect(scoreCard(page)).toContainText("100 points Proven best");
  await expectSaved(page);
  const other = await context.newPage();
  await other.goto("./");
  await expect(courseButton(other)).toHaveText("Short");
  await fromCourseMenu(other, "Long");

  await page.getByRole("radio", { name: "all courses" }).check();
  await pickFile(page, "code,points\n32,25\n33,35\n34,45\n", "points.csv");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Import/ })
    .click();
  await expect(scoreCard(page)).toContainText("110 points Proven best");
  await expect(scoreCard(other)).toContainText("120 points Proven best");
  const saved = await savedEvent(page);
  expect([saved.courses, saved.legs]).toEqual([twoCoursesJson.courses, twoCoursesJson.legs]);

  await chooseFromFileMenu(page, "Share a link");
  const link = page.getByRole("textbox", { name: "Link" });
  await expect(link).toHaveValue(/\.show-2$/);
  await other.goto(await link.inputValue());
  await expect(other.getByText("Opened your own copy")).toBeVisible();
  await other.reload();
  await expect(courseButton(other)).toHaveText("Short");
  expect(await savedEvent(other)).toEqual(saved);
});

test("each course has its own plan", async ({ page }) => {
  await openTwoCourses(page);
  await page.getByRole("tab", { name: "Plan" }).click();
  await placeOnMap(page, "32").locator(".course-target").click();
  await expect(placeOnMap(page, "32").locator(".course-order")).toHaveText("1");
  await fromCourseMenu(page, "Short");
  await expect(page.locator(".course-order")).toHaveCount(0);
  await fromCourseMenu(page, "Long");
  await expect(placeOnMap(page, "32").locator(".course-order")).toHaveText("1");
});

test("on a phone the switch fits, and the keyboard chooses a course and its controls", async ({ page }) => {
  await openOnPhone(page);
  await openEventFile(page, twoCoursesJson);
  await expect(page.getByRole("radio", { name: "all courses" })).toBeInViewport({ ratio: 1 });
  await courseButton(page).press("Enter");
  await expect(page.getByRole("menuitemradio", { name: "Long" })).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.getByRole("menuitemradio", { name: "Short" }).and(page.locator(":focus")).press("Enter");
  await fromCourseMenu(page, "Choose this course");
  await page.getByRole("checkbox", { name: "31" }).press("Space");
  await expect(page.getByRole("dialog")).toContainText("2 of 4 controls");
  await expectAccessible(page);
  await button(page, "Done").click();
  await expect(scoreCard(page)).toContainText("50 points Proven best");
});
