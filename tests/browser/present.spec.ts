import type { Page } from "@playwright/test";
import { twoControlsJson } from "../support/twoControls";
import { expect, expectAccessible, test } from "./fixtures";
import { alertSaying, expectOpenEvent, expectSaved, pickFile, scoreCard } from "./shell";

const stage = (page: Page) => page.getByRole("dialog");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const clock = (page: Page) => stage(page).getByRole("timer");
const entrant = (page: Page, name: string) => stage(page).getByRole("region", { name });
const figure = (page: Page, name: string) => entrant(page, name).locator("strong");
const thisStep = (page: Page) => stage(page).getByRole("region", { name: "This step" });

async function open(page: Page, changes = {}) {
  await page.goto("./");
  await pickFile(page, { ...twoControlsJson, name: "Two controls", ...changes });
  await expectOpenEvent(page, "Two controls");
}

/** Waits for the search first: a key that is pressed before there is a route has nothing to move. */
async function present(page: Page) {
  await expect(scoreCard(page)).toContainText(/Proven best|No legal route|hidden/);
  await button(page, "Present").click();
  await expect(stage(page)).toBeFocused();
}

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** A plan that takes only 32, as the Plan tab would have stored it. */
async function keepPlan(page: Page, isBestHidden: boolean) {
  await expectSaved(page);
  const plan = { stops: ["32"], paceFactor: 1, margin: 0, mustTake: [], avoid: [] };
  await page.evaluate(
    (kept) => localStorage.setItem(`time-o:plan:${sessionStorage.getItem("time-o:open-event")}`, kept),
    JSON.stringify({ plan, isBestHidden }),
  );
  await page.reload();
}

test("the replay is stepped by keyboard, with the clock, the score and a window that opens and closes", async ({
  page,
}) => {
  await open(page);
  await present(page);
  const window = stage(page).locator(".race-drawing .window-mark");
  await expect(clock(page)).toHaveText("0:00");
  await expect(window).toHaveAttribute("data-window", "not-yet-open");
  for (const [time, score, doing, state] of [
    ["3:00", "0", "Waiting at 31 until 4:00", "not-yet-open"],
    ["4:00", "20", "Punches 31 for 20", "open"],
    ["6:50", "50", "Punches 32 for 30", "closed"],
    ["10:10", "40", "50 − 10 late", "closed"],
  ]) {
    await press(page, "ArrowRight");
    await expect(clock(page)).toHaveText(time);
    await expect(figure(page, "Best route")).toHaveText(score);
    await expect(entrant(page, "Best route")).toContainText(doing);
    await expect(window).toHaveAttribute("data-window", state);
  }
  await expectAccessible(page);
  await press(page, "Home", "Shift+ArrowRight");
  await expect(clock(page)).toHaveText("0:13");
});

test("halfway through a leg the runner is halfway between its ends", async ({ page }) => {
  await open(page);
  await present(page);
  await stage(page).getByRole("slider").fill("325");
  await expect(clock(page)).toHaveText("5:25");
  const [runner, from, to] = await Promise.all(
    [".race-halo", "[data-place='31'] .course-target", "[data-place='32'] .course-target"].map(
      async (part) => {
        const { x, y, width, height } = await stage(page).locator(part).boundingBox();
        return { x: x + width / 2, y: y + height / 2 };
      },
    ),
  );
  expect(Math.hypot(from.x - to.x, from.y - to.y)).toBeGreaterThan(300);
  expect(Math.hypot(runner.x - (from.x + to.x) / 2, runner.y - (from.y + to.y) / 2)).toBeLessThan(2);
});

