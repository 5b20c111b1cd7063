import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { drawObject, PDFDocument, rgb, scale } from "@cantoo/pdf-lib";
import { box, geoTiff, kmz, overlay, placemark, png, pngClaiming } from "../formats/map/mapFiles";
import { expect, expectAccessible, test } from "./fixtures";
import { openTestEvent } from "./openTestEvent";
import { dialog, expectAtPixel, expectPlaced, pick, press, sheets, type } from "./placingActions";
import { alertSaying, expectOpenEvent, savedEvent } from "./shell";

const controls = [{ code: "31", points: 10, position: { x: 400, y: 300 } }];

test("a picture with a world file lands under an event in the same metres, with no question", async ({
  page,
}) => {
  await openTestEvent(page, controls);
  await pick(page, { first: "2\n0\n0\n-2\n-99\n499", second: png() });
  await expectPlaced(page);
  await expectAtPixel(page, "31", 250, 100);
});

test("a KMZ with placemarks gives a course and the map under it", async ({ page }) => {
  await page.goto("./");
  const course = placemark("S1", 60.001, 10.002) + placemark("31", 60.002, 10.006);
  await pick(page, { "wood.kmz": kmz(overlay(box(60.003, 60, 10.008, 10)) + course) });
  await press(page, "Import");
  await expectPlaced(page);
  await expectAtPixel(page, "31", 300, 100);
});

test("a GeoTIFF of another place begins a new event", async ({ page }) => {
  await openTestEvent(page, controls);
  await pick(page, { "moor.tif": geoTiff(27700, 305103.4, 612808) });
  await expect(dialog(page).getByRole("button", { name: "Use in this event" })).toBeDisabled();
  await expectAccessible(page);
  await press(page, "Start a new event on it");
  await expectPlaced(page);
  await expectOpenEvent(page, "moor");
  await expect(sheets(page)).toHaveJSProperty("naturalWidth", 40);
  expect((await savedEvent(page)).map.sheets[0].corners[0].lat).toBeCloseTo(55.4, 5);
});

test("a plain picture is placed by matching two points to controls", async ({ page }) => {
  await openTestEvent(page, controls);
  await pick(page, { "scan.png": png() });
  const picture = await dialog(page).locator("img.map-sheet").boundingBox();
  for (const [point, code, x, y] of [
    ["A", "S", 100, 250],
    ["B", "31", 350, 100],
  ] as const) {
    await page.mouse.click(picture.x + (x / 400) * picture.width, picture.y + (y / 300) * picture.height);
    await dialog(page).getByLabel(`Control for point ${point}`).selectOption({ label: code });
  }
  await expectAccessible(page);
  await press(page, "Use in this event");
  await expectPlaced(page);
  await expectAtPixel(page, "S", 100, 250);
  await expectAtPixel(page, "31", 350, 100);
});

test("a plain picture is placed by a known distance and one control", async ({ page }) => {
  await openTestEvent(page, controls);
  await pick(page, { "scan.png": png() });
  await dialog(page).getByLabel("By a known distance").check();
  await type(page, "Distance between the ends", "600 m");
  const picture = await dialog(page).locator("img.map-sheet").boundingBox();
  for (const x of [80, 380, 100])
    await page.mouse.click(picture.x + (x / 400) * picture.width, picture.y + (250 / 300) * picture.height);
  await dialog(page).getByLabel("Control for point A").selectOption({ label: "S" });
  await press(page, "Use in this event");
  await expectPlaced(page);
  await expectAtPixel(page, "31", 300, 100);
});

test("a page of a PDF is placed by its scale alone", async ({ page }) => {
  const pdf = await PDFDocument.create();
  pdf.addPage([72, 72]);
  pdf.addPage([288, 144]).drawCircle({ x: 72, y: 72, size: 50, color: rgb(0, 0.5, 1) });
  await page.goto("./");
  await pick(page, { "park.pdf": await pdf.save() });
  await dialog(page).getByLabel("Page").selectOption("Page 2");
  await expect(dialog(page).locator("img.map-sheet")).toHaveJSProperty("naturalWidth", 1200);
  await dialog(page).getByLabel("By its scale").check();
  await type(page, "Map scale", "1:10 000");
  await expect(dialog(page)).toContainText("covers 1,016 m by 508 m");
  await press(page, "Start a new event on it");
  await expectPlaced(page);
});

