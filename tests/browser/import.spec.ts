import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Page } from "@playwright/test";
import { twoControlsJson } from "../support/twoControls";
import { expect, expectAccessible, test } from "./fixtures";
import { confirm, drop, importAddWindowsAndShare, importButton, paste, preview } from "./importActions";
import { openEventFile } from "./mapActions";
import { alertSaying, expectOpenEvent, savedEvent } from "./shell";

const samples = join(resolve(process.env.TIME_O_DATA ?? "../shared"), "samples");
const norwegian = ["iof3-ocad2020-score-o-norway.xml", "txt-score-o-norway-points.sco"];

const place = (id: string, x: number, y: number) =>
  `<Control><Id>${id}</Id><MapPosition x="${x}" y="${y}" unit="mm"/></Control>`;
const onCourse = (id: string, type = "Control") =>
  `<CourseControl type="${type}"><Control>${id}</Control></CourseControl>`;
const course = (name: string, ...ids: string[]) =>
  `<Course><Name>${name}</Name>${onCourse("S1", "Start")}${ids.map((id) => onCourse(id)).join("")}${onCourse("M1", "Finish")}</Course>`;
const courseFile = (x: number) =>
  `<CourseData iofVersion="3.0"><Event><Name>Twin</Name></Event><RaceCourseData><Map><Scale>10000</Scale></Map>
  ${place("S1", 0, 0)}${place("114", x, 0)}${place("115", 30, 30)}${place("116", 0, 30)}${place("M1", 0, 5)}
  ${course("Long", "114", "115", "116")}${course("Short", "114", "115")}</RaceCourseData></CourseData>`;

const undoButton = (page: Page) => page.getByRole("banner").getByRole("button", { name: /^Undo/ });

test.beforeEach(async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./");
  await expectOpenEvent(page, "Club night");
});

test("the two Norwegian files become an event with windows, a proven route and a link", async ({
  page,
  browser,
}) => {
  test.skip(!existsSync(join(samples, norwegian[0])), `Skipped: there are no samples in ${samples}.`);
  const files = Object.fromEntries(
    norwegian.map((name) => [name, readFileSync(join(samples, name), "utf8")]),
  );
  await importAddWindowsAndShare(page, browser, files, "25 controls · 340 points");
});

test("so do a list of points and its course file, dropped in that order", async ({ page, browser }) => {
  const files = { "twin.sco": "114, 10\n115, 20\n116, 5\n", "twin.xml": courseFile(30) };
  await importAddWindowsAndShare(page, browser, files, "3 controls · 35 points");
});

test("the course and the defaults are chosen in the preview", async ({ page }) => {
  await drop(page, { "twin.xml": courseFile(30) });
  await preview(page).getByLabel("Course").selectOption("Short");
  await preview(page).getByLabel("Missing points").selectOption("The same for each");
  await preview(page).getByLabel("Points for each").fill("7");
  await preview(page).getByLabel("Time limit").fill("soon");
  await importButton(page).click();
  await expect(preview(page).getByLabel("Time limit")).toBeFocused();
  await preview(page).getByLabel("Time limit").fill("45");
  await confirm(page);
  expect(await savedEvent(page)).toMatchObject({
    rules: { timeLimit: 2700 },
    controls: [{ points: 7 }, { points: 7 }],
  });
});

test("a revised course file moves a control, keeps its points, and is one undo step", async ({ page }) => {
  await drop(page, { "twin.xml": courseFile(30), "twin.sco": "114, 10\n115, 20\n116, 5\n" });
  await confirm(page);
  const before = await savedEvent(page);
  await drop(page, { "revised.xml": courseFile(50) });
  await expect(page.getByRole("radio", { name: "Into the open event" })).toBeChecked();
  await confirm(page);
  const [moved] = (await savedEvent(page)).controls;
  expect([moved.points, moved.position.x - before.controls[0].position.x]).toEqual([10, 200]);
  await undoButton(page).click();
  expect(await savedEvent(page)).toEqual(before);
  await expect(undoButton(page)).toBeDisabled();
});

test("a table's doubt is a question, and its columns can be changed", async ({ page }) => {
  await paste(page, "S\t59.9\t10.7\n31\t59.901\t10.702\n32\t59.903\t10.701\n");
  await expect(importButton(page)).toBeDisabled();
  await expectAccessible(page);
  await preview(page).getByRole("alert").getByRole("button").first().click();
  await expect(importButton(page)).toBeEnabled();
  await preview(page).getByLabel("Column 3").selectOption("Latitude");
  await confirm(page);
  expect((await savedEvent(page)).start.position).toEqual({ lat: 10.7, lng: 59.9 });
});

