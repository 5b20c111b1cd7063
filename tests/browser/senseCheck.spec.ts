import type { Page } from "@playwright/test";
import { clubEvent } from "../support/cases";
import { twoControlsJson } from "../support/twoControls";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile, placeOnMap } from "./mapActions";
import { openOnPhone } from "./openOnPhone";
import { scoreCard } from "./shell";

const warnings = (page: Page) => scoreCard(page).getByRole("button", { name: /warning/ });
const heightOfCard = async (page: Page) => (await scoreCard(page).boundingBox()).height;

const withControl33At = (x: number) => [
  ...twoControlsJson.controls,
  { code: "33", points: 10, position: { x, y: 0 } },
];
const misread = {
  ...twoControlsJson,
  name: "Misread",
  controls: withControl33At(90_000),
  legs: { 32: { 31: 5400 } },
};

for (const colorScheme of ["light", "dark"] as const) {
  test(`a warning leads to its control by the keyboard, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto("./");
    await expect(scoreCard(page)).toContainText("Proven best");
    await expect(warnings(page)).toHaveCount(0);
    const height = await heightOfCard(page);
    await openEventFile(page, misread);
    await page.getByRole("tab", { name: "Event" }).click();
    await expect(warnings(page)).toHaveText("2 warnings");
    await warnings(page).press("Enter");
    await expect(page.getByRole("menuitem", { name: "33 lies 90 km from the other places" })).toBeFocused();
    expect(await heightOfCard(page)).toBe(height);
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("tab", { name: "Controls" })).toHaveAttribute("aria-selected", "true");
    await expect(placeOnMap(page, "33")).toHaveAttribute("aria-pressed", "true");
    await page.keyboard.press("Delete");
    await expect(warnings(page)).toHaveText("1 warning");
  });
}

test("on a phone a warning fits the card, and leads to its leg", async ({ page }) => {
  await openOnPhone(page);
  await expect(scoreCard(page)).toContainText("Proven best");
  const height = await heightOfCard(page);
  await openEventFile(page, misread);
  await expect(scoreCard(page)).toContainText("Proven best");
  await warnings(page).click();
  expect(await heightOfCard(page)).toBe(height);
  expect(await scoreCard(page).evaluate((card) => card.scrollWidth - card.clientWidth)).toBe(0);
  await page.getByRole("menuitem", { name: "The leg from 32 to 31" }).click();
  await expect(page.getByRole("gridcell", { selected: true })).toContainText("90:00");
});

test("on a phone a long verdict fits beside a warning", async ({ page }) => {
  await openOnPhone(page);
  const tooLargeToProve = clubEvent({ controls: 150, minutes: 600, windowShare: 0.5, seed: 1 });
  await openEventFile(page, { ...tooLargeToProve, runner: { pace: 8 } });
  const verdict = scoreCard(page).getByText(/Searching: [1-9]|Best found/);
  await expect(verdict).toBeVisible();
  // In one look, as both move when the search finds a longer score.
  const [button, words] = await warnings(page)
    .or(verdict)
    .evaluateAll((found) => found.map((each) => each.getBoundingClientRect().toJSON()));
  expect(words.x).toBeGreaterThanOrEqual(button.x + button.width);
  expect(words.height).toBeLessThanOrEqual(30);
});

test("a hidden best route is not given away by a warning", async ({ page }) => {
  const rules = { timeLimit: 600, penaltyPerMinute: 0 };
  const legs = { 32: { 31: 2 } };
  const late = { ...misread, controls: withControl33At(900), legs, rules, runner: { pace: 3000 } };
  await page.goto("./");
  await openEventFile(page, late);
  await expect(warnings(page)).toHaveText("2 warnings");
  await page.getByRole("tab", { name: "Plan" }).click();
  await page.getByRole("button", { name: "Hide the best route" }).click();
  await expect(scoreCard(page)).toContainText("hidden");
  await warnings(page).click();
  await expect(page.getByRole("menuitem")).toHaveText([/impossibly fast/]);
});
