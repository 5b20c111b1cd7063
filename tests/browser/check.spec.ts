import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";
import { centreOf, placeOnMap } from "./mapActions";
import { openTestEvent } from "./openTestEvent";
import { expectSaved, scoreCard } from "./shell";

const finding = (page: Page, text: string) =>
  page.getByRole("list", { name: "Findings" }).getByRole("listitem").filter({ hasText: text });
const unfold = (page: Page, question: string) => page.getByRole("button", { name: question }).click();
const expectChecked = (page: Page) => expect(page.getByText("Checked.", { exact: true })).toBeVisible();

// Either control is 16:10 out and back, in a limit of 20:00.
test.beforeEach(async ({ page }) => {
  await openTestEvent(page, [
    { code: "31", points: 50, position: { x: 1000, y: 0 } },
    { code: "32", points: 40, position: { x: -1000, y: 0 } },
  ]);
  await page.getByRole("tab", { name: "Check" }).click();
  await expectChecked(page);
});

test("a finding lights its control, one click mends it, and undo brings it back", async ({ page }) => {
  const neglected = finding(page, "Control 32 is not worth a visit.");
  await neglected.getByRole("button", { name: "Show on map" }).click();
  await expect(placeOnMap(page, "32").locator(".course-highlight")).toBeAttached();
  await expectAccessible(page);

  await neglected.getByRole("button", { name: "Make 32 worth 60" }).click();
  await expect(scoreCard(page)).toContainText(/60\s*points/);
  await expectChecked(page);
  await expect(neglected).toHaveCount(0);
  await page.keyboard.press("Control+z");
  await expect(neglected).toBeVisible();
});

test("the map shows what each control costs, and follows a drag", async ({ page }) => {
  await unfold(page, "Is every control worth a visit?");
  await expect(placeOnMap(page, "32")).toHaveAccessibleName(/costs 10/);
  await expect(page.getByRole("list", { name: "On the map" })).toContainText("On a best route");
  await expectAccessible(page);

  const [from, start] = [await centreOf(page, "32"), await centreOf(page, "S")];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(start.x + (start.x - from.x) / 2, start.y, { steps: 4 });
  await page.mouse.up();
  await expect(scoreCard(page)).toContainText(/90\s*points/);
  await expect(finding(page, "can clear the course")).toBeVisible();
  await expect(placeOnMap(page, "32").locator(".cost-mark")).toHaveAttribute("data-band", "free");
});

test("another route is drawn over the best, until the tab is left", async ({ page }) => {
  await unfold(page, "Is there a real choice?");
  await expect(page.getByRole("radio", { name: /Route 2.*10 behind/ })).toBeChecked();
  await expect(placeOnMap(page, "32")).toHaveAccessibleName(/punch 1/);
  await expectAccessible(page);
  await page.getByRole("tab", { name: "Controls" }).click();
  await expect(placeOnMap(page, "31")).toHaveAccessibleName(/punch 1/);
  await expect(page.getByRole("list", { name: "On the map" })).toHaveCount(0);
});

test("runners are edited, shown on the map and kept with the event", async ({ page }) => {
  await unfold(page, "Does it suit the whole field?");
  await page.getByRole("button", { name: "Remove Walker" }).click();
  await page.getByRole("button", { name: "Add runner" }).click();
  await page.getByRole("textbox", { name: "Name of runner 3" }).fill("<b>Elite");
  const factor = page.getByRole("textbox", { name: "Factor of runner 3" });
  await factor.fill("0");
  await factor.press("Enter");
  await expect(page.getByRole("alert")).toContainText("from 0.1 to 10");
  await factor.fill("0,5");
  await factor.press("Enter");
  await page.getByRole("radio", { name: "Show the route of <b>Elite" }).check();
  await expect(placeOnMap(page, "32")).toHaveAccessibleName(/punch/);
  await expectChecked(page);
  await expect(page.getByRole("img", { name: /Best scores:.* 50 in 20:00/ })).toBeVisible();
  await expectAccessible(page);

  await expectSaved(page);
  await page.reload();
  await page.getByRole("tab", { name: "Check" }).click();
  await expect(finding(page, "<b>Elite can clear the course")).toBeVisible();
});
