import type { Page } from "@playwright/test";
import { groundClasses } from "../../src/event/ground";
import { unpackCells } from "../../src/event/groundCells";
import { expect, expectAccessible, test } from "./fixtures";
import { centreOf, openEventFile } from "./mapActions";
import { openOnPhone } from "./openOnPhone";
import { pick } from "./placingActions";
import { alertSaying, expectSaved, savedEvent, scoreCard } from "./shell";
import { campusEvent, campusFile, campusPlaces, parkEvent, parkFile } from "./vectorEvents";

type Point = { x: number; y: number };

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const closeUp = (page: Page) => page.getByRole("main").locator(".map-sheets .map-close-up");
const whatItIs = (page: Page) => page.getByRole("combobox", { name: "What it is" });
const inClass = (page: Page, name: keyof typeof groundClasses) =>
  page.getByRole("list", { name: "Legend" }).getByRole("listitem", { name: groundClasses[name].label });

/** Finds a point of the campus's paper on the screen by the start and control 31, which lies to its right. */
async function onScreen(page: Page, { x, y }: Point): Promise<Point> {
  const [start, far] = [await centreOf(page, "S"), await centreOf(page, "31")];
  const length = campusPlaces[31].x - campusPlaces.S.x;
  const [right, down] = [(x - campusPlaces.S.x) / length, (y - campusPlaces.S.y) / length];
  const [across, aside] = [far.x - start.x, far.y - start.y];
  return { x: start.x + right * across - down * aside, y: start.y + right * aside + down * across };
}

/** What the screen shows along a row of its own pixels, each as "yellow", "grey", "blue" or "blurred". */
async function inksAt(page: Page, { x, y }: Point, reach = 1): Promise<string[]> {
  const png = await page.screenshot({
    clip: { x: Math.round(x) - reach, y: Math.round(y), width: 2 * reach, height: 1 },
  });
  return page.evaluate(
    async (bytes) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const pen = new OffscreenCanvas(picture.width, 1).getContext("2d");
      pen.drawImage(picture, 0, 0);
      return Array.from({ length: picture.width }, (_, column) => {
        const [red, , blue] = pen.getImageData(column, 0, 1, 1).data;
        if (Math.abs(red - blue) < 12 && red < 200) return "grey";
        return red > 245 && blue < 100 ? "yellow" : blue > 200 && red < 50 ? "blue" : "blurred";
      });
    },
    [...png],
  );
}

const expectInk = (page: Page, at: Point, ink: string) =>
  expect.poll(async () => (await inksAt(page, await onScreen(page, at)))[0]).toBe(ink);

/** Lets the test hold back the jobs of one kind, and crash the worker that last got one. */
const watchJobs = (page: Page, kind: string) =>
  page.addInitScript((kind) => {
    const post = Worker.prototype.postMessage;
    const jobs = { held: undefined, worker: undefined };
    Worker.prototype.postMessage = function (...message) {
      const send = () => post.apply(this, message);
      if (message[0].argumentList?.[0]?.value?.kind !== kind) return send();
      jobs.worker = this;
      return jobs.held ? jobs.held.push(send) : send();
    };
    Object.assign(window, { jobs });
  }, kind);
const holdJobs = (page: Page) => page.evaluate("jobs.held = []");
const releaseJobs = (page: Page) =>
  page.evaluate("jobs.held.forEach((send) => send()); jobs.held = undefined");

async function openAndRead(page: Page) {
  await openEventFile(page, campusEvent());
  await page.getByRole("tab", { name: "Ground" }).click();
  await button(page, "Read the map").click();
  await expect(page.locator("img.class-layer")).toBeVisible();
}

test.describe("on a fine screen", () => {
  test.use({ deviceScaleFactor: 1.5 });

  test("a turned map in degrees lies true, stays while a crashed worker is replaced, and is sharp close up", async ({
    page,
  }) => {
    await watchJobs(page, "paintMap");
    await page.goto("./");
    await openEventFile(page, campusEvent({ origin: { lat: 60, lng: 10 }, angle: 0.3 }));
    await expectInk(page, { x: 41, y: 25 }, "grey");
    await expectInk(page, { x: 39, y: 25 }, "yellow");
    await expectInk(page, { x: 15, y: 12 }, "blue");

    await holdJobs(page);
    const wall = { x: 40, y: 30 };
    const { x, y } = await onScreen(page, wall);
    const scale = page.locator(".leaflet-control-scale-line");
    await page.mouse.move(x, y);
    await expect(async () => {
      await page.mouse.wheel(0, -600);
      await expect(scale).toHaveText(/^[2-5] m$/, { timeout: 1000 });
    }).toPass();
    await expectInk(page, { x: 41, y: 30 }, "grey");

    await page.evaluate("jobs.held = undefined; jobs.worker.dispatchEvent(new Event('error'))");
    await expect(async () => {
      const inks = await inksAt(page, await onScreen(page, wall), 12);
      expect([inks[0], inks.at(-1)]).toEqual(["yellow", "grey"]);
      expect(inks.filter((ink) => ink === "blurred").length).toBeLessThanOrEqual(2);
    }).toPass();

    await expect(scoreCard(page)).toContainText("Proven best");
    await button(page, "Present").click();
    await expect(page.locator(".stage-map .map-close-up")).toBeVisible();
  });
});