for (const reducedMotion of ["no-preference", "reduce"] as const) {
  test(`it plays to the end, and glides unless motion is reduced: ${reducedMotion}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion });
    await open(page);
    await present(page);
    await clock(page).evaluate((timer) => {
      const seen = (globalThis.seen = new Set());
      const look = { subtree: true, characterData: true, childList: true };
      new MutationObserver(() => seen.add(timer.textContent)).observe(timer, look);
    });
    await press(page, "+", "+", "+", "+", "Space");
    await expect(clock(page)).toHaveText("10:10");
    await expect(button(page, "Play (Space)")).toBeVisible();
    const seen = await page.evaluate(() => [...globalThis.seen]);
    if (reducedMotion === "reduce") expect(seen).toEqual(["3:00", "4:00", "6:50", "10:10"]);
    else expect(seen.length).toBeGreaterThan(10);
  });
}

test("no key edits the event behind it, and closing gives back the screen and the focus", async ({
  page,
}) => {
  await open(page);
  await page.locator("[data-place='31'] .course-target").click();
  await present(page);
  await page.waitForFunction(() => document.fullscreenElement);
  await press(page, "Delete", "Escape");
  await expect(button(page, "Present")).toBeFocused();
  await page.waitForFunction(() => !document.fullscreenElement);
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a plan races the best route", async ({ page }) => {
  await open(page);
  await keepPlan(page, false);
  await present(page);
  await stage(page).getByRole("slider").fill("200");
  await expect(figure(page, "My plan")).toHaveText("30");
  await expect(figure(page, "Best route")).toHaveText("0");
  await expect(stage(page).locator(".race-runner")).toHaveCount(2);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  await button(page, "Race my plan").click();
  await expect(entrant(page, "My plan")).toBeHidden();
});

test("a hidden best route is given away by neither view until it is asked for", async ({ page }) => {
  await open(page);
  await keepPlan(page, true);
  await present(page);
  await expect(clock(page)).toHaveText("0:00");
  await press(page, "End");
  await expect(clock(page)).toHaveText("6:40");
  await expect(entrant(page, "Best route")).toBeHidden();
  await button(page, "How it was found").click();
  await expect(stage(page)).toContainText("The best route is hidden");
  await stage(page).getByRole("button", { name: "Show the best route" }).click();
  await expect(thisStep(page)).toContainText("Begin at the start");
});

test("a large event gets the chart and the lesson, which steps to the proven score", async ({ page }) => {
  await page.goto("./");
  await expect(scoreCard(page)).toContainText("Proven best");
  const [score] = /\d+/.exec(await scoreCard(page).innerText());
  await present(page);
  await button(page, "How it was found").click();
  await expect(stage(page).getByRole("figure")).toContainText(`At most ${score}Best found ${score}`);
  await expect(stage(page)).toContainText("Too large to step through");
  await expectAccessible(page);

  await button(page, "Open the lesson").click();
  await expect(thisStep(page)).toContainText("Begin at the start");
  await press(page, "ArrowRight", "ArrowRight");
  await expect(thisStep(page)).toContainText(/Choose 3\d/);
  await press(page, "End");
  await expect(thisStep(page)).toContainText("Proven best: 170");
  await expectAccessible(page);
});

test("an event without positions is run on a diagram, and its codes stay text", async ({ page }) => {
  const code = "<b>x</b>";
  await open(page, {
    start: { code: "S" },
    controls: [{ code, points: 5 }],
    legs: { S: { [code]: 60 }, [code]: { S: 60 } },
  });
  await present(page);
  await press(page, "ArrowRight");
  await expect(entrant(page, "Best route")).toContainText(`Punches ${code} for 5`);
  await expect(stage(page).locator(".race-runner")).toBeVisible();
});

test("an event with no legal route says so", async ({ page }) => {
  await open(page, { finish: { code: "F" } });
  await present(page);
  await expect(stage(page)).toContainText("No legal route");
});

test("where its code cannot be loaded the page says so and goes on", async ({ page }) => {
  await page.route("**/assets/Presentation-*.js", (route) => route.abort());
  await open(page);
  await button(page, "Present").click();
  await expect(alertSaying(page, "could not be loaded")).toBeVisible();
  await page.unrouteAll();
  await Promise.all([page.waitForEvent("load"), button(page, "Save and reload").click()]);
  await present(page);
  await expect(stage(page)).toHaveAccessibleName("Two controls");
});
