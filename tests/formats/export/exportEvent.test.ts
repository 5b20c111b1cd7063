import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { validateXML } from "xmllint-wasm";
import { emptyEvent } from "../../../src/event/event";
import { placesOf } from "../../../src/event/places";
import { exportEvent } from "../../../src/formats/export/exportEvent";
import { importFiles } from "../../../src/formats/import/importFiles";
import { replay } from "../../../src/rules/replay";
import { legsOf, measuredRace } from "../../support/measured";
import { twoControls } from "../../support/twoControls";

const stop = (place) => ({ place, waits: true });
const route = replay(measuredRace(twoControls()), [0, 1, 2, 0].map(stop));
const visit = (code, arrive, depart, points) => ({ code, arrive, depart, points, outcome: "pass", total: 0 });
const onEarth = twoControls({
  start: { code: "S", position: { lat: 60, lng: 10 } },
  controls: [
    { code: "31", points: 20, opens: 240, position: { lat: 60.001, lng: 10 } },
    { code: "32", points: 30, position: { lat: 60, lng: 9.998 } },
  ],
});
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

const awkward = [
  "__proto__",
  "<b>",
  "a&b",
  "]]>",
  '"',
  "'",
  "'=1",
  "=1+1",
  "-5",
  "@a",
  "a;=b",
  "a,b",
  "a\tb",
  "a\nb",
  " 31",
  "31 ",
  "031",
  "31.0",
  "1e3",
  "S",
  "S1",
  "s1",
  "F1",
  "Start",
  "Total",
  "code",
  "#",
  "-",
  "森🌲",
];
const text = fc.oneof(
  fc.constantFrom(...awkward),
  fc.string({ minLength: 1 }).filter((it) => it.trim() !== ""),
);
const optional = (value) => fc.option(value, { nil: undefined });
const within = (most) =>
  fc.double({ min: -most, max: most, noNaN: true }).map((value) => Number(value.toFixed(9)) + 0);
// In IOF XML, 0° 0° is what a map that is not georeferenced gives.
const latLng = fc
  .record({ lat: within(90), lng: within(180) })
  .filter(({ lat, lng }) => lat !== 0 || lng !== 0);
const metres = fc.record({ x: within(1e7), y: within(1e7) });
const moment = optional(fc.nat(7 * 86_400));

function events(position) {
  const place = fc.record({
    code: text,
    position,
    height: optional(within(9000)),
    description: optional(text),
  });
  const scoring = fc.tuple(fc.nat(100_000), moment, moment);
  const places = fc.uniqueArray(fc.tuple(place, scoring), {
    minLength: 3,
    maxLength: 7,
    selector: ([{ code }]) => code,
  });
  const rules = fc.record({ timeLimit: fc.nat(86_400), penaltyPerMinute: fc.nat(100), cutoff: moment });
  return fc
    .tuple(places, rules, fc.constantFrom("none", "apart", "on top"))
    .map(([[[start], [last], ...others], rules, finish]) => ({
      ...emptyEvent("Round & trip"),
      rules,
      start,
      finish: { none: undefined, apart: last, "on top": { ...last, position: start.position } }[finish],
      controls: others.map(([control, [points, ...ends]]) => {
        const [opens, closes] = ends[0] > ends[1] ? ends.reverse() : ends;
        return { ...control, points, opens, closes };
      }),
    }));
}

const hasTrimCodes = (event) => placesOf(event).every(({ code }) => code === code.trim());

async function readBack(event, formats, into = undefined) {
  const files = [];
  for (const format of formats)
    files.push({
      name: format,
      bytes: Buffer.from(await exportEvent(event, format, { legs: legsOf(event) })),
    });
  const result = await importFiles(files, {}, into);
  expect(result.files.flatMap(({ doubts = [] }) => doubts)).toEqual([]);
  return result.event;
}

test.each([
  ["iof", "degrees", latLng],
  ["iof", "metres", metres],
  ["iof", "nothing", fc.constant(undefined)],
  ["kml", "degrees", latLng],
  ["gpx", "degrees", latLng],
  ["geojson", "degrees", latLng],
  ["geojson", "metres", optional(metres)],
  ["controls-csv", "degrees", optional(latLng)],
  ["controls-csv", "metres", optional(metres)],
])("an event survives a round trip through %s, placed in %s", async (format, _, position) => {
  const survives = fc.asyncProperty(events(position), async (event) => {
    fc.pre(format !== "iof" || hasTrimCodes(event));
    const { start, finish, controls, rules } = await readBack(event, [format]);
    expect([start, finish, controls]).toEqual([event.start, event.finish, event.controls]);
    if (format !== "controls-csv") expect(rules).toEqual(event.rules);
  });
  await fc.assert(survives, { seed: 5, numRuns: 150 });
});

test("leg times survive a round trip through CSV, whatever the codes", async () => {
  const nearby = fc.record({ x: fc.nat(5000), y: fc.nat(5000) });
  const survives = fc.asyncProperty(events(nearby), async (event) => {
    const back = await readBack(event, ["legs-csv"]);
    expect(legsOf(back)).toEqual(legsOf(event));
  });
  await fc.assert(survives, { seed: 5, numRuns: 150 });
});

