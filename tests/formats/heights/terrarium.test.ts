import { expect, onTestFinished, test } from "vitest";
import { heightsFromTiles } from "../../../src/formats/heights/terrarium";
import { tileLoader } from "../../../src/jobs/heightTiles";
import { gridOf, uncoveredCodes } from "../../../src/legs/heights/HeightGrid";
import { eventAt } from "../../support/eventAt";
import { startTileService } from "../../support/tileService";

const spots = [
  { lat: 60.001, lng: 10.002 },
  { lat: 60.01, lng: 10.02 },
];
const hillside = ({ lat, lng }) => 10_000 * (lat - 60) + 5000 * (lng - 10);

async function fetchFrom(
  misbehave,
  { event = eventAt(spots), heightAt = hillside, patience = 10_000, stop } = {},
) {
  const service = await startTileService(heightAt, misbehave);
  onTestFinished(service.stop);
  const { signal } = stop ?? new AbortController();
  const shares = [];
  const load = tileLoader({ address: service.address, patience, pause: 1 }, signal);
  const heights = await heightsFromTiles(event, load, { signal, onProgress: (share) => shares.push(share) });
  return { heights, shares, asked: service.asked };
}

test("tiles give the heights at the controls, with their credit, and each is asked for once", async () => {
  const { heights, asked, shares } = await fetchFrom();
  expect(spots.map((spot) => gridOf(heights).heightAt(spot))).toEqual([
    expect.closeTo(20, 1),
    expect.closeTo(200, 1),
  ]);
  expect(heights.source).toMatch(/Mapzen.*U\.S\. Geological Survey.*Kartverket/s);
  expect(new Set(asked).size).toBe(asked.length);
  expect(asked.length).toBeLessThanOrEqual(9);
  expect(shares).toEqual(asked.map((_, index) => (index + 1) / asked.length));
});

test("an event across the date line is covered on both sides", async () => {
  const ends = [179.998, -179.998].map((lng) => ({ lat: -16.8, lng }));
  const heightAt = ({ lng }) => 200 + 10_000 * (((lng + 360) % 360) - 180);
  const { heights } = await fetchFrom(undefined, { event: eventAt(ends), heightAt });
  expect(ends.map((end) => gridOf(heights).heightAt(end))).toEqual([
    expect.closeTo(180, 1),
    expect.closeTo(220, 1),
  ]);
});

test.each([403, 404])("a tile that is answered with %i is missing data", async (status) => {
  const { heights } = await fetchFrom(
    (response) => response.req.url.startsWith("/14/8647/") && response.writeHead(status).end(),
  );
  expect(uncoveredCodes({ ...eventAt(spots), heights })).toEqual(["S"]);
});

test("a busy service is asked again", async () => {
  const { asked } = await fetchFrom(
    (response, count) => count < 3 && response.writeHead([429, 503][count - 1]).end(),
  );
  expect(asked.slice(0, 3)).toEqual([asked[0], asked[0], asked[0]]);
});

test.each([
  ["fails", (response) => response.writeHead(500).end(), /error 500/],
  ["forbids it", (response) => response.writeHead(403).end(), /missing at every control.*refuses/],
  ["stays busy", (response) => response.writeHead(429).end(), /busy/],
  [
    "asks for an hour",
    (response, count) => count === 1 && response.writeHead(429, { "retry-after": "3600" }).end(),
    /busy/,
  ],
  ["has no tiles", (response) => response.writeHead(404).end(), /missing at every control/],
  [
    "sends a web page",
    (response) => response.end("<html>Please log in to this network</html>"),
    /not a height tile/,
  ],
  ["hangs up", (response) => response.destroy(), /cannot be reached/],
])("a service that %s is reported", async (_, misbehave, cause) => {
  await expect(fetchFrom(misbehave)).rejects.toThrow(cause);
});

test.each([
  ["from the start", () => true],
  ["halfway through a tile", (response) => (response.write("PNG"), true)],
])("silence %s ends in a message", async (_, misbehave) => {
  await expect(fetchFrom(misbehave, { patience: 100 })).rejects.toThrow("did not answer within 0.1 seconds");
});

test("cancelling ends the wait", async () => {
  const stop = new AbortController();
  await expect(fetchFrom(() => (stop.abort(), true), { stop })).rejects.toMatchObject({ name: "AbortError" });
});

test("an event in metres is refused before anything is asked", async () => {
  const ask = () => expect.unreachable();
  await expect(heightsFromTiles(eventAt([{ x: 0, y: 0 }]), ask)).rejects.toThrow(/in metres/);
});
