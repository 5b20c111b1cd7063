import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { serveNominatim } from "../support/serveNominatim";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile } from "./mapActions";
import { alertSaying, chooseFromFileMenu, expectOpenEvent, expectSaved, textDownloadedBy } from "./shell";

const withMap = JSON.parse(readFileSync("tests/fixtures/event-with-map-v1.json", "utf8"));
const picture = (page: Page) => page.locator("img.map-sheet").last();
const expectPicture = (page: Page) => expect(picture(page)).toHaveJSProperty("naturalWidth", 16);

async function openSettings(page: Page) {
  await page.getByRole("button", { name: "Map", exact: true }).click();
  await page.getByRole("menuitem", { name: "Map settings" }).click();
}

async function enter(page: Page, name: string, text: string) {
  const field = page.getByRole("textbox", { name });
  await field.fill(text);
  await field.press("Enter");
}

test("opens a file with its map, and keeps, saves, prints and presents the map", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, withMap);
  await expectSaved(page);
  await page.reload();
  await expectPicture(page);
  await expect(page.locator(".map-grid")).toHaveCount(0);
  expect(JSON.parse(await textDownloadedBy(page, () => chooseFromFileMenu(page, "Save as a file")))).toEqual(
    withMap,
  );

  await chooseFromFileMenu(page, "Print");
  const pdf = await textDownloadedBy(page, () => page.getByRole("button", { name: "Download PDF" }).click());
  expect(pdf).toContain("/DCTDecode");
  await page.keyboard.press("Escape");
  await chooseFromFileMenu(page, "Share a link");
  await expect(alertSaying(page, "The map image is not included")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Present" }).click();
  await expect(page.locator(".stage-map img.map-sheet")).toHaveJSProperty("naturalWidth", 16);
});

test("fades and removes the map, and undoes both", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, withMap);
  await openSettings(page);
  await page.getByRole("slider", { name: "Opacity" }).press("ArrowLeft");
  await expect(page.locator(".map-sheets")).toHaveCSS("opacity", "0.75");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Remove", exact: true }).click();
  await expect(picture(page)).toHaveCount(0);
  await page.getByRole("button", { name: "Undo: Remove the map" }).click();
  await page.getByRole("button", { name: "Undo: Change the map's opacity" }).click();
  await expectPicture(page);
  await expect(page.locator(".map-sheets")).toHaveCSS("opacity", "0.8");
});

test("says that a picture is missing, and shows where it belongs", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, { ...withMap, pictures: undefined });
  await expect(page.getByText("The picture of the map “Fields” is not in this browser.")).toBeVisible();
  await expect(page.locator(".map-sheet-missing")).toBeVisible();
});

test("uses the chosen tiles, with their credit as text, after a reload and in the presentation", async ({
  page,
  baseURL,
}) => {
  await page.goto("./");
  const place = (code, lat) => ({ code, position: { lat, lng: -3.2 } });
  const { format, version, rules } = withMap;
  await openEventFile(page, {
    format,
    version,
    rules,
    name: "Town",
    start: place("S", 51.16),
    controls: [{ ...place("31", 51.162), points: 10 }],
  });
  await openSettings(page);
  await page.getByRole("radio", { name: "Other tiles" }).check();
  await enter(page, "Tile address", "tiles");
  await expect(alertSaying(page, "Give a whole address")).toBeVisible();
  await enter(page, "Tile address", `${baseURL}icon-192.png?tile={z}/{x}/{y}`);
  await enter(page, "Credit", "<b>Club</b> & friends");
  await page.reload();
  await page.getByRole("button", { name: "Present" }).click();
  for (const map of [page.locator(".workspace-map"), page.locator(".stage-map")]) {
    await expect(map.locator(".leaflet-control-attribution")).toHaveText("<b>Club</b> & friends");
    await expect(map.locator(".leaflet-tile-loaded").first()).toHaveAttribute("src", /tile=\d+\/\d+\/\d+$/);
  }
});

test("finds a place by name, on Enter only", async ({ page }) => {
  const nominatim = await serveNominatim();
  try {
    await page.goto("./");
    await chooseFromFileMenu(page, "New event");
    await expectOpenEvent(page, "New event");
    await openSettings(page);
    await enter(page, "Place search address", nominatim.address);
    await page.keyboard.press("Escape");
    // A dialog hands the focus back a moment after it has closed.
    await expect(page.getByRole("button", { name: "Map", exact: true })).toBeFocused();
    await enter(page, "Place or coordinates", "broken");
    await expect(alertSaying(page, "answered with error 503")).toBeVisible();
    const field = page.getByRole("textbox", { name: "Place or coordinates" });
    await field.clear();
    await field.pressSequentially("Holford", { delay: 30 });
    await field.press("Enter");
    await page.getByRole("button", { name: "<b>Holford</b> Park" }).click();
    await expect(page.getByText("Search by Nominatim")).toBeVisible();
    expect(nominatim.requests.map(({ query }) => query.q)).toEqual(["broken", "Holford"]);
    expect(nominatim.requests[1].referer).toBe(`${new URL(page.url()).origin}/`);
    await expectAccessible(page);
    await page.getByRole("button", { name: "Place it there" }).click();
    const saved = JSON.parse(await textDownloadedBy(page, () => chooseFromFileMenu(page, "Save as a file")));
    expect(saved.start.position).toEqual({ lat: 53.2, lng: -2.4 });
  } finally {
    nominatim.close();
  }
});