test("typed and closed legs come back as they were, and estimates stay estimates", async () => {
  const event = twoControls({ legs: { S: { 31: 180 }, 32: { 31: null } } });
  expect((await readBack(event, ["controls-csv", "legs-csv"])).legs).toEqual(event.legs);
});

test("no text in a CSV file becomes a formula, at whichever separator it is split", async () => {
  const isSafe = fc.asyncProperty(events(fc.constant({ x: 1, y: 2 })), async (event) => {
    const stay = {
      ...route,
      visits: [visit(event.start.code, 0, 0, 0), visit(event.controls[0].code, 1, 1, 0)],
    };
    for (const format of ["controls-csv", "legs-csv", "route-csv"] as const) {
      const csv = await exportEvent(event, format, { legs: legsOf(event), route: stay });
      const cells = [",", ";", "\t"].flatMap((delimiter) =>
        Papa.parse<string[]>(csv, { delimiter }).data.flat(),
      );
      expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
    }
  });
  await fc.assert(isSafe, { seed: 5, numRuns: 100 });
});

test("the route as CSV ends on the penalty and the score", async () => {
  const lines = (await exportEvent(twoControls(), "route-csv", { legs: legsOf(twoControls()), route }))
    .trim()
    .split("\r\n");
  expect(lines[2]).toBe("31,punch,0:03:00,0:03:00,0:01:00,0:04:00,0:05:00,20,,20");
  expect(lines[4]).toBe("S,finish,0:03:20,0:10:10,0:00:00,,,0,10,40");
});

test("KML has MapRun's names, with F1 on top of the start", async () => {
  const kml = await exportEvent(onEarth, "kml", { legs: legsOf(onEarth), route });
  expect(all(kml, /<name>(.*)</g)).toEqual(["Club night", "S1", "31", "32", "F1"]);
  expect(all(kml, /<coordinates>(.*)</g)).toEqual(["10,60,0", "10,60.001,0", "9.998,60,0", "10,60,0"]);
});

test("GPX and GeoJSON hold the route", async () => {
  const gpx = await exportEvent(onEarth, "gpx", { legs: legsOf(onEarth), route });
  for (const point of [/<rtept lat="(.*?)"/g, /<trkpt lat="(.*?)"/g])
    expect(all(gpx, point)).toEqual(["60", "60.001", "60", "60"]);
  const { features } = JSON.parse(
    await exportEvent(twoControls(), "geojson", { legs: legsOf(twoControls()), route }),
  );
  expect(features.at(-1).geometry.coordinates.join(" ")).toBe("0,0 300,100 100,400 0,0");
});

test("IOF XML has scores, and positions on paper at its scale", async () => {
  const xml = await exportEvent(onEarth, "iof");
  expect(all(xml, /<(?:Scale|Score)>(.*)</g)).toEqual(["10000", "20", "30"]);
  // 0.001° north, and 0.002° west at 60° N, are each 111 m.
  expect(
    all(xml, /<MapPosition x="(.*?)"/g)
      .map(Number)
      .map(Math.round),
  ).toEqual([0, 0, -11, 0]);
  expect(
    all(xml, /<MapPosition .* y="(.*?)"/g)
      .map(Number)
      .map(Math.round),
  ).toEqual([0, 11, 0, 0]);
});

test.each(["kml", "gpx"] as const)("says why an event cannot become %s", async (format) => {
  await expect(exportEvent(twoControls(), format)).rejects.toThrow("this event is in metres");
  const unplaced = { ...onEarth, controls: [{ code: "31", points: 1 }] };
  await expect(exportEvent(unplaced, format)).rejects.toThrow("31 has no position");
});

test("refuses a padded code in IOF XML, where its control would be lost", async () => {
  const event = { ...onEarth, controls: [{ code: " 31", points: 1 }] };
  await expect(exportEvent(event, "iof")).rejects.toThrow('the space around the code " 31"');
});

const schemaPath = resolve(process.env.TIME_O_DATA ?? "../shared", "samples/iof3-schema.xsd");

test.skipIf(!existsSync(schemaPath))(
  "IOF XML is valid by the IOF's schema (skipped without TIME_O_DATA)",
  async () => {
    const some = [latLng, metres].flatMap((position) =>
      fc.sample(events(optional(position)).filter(hasTrimCodes), { seed: 5, numRuns: 10 }),
    );
    const texts = await Promise.all(
      [...some, emptyEvent("\u0001")].map((event) => exportEvent(event, "iof")),
    );
    const validate = (all) =>
      validateXML({
        xml: all.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
        schema: readFileSync(schemaPath, "utf8"),
      });
    expect(await validate(texts)).toMatchObject({ valid: true, errors: [] });
    expect((await validate([texts[0].replace(/<Scale>.*/, "")])).valid).toBe(false);
  },
);
