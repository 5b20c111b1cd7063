import type { Page } from "@playwright/test";
import { twoControlsJson } from "../support/twoControls";
import { expect, expectAccessible, test } from "./fixtures";
import { expectOpenEvent, expectSaved, pickFile } from "./shell";

const stage = (page: Page) => page.locator(".present");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const lines = (page: Page) => page.getByRole("list", { name: "Running scores" }).getByRole("listitem");
const line = (page: Page, name: string) => lines(page).filter({ has: page.getByText(name, { exact: true }) });

const controls = [
  { code: "31", points: 20, opens: 60, closes: 300, position: { x: 300, y: 0 } },
  { code: "32", points: 30, position: { x: 300, y: 300 } },
  { code: "33", points: 10, position: { x: 0, y: 300 } },
  { code: "34", points: 10, position: { x: -300, y: 300 } },
  { code: "35", points: 10, position: { x: -300, y: 0 } },
];

/** One who takes the first controls in turn, with so many seconds for every leg. */
function runner(name: string, perLeg: number, count = controls.length) {
  const punches = controls.slice(0, count).map(({ code }, index) => [code, perLeg * (index + 1)]);
  const finish = count === controls.length ? { finishTime: perLeg * (count + 1) } : {};
  return { name, status: finish.finishTime ? "finished" : "unfinished", punches, ...finish };
}

const field = [
  runner("Ann Ash", 90),
  runner("<b>Bo</b>", 100),
  runner("Cy Cole", 105),
  runner("Zoë Gave-Up", 80, 2),
  ...Array.from({ length: 8 }, (_, index) => runner(`Runner ${index + 1}`, 121 + index)),
];

async function open(page: Page, runners: object[] | undefined, changes = {}) {
  await page.goto("./");
  const results = runners && { format: "Table", madeUp: true, runners };
  await pickFile(page, { ...twoControlsJson, controls, legs: {}, results, ...changes });
  await expectOpenEvent(page, "Club night");
}

async function present(page: Page) {
  await button(page, "Present").click();
  await stage(page).getByRole("button", { name: "Results" }).click();
}

test("the first three run against the best route, and end with the scores of the ranking", async ({
  page,
}) => {
  await open(page, field);
  await present(page);
  await expect(stage(page)).toContainText("Made-up results");
  await expect(line(page, "Best route, proven")).toContainText("At the pace of Ann Ash");
  await expect(stage(page).locator(".replay-runner")).toHaveCount(4);
  const window = stage(page).locator(".replay-drawing .window-mark");
  await expect(window).toHaveAttribute("data-window", "not-yet-open");

  await stage(page).getByRole("slider").fill("190");
  await expect(window).toHaveAttribute("data-window", "open");
  await expect(line(page, "Ann Ash").locator("strong")).toHaveText("50");
  await expect(line(page, "<b>Bo</b>").locator("strong")).toHaveText("20");

  for (const key of ["+", "+", "+", "+", "Space"]) await page.keyboard.press(key);
  await expect(stage(page).getByRole("timer")).toHaveText("10:30");
  await expect(lines(page).locator("strong")).toHaveText(["80", "80", "80", "70"]);
  await expect(lines(page).last()).toContainText("Cy ColeFinished at 10:30 −10 late");
  await expectAccessible(page);
});

test("runners are found and chosen up to the most, and the pace is changed", async ({ page }) => {
  await open(page, field);
  await present(page);
  await button(page, "Choose runners").click();
  await page.keyboard.type("zoe gave-");
  await page.getByRole("checkbox").check();
  await page.getByRole("searchbox").clear();
  for (const number of [1, 2, 3, 4]) await page.getByRole("checkbox", { name: `Runner ${number}` }).check();
  await expect(page.getByRole("checkbox", { name: "Runner 5" })).toBeDisabled();
  await page.getByLabel("The best route runs at the pace of").selectOption({ label: "Cy Cole" });
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  await button(page, "Done").click();

  await expect(line(page, "Best route, proven")).toContainText("At the pace of Cy Cole");
  await page.keyboard.press("End");
  await expect(lines(page)).toHaveCount(9);
  await expect(lines(page).last()).toContainText("Zoë Gave-UpDid not finish");
  await expect(button(page, "Choose runners")).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);

  await button(page, "Close").click();
  await present(page);
  await expect(lines(page)).toHaveCount(9);
});

test("a hidden best route stays away until it is asked for", async ({ page }) => {
  await open(page, field);
  await expectSaved(page);
  const plan = { stops: [], paceFactor: 1, margin: 0, mustTake: [], avoid: [] };
  await page.evaluate(
    (kept) => localStorage.setItem(`time-o:plan:${sessionStorage.getItem("time-o:open-event")}`, kept),
    JSON.stringify({ plan, isBestHidden: true }),
  );
  await page.reload();
  await present(page);
  await expect(lines(page)).toHaveCount(3);
  await stage(page).getByRole("button", { name: "Show the best route" }).click();
  await expect(line(page, "Best route, proven")).toBeVisible();
});

test("an event without positions is replayed on a diagram", async ({ page }) => {
  await open(page, field, {
    start: { code: "S" },
    controls: controls.map(({ code, points }) => ({ code, points })),
  });
  await present(page);
  await expect(stage(page)).toContainText("A diagram, as the controls have no positions.");
  await expect(stage(page).locator(".replay-runner", { hasText: "AA" })).toBeVisible();
});

test("totals say what they lack, and an event without results has no such view", async ({ page }) => {
  await open(page, [{ name: "Ann Ash", status: "finished", official: { score: 80 } }]);
  await present(page);
  await expect(stage(page)).toContainText("These results have totals only");
  await open(page, undefined);
  await button(page, "Present").click();
  await expect(stage(page).getByRole("group", { name: "View" }).getByRole("button")).toHaveText([
    "Race",
    "How it was found",
  ]);
});
