import { expect, expectAccessible, test } from "./fixtures";
import {
  alertSaying,
  chooseFromFileMenu,
  eventNameField,
  expectOpenEvent,
  renameTo,
  scoreCard,
} from "./shell";

for (const colorScheme of ["light", "dark"] as const) {
  test(`the page, its menu and its dialogs pass axe in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto("./");
    await expect(scoreCard(page)).toContainText(/\d+ points/);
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
  await expect(page.getByRole("region", { name: "Planner" })).toHaveCSS("width", "520px");
});

test("on a phone the sheet is lowered and raised, and the score stays in view", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("./");
  await page.getByRole("button", { name: "Lower the panel" }).click();
  await expect(page.getByRole("tabpanel")).toBeHidden();
  await expect(scoreCard(page)).toBeInViewport({ ratio: 1 });
  await page.getByRole("tab", { name: "Route" }).click();
  const half = await page.getByRole("tabpanel").boundingBox();
  await page.getByRole("button", { name: "Raise the panel" }).click();
  expect((await page.getByRole("tabpanel").boundingBox()).height).toBeGreaterThan(half.height + 200);
});

test("a rendering error shows a way back", async ({ page }) => {
  await page.goto("./");
  await expect(scoreCard(page)).toContainText(/\d+ points/);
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
  await expect(scoreCard(page)).toContainText(/\d+ points/);
  await mend.evaluate((run) => run());
  await wayBack.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("textbox", { name: "Event name" })).toHaveValue("Club night");
});
