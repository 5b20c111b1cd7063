import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { groundClasses, usualSpeeds } from "../../src/event/ground";
import { parseDuration } from "../../src/event/times";
import { writeEventText } from "../../src/formats/eventJson";
import { linkedLakeEvent } from "../support/groundEvent";
import { drawnKmz, drawnPicture, onGlobe, spots, worldFile } from "./drawnMap";
import { expect, expectAccessible, test } from "./fixtures";
import { centreOf, openEventFile } from "./mapActions";
import { openOnPhone } from "./openOnPhone";
import { dialog, expectPlaced, pick, press } from "./placingActions";
import {
  alertSaying,
  chooseFromFileMenu,
  expectSaved,
  savedEvent,
  scoreCard,
  textDownloadedBy,
} from "./shell";

// Control 32 lies so deep in the thicket that there is no time for it.
const event = {
  format: "time-o-event",
  version: 1,
  name: "Thicket",
  rules: { timeLimit: 720, penaltyPerMinute: 100 },
  runner: { pace: 480, climb: 8, punch: 10 },
  start: { code: "S", position: { x: 480, y: 300 } },
  controls: [
    { code: "31", position: { x: 480, y: 620 }, points: 10 },
    { code: "32", position: { x: 900, y: 500 }, points: 50 },
  ],
};

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const layer = (page: Page) => page.locator("img.class-layer");
const legend = (page: Page) => page.getByRole("list", { name: "Legend" });
const whatItIs = (page: Page) => page.getByRole("combobox", { name: "What it is" });
const expectPicked = (page: Page, label: string | RegExp) =>
  expect(whatItIs(page).locator(":checked")).toContainText(label);
const expectScore = (page: Page, score: number) =>
  expect(scoreCard(page)).toHaveText(new RegExp(`(?<![\\d:])${score}\\s*points.*Proven best`));

async function placePicture(page: Page, picture: Buffer, name = "forest") {
  await pick(page, { [`${name}.png`]: picture, [`${name}.pgw`]: worldFile });
  await expect(page.getByText(`Placed the map “${name}”`).or(dialog(page))).toBeVisible();
  if (await dialog(page).isVisible()) await press(page, "Use in this event");
  await expectPlaced(page);
}

async function placeAndRead(page: Page, type?: string) {
  await openEventFile(page, event);
  await placePicture(page, await drawnPicture(page, "map", type));
  await button(page, "Read the map").click();
  await expect(layer(page)).toBeVisible();
}

/** Finds a spot of the drawn map by the start and control 31, which lies straight up the picture from it. */
async function clickAt(page: Page, spot: { x: number; y: number }) {
  const [start, above] = [await centreOf(page, "S"), await centreOf(page, "31")];
  const { position } = event.start;
  const length = event.controls[0].position.y - position.y;
  const [right, up] = [(spot.x - position.x) / length, (spot.y - position.y) / length];
  const [x, y] = [above.x - start.x, above.y - start.y];
  await page.mouse.click(start.x + up * x - right * y, start.y + up * y + right * x);
}

/** The layer's colour at a spot, as "#rrggbb". */
const colourAt = (page: Page, spot: { x: number; y: number }) =>
  layer(page).evaluate((image: HTMLImageElement, { x, y }) => {
    const pen = new OffscreenCanvas(1, 1).getContext("2d");
    pen.drawImage(image, -x, y - 900, 1200, 900);
    const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
    return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
  }, spot);

async function correctThicket(page: Page) {
  await clickAt(page, spots.thicket);
  await whatItIs(page).selectOption({ label: groundClasses.open.label });
}

test("places a picture, reads it, corrects a colour, sees the route change, and finds it all after a reload", async ({
  page,
}) => {
  await page.goto("./");
  await placeAndRead(page);
  await expect(page.getByText("Read as a forest map")).toBeVisible();
  await expectScore(page, 10);
  expect(await colourAt(page, spots.lake)).toBe(groundClasses.water.colour);
  const { ground: read } = await savedEvent(page);

  await correctThicket(page);
  await expectScore(page, 60);
  await expect.poll(() => colourAt(page, spots.thicket)).toBe(groundClasses.open.colour);
  await expectAccessible(page);

  await button(page, /^Undo: Correct/).click();
  await expectScore(page, 10);
  await button(page, /^Redo: Correct/).click();
  await expectSaved(page);
  await page.reload();
  await expectScore(page, 60);
  await page.getByRole("tab", { name: "Ground" }).click();
  await expect(legend(page).getByRole("listitem", { name: groundClasses.open.label })).toContainText(
    "corrected",
  );
  await expect.poll(() => colourAt(page, spots.thicket)).toBe(groundClasses.open.colour);
  expect((await savedEvent(page)).ground.grid).toEqual(read.grid);

  await page.getByRole("checkbox", { name: "Show on the map" }).uncheck();
  await expect(layer(page)).toHaveCount(0);
});

