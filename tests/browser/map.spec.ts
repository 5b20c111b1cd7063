import { expect, expectAccessible, test } from "./fixtures";
import { centreOf, openEventFile, placeOnMap } from "./mapActions";

/** Either way round, the three legs take 3 + 3 + 3 minutes. The slow way home makes S, 31, 32 the best. */
const triangle = {
  format: "time-o-event",
  version: 1,
  name: "Triangle",
  rules: { timeLimit: 540, penaltyPerMinute: 10 },
  start: { code: "S", position: { x: 0, y: 0 } },
  controls: [
    { code: "31", points: 20, position: { x: 0, y: 400 } },
    { code: "32", points: 30, position: { x: 400, y: 300 } },
  ],
  legs: { S: { 31: 180, 32: 180 }, 31: { S: 200, 32: 180 }, 32: { S: 180, 31: 180 } },
};

const mapOf = (page) => page.getByRole("region", { name: "Map", exact: true });
const button = (page, name) => mapOf(page).getByRole("button", { name, exact: true });
const field = (page, name) => mapOf(page).getByRole("textbox", { name, exact: true });
const groundOf = (page) => page.getByRole("application", { name: "Course map" });
const clickGround = (page, x, y) => groundOf(page).click({ position: { x, y } });
const symbol = (page, code) => placeOnMap(page, code).locator(".course-target");

async function type(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

async function open(page, event) {
  await page.goto("./");
  await openEventFile(page, event);
}

async function openNewEvent(page) {
  await page.goto("./");
  await page.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: "New event" }).click();
  await expect(button(page, "Start")).toHaveAttribute("aria-pressed", "true");
}

test("makes an event from nothing with the mouse", async ({ page }) => {
  await openNewEvent(page);
  await expect(mapOf(page).getByRole("link", { name: "OpenStreetMap" })).toBeVisible();
  await expectAccessible(page);
  await type(page, "Place or coordinates", "51°08.2'N 3°11.8'W");
  await expect(mapOf(page)).toContainText("Click the map to place the start.");
  await clickGround(page, 450, 400);
  await clickGround(page, 450, 250);
  await clickGround(page, 600, 250);
  await button(page, "Finish").click();
  await clickGround(page, 600, 400);

  await expect(page.getByRole("status", { name: "Best score" })).toContainText(/20 points.*Proven best/);
  await expect(placeOnMap(page, "S")).toHaveAccessibleName("Start S");
  await expect(placeOnMap(page, "F")).toHaveAccessibleName("Finish F");
  const [ground, centre] = [await groundOf(page).boundingBox(), await centreOf(page, "32")];
  expect(Math.hypot(centre.x - ground.x - 600, centre.y - ground.y - 250)).toBeLessThan(1.5);

  await symbol(page, "32").click();
  await type(page, "Opens", "30");
  await expect(placeOnMap(page, "32")).toContainText(/wait \d+:\d\d/);
  await type(page, "Closes", "20");
  await expect(mapOf(page).getByRole("alert")).toContainText("32");
  await expectAccessible(page);
  await button(page, "Remove 32").click();
  await expect(placeOnMap(page, "32")).toHaveCount(0);
});

test("takes a drag as one undo step, with the route following", async ({ page }) => {
  await open(page, triangle);
  await expect(placeOnMap(page, "31")).toHaveAccessibleName(/punch 1/);
  const route = page.locator(".course-route .course-line");
  const [before, routeBefore] = [await centreOf(page, "31"), await route.getAttribute("d")];
  await page.mouse.move(before.x, before.y);
  await page.mouse.down();
  await page.mouse.move(before.x - 90, before.y + 60, { steps: 8 });
  await expect(route).not.toHaveAttribute("d", routeBefore);
  await page.mouse.up();
  await expect.poll(async () => (await centreOf(page, "31")).x).toBeCloseTo(before.x - 90, 0);
  await expect(field(page, "Code")).toHaveCount(0);

  await page.keyboard.press("Control+z");
  await expect.poll(() => centreOf(page, "31")).toEqual(before);
  await expect(page.getByRole("button", { name: /^Undo/ })).toBeDisabled();
});

test("turns the route round when one direction of a leg changes", async ({ page }) => {
  await open(page, triangle);
  await expect(placeOnMap(page, "31")).toHaveAccessibleName("Control 31, 20 points, punch 1, arrive 3:00");
  await symbol(page, "31").click();
  await symbol(page, "32").click({ modifiers: ["Shift"] });
  await type(page, "Time from 31 to 32", "10");
  await expect(placeOnMap(page, "31")).toHaveAccessibleName("Control 31, 20 points, punch 2, arrive 6:00");
  await expect(field(page, "Time from 32 to 31")).toHaveValue("3:00");
  await expectAccessible(page);

  await button(page, "Close the leg from 32 to 31").click();
  await expect(placeOnMap(page, "31")).toHaveAccessibleName("Control 31, 20 points");
});

