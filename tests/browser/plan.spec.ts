import { twoControlsJson } from "../support/twoControls";
import { expect, expectAccessible, test } from "./fixtures";
import { centreOf, openEventFile, placeOnMap } from "./mapActions";

// Its best route is S, 31 (wait until 4:00), 32, S at 10:10: 50 − 10 = 40.
const event = { ...twoControlsJson, name: "Two controls" };

const group = (page, name) => page.getByRole("group", { name, exact: true });
const button = (within, name) => within.getByRole("button", { name, exact: true });
const unfold = (page, title) => page.getByRole("heading", { name: title }).getByRole("button").click();
const showTab = (page, name) => page.getByRole("tab", { name }).click();
const stops = (page) => page.getByRole("table", { name: "Stops" }).getByRole("rowheader");

async function pick(page, ...codes) {
  for (const code of codes) await placeOnMap(page, code).locator(".course-target").click({ force: true });
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, event);
  await showTab(page, "Plan");
  await expect(group(page, "Best for me")).toContainText(/40 points.*Proven best/);
});

test("a plan drawn by hand is scored, reordered, and still there after a reload", async ({ page }) => {
  await pick(page, "32", "31");
  await expect(group(page, "My plan")).toContainText("0 points 30 − 30 late · back at 12:10");
  await expect(page.getByRole("row", { name: /^31/ })).toContainText("missed by 4:40");
  await expect(group(page, "Best single change")).toContainText("Move 32 after 31: gains 40 points.");
  for (const title of ["Pick controls", "My pace", "If I run slower", "Must take", "From mid-race"]) {
    await unfold(page, title);
  }
  await expectAccessible(page);

  await button(page, "Move 31 earlier").click();
  await expect(group(page, "My plan")).toContainText("40 points");
  await expect(button(page, "Move 31 earlier")).toBeFocused();
  await page.getByRole("row", { name: /^31/ }).dragTo(page.getByRole("row", { name: /^32/ }));
  await expect(stops(page)).toHaveText(["S", "32", "S", "31", "S"]);
  await button(page, "Make it").click();

  await page.reload();
  await showTab(page, "Plan");
  await expect(stops(page)).toHaveText(["S", "31", "32", "S"]);
});

test("the keyboard draws a plan, and neither keys nor a drag change the event", async ({ page }) => {
  await showTab(page, "Controls");
  await pick(page, "31");
  await showTab(page, "Plan");
  await placeOnMap(page, "31").focus();
  for (const key of ["Enter", "Delete", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(stops(page)).toHaveText(["S", "31", "32", "S"]);
  await page.keyboard.press("Control+z");
  await expect(stops(page)).toHaveText(["S", "31", "S"]);

  const { x, y } = await centreOf(page, "32");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 40, { steps: 4 });
  await page.mouse.up();
  await expect(stops(page)).toHaveText(["S", "31", "S"]);
  await expect(page.getByRole("banner").getByRole("button", { name: /^Undo/ })).toBeDisabled();

  await button(page, "Finish it").click();
  await expect(stops(page)).toHaveText(["S", "31", "32", "S"]);
});

test("my pace, my marks and where I am change my best route, and not the event's", async ({ page }) => {
  const best = group(page, "Best for me");
  await unfold(page, "My pace");
  await page.getByLabel("My share of the leg times").fill("90");
  await page.keyboard.press("Enter");
  await expect(best).toContainText("50 points");
  await unfold(page, "If I run slower");
  await page.getByLabel("Safety margin").selectOption("20");
  await expect(best).toContainText("40 if 20% slower");
  await page.getByLabel("Safety margin").selectOption("0");

  await unfold(page, "Must take");
  await page.getByRole("toolbar", { name: "Avoid" }).getByRole("button", { name: /^32/ }).click();
  await expect(best).toContainText("20 points");
  await page.getByRole("toolbar", { name: "Must take" }).getByRole("button", { name: /^31/ }).click();
  await unfold(page, "From mid-race");
  await page.getByLabel("The time is").fill("3:00");
  await page.keyboard.press("Enter");
  await expect(best).toContainText("No legal route takes every must-take control");
  await page.getByLabel("I am at").selectOption("31");
  await expect(best).toContainText("20 points");
  await expect(page.getByRole("status", { name: "Best score" })).toContainText("40 points");

  await page.reload();
  await showTab(page, "Plan");
  await expect(page.getByRole("heading", { name: "From mid-race" })).toContainText("at 31 at 3:00");
  await expect(best).toContainText("20 points");
});

test("a hidden best route shows nowhere until it is asked for, even after a reload", async ({ page }) => {
  await button(page, "Hide the best route").click();
  await page.reload();
  for (const tab of ["Controls", "Legs", "Route", "Check", "Plan"]) {
    await showTab(page, tab);
    await expect(page.getByRole("status", { name: "Best score" })).toContainText("hidden");
    await expect(page.getByRole("main")).not.toContainText(/40 points|10:10|punch 1|on the best route/);
    await expect(page.locator(".course-punch, .legs-on-route, .timeline-chart .timeline-punch")).toHaveCount(
      0,
    );
  }
  await pick(page, "31");
  await expect(group(page, "Finish my plan from here")).toHaveCount(0);
  await expect(group(page, "Best single change")).not.toContainText("32");
  await button(page, "Give me a hint").click();
  await expect(group(page, "Best single change")).toContainText("Add 32 after 31");
  await expectAccessible(page);
  await button(page, "Show the best route").click();
  await expect(group(page, "Best for me")).toContainText("40 points");
});

test("each event has a plan of its own, which outlasts the removal of a control", async ({ page }) => {
  await pick(page, "31", "32");
  await showTab(page, "Controls");
  await pick(page, "31");
  await placeOnMap(page, "31").press("Delete");
  await showTab(page, "Plan");
  await expect(stops(page)).toHaveText(["S", "32", "S"]);
  await page.getByRole("banner").getByRole("button", { name: /^Undo/ }).click();
  await expect(stops(page)).toHaveText(["S", "31", "32", "S"]);
  await openEventFile(page, { ...event, name: "Another" });
  await expect(group(page, "My plan")).toContainText("No penalty · back at 0:00");
});
