import { clubEvent } from "../support/cases";
import { twoControlsJson } from "../support/twoControls";
import { expect, test } from "./fixtures";
import { centreOf, openEventFile } from "./mapActions";
import { openOnPhone } from "./openOnPhone";
import { expectSaved, pickFile, scoreCard } from "./shell";

const straightEvent = clubEvent({ controls: 25, minutes: 60, windowShare: 0.3, seed: 1 });
const hardEvent = clubEvent({ controls: 200, minutes: 360, windowShare: 0.3, seed: 1 });

test("a long search can be stopped and taken up again, and the card never jumps", async ({ page }) => {
  await page.goto("./");
  const card = scoreCard(page);
  await expect(card).toContainText("Proven best");
  const box = await card.boundingBox();
  await pickFile(page, hardEvent);
  await expect(card).toContainText(/Searching: \d+ so far, at most \d+/);
  expect(await card.boundingBox()).toEqual(box);
  await card.getByRole("button", { name: "Stop" }).click();
  await expect(card).toContainText(/Best found, at most \d+% short/);
  await card.getByRole("button", { name: "Search longer" }).click();
  await expect(card).toContainText("Searching: ");
});

test("on a phone the search's progress takes one line, and the card never jumps", async ({ page }) => {
  await openOnPhone(page);
  const card = scoreCard(page);
  const proven = await card.getByText("Proven best").boundingBox();
  const box = await card.boundingBox();
  await pickFile(page, hardEvent);
  // The first figures are shorter, and would fit where the later ones do not.
  const progress = card.getByText(/Searching: \d{4} so far, at most \d{4}/);
  expect((await progress.boundingBox()).height).toBe(proven.height);
  expect(await card.boundingBox()).toEqual(box);
});

test("the search rests during a drag, and goes on when the drag is called off", async ({ page, context }) => {
  await page.goto("./");
  await openEventFile(page, straightEvent);
  await expectSaved(page);
  let startWorker;
  const mayStart = new Promise((resolve) => (startWorker = resolve));
  await context.route(/jobs\.worker/, (route) => mayStart.then(() => route.continue()));
  await page.reload();
  await expect(scoreCard(page)).toContainText("Searching…");
  const { x, y } = await centreOf(page, "31");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y);
  startWorker();
  await expect(scoreCard(page)).toContainText("so far");
  await expect(page.locator(".course-arrival")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(scoreCard(page)).toContainText("Proven best");
  await expect(page.locator(".course-arrival").first()).toBeVisible();
});

test("a worker that dies without a word is reported and restarted", async ({ page }) => {
  await page.goto("./");
  await pickFile(page, hardEvent);
  await expect(page).toHaveTitle(new RegExp(hardEvent.name));
  // Figures show that the worker is running.
  await expect(scoreCard(page)).toContainText(/Searching: \d{4} so far/);
  // The first worker measured the sample's legs, and has done all the searching since.
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByText("The search broke off and was restarted.")).toBeVisible();
  await pickFile(page, twoControlsJson);
  await expect(scoreCard(page)).toContainText("40 points Proven best");
});

test("a worker that cannot start is tried twice, and then on request", async ({ page, context }) => {
  await page.goto("./");
  await openEventFile(page, straightEvent);
  await expectSaved(page);
  let attempts = 0;
  await context.route(/jobs\.worker/, (route) => (++attempts <= 2 ? route.abort() : route.continue()));
  await page.reload();
  await expect(scoreCard(page)).toContainText("The search failed");
  expect(attempts).toBe(2);
  await page.getByRole("button", { name: "Search again" }).click();
  await expect(scoreCard(page)).toContainText("Proven best");
});

test("the card shows a negative score, and says why there is no legal route", async ({ page }) => {
  const rules = { timeLimit: 60, penaltyPerMinute: 10 };
  const event = {
    ...twoControlsJson,
    rules,
    finish: { code: "F" },
    legs: { S: { F: 150, 31: null, 32: null } },
  };
  await page.goto("./");
  await pickFile(page, event);
  await expect(scoreCard(page)).toContainText(
    "−20 points 3 warnings Proven best 0 − 20 late · finish at 2:30",
  );
  await pickFile(page, { ...event, rules: { ...rules, cutoff: 120 } });
  await expect(scoreCard(page)).toContainText(
    "No legal route 3 warnings The earliest finish is 2:30, past the cutoff at 2:00",
  );
});