test("hits a thin path, takes speeds, and keeps both through a sprint reading, all undone step by step", async ({
  page,
}) => {
  await page.goto("./");
  await placeAndRead(page, "image/jpeg");
  await clickAt(page, spots.besidePath);
  await expectPicked(page, groundClasses.path.label);
  await correctThicket(page);

  const speed = page.getByRole("textbox", { name: `Speed of ${groundClasses.path.label}` });
  await speed.fill("fast");
  await speed.press("Enter");
  await expect(alertSaying(page, '"fast" is not a number.')).toBeVisible();
  await expect(speed).toHaveValue("fast");
  await speed.fill(" 187,5 %");
  await speed.press("Enter");
  await expect(speed).toHaveValue("187.5");

  await page.getByRole("radio", { name: "Sprint map" }).check();
  await expect(page.getByText("Read as a sprint map")).toBeVisible();
  expect((await savedEvent(page)).ground.speeds).toEqual({
    ...usualSpeeds({ style: "sprint" }),
    path: 1.875,
  });
  await expect(legend(page)).toContainText("corrected");

  await button(page, "Stop using the read ground").click();
  await expect(layer(page)).toHaveCount(0);
  await button(page, "Undo: Stop using the read ground").click();
  await button(page, "Undo: Read the map").click();
  await expect(page.getByRole("radio", { name: "Forest map" })).toBeChecked();
  await button(page, /^Reset /).click();
  expect((await savedEvent(page)).ground.speeds).toEqual(usualSpeeds({ style: "forest" }));

  await button(page, "Draw a path").click();
  await clickAt(page, { x: 700, y: 400 });
  await clickAt(page, { x: 800, y: 400 });
  await page.keyboard.press("Enter");
  expect((await savedEvent(page)).terrain).toMatchObject([{ speed: usualSpeeds({ style: "forest" }).path }]);
});

test("corrects a colour from the keyboard on a phone, and offers real runners' figures", async ({ page }) => {
  await openOnPhone(page);
  await placeAndRead(page, "image/webp");
  await legend(page).getByRole("listitem", { name: groundClasses.water.label }).getByRole("textbox").focus();
  await page.keyboard.press("Tab");
  await expect(layer(page)).toHaveAttribute("data-lit");
  await page.keyboard.press("Enter");
  await expect(whatItIs(page)).toBeFocused();
  await page.keyboard.press("Home");
  await page.keyboard.press("Escape");
  await expect(page.locator(":focus")).toContainText("corrected");
  await expectAccessible(page);
  expect(await page.getByRole("tablist").evaluate((tabs) => tabs.scrollWidth)).toBeLessThanOrEqual(390);

  await button(page, "Use these").click();
  await expect(button(page, "Use these")).toHaveCount(0);
  expect((await savedEvent(page)).runner.punch).toBeGreaterThan(event.runner.punch);
});

test("another picture takes the ground away and says so, and one that is no map changes nothing", async ({
  page,
}) => {
  await page.goto("./");
  await placeAndRead(page);
  await placePicture(page, await drawnPicture(page, "letter"), "letter");
  const notice = alertSaying(page, "The ground that was read before does not fit it");
  await notice.getByRole("button", { name: "Read the map" }).click();
  await expect(alertSaying(page, /orienteering map.*Nothing has changed/)).toBeVisible();
  await expectAccessible(page);
  await button(page, "Undo: Use the map letter").click();
  await expect(layer(page)).toBeVisible();
});

