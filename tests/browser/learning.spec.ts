import { writeEventText } from "../../src/formats/eventJson";
import { lakeRunners, mappedLake } from "../support/mappedLake";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile } from "./mapActions";
import { chooseFromFileMenu, expectSaved, scoreCard } from "./shell";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const fileOf = (event) => JSON.parse(writeEventText(event));

async function showLesson(page) {
  await page.getByRole("tab", { name: "Legs", exact: true }).click();
  await press(page, "See what they teach");
  return page.getByRole("region", { name: "Real leg times" });
}

test("the sample's results teach its leg times in one step, which outlasts a reload", async ({ page }) => {
  await page.goto("./");
  await chooseFromFileMenu(page, "Made-up results");
  await expect(page.getByRole("tab", { name: "Results", selected: true })).toBeVisible();
  const lesson = await showLesson(page);
  await expect(lesson).toContainText("from the made-up results of 40 runners");
  await expect(lesson.getByRole("row", { name: "A flat kilometre" })).toContainText("7:30");
  await expectAccessible(page);

  await press(page, "Use the learned times");
  await expect(scoreCard(page)).toContainText("results");
  await page.keyboard.press("ControlOrMeta+z");
  await press(page, "Use the learned times");
  await expect(lesson).toContainText("The event uses the learned times.");
  await expectSaved(page);
  await page.reload();
  await page.getByRole("tab", { name: "Legs", exact: true }).click();
  await press(page, "Stop using the learned times");
  await expect(page.getByText("The made-up results can teach the real leg times.")).toBeVisible();
});

test("speeds that are kept for a map are offered to the next event on it", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, fileOf({ ...mappedLake, results: { format: "Table", runners: lakeRunners } }));
  await showLesson(page);
  await press(page, "Use the learned times");
  await press(page, "Keep the speeds for this map");

  await openEventFile(page, fileOf({ ...mappedLake, name: "Next year" }));
  await page.getByRole("tab", { name: "Ground" }).click();
  const [offer, path] = [page.getByRole("group", { name: "Kept speeds" }), page.getByLabel("Speed of Path")];
  await expect(offer).toContainText("You kept speeds for this map, from the results of 8 runners in “Lake”.");
  await expect(path).toHaveValue("150");
  await expectAccessible(page);
  await press(page, "Use the kept speeds");
  await expect(offer).toContainText("This event uses them.");
  await expect(path).not.toHaveValue("150");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(path).toHaveValue("150");
  await press(page, "Forget them");
  await expect(offer).toHaveCount(0);
});
