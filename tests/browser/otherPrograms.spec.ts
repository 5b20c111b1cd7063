import { programFile } from "../fixtures/programFile";
import { expect, test } from "./fixtures";
import { importAddWindowsAndShare } from "./importActions";
import { dialog, expectAtPixel, expectPlaced, pick, press } from "./placingActions";
import { expectOpenEvent } from "./shell";

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await expectOpenEvent(page, "Club night");
});

test("a line course and its list of points become an event with windows, a proven route and a link", async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const names = ["ocad-score.xml", "ocad-score.sco"];
  const files = Object.fromEntries(names.map((name) => [name, String(programFile(name))]));
  await importAddWindowsAndShare(page, browser, files, "2 controls · 35 points", ["31", "32"]);
});

// The pixels are worked out in tests/formats/map/otherPrograms.test.ts.
for (const [worldFile, course, system, code, x, y] of [
  ["map-british.jgw", "ocad-two-courses.xml", "British National Grid", "31", 210.1, 58.5],
  ["map-mercator.jgw", "oomap.kml", "Web Mercator", "1", 200.5, 50.5],
] as const) {
  test(`a map in ${system} that does not say so lies under ${course}`, async ({ page }) => {
    const names = ["map.jpg", worldFile, course];
    await pick(page, Object.fromEntries(names.map((name) => [name, programFile(name)])));
    await press(page, "Import");
    await expect(dialog(page).getByLabel("Coordinate system").locator(":checked")).toContainText(system);
    await press(page, "Use in this event");
    await expectPlaced(page);
    await expectAtPixel(page, "S1", 50.5, 250.5);
    await expectAtPixel(page, code, x, y);
  });
}
