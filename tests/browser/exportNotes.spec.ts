import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile } from "./mapActions";
import { chooseFromFileMenu, textDownloadedBy } from "./shell";

test("the KML export says what MapRun cannot take, and still writes the file", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, {
    format: "time-o-event",
    version: 1,
    name: "Park",
    rules: { timeLimit: 1200, penaltyPerMinute: 10 },
    start: { code: "S", position: { lat: 51, lng: -3 } },
    controls: [{ code: "A7", points: 20, closes: 600, position: { lat: 51.001, lng: -3 } }],
  });
  await chooseFromFileMenu(page, "Export");
  const dialog = page.getByRole("dialog");
  await expect(dialog).not.toContainText("MapRun needs");
  await dialog.getByRole("radio", { name: "KML for MapRun" }).check();
  await expect(dialog).toContainText("Change these codes: A7.");
  await expect(dialog).toContainText("lose their windows in MapRun: A7.");
  await expectAccessible(page);
  const save = () => dialog.getByRole("button", { name: "Export" }).click();
  expect(await textDownloadedBy(page, save)).toContain("<name>A7</name>");
});