/** Squares of 32 pixels in one colour, packed in the ways whose decoders pdf.js loads apart. */
const packedSquares = [
  [
    "JPEG 2000",
    { Filter: "JPXDecode", ColorSpace: "DeviceRGB", BitsPerComponent: 8 },
    [255, 0, 0],
    "AAAADGpQICANCocKAAAAFGZ0eXBqcDIgAAAAAGpwMiAAAAAtanAyaAAAABZpaGRyAAAAIAAAACAAAwcHAAAAAAAPY29scgEAAAAAABAAAACsanAyY/9P/1EALwAAAAAAIAAAACAAAAAAAAAAAAAAACAAAAAgAAAAAAAAAAAAAwcBAQcBAQcBAf9SAAwAAAABAQEEBAAB/1wAB0BASEhQ/2QAJQABQ3JlYXRlZCBieSBPcGVuSlBFRyB2ZXJzaW9uIDIuNS4w/5AACgAAAAAAMQAB/5PPtEgRUFSv9Mhgk4AAAAAABhIS/3+A34A4FABcr98df4CAgP/Z",
  ],
  [
    "a fax scan",
    {
      Filter: "CCITTFaxDecode",
      DecodeParms: { K: -1, Columns: 32 },
      ColorSpace: "DeviceGray",
      BitsPerComponent: 1,
    },
    [0, 0, 0],
    "JqDV//////////gAgAg=",
  ],
];

for (const [packing, fields, colour, base64] of packedSquares) {
  test(`a PDF whose map is ${packing} is drawn`, async ({ page }) => {
    const pdf = await PDFDocument.create();
    const square = { Type: "XObject", Subtype: "Image", Width: 32, Height: 32, ...fields };
    const sheet = pdf.addPage([72, 72]);
    const name = sheet.node.newXObject(
      "Map",
      pdf.context.register(pdf.context.stream(Buffer.from(base64, "base64"), square)),
    );
    sheet.pushOperators(scale(72, 72), drawObject(name));
    await page.goto("./");
    await pick(page, { "scan.pdf": await pdf.save() });
    const picture = dialog(page).locator("img.map-sheet").first();
    await expect(picture).toHaveJSProperty("naturalWidth", 300);
    const middle = await picture.evaluate((image) => {
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      context.drawImage(image, -150, -150);
      return [...context.getImageData(0, 0, 1, 1).data];
    });
    expect(middle).toEqual([...colour, 255]);
  });
}

test("an event in metres is tied to the world in one undo step", async ({ page }) => {
  await openTestEvent(page, [{ code: "31", points: 10, position: { x: 0, y: 1114 } }]);
  await page.getByRole("button", { name: "Map", exact: true }).click();
  await page.getByRole("menuitem", { name: /tie/i }).click();
  await press(page, "Tie the event to the world");
  for (const [point, code, position] of [
    ["A", "S", "60, 10"],
    ["B", "31", "60.01, 10"],
  ]) {
    await dialog(page).getByLabel(`Control for point ${point}`).selectOption({ label: code });
    await type(page, `Coordinates of point ${point}`, position);
  }
  await expect(dialog(page)).toContainText("Distances stay as they are");
  await press(page, "Tie to the world");
  expect((await savedEvent(page)).controls[0].position).toEqual({ lat: 60.01, lng: 10 });
  await page.getByRole("banner").getByRole("button", { name: /^Undo/ }).click();
  expect((await savedEvent(page)).controls[0].position).toEqual({ x: 0, y: 1114 });
});

test("a bad map names its cause and leaves the event untouched", async ({ page }) => {
  await openTestEvent(page, controls);
  const before = await savedEvent(page);
  for (const [name, content, cause] of [
    ["huge.png", pngClaiming(20_000, 20_000), "400 megapixels"],
    ["garbled.png", png().fill(7, 50, 200), "damaged"],
    ["short.pdf", "%PDF-1.7\n1 0 obj", "damaged"],
  ] as const) {
    await pick(page, { [name]: content });
    await expect(alertSaying(page, name)).toContainText(cause);
  }
  expect(await savedEvent(page)).toEqual(before);
});

test.describe("other programs' maps", () => {
  const folder = resolve(process.env.TIME_O_DATA ?? "../shared", "samples");
  test.skip(!existsSync(join(folder, "index.tsv")), "TIME_O_DATA is absent");

  for (const [map, course, system, code, x, y] of [
    ["map-ellenbrook-osgb", "iof3-ocad11-ellenbrook.xml", "British National Grid", "S1", 953, 1144],
    ["map-oomap-streeto", "kml-oomap-streeto.kml", "Web Mercator", "2", 376, 376],
  ] as const) {
    test(`${code} of ${course} is drawn at pixel ${x}, ${y}`, async ({ page }) => {
      await page.goto("./");
      const names = [`${map}.jpg`, `${map}.jgw`, course];
      await pick(page, Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))])));
      await press(page, "Import");
      await expect(dialog(page).getByLabel("Coordinate system").locator(":checked")).toContainText(system);
      await press(page, "Use in this event");
      await expectPlaced(page);
      await expectAtPixel(page, code, x, y);
    });
  }
});
