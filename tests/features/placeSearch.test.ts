import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { changeBaseLayer, useBaseLayer } from "../../src/features/map/ground/baseLayer";
import { isPlaceName } from "../../src/features/map/overlays/placeSearch";
import { searchServer } from "../../src/features/map/overlays/searchServer";
import { serveNominatim } from "../support/serveNominatim";

async function freshSearch() {
  const { address, requests, close } = await serveNominatim();
  onTestFinished(close);
  vi.resetModules();
  const { searchPlaces } = await import("../../src/features/map/overlays/placeSearch");
  return { requests, searchPlaces: (name) => searchPlaces(name, address) };
}

test("finds places, asks once for each name, and leaves a second between requests", async () => {
  const { searchPlaces, requests } = await freshSearch();
  const [found, again, none] = await Promise.all(["Holford", " holford ", "Å & B #1"].map(searchPlaces));
  expect(found[0]).toEqual({ name: "Holford, Somerset", position: { lat: 51.163, lng: -3.207 } });
  expect([again, none]).toEqual([found, []]);
  expect(requests.map(({ query }) => query)).toEqual([
    { q: "Holford", format: "jsonv2", limit: "5" },
    { q: "Å & B #1", format: "jsonv2", limit: "5" },
  ]);
  expect(requests[1].at - requests[0].at).toBeGreaterThan(990);
});

test.each([
  ["hang up", "could not be reached"],
  ["login page", "cannot be read"],
  ["off the globe", "cannot be read"],
])("says what went wrong with: %s", async (name, cause) => {
  await expect((await freshSearch()).searchPlaces(name)).rejects.toThrow(cause);
});

test("asks again after an error", async () => {
  const { searchPlaces, requests } = await freshSearch();
  await expect(searchPlaces("broken")).rejects.toThrow("error 503");
  await expect(searchPlaces("broken")).rejects.toThrow("error 503");
  expect(requests).toHaveLength(2);
});

test("sends nothing more while a rate limit lasts", async () => {
  const { searchPlaces, requests } = await freshSearch();
  await expect(searchPlaces("busy")).rejects.toThrow("Try again in 30 s");
  await expect(searchPlaces("Holford")).rejects.toThrow("too many requests");
  expect(requests).toHaveLength(1);
});

test("gives up on silence, and goes on to the next name", async () => {
  const { searchPlaces } = await freshSearch();
  vi.spyOn(AbortSignal, "timeout").mockReturnValueOnce(AbortSignal.timeout(300));
  await expect(searchPlaces("silence")).rejects.toThrow("did not answer");
  expect(await searchPlaces("Holford")).toHaveLength(2);
});

test("takes names and postcodes for places, but not links or mistyped coordinates", () => {
  const names = ["Essen", "Holford", "TA5 1SE", "75236", "東京", "10 High Street"];
  const others = ["", "95.1, 3", "51°N 3°", "lat 51 lon", "https://example.org/map", "geo:1"];
  expect([...names, ...others].filter(isPlaceName)).toEqual(names);
});

test.each([
  ["tiles.example.org/{z}/{x}/{y}.png", "beginning with https://"],
  ["https://tiles.example.org/1/2/3.png", "needs {z}, {x} and {y}"],
  ["https://tiles.example.org/{z}/{x}/{y}.png?key={key}", "in place of {key}"],
])("refuses the tile address %s", (address, cause) => {
  expect(() => changeBaseLayer({ address })).toThrow(cause);
  expect(useBaseLayer.getState().address).toBe("");
});

function hostSets(text, status = 200) {
  vi.stubGlobal("fetch", async () => new Response(text, { status }));
  onTestFinished(() => {
    vi.unstubAllGlobals();
    changeBaseLayer({ searchAddress: "" });
  });
}

test("the user's server goes before the host's, but not before the host's switch", async () => {
  hostSets(readFileSync("public/settings.json", "utf8"));
  expect(await searchServer()).toBe("https://nominatim.openstreetmap.org/search");
  changeBaseLayer({ searchAddress: "https://own.example.org/search" });
  expect(await searchServer()).toBe("https://own.example.org/search");
  hostSets('{ "placeSearch": false }');
  await expect(searchServer()).rejects.toThrow("switched off");
});

test.each([
  ['{ "placeSearch": "false" }', 200, "settings.json is not JSON with a whole address or false"],
  ['{ "placesearch": false }', 200, "settings.json is not JSON"],
  ["<html></html>", 200, "settings.json is not JSON"],
  ["", 404, "settings.json gives error 404"],
])("falls back on no server when the host's settings are %j", async (text, status, cause) => {
  hostSets(text, status);
  await expect(searchServer()).rejects.toThrow(cause);
});
