import type { Page } from "@playwright/test";
import { distance } from "../../src/geo/distance";
import { paperFrame } from "../../src/geo/placing/paperSheet";
import { crossesBox } from "../../src/geo/plane";
import { clubProject } from "../formats/ocad/ocadSamples";
import {
  blockCourse,
  blockGrid,
  blockMap,
  blockMetres,
  parkControls,
  parkStreets,
} from "../support/blockMap";
import { expect, expectAccessible, test } from "./fixtures";
import { confirm, drop, preview } from "./importActions";
import { dialog, expectPlaced, pick, press } from "./placingActions";
import { alertSaying, expectOpenEvent, expectSaved, savedEvent, scoreCard, textDownloadedBy } from "./shell";

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const expectRead = (page: Page, style = "sprint") =>
  expect(page.getByText(`Read as a ${style} map.`)).toBeVisible();

/** The route that is shown gets to the far side of the building, and nowhere enters it. */
async function expectRoundTheBuilding(page: Page) {
  await expect(scoreCard(page)).toContainText("Proven best");
  const { start, controls, ground } = await savedEvent(page);
  expect(distance(start.position, controls[0].position)).toBeCloseTo(blockMetres.straight, 0);
  expect(ground).toMatchObject({ style: "sprint", readFrom: "symbols" });

  await page.getByRole("button", { name: "File" }).click();
  await page.getByRole("menuitem", { name: /^Export/ }).click();
  await page.getByRole("radio", { name: /GeoJSON/ }).check();
  const { features } = JSON.parse(await textDownloadedBy(page, () => press(page, "Export")));
  const line = features.find(({ geometry }) => geometry.type === "LineString").geometry.coordinates;
  const { toPaper } = paperFrame((await savedEvent(page)).map.sheets[0]);
  const points = line.map(([lng, lat]) => toPaper({ lat, lng }));
  const building = { x: 10.2, y: -31.8, width: 39.6, height: 3.6 };
  expect(points.slice(1).filter((point, index) => crossesBox([points[index], point], building))).toEqual([]);
  expect(points.some(({ y }) => y < -39)).toBe(true);
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await expect(scoreCard(page)).toContainText("Proven best");
});

test("a course dropped with its map gets a proven route that goes round the buildings", async ({ page }) => {
  await drop(page, { "Block.omap": blockMap(), "sprint.ppen": blockCourse({ scale: 0 }) });
  await expect(preview(page)).toContainText("1:4,000, that of its map");
  await confirm(page);
  await expect(
    page.getByText("Placed the map “Block”: OpenOrienteering Mapper, 1:4,000, 2 objects."),
  ).toBeVisible();
  await expectRead(page);
  await expectAccessible(page);
  await expectRoundTheBuilding(page);

  await button(page, /^Undo/).click();
  const course = await savedEvent(page);
  expect([course.map, course.ground, course.start.position]).toEqual([
    undefined,
    undefined,
    { x: 120, y: 80 },
  ]);
  await button(page, /^Redo/).click();
  await expectSaved(page);
  await page.reload();
  await expectRoundTheBuilding(page);
  expect(Object.values((await savedEvent(page)).mapFiles)).toEqual([btoa(blockMap())]);
  await expect(page.getByText(/whoever gets it can take out and edit/)).toBeVisible();
});

test("a course asks for its map by name, and takes one of another name and scale", async ({ page }) => {
  await drop(page, { "sprint.ppen": blockCourse({ scale: 10_000 }) });
  await confirm(page);
  const picker = page.waitForEvent("filechooser");
  await button(page, "Choose Block.omap…").click();
  await (await picker).setFiles({ name: "Square.xmap", mimeType: "", buffer: Buffer.from(blockMap()) });
  await expect(
    alertSaying(page, "The course was set on Block.omap, and this map is “Square”."),
  ).toBeVisible();
  await expectRead(page);
  await expectRoundTheBuilding(page);
});

test("a map opens by itself beside the sample, and its course then lands on it", async ({ page }) => {
  await drop(page, { "Block.omap": blockMap() });
  await expectOpenEvent(page, "Block");
  await expectRead(page);
  await drop(page, { "sprint.ppen": blockCourse({ scale: 0 }) });
  await expect(page.getByRole("radio", { name: "Into the open event" })).toBeChecked();
  await confirm(page);
  await expectRoundTheBuilding(page);
});

test("a map whose grid has no name opens in its metres, and can be given one", async ({ page }) => {
  await drop(page, { "Block.omap": blockMap({ grid: { ...blockGrid, epsg: undefined } }) });
  await expectRead(page);
  await button(page, "Choose its grid…").click();
  await dialog(page)
    .getByLabel("Coordinate system")
    .selectOption({ label: "UTM zone 32 north, at 48.14°N 11.56°E" });
  await press(page, "Tie to the world");
  const { map, ground } = await savedEvent(page);
  expect(map.sheets[0].paper).toEqual({ x: -2, y: -62, width: 64, height: 64 });
  for (const [{ lat }] of [map.sheets[0].corners, ground.grid.corners]) expect(lat).toBeCloseTo(48.14, 2);
});

test("an event in degrees gets a map without georeference by one point and the file's scale", async ({
  page,
}) => {
  await drop(page, { "park.csv": parkControls });
  await confirm(page);
  await drop(page, { "Block.omap": blockMap({ grid: undefined }) });
  await dialog(page).getByRole("radio", { name: "By its scale" }).check();
  await dialog(page).getByRole("application", { name: "Your map" }).click();
  await dialog(page).getByLabel("Control for point A").selectOption("S");
  await expect(dialog(page).getByRole("status")).toContainText("The map covers 256 m by 256 m.");
  await press(page, "Use in this event");
  await expectPlaced(page);
  await expectRead(page);
});

test("a street map and a table of controls give a street event", async ({ page }) => {
  await drop(page, { "park.csv": parkControls, "park.osm": parkStreets });
  await confirm(page);
  await expectRead(page, "street");
  await expect(scoreCard(page)).toContainText("Proven best");
  await expectSaved(page);
  const before = await savedEvent(page);
  await page.reload();
  await expect(scoreCard(page)).toContainText("Proven best");
  expect(await savedEvent(page)).toEqual(before);
});

test("an OCAD course project is a course, and can be shown as the map", async ({ page }) => {
  await pick(page, { "night.ocd": clubProject({ strings: [[8, "C:\\Maps\\Forest.ocd\ts1"]] }) });
  await confirm(page);
  await expect(button(page, "Choose Forest.ocd…")).toBeVisible();
  await button(page, "Show the project as the map").click();
  await expectPlaced(page);
  await expect(page.getByText("Legs do not follow the map.")).toBeVisible();
  await expect(scoreCard(page)).toContainText("Proven best");
});

test("a map file that cannot be read names the cause, and changes nothing", async ({ page }) => {
  const before = await savedEvent(page);
  await drop(page, { "Block.omap": blockMap().slice(0, 1500), "sprint.ppen": blockCourse() });
  await expect(alertSaying(page, /^Block\.omap.*cut/)).toBeVisible();
  await drop(page, { "Forest.eocd": "anything" });
  await expect(alertSaying(page, "Forest.eocd: This is an encrypted OCAD file")).toBeVisible();
  expect(await savedEvent(page)).toEqual(before);
});