/** Reads the files on the page and with `--map`, and expects the same ground and the same leg times. */
async function expectSameAsCommandLine(
  page: Page,
  course: typeof event,
  files: Record<string, string | Uint8Array>,
) {
  await openEventFile(page, course);
  await pick(page, files);
  await button(page, "Read the map").click();
  await expect(layer(page)).toBeVisible();
  const { ground } = await savedEvent(page);
  await chooseFromFileMenu(page, "Export");
  await page.getByRole("radio", { name: "Legs as CSV" }).check();
  const legs = await textDownloadedBy(page, () => press(page, "Export"));

  const pathOf = (name: string) => test.info().outputPath(name);
  for (const [name, content] of Object.entries({ ...files, "event.json": JSON.stringify(course) })) {
    writeFileSync(pathOf(name), content);
  }
  const timeO = (...args: string[]) =>
    execFileSync(
      process.execPath,
      [
        "--import",
        "tsx",
        "src/cli/main.ts",
        ...args,
        pathOf("event.json"),
        "--map",
        pathOf(Object.keys(files)[0]),
      ],
      { encoding: "utf8", stdio: "pipe" },
    );
  timeO("convert", "--output", pathOf("read.json"));
  expect(JSON.parse(readFileSync(pathOf("read.json"), "utf8")).ground).toEqual(ground);
  const details = JSON.parse(timeO("legs", "--details", "--json"));
  expect(details).toHaveLength(6);
  for (const { from, to, seconds } of details) {
    expect(parseDuration(new RegExp(`^${from},${to},([\\d:]+)`, "m").exec(legs)[1])).toBe(seconds);
  }
}

test("reads a JPEG just as the command line does", async ({ page }) => {
  await page.goto("./");
  const picture = await drawnPicture(page, "map", "image/jpeg");
  await expectSameAsCommandLine(page, event, { "forest.jpg": picture, "forest.jgw": worldFile });
});

test("reads a turned KMZ of two sheets just as the command line does, and picks colours on it", async ({
  page,
}) => {
  const placed = (place) => ({ ...place, position: onGlobe(place.position) });
  const course = { ...event, start: placed(event.start), controls: event.controls.map(placed) };
  await page.goto("./");
  await expectSameAsCommandLine(page, course, { "forest.kmz": await drawnKmz(page) });
  await page.keyboard.press("Escape");
  await expectScore(page, 10);
  await correctThicket(page);
  await expectScore(page, 60);
});

test("an event from a link says why its ground is not shown", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, JSON.parse(writeEventText(linkedLakeEvent())));
  await page.getByRole("tab", { name: "Ground" }).click();
  await expect(page.getByText("This event came as a link")).toBeVisible();
  await expect(layer(page).or(legend(page))).toHaveCount(0);
  await expect(button(page, "Read again")).toBeDisabled();
});

test("says that a missing picture cannot be read", async ({ page }) => {
  const withMap = JSON.parse(readFileSync("tests/fixtures/event-with-map-v1.json", "utf8"));
  await page.goto("./");
  await openEventFile(page, { ...withMap, pictures: undefined });
  await button(page, "Map").click();
  await page.getByRole("menuitem", { name: "Read the map" }).click();
  await expect(alertSaying(page, /is not in this browser.*Nothing has changed/)).toBeVisible();
});

test("stops a reading of the sample's map, which changes nothing, and then reads it", async ({ page }) => {
  // The reading cannot end before this part of its code has come.
  let letThrough: () => void;
  const held = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route("**/pictureFiles-*.js", (route) => held.then(() => route.continue()));
  await page.goto("./");
  await page.getByRole("tab", { name: "Ground" }).click();
  await button(page, "Read the map").click();
  await expect(page.getByRole("progressbar", { name: "Reading the map" })).toBeVisible();
  // The score card has a Stop of its own while the sample is being solved.
  await page.getByRole("tabpanel", { name: "Ground" }).getByRole("button", { name: "Stop" }).click();
  letThrough();
  await expect(alertSaying(page, "The reading was stopped.")).toBeVisible();
  await expect(button(page, /^Undo/)).toBeDisabled();

  await button(page, "Read the map").click();
  await expect(legend(page)).toContainText(groundClasses.water.label, { timeout: 60_000 });
  await expect(layer(page)).toBeVisible();
  await chooseFromFileMenu(page, "Print");
  await expect(layer(page)).toHaveCount(0);
  await page.keyboard.press("Escape");
  await button(page, "Undo: Read the map").click();
  await expect(button(page, /^Undo/)).toBeDisabled();
});