test("keeps a code that looks like HTML as text", async ({ page }) => {
  await open(page, triangle);
  await symbol(page, "31").click();
  await type(page, "Code", "<b>");
  await expect(placeOnMap(page, "<b>").locator(".course-code")).toHaveText("<b>");
  await expect(mapOf(page).locator("b")).toHaveCount(0);
  await expect(field(page, "Code")).toBeFocused();
});

test("says so when tiles fail, and keeps working", async ({ page }) => {
  await page.route("https://tile.openstreetmap.org/**", (route) => route.abort());
  await openNewEvent(page);
  await expect(mapOf(page)).toContainText("The base map could not be loaded.");
  await field(page, "Place or coordinates").fill("51.137, -3.196");
  await button(page, "Place it there").click();
  await clickGround(page, 600, 250);
  await expect(placeOnMap(page, "31")).toHaveAccessibleName(/punch 1/);
});

test("goes to my location", async ({ page, context }) => {
  await context.grantPermissions(["geolocation"]);
  await context.setGeolocation({ latitude: 0.001, longitude: 0.001 });
  await openNewEvent(page);
  await button(page, "My location").click();
  // At zoom 15 the world is 32,768 tiles wide, and this one lies just north-east of its middle.
  await expect(mapOf(page).locator('img[src$="/15/16384/16383.png"]')).toBeAttached();
});

test("adds, moves, edits and removes controls by keyboard", async ({ page }) => {
  await open(page, triangle);
  await groundOf(page).focus();
  for (const key of ["c", "Enter", "v", "Tab", "p"]) await page.keyboard.press(key);
  await expect(placeOnMap(page, "33")).toBeFocused();
  const before = await centreOf(page, "33");
  await page.keyboard.press("Shift+ArrowLeft");
  await expect.poll(async () => (await centreOf(page, "33")).x).toBeCloseTo(before.x - 20, 0);

  for (const key of ["Enter", "Tab", "Tab", "7", "0", "Enter", "Escape"]) await page.keyboard.press(key);
  await expect(placeOnMap(page, "33")).toHaveAccessibleName(/70 points/);
  await expect(placeOnMap(page, "33")).toBeFocused();
  await page.keyboard.press("Delete");
  await expect(placeOnMap(page, "33")).toHaveCount(0);
  await expect(groundOf(page)).toBeFocused();
});

test("puts an event that is only a table on a grid, place by place", async ({ page }) => {
  const controls = triangle.controls.map(({ code, points }) => ({ code, points }));
  await open(page, { ...triangle, start: { code: "S" }, controls });
  await button(page, "Use a plain grid").click();
  await clickGround(page, 450, 400);
  await expect(mapOf(page)).toContainText("31 has no position.");
  await clickGround(page, 450, 250);
  await clickGround(page, 600, 250);
  await expect(placeOnMap(page, "32")).toHaveAccessibleName("Control 32, 30 points, punch 2, arrive 6:00");
});

test("has a scale bar that is true to the course after a zoom", async ({ page }) => {
  await open(page, triangle);
  const error = async () => {
    const bar = page.locator(".leaflet-control-scale-line");
    const pixelsPerMetre = ((await centreOf(page, "S")).y - (await centreOf(page, "31")).y) / 400;
    return Math.abs(parseInt(await bar.textContent()) * pixelsPerMetre - (await bar.boundingBox()).width);
  };
  const before = await centreOf(page, "S");
  await button(page, "Zoom out").click();
  await expect.poll(() => centreOf(page, "S")).not.toEqual(before);
  await expect(page.locator(".leaflet-zoom-anim")).toHaveCount(0);
  await expect.poll(error).toBeLessThan(1);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("edits a leg by touch, with both ends in sight above the card", async ({ page }) => {
    await open(page, triangle);
    await button(page, "Leg times").tap();
    await symbol(page, "S").tap();
    await symbol(page, "32").tap();
    const card = await page.getByRole("group", { name: "Leg between S and 32" }).boundingBox();
    await expect.poll(async () => (await centreOf(page, "S")).y).toBeLessThan(card.y - 15);
    await expect(symbol(page, "32")).toBeInViewport();
  });
});