test("lists the symbols with their pictures, and reads the ground again for a correction", async ({
  page,
}) => {
  await page.goto("./");
  await openAndRead(page);
  await expect(page.getByRole("list", { name: "Worth a check" })).toContainText(
    /990 Club line.*not in the standard/,
  );
  await expect(inClass(page, "building").locator("img")).toHaveJSProperty("naturalWidth", 84);
  await expect(button(page, "101 Contour")).toBeHidden();
  await page.getByText("Not ground (1)").click();
  await button(page, "101 Contour").click();
  await expect(page.locator(".class-layer[data-lit] .map-close-up")).toBeVisible();
  await expectAccessible(page);
  const { ground: read } = await savedEvent(page);

  const { x, y } = await onScreen(page, { x: 50, y: 35 });
  await page.mouse.click(x, y);
  await expect(page.getByRole("group", { name: "Picked symbol" })).toContainText("521 Building");
  await whatItIs(page).selectOption({ label: "Not ground" });
  await expect(button(page, "Undo: Correct “521 Building”")).toBeEnabled();
  // The lawn beneath it now counts.
  await page.mouse.click(x, y);
  await expect(page.getByRole("group", { name: "Picked symbol" })).toContainText("401 Open land");

  await button(page, /^Undo: Correct/).click();
  expect((await savedEvent(page)).ground).toEqual(read);
  await button(page, /^Redo/).click();
  await page.getByRole("radio", { name: "Forest map" }).check();
  await expect(page.getByText("Read as a forest map")).toBeVisible();
  await expectSaved(page);
  await page.reload();
  await expect(closeUp(page)).toBeVisible();
  expect((await savedEvent(page)).ground.symbols).toContainEqual(
    expect.objectContaining({ name: "521 Building", corrected: "nothing" }),
  );

  // A revised file keeps the correction, in its cells too.

  await pick(page, { "Campus.omap": `${Buffer.from(campusFile).toString()}\n` });
  await expect(page.getByText("Your corrections stay")).toBeVisible();
  await expect(page.getByText("Read as a sprint map").first()).toBeVisible();
  const { ground: revised } = await savedEvent(page);
  const building = revised.symbols.findIndex(({ name }) => name === "521 Building");
  expect(revised.symbols[building].corrected).toBe("nothing");
  expect(unpackCells(revised.grid).includes(building)).toBe(false);
});

test("makes one undo step of quick corrections on a phone, drops one that undo overtakes, and needs the file", async ({
  page,
}) => {
  await watchJobs(page, "vectorGround");
  await openOnPhone(page);
  await openAndRead(page);
  const clubLine = page.getByRole("combobox", { name: "What 990 Club line is" });
  const progress = page.getByRole("progressbar", { name: "Reading the map with your correction" });
  await holdJobs(page);
  await clubLine.selectOption({ label: "Path" });
  await button(page, "521 Building").click();
  await whatItIs(page).selectOption({ label: "Marsh" });
  await expect(progress).toBeVisible();
  await expectAccessible(page);
  await releaseJobs(page);
  await expect(button(page, "Undo: Correct 2 symbols")).toBeEnabled();
  await expect(inClass(page, "path")).toContainText("990 Club line corrected");

  await holdJobs(page);
  await whatItIs(page).selectOption({ label: "Water" });
  await button(page, /^Undo/).click();
  await expect(alertSaying(page, "was not made")).toBeVisible();
  await releaseJobs(page);
  await expect(inClass(page, "building")).toContainText("521 Building");
  await button(page, "Redo: Correct 2 symbols").click();
  await expect(inClass(page, "marsh")).toContainText("521 Building");

  const saved = await savedEvent(page);
  await openEventFile(page, { ...saved, name: "No map", map: undefined, mapFiles: undefined });
  await expect(alertSaying(page, "A symbol can be changed only with the map’s file")).toBeVisible();
  await expect(clubLine).toHaveCount(0);
});

test("shows a damaged file as a missing picture is shown", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, campusEvent({ file: campusFile.slice(0, 900) }));
  await expect(alertSaying(page, "The file of the map “Campus” is damaged.")).toBeVisible();
  await expect(page.locator(".map-sheet-missing")).toBeVisible();
});

test("credits a street map, keeps to its streets when asked, and picks a feature on it", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("time-o:base-layer", '{"source":"none"}'));
  await page.goto("./");
  await openEventFile(page, parkEvent);
  await pick(page, { "park.osm": parkFile });
  await expect(page.locator(".leaflet-control-attribution")).toHaveText("© OpenStreetMap contributors");
  await page.getByRole("tab", { name: "Ground" }).click();
  await expect(page.locator(".class-layer .map-close-up")).toBeVisible();
  await expect(page.getByRole("tabpanel", { name: "Ground" })).not.toContainText(/white forest|Sprint map/);

  const streetsOnly = page.getByRole("checkbox", { name: "Streets only" });
  await streetsOnly.check();
  const [start, far] = [await centreOf(page, "S"), await centreOf(page, "31")];
  await page.mouse.click((2 * start.x + far.x) / 3, (start.y + far.y) / 2);
  await expect(page.getByRole("group", { name: "Picked feature" })).toContainText("Park");
  await whatItIs(page).selectOption({ label: "Marsh" });
  await expectAccessible(page);
  await button(page, "Read again").click();
  await button(page, "Undo: Read the map").waitFor();
  await expect(streetsOnly).toBeChecked();
  await expect(inClass(page, "marsh")).toContainText("corrected");

  for (const step of [/^Undo: Read/, /^Undo: Correct/, "Undo: Keep to the streets"])
    await button(page, step).click();
  await expect(streetsOnly).not.toBeChecked();
});
