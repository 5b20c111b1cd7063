import type { Page } from "@playwright/test";
import { serveOverpass } from "../support/serveOverpass";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile } from "./mapActions";
import { savedEvent, scoreCard } from "./shell";

/** On opposite corners of the stand-in's block. */
const town = {
  format: "time-o-event",
  version: 1,
  name: "Town",
  rules: { timeLimit: 1200, penaltyPerMinute: 10 },
  start: { code: "S", position: { lat: 48.3991, lng: 15.5979 } },
  controls: [{ code: "31", points: 10, position: { lat: 48.4009, lng: 15.6021 } }],
};

let server: Awaited<ReturnType<typeof serveOverpass>>;
test.beforeEach(async ({ page }) => {
  server = await serveOverpass();
  await page.goto("./");
  await openEventFile(page, town);
});
test.afterEach(() => server.close());

async function openStreets(page: Page) {
  await page.getByRole("button", { name: "Map", exact: true }).click();
  await page.getByRole("menuitem", { name: "Streets from OpenStreetMap" }).click();
  return page.getByRole("dialog", { name: "Streets from OpenStreetMap" });
}

test("streets come on a click from the user's server, and a bad answer changes nothing", async ({
  page,
  baseURL,
}) => {
  const dialog = await openStreets(page);
  const address = dialog.getByLabel("Overpass address");
  const fetchButton = dialog.getByRole("button", { name: "Fetch the streets" });
  await expect(dialog.getByRole("link", { name: "openstreetmap.org" })).toHaveAttribute(
    "href",
    /export#map=15\/48.4000\/15.6000$/,
  );
  await fetchButton.click();
  await expect(address).toBeFocused();
  await expectAccessible(page);
  expect(server.requests).toEqual([]);

  for (const [manner, message] of [
    ["partial", "gave up halfway"],
    ["no-cors", "(CORS)"],
  ]) {
    await address.fill(server.address(manner));
    await fetchButton.click();
    await expect(dialog.getByRole("alert")).toContainText(message);
    await expect(dialog).not.toContainText("takes the place of");
  }

  await address.fill(server.address("silence"));
  await Promise.all([server.nextQuery(), fetchButton.click()]);
  await dialog.getByRole("button", { name: "Cancel" }).click();
  await server.requests[2].closed;

  await address.fill(server.address());
  await fetchButton.click();
  await expect(dialog).toBeHidden();
  await expect.poll(async () => (await savedEvent(page)).ground?.style).toBe("street");
  // Round the block is 511 m each way, where straight across would be 370 m and take 4:26.
  await expect(scoreCard(page)).toContainText(
    /back at (5:5\d|6:\d\d).*Proven best|Proven best.*back at (5:5\d|6:\d\d)/,
  );
  expect(server.requests).toHaveLength(4);
  expect(server.requests[3]).toMatchObject({
    method: "POST",
    headers: { referer: new URL("/", baseURL).href },
  });
});

test("the host can name a server, or switch fetching off", async ({ page }) => {
  let overpass: string | false = server.address("504");
  await page.route("**/settings.json", (route) => route.fulfill({ json: { placeSearch: false, overpass } }));
  const dialog = await openStreets(page);
  const address = dialog.getByLabel("Overpass address");
  await address.fill("my own server");
  await dialog.getByRole("button", { name: "Fetch the streets" }).click();
  await expect(dialog.getByRole("alert")).toContainText("Give a whole address");
  await address.fill("");
  await dialog.getByRole("button", { name: "Fetch the streets" }).click();
  await expect(dialog.getByRole("alert")).toContainText("too busy");
  expect(server.requests).toHaveLength(1);

  await dialog.getByRole("button", { name: "Close" }).click();
  overpass = false;
  await Promise.all([page.waitForResponse("**/settings.json"), openStreets(page)]);
  await expect(dialog).toContainText("Drop the file on this page");
  await expect(address).toBeHidden();
});
