import { expect, test } from "vitest";
import { distance } from "../../src/geo/distance";
import { projectionOf } from "../../src/geo/projections";

/** EPSG code, latitude, longitude, east and north, as PROJ converts them. */
// prettier-ignore
const references = [
  [27700, 55.4, -3.5, 305103, 612808], [29903, 53.4, -8.0, 200049, 238847], [2157, 53.4, -8.0, 600000, 738873],
  [3006, 62.0, 17.1, 609979, 6875960], [3021, 61.6, 15.7, 1494422, 6831729], [3067, 64.5, 25.3, 418346, 7153826],
  [2393, 65.1, 27.0, 3500172, 7222621], [25833, 59.4, 15.0, 500000, 6584594], [2056, 46.8, 8.2, 2658122, 1183486],
  [21781, 46.8, 8.2, 658122, 183486], [2154, 46.4, 0.3, 492598, 6592441], [28992, 52.2, 5.2, 142202, 468004],
  [31370, 50.5, 4.5, 159312, 132142], [3812, 50.5, 4.5, 659316, 632144], [31287, 47.7, 13.4, 405059, 422289],
  [31254, 47.2, 10.7, 27807, 229077], [31255, 47.6, 13.3, -2451, 273475], [31256, 47.8, 16.0, -24883, 295756],
  [31466, 51.5, 6.7, 2548650, 5707506], [31467, 51.2, 9.0, 3500073, 5673896], [31468, 51.0, 12.0, 4500106, 5651644],
  [31469, 51.5, 14, 5430696, 5707741], [5514, 50, 15, -703012, -1058147], [2180, 52.5, 19.1, 506786, 514911],
  [23700, 47.2, 19.5, 684288, 206310], [3301, 58.8, 24.3, 517341, 6517877], [3059, 56.9, 23.6, 475636, 306326],
  [3346, 55.2, 22.9, 429973, 6118824], [3794, 46.2, 15.0, 500000, 117805], [3765, 44.4, 16.4, 492034, 4917782],
  [3763, 39.6, -7.9, 20022, -7553], [2193, -40.7, 172.5, 1557759, 5494425], [2326, 22.4, 114.1, 828352, 828971],
  [3857, 60, 10, 1113195, 8399738], [32633, 42.0, 15.0, 500000, 4649776], [32756, -40.0, 153.0, 500000, 5572243],
  [25832, 60.3, 9.0, 500000, 6684822], [3044, 60.3, 9.0, 500000, 6684822], [26910, 56.2, -123.0, 500000, 6228339],
  [28355, -30.1, 147.0, 500000, 6670134], [7855, -30.1, 147.0, 500000, 6670134], [31983, -14.2, -45.0, 500000, 8430155],
];

test.each(references)("EPSG:%i agrees with PROJ to 3 m, both ways", async (epsg, lat, lng, x, y) => {
  const { toLatLng, fromLatLng } = await projectionOf(epsg);
  expect(distance(toLatLng({ x, y }), { lat, lng })).toBeLessThan(3);
  expect(distance(fromLatLng({ lat, lng }), { x, y })).toBeLessThan(3);
});

test.each(["EPSG:32633", " 32633 ", "+proj=utm +zone=33 +datum=WGS84"])("%s is UTM zone 33", async (text) => {
  const { toLatLng } = await projectionOf(text);
  expect(distance(toLatLng({ x: 500_000, y: 0 }), { lat: 0, lng: 15 })).toBeLessThan(0.001);
});

test.each([
  [1234, "EPSG:1234 is not one"],
  ["the usual grid", "not an EPSG code or a proj string"],
  ["+proj=nonsense", "not an EPSG code or a proj string"],
  ["+proj=tmerc +ellps=airy +nadgrids=OSTN15.gsb", "grid shifts"],
])("%s is refused", async (system, cause) => {
  await expect(projectionOf(system)).rejects.toThrow(cause);
});
