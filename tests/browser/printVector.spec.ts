import { readFile } from "node:fs/promises";
import { assetName } from "../../src/formats/assetName";
import { omapFile, rectangle } from "../support/omapFile";
import { expect, test } from "./fixtures";
import { openEventFile } from "./mapActions";
import { chooseFromFileMenu } from "./shell";

const file = omapFile({
  symbols: [{ code: "401", colour: "yellow" }],
  objects: [{ code: "401", points: rectangle(0, 0, 50, 50) }],
});
const image = assetName(file);
const corners = [
  { x: 0, y: 0 },
  { x: 200, y: 0 },
  { x: 200, y: -200 },
  { x: 0, y: -200 },
];

test("prints a Mapper file under the course as vectors", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, {
    format: "time-o-event",
    version: 1,
    name: "On a meadow",
    rules: { timeLimit: 1200, penaltyPerMinute: 10 },
    start: { code: "S", position: { x: 20, y: -20 } },
    controls: [{ code: "31", points: 10, position: { x: 150, y: -150 } }],
    map: {
      name: "Meadow",
      kind: "mapper",
      sheets: [{ image, corners, paper: { x: 0, y: 0, width: 50, height: 50 } }],
    },
    mapFiles: { [image]: Buffer.from(file).toString("base64") },
  });
  await chooseFromFileMenu(page, "Print");
  const dialog = page.getByRole("dialog", { name: "Print" });
  await expect(dialog).toContainText("The event's own map is printed under the course.");
  await expect(dialog.getByRole("checkbox", { name: "North lines" })).not.toBeChecked();
  for (const sheet of ["Competitor's map", "Answer sheet"]) {
    await dialog.getByRole("radio", { name: sheet }).check();
    const download = page.waitForEvent("download");
    await dialog.getByRole("button", { name: "Download PDF" }).click();
    const pdf = await readFile(await (await download).path(), "latin1");
    expect(pdf).toContain("/Subtype /Form");
    expect(pdf).not.toContain("/Subtype /Image");
  }
});
