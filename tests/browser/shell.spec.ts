import { clubEvent } from "../support/cases";
import { twoControlsJson } from "../support/twoControls";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile, placeOnMap } from "./mapActions";
import { openOnPhone } from "./openOnPhone";
import {
  alertSaying,
  chooseFromFileMenu,
  eventNameField,
  expectOpenEvent,
  pickFile,
  renameTo,
  scoreCard,
  textDownloadedBy,
} from "./shell";

for (const colorScheme of ["light", "dark"] as const) {
  test(`the page, its menu and its dialogs pass axe in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto("./");
    await expect(scoreCard(page)).toContainText("Proven best");
    await expectAccessible(page);
    await page.getByRole("button", { name: "Club night", exact: true }).click();
    await expectAccessible(page);
    await page.getByRole("menuitem", { name: "Rename" }).click();
    await expect(page.getByRole("textbox", { name: "Event name" })).toBeFocused();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Help" }).click();
    await expect(page.getByRole("dialog")).toContainText("with the leg times given");
    await expectAccessible(page);
  });
}

test("the keys undo and redo an edit, but leave typing to the browser", async ({ page }) => {
  await page.goto("./");
  await renameTo(page, "Autumn");
  await page.keyboard.press("ControlOrMeta+z");
  await expectOpenEvent(page, "Club night");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expectOpenEvent(page, "Autumn");
  await page.keyboard.type("x");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByRole("textbox", { name: "Event name" })).toHaveValue("Autumn");
  await expectOpenEvent(page, "Autumn");
});

test("Delete removes the selected control, but neither the start nor anything while typing", async ({
  page,
}) => {
  await page.goto("./");
  await placeOnMap(page, "31").locator(".course-target").click();
  await (await eventNameField(page)).press("Delete");
  await expect(placeOnMap(page, "31")).toHaveAttribute("aria-pressed", "true");
  await page.getByRole("tab", { name: "Event" }).press("Delete");
  await expect(placeOnMap(page, "31")).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(placeOnMap(page, "31")).toHaveCount(1);
  await placeOnMap(page, "S").locator(".course-target").click();
  await page.keyboard.press("Delete");
  await expect(page.getByText("Every event has a start.")).toBeVisible();
  await expect(placeOnMap(page, "S")).toHaveCount(1);
});

test("Ctrl+O opens a file, and Ctrl+S saves it with what is still being typed", async ({ page }) => {
  await page.goto("./");
  const picker = page.waitForEvent("filechooser");
  await expectOpenEvent(page, "Club night");
  await page.keyboard.press("ControlOrMeta+o");
  const buffer = Buffer.from(JSON.stringify({ ...twoControlsJson, name: "Example" }));
  await (await picker).setFiles({ name: "event.json", mimeType: "application/json", buffer });
  await expectOpenEvent(page, "Example");
  await (await eventNameField(page)).fill("Half typed");
  const text = await textDownloadedBy(page, () => page.keyboard.press("ControlOrMeta+s"));
  expect(JSON.parse(text)).toEqual({ ...twoControlsJson, name: "Half typed" });
});

test("a notice lies on the map, clear of the panel and the timeline", async ({ page }) => {
  await page.goto("./");
  await pickFile(page, "{", "broken.json");
  const notice = await alertSaying(page, "broken.json").boundingBox();
  const map = await page.getByRole("region", { name: "Map", exact: true }).boundingBox();
  expect(notice.x + notice.width).toBeLessThan(map.x + map.width);
  expect(notice.y + notice.height).toBeLessThan(map.y + map.height);
});

test("on a phone the route table of a 12-hour event needs no sideways scrolling", async ({ page }) => {
  await openOnPhone(page);
  await openEventFile(page, clubEvent({ controls: 12, minutes: 720, windowShare: 1, seed: 1 }));
  await page.getByRole("tab", { name: "Route" }).click();
  await expect(scoreCard(page)).toContainText("Proven best");
  expect((await page.getByRole("table", { name: "Route" }).boundingBox()).width).toBeLessThanOrEqual(390);
});

test("typing is handed in when another tab of the panel is clicked", async ({ page }) => {
  await page.goto("./");
  await (await eventNameField(page)).fill("Typed");
  await page.getByRole("tab", { name: "Legs" }).click();
  await expectOpenEvent(page, "Typed");
});

test("a new event says what to do next", async ({ page }) => {
  await page.goto("./");
  await chooseFromFileMenu(page, "New event");
  await expect(scoreCard(page)).toContainText("Add controls on the map");
});

test("the panel is widened with the arrow keys", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("separator", { name: "Panel width" }).press("ArrowLeft");
  await expect(page.getByRole("region", { name: "Planner" })).toHaveCSS("width", "580px");
});

test("on a phone the drawer is lowered and raised, and the score stays in view", async ({ page }) => {
  await openOnPhone(page);
  await page.getByRole("button", { name: "Lower the panel" }).click();
  await expect(page.getByRole("tabpanel")).toBeHidden();
  await expect(scoreCard(page)).toBeInViewport({ ratio: 1 });
  await page.getByRole("tab", { name: "Route" }).click();
  const half = await page.getByRole("tabpanel").boundingBox();
  await page.getByRole("button", { name: "Raise the panel" }).click();
  await expect
    .poll(async () => (await page.getByRole("tabpanel").boundingBox()).height)
    .toBeGreaterThan(half.height + 200);
});

test("a rendering error shows a way back", async ({ page }) => {
  await page.goto("./");
  await expect(scoreCard(page)).toContainText("Proven best");
  const mend = await page.evaluateHandle(() => {
    const { createElement } = document;
    document.createElement = function (tag) {
      if (tag === "input") throw new Error("On purpose");
      return createElement.call(this, tag);
    };
    return () => void (document.createElement = createElement);
  });
  await page.getByRole("tab", { name: "Event" }).click();
  const wayBack = alertSaying(page, "The Event tab could not be shown");
  await expect(wayBack.getByRole("button", { name: "Download the event" })).toBeVisible();
  await expect(scoreCard(page)).toContainText("Proven best");
  await mend.evaluate((run) => run());
  await wayBack.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("textbox", { name: "Event name" })).toHaveValue("Club night");
});

test("the first screen loads no reader of tables, PDFs or TIFFs", async ({ page }) => {
  const scripts = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  await page.goto("./");
  await expect(scoreCard(page)).toContainText("Proven best");
  const loaded = (await Promise.all(scripts)).join();
  expect(
    ["Proven best", "BAD_DELIMITERS", "FlateDecode", "StripOffsets"].filter((mark) => loaded.includes(mark)),
  ).toEqual(["Proven best"]);
});
