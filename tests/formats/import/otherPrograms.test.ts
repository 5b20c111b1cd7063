import { expect, test } from "vitest";
import { distance } from "../../../src/geo/distance";
import { programFile } from "../../fixtures/programFile";
import { open } from "./courseFiles";

const openFixtures = (...names) => open(names.map(programFile));

test.each([
  ["condes-grid.xml", ["S"], ["31", "32"], "F"],
  ["condes-paper.xml", ["S"], ["31", "32"], "F"],
  ["condes-2.xml", ["S"], ["31", "32"], "F"],
  ["ocad-two-courses.xml", ["S1"], ["31", "32"], "F1"],
  ["ocad-score.xml", ["S1"], ["31", "32"], "M1"],
  ["mapper.xml", ["S1"], ["31", "32"], "F1"],
  ["purple-pen.ppen", ["STA1"], ["31", "32"], "FIN1"],
  ["purple-pen-3.xml", ["STA1"], ["31", "32"], "FIN1"],
  ["purple-pen-2.xml", ["STA1"], ["31", "32"], "FIN1"],
  ["padded-2.xml", ["s1", "s2"], ["31", "32"], "f1"],
  ["streeto.gpx", ["S1"], ["1", "2"], "F1"],
])("%s gives its places, with every distance true within 1%%", async (name, starts, codes, finishCode) => {
  const { event, offered } = await openFixtures(name);
  const { start, finish } = event;
  const controls = event.controls.toSorted((one, other) => one.code - other.code);
  expect([offered.starts.length, offered.finishes.length]).toEqual([starts.length, 1]);
  expect([start, ...controls, finish].map(({ code }) => code)).toEqual([starts[0], ...codes, finishCode]);

  const [far, near] = controls;
  for (const [from, to, metres] of [
    [start, far, 500],
    [start, near, 300],
    [start, finish, 400],
    [far, near, 400],
    [far, finish, 300],
    [near, finish, 500],
  ]) {
    const error = Math.abs(distance(from.position, to.position) - metres);
    expect(error, `${from.code} to ${to.code}`).toBeLessThan(metres / 100);
  }
});

test.each(["condes-grid.xml", "purple-pen-2.xml"])("%s keeps its grid metres", async (name) => {
  expect((await openFixtures(name)).event.start.position).toEqual({ x: 400_100, y: 300_100 });
});

test("a street course in KML has its finish on its start", async () => {
  const { event, offered } = await openFixtures("oomap.kml");
  expect([offered.starts.length, offered.finishes.length]).toEqual([1, 1]);
  expect(event.start).toMatchObject({ code: "S1", position: { lat: 60, lng: 10 } });
  expect((event.finish ?? event.start).position).toEqual(event.start.position);
  expect(event.controls).toMatchObject([
    { code: "1", position: { lat: 60.00359, lng: 10.005376 } },
    { code: "2", position: { lat: 60, lng: 10.005376 } },
  ]);
});

test("a score event saved as a line course takes its points from a list, and keeps its start", async () => {
  const { event } = await openFixtures("ocad-score.sco", "ocad-score.xml");
  expect(event.start.code).toBe("S1");
  expect(Object.fromEntries(event.controls.map(({ code, points }) => [code, points]))).toEqual({
    31: 10,
    32: 25,
  });
});

test.each(["routechoices.kmz", "mapper.kmz"])("%s is a map without controls", async (name) => {
  await expect(openFixtures(name)).rejects.toThrow("a picture of a map");
});
