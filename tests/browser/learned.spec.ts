import { learnedJson } from "../support/learnedEvent";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile } from "./mapActions";
import { scoreCard } from "./shell";

test("an event's learned legs are marked, and can be dropped and brought back", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, learnedJson);
  await expect(scoreCard(page)).toContainText("From runners' results");
  await page.getByRole("tab", { name: "Route" }).click();
  await expect(page.getByText("3 of 3 legs are learned from results")).toBeVisible();

  await page.getByRole("tab", { name: "Legs" }).click();
  const learned = page.getByRole("gridcell").filter({ hasText: "learned from results" });
  await expect(learned).toContainText(["1:51", "3:42", "3:10"]);
  await expect(page.getByText("3 legs were learned from the results of 12 runners.")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("button", { name: "Stop using the learned times" }).click();
  await expect(learned).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(learned).toHaveCount(3);
});