test("a table that cannot be read shows its columns, and pointing at them mends it", async ({ page }) => {
  await paste(page, "code\tvalue\tworth\tgps\nS\t\t\t59.9, 10.7\n31\teasy\t20\t59.903, 10.705\n");
  await expect(preview(page).getByRole("alert")).toContainText('"easy" is not a number');
  await expect(importButton(page)).toBeDisabled();
  await expectAccessible(page);
  await preview(page).getByLabel("worth").selectOption("Points");
  await confirm(page);
  expect((await savedEvent(page)).controls).toEqual([
    { code: "31", points: 20, position: { lat: 59.903, lng: 10.705 } },
  ]);
});

test("degrees and minutes in columns change axes together", async ({ page }) => {
  await paste(page, "code\tlat deg\tlat min\tlon deg\tlon min\nS\t59\t30\t10\t15\n31\t59\t31\t10\t16\n");
  await preview(page).getByLabel("lat deg").selectOption("Longitude");
  await confirm(page);
  expect((await savedEvent(page)).start.position).toEqual({ lat: 10.25, lng: 59.5 });
});

test("a course file with no scale asks for one, which can be typed", async ({ page }) => {
  await drop(page, { "twin.xml": courseFile(30).replace(/<Map>.*<\/Map>/, "") });
  await expect(preview(page).getByRole("button", { name: "1:15,000" })).toBeVisible();
  await expect(importButton(page)).toBeDisabled();
  await preview(page).getByLabel("Map scale").fill("1:6000");
  await preview(page).getByLabel("Map scale").press("Enter");
  await confirm(page);
  expect((await savedEvent(page)).controls[0].position).toEqual({ x: 180, y: 0 });
});

test("a refused file and a cancelled preview change nothing", async ({ page }) => {
  const before = await savedEvent(page);
  await drop(page, { "cut.xml": courseFile(30).slice(0, 200) });
  await expect(alertSaying(page, "cut.xml")).toBeVisible();
  await drop(page, { "twin.xml": courseFile(30) });
  await preview(page).getByRole("button", { name: "Cancel" }).click();
  expect(await savedEvent(page)).toEqual(before);
});

test("times pasted into the legs grid are one undo step, and a bad cell stops them all", async ({ page }) => {
  await openEventFile(page, { ...twoControlsJson, name: "Legs to paste" });
  await page.getByRole("tab", { name: "Legs" }).click();
  await page.getByRole("gridcell", { name: /^3:00/ }).click();
  await paste(page, "1\tsoon\n");
  await expect(alertSaying(page, 'S to 32: "soon"')).toBeVisible();
  await expect(undoButton(page)).toBeDisabled();
  await paste(page, "1,5\t2,5\r\n");
  await expect(undoButton(page)).toHaveAccessibleName("Undo: Paste 2 legs");
  await paste(page, "\t31\tS\n32\t0:50\tx\n");
  await expect(page.getByText("by their headings")).toBeVisible();
  const legs = { ...twoControlsJson.legs, S: { 31: 90, 32: 150 } };
  expect((await savedEvent(page)).legs).toEqual({ ...legs, 32: { 31: 50, S: null } });
  await undoButton(page).click();
  expect((await savedEvent(page)).legs).toEqual(legs);
});

test("windows in times of day go into the open event, from a mass start that can be typed", async ({
  page,
}) => {
  await openEventFile(page, { ...twoControlsJson, name: "Morning" });
  await paste(page, "Code\tOpens\tCloses\n31\t10:30\t10:50\n32\t10:40\t11:15\n");
  await expect(page.getByRole("radio", { name: "Into the open event" })).toBeChecked();
  await preview(page).getByRole("button", { name: "start at 10:00" }).click();
  await preview(page).getByLabel("mass start").fill("10:20");
  await confirm(page);
  expect((await savedEvent(page)).controls).toMatchObject([
    { opens: 600, closes: 1800 },
    { opens: 1200, closes: 3300 },
  ]);
});

test("controls that are imported far from the open event's come into view", async ({ page }) => {
  await openEventFile(page, { ...twoControlsJson, name: "Near" });
  await drop(page, { "far.csv": "code,x,y\nS,0,0\n41,5300,5000\n42,5000,5400\n" });
  await page.getByRole("radio", { name: "Into the open event" }).check();
  await confirm(page);
  await expect(page.locator('[data-place="42"]')).toBeInViewport();
});
