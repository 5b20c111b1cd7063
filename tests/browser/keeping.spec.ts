import withMap from "../fixtures/event-with-map-v1.json" with { type: "json" };
import { expect, expectAccessible, test } from "./fixtures";
import { centreOf } from "./mapActions";
import { openTestEvent } from "./openTestEvent";
import {
  alertSaying,
  chooseFromFileMenu,
  expectOpenEvent,
  expectSaved,
  pickFile,
  renameTo,
  savedEvent,
} from "./shell";

const button = (page, name) => page.getByRole("button", { name, exact: true });

test("a deleted event waits in the bin over a reload, and a backup brings back one that is gone for good", async ({
  page,
}) => {
  test.slow();
  await page.goto("./");
  const header = page.getByRole("banner");
  await expect(header).toContainText("No file yet");
  await pickFile(page, withMap);
  await expect(header).toContainText("Same as its last file");
  await renameTo(page, "Fields");
  await expect(header).toContainText("Changed since its last file");
  const [backup] = await Promise.all([
    page.waitForEvent("download"),
    chooseFromFileMenu(page, "Back up all events"),
  ]);
  await expect(header).toContainText("Same as its last file");

  await chooseFromFileMenu(page, "My events");
  await button(page, "Delete Fields").click();
  await expect(page.getByText("Bin (1)")).toBeVisible();
  await page.reload();
  await chooseFromFileMenu(page, "My events");
  await page.getByText("Bin (1)").click();
  await button(page, "Restore Fields").click();
  await expect(page.getByText("Bin (1)")).toBeHidden();
  await button(page, "Delete Fields").click();
  await page.getByText("Bin (1)").click();
  await button(page, "Delete Fields for good").click();
  await expect(button(page, "Cancel")).toBeFocused();
  await expectAccessible(page);
  await button(page, "Delete for good").click();
  await expect(page.getByText("Bin (1)")).toBeHidden();

  await page.reload();
  const picker = page.waitForEvent("filechooser");
  await chooseFromFileMenu(page, "Open a file");
  await (await picker).setFiles(await backup.path());
  await expect(page.getByRole("dialog").getByRole("listitem")).toContainText(["Fields", "Club night"]);
  await page.getByRole("button", { name: /^Fields/ }).click();
  await expectOpenEvent(page, "Fields");
  expect(await savedEvent(page)).toEqual({ ...withMap, name: "Fields" });
});

test("a half-drawn shape can be ended after a reload", async ({ page }) => {
  await openTestEvent(page, [{ code: "31", points: 20, position: { x: 600, y: 0 } }]);
  await button(page, "Terrain").click();
  await button(page, "Lake or out of bounds").click();
  const { x, y } = await centreOf(page, "S");
  for (const [east, north] of [
    [60, 20],
    [160, 20],
    [160, 90],
  ])
    await page.mouse.click(x + east, y - north);
  await expectSaved(page);
  await page.reload();
  await expect(page.locator(".terrain-new-shape circle")).toHaveCount(3);
  await button(page, "Done").click();
  expect((await savedEvent(page)).terrain).toMatchObject([{ kind: "area", points: { length: 3 } }]);
});

test("the database of a newer release is announced", async ({ page }) => {
  await page.goto("./");
  await expectSaved(page);
  await page.evaluate(
    () => new Promise((resolve) => (indexedDB.open("time-o", 99).onsuccess = () => resolve(0))),
  );
  await page.reload();
  await expect(alertSaying(page, "stored by a newer version of Time-O")).toBeVisible();
});
