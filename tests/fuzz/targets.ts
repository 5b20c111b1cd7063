import { readdirSync, readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import { checkEvent } from "../../src/event/checkEvent";
import { asCourse } from "../../src/event/courses";
import { addShapes } from "../../src/event/edits/terrainEdits";
import { emptyEvent } from "../../src/event/event";
import { reasonOf } from "../../src/event/InputError";
import { parseNumber, parsePoints, parseSeconds } from "../../src/event/numbers";
import { parseClock, parseDuration } from "../../src/event/times";
import { readEventFile, readEventText, writeEventText } from "../../src/formats/eventJson";
import { readHeights } from "../../src/formats/heights/readHeights";
import { importFiles } from "../../src/formats/import/importFiles";
import { previewImport } from "../../src/formats/import/previewImport";
import { readEventFragment } from "../../src/formats/link/eventLink";
import { readMap } from "../../src/formats/map/readMap";
import { readPicture } from "../../src/formats/map/readPicture";
import { previewResults } from "../../src/formats/results/previewResults";
import { sortResults } from "../../src/formats/results/sortResults";
import { readTable } from "../../src/formats/table/readTable";
import { splitCells } from "../../src/formats/table/splitCells";
import { readTerrain } from "../../src/formats/terrain/readTerrain";
import { shapesOfFile } from "../../src/formats/terrain/shapeGroups";
import { parseLatLng, parseMetres } from "../../src/geo/parseCoordinates";
import { readOcadMap } from "../../src/formats/ocad/readOcadMap";
import { projectionOf } from "../../src/geo/projections";
import { pastedLegs } from "../../src/legs/pastedLegs";
import { runToEnd } from "../../src/work/work";
import { box, geoTiff, kmz, overlay, png, quad } from "../formats/map/mapFiles";
import { everyKind, readSoundly } from "../formats/mapper/everyKind";
import { clubMap, clubProject, expectValidMap } from "../formats/ocad/ocadSamples";
import { park, parkResults, resultFiles, routeGadget, track } from "../formats/results/resultFiles";
import { setGround } from "../../src/event/edits/groundEdits";
import { onPaper } from "../formats/vector/ground/onPaper";
import { blockMap } from "../support/blockMap";
import { lakeEvent, linkedLakeEvent } from "../support/groundEvent";
import { legsOf } from "../support/measured";
import { osmFile, streetEvent, village, villagePlaces } from "../support/osmFile";
import { ocadFile } from "../support/ocadFile";
import { bytesOf, lettersOf } from "./damage";

const folders = [
  "fixtures",
  "fixtures/reading",
  "fixtures/programs",
  "fixtures/rules",
  "releases/1/events",
  "releases/1/exports",
  "releases/1/inputs",
];
const paths = folders.flatMap((folder) =>
  readdirSync(`tests/${folder}`)
    .sort()
    .map((name) => `tests/${folder}/${name}`),
);
const seedsLike = (pattern: RegExp) =>
  paths.filter((path) => pattern.test(path)).map((path) => readFileSync(path, "latin1"));

const fileOf = (letters: string, name = "input") => ({ name, bytes: bytesOf(letters) });
const textOf = (letters: string) => Buffer.from(letters, "latin1").toString();
const typed = (...texts: string[]) => texts.map((text) => lettersOf(Buffer.from(text)));
const eventLike = (pattern: RegExp) => readEventText(textOf(seedsLike(pattern)[0]));
const linkTo = (letters: string) => `#event=1.${deflateSync(bytesOf(letters)).toString("base64url")}.show`;

const openEvent = eventLike(/events\/degrees.json/);
const twoCourses = eventLike(/courses-v2.json/);
const hill = eventLike(/reading\/hill.json/);
const events = seedsLike(/(events\/\w+|event-v1|with-map-v1|ground-v2|courses-v2).json$/).filter((text) =>
  text.includes("time-o-event"),
);
const tables = seedsLike(/\.(csv|tsv|xlsx|ods|xls|sco)$/);
const courses = seedsLike(/\.(xml|ppen|kml|kmz|gpx|geojson)$/);
const picture = png(4, 3);
const pictures = [
  lettersOf(picture),
  ...seedsLike(/\.jpg$/),
  "GIF89a\x04\0\x03\0\0\0\0,\0\0\0\0\x04\0\x03\0\0\x02\x02D\x01\0;",
  "RIFF\x16\0\0\0WEBPVP8X\x0a\0\0\0\0\0\0\0\x03\0\0\x02\0\0",
];
const overlays = [box(51.01, 51, -3, -3.01, 5), quad("-3,51 -2.9,51 -2.9,51.1 -3,51.1")].map((corners) =>
  lettersOf(kmz(overlay(corners), { "files/map.png": picture })),
);
const systems = [
  'PROJCS["WGS_1984_UTM_Zone_30N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-3.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]',
  "+proj=utm +zone=30 +ellps=intl +towgs84=-87,-98,-121 +units=m",
  "EPSG:27700",
];
const ring = "[[-3,51],[-2.99,51],[-2.99,51.01],[-3,51.01],[-3,51]]";
const hole = "[[-2.996,51.004],[-2.994,51.004],[-2.995,51.006],[-2.996,51.004]]";
const terrains = [
  `{"features":[{"properties":{"natural":"water","layer":"-1"},"geometry":{"type":"MultiPolygon","coordinates":[[${ring},${hole}]]}},
  {"properties":{"highway":"path","other_tags":"\\"foot\\"=>\\"yes\\""},"geometry":{"type":"GeometryCollection","geometries":[{"type":"LineString","coordinates":${ring}}]}}]}`,
  '{"crs":{"properties":{"name":"EPSG:32630"}},"type":"LineString","name":"Fence","coordinates":[[500000,5649825],[500100,5649825]]}',
  `<kml><Folder><name>Marsh</name><visibility>1</visibility><Placemark><ExtendedData><Data name="tunnel"><value>no</value></Data></ExtendedData>
  <Polygon><outerBoundaryIs><LinearRing><coordinates>-3,51,0 -2.99,51,0 -3,51.01,0</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>
  <Placemark><gx:Track><gx:coord>-3 51 0</gx:coord><gx:coord>-3 51.1 0</gx:coord></gx:Track></Placemark></Folder></kml>`,
  '<gpx><trk><trkseg><trkpt lat="51" lon="-3"/><trkpt lat="51.1" lon="-3"/><trkpt lat="51.1" lon="-3.1"/></trkseg></trk></gpx>',
];

/** A parser that passes a wrong result on has only moved the crash, so this is never an InputError. */
function expectSound(event) {
  try {
    if (event) checkEvent(readEventText(writeEventText(event)));
  } catch (error) {
    throw new Error(`The event that was read cannot be saved and opened: ${error}`, { cause: error });
  }
}

function expectLegTimes(event) {
  if (legsOf(event).seconds.some((seconds) => !(seconds >= 1))) throw new Error("A leg has no time.");
}

function expectFinite(...numbers: number[]) {
  if (!numbers.every(Number.isFinite)) throw new Error(`Read as ${numbers.join()}.`);
}

const readTyped = (parse, seeds: string[]) => ({
  rounds: 300,
  seeds: typed(...seeds),
  read: (letters: string) =>
    expectFinite(
      ...[parse(textOf(letters))].flatMap((it) => (typeof it === "object" ? Object.values(it) : it)),
    ),
});

/** Damages a packed field of the ground: as zlib data, or inside it where no checksum notices. */
function packedField(event, part: "grid" | "streets" | "ways", field: string, isInside: boolean) {
  const packed = Buffer.from(event.ground[part][field], "base64");
  return {
    rounds: 100,
    seeds: [lettersOf(isInside ? inflateSync(packed) : packed)],
    read(letters: string) {
      const text = Buffer.from(isInside ? deflateSync(bytesOf(letters)) : bytesOf(letters)).toString(
        "base64",
      );
      const ground = { ...event.ground, [part]: { ...event.ground[part], [field]: text } };
      const read = readEventText(writeEventText({ ...event, ground }));
      if (part !== "grid") expectLegTimes(read);
    },
  };
}

async function expectSoundResults(...texts: string[]) {
  const files = texts.map((letters) => fileOf(letters));
  await sortResults(files, park).catch((error) => Promise.reject(new Error(`Not sorted: ${error}`)));
  const { results } = await previewResults(files, park);
  expectSound({ ...park, results });
  for (const { punches = [], finishTime = 1 } of results.runners) {
    const times = punches.flatMap(({ time }) => time ?? []);
    const isSound = [...times, finishTime].every((time) => Number.isInteger(time) && time > 0);
    if (!isSound || times.some((time, index) => time < times[index - 1]))
      throw new Error(`Read as ${times}.`);
  }
}

const linkedLake = linkedLakeEvent();
const imported = async (letters: string) => expectSound((await importFiles([fileOf(letters)], {})).event);
const mapFrom = (letters: string) => readMap([fileOf(letters)]);
const besidePicture = (...others: string[]) =>
  readMap([{ name: "map.png", bytes: picture }, ...others.map((letters) => fileOf(letters))]);

/** Each parser, with the sound inputs to damage and the rounds that an ordinary run gives it. */
export const targets = {
  "course files": { rounds: 200, seeds: courses, read: imported },
  "Mapper maps": { rounds: 400, seeds: everyKind, read: (letters) => readSoundly(bytesOf(letters)) },
  "the ground of maps": {
    rounds: 40,
    seeds: [blockMap({ grid: undefined }), everyKind[0]],
    async read(letters) {
      const { ground } = await onPaper(bytesOf(letters));
      expectSound(setGround(emptyEvent("Ground", { x: 0, y: 0 }), ground));
    },
  },
  "OCAD projects": {
    rounds: 200,
    seeds: [9, 2018].map((version) => lettersOf(clubProject({ version }))),
    read: imported,
  },
  "OCAD maps": {
    rounds: 100,
    seeds: [8, 9, 2018].map((version) => lettersOf(ocadFile({ ...clubMap, version }))),
    read: (letters) => expectValidMap(runToEnd(readOcadMap(bytesOf(letters)))),
  },
  tables: { rounds: 300, seeds: tables, read: imported },
  "tables for an open event": {
    rounds: 100,
    seeds: tables,
    read: (letters) => readTable(fileOf(letters), { event: openEvent }),
  },
  "events with courses": {
    rounds: 300,
    seeds: seedsLike(/courses-v2.json$/),
    read(letters) {
      const { event } = readEventFile(bytesOf(letters), "input");
      for (const course of [undefined, ...(event.courses ?? [])])
        expectSound(course ? asCourse(event, course) : event);
    },
  },
  "all courses of a file": {
    rounds: 150,
    seeds: seedsLike(/rules\/.*\.xml$/),
    read: async (letters) => expectSound((await importFiles([fileOf(letters)], { allCourses: true })).event),
  },
  "tables of rules and new codes for an event with courses": {
    rounds: 200,
    seeds: [
      "code,new code,points,window (min),compulsory,group,bonus,count best\n31,32,5,0-10;20-30,no,A;B,9;,;2\n32,31,,,yes,A,,\n33,40,,,,Either,,1\n",
    ],
    async read(letters) {
      for (const forCourse of [undefined, "Short"])
        expectSound((await importFiles([fileOf(letters)], { forCourse }, twoCourses)).event);
    },
  },
  results: { rounds: 400, seeds: typed(...Object.values(resultFiles)), read: expectSoundResults },
  "RouteGadget runners": {
    rounds: 100,
    seeds: typed(routeGadget.kilpailijat),
    read: (letters) => expectSoundResults(letters, routeGadget.hajontakanta, routeGadget.sarjojenkoodit),
  },
  "RouteGadget codes": {
    rounds: 60,
    seeds: [routeGadget.hajontakanta, routeGadget.sarjojenkoodit],
    read: (letters) => expectSoundResults(routeGadget.kilpailijat, letters),
  },
  "GPS tracks": { rounds: 60, seeds: [track(["S", "31", "32", "S"], 3)], read: expectSoundResults },
  previews: {
    rounds: 60,
    seeds: [...tables, ...courses, ...events],
    read: async (letters) =>
      expectSound((await previewImport({ files: [fileOf(letters)], choices: {}, open: openEvent })).event),
  },
  "event files": {
    rounds: 200,
    seeds: events,
    read: (letters) => expectSound(readEventFile(bytesOf(letters), "input").event),
  },
  "events with results": {
    rounds: 100,
    seeds: [writeEventText({ ...park, results: parkResults })],
    read: (letters) => expectSound(readEventFile(bytesOf(letters), "input").event),
  },
  "events with ground": {
    rounds: 300,
    seeds: [lakeEvent, linkedLake].map(writeEventText),
    read: (letters) => expectSound(readEventFile(bytesOf(letters), "input").event),
  },
  "packed cells": packedField(lakeEvent, "grid", "cells", false),
  cells: packedField(lakeEvent, "grid", "cells", true),
  "OpenStreetMap files": {
    rounds: 80,
    seeds: [lettersOf(osmFile(village)), lettersOf(osmFile(village, { form: "geometry" }))],
    read(letters) {
      const event = streetEvent(bytesOf(letters), villagePlaces);
      expectSound(event);
      expectLegTimes(event);
    },
  },
  streets: {
    ...packedField(streetEvent(osmFile(village), villagePlaces), "streets", "network", true),
    rounds: 40,
  },
  "carried efforts": packedField(linkedLake, "ways", "efforts", true),
  "carried lines": packedField(linkedLake, "ways", "lines", true),
  links: { rounds: 60, seeds: events.map(linkTo), read: readEventFragment },
  "events in links": { rounds: 60, seeds: events, read: (letters) => readEventFragment(linkTo(letters)) },
  durations: readTyped(parseDuration, ["1:30:00", "45", "1h 30m", "90 min", "4:05.5"]),
  "times of day": readTyped(parseClock, ["18:30", "6.30.15 pm"]),
  numbers: readTyped(parseNumber, ["−12,5", "100"]),
  points: readTyped(parsePoints, ["30"]),
  seconds: readTyped(parseSeconds, ["10", "0:10"]),
  "latitudes and longitudes": readTyped(parseLatLng, [
    "51.5, -3.2",
    "51°30′15″N 3°12′W",
    "N 51 30.25 W 3 12.5",
    "geo:51.5,-3.2",
    "lng: -3 lat: 51",
  ]),
  metres: readTyped(parseMetres, ["300, -150.5"]),
  "pasted legs": {
    rounds: 300,
    seeds: ["\tS\t31\t32\nS\t-\t4:00\t5\n31\t3:10\t\tx\n", "1:00\t2:00\n3:00\t4:00\n"],
    read: (letters) =>
      pastedLegs(
        splitCells(textOf(letters)),
        { codes: ["S", "31", "32", "F"], rowCount: 3 },
        { from: 0, to: 1 },
      ),
  },
  "world files": { rounds: 200, seeds: seedsLike(/\.[jp]gw$/), read: besidePicture },
  ".prj files": {
    rounds: 200,
    seeds: systems,
    async read(letters) {
      await besidePicture(seedsLike(/\.pgw$/)[0], letters).catch(reasonOf);
      (await projectionOf(textOf(letters))).toLatLng({ x: 500_000, y: 5_650_000 });
    },
  },
  "picture headers": { rounds: 300, seeds: pictures, read: (letters) => readPicture(bytesOf(letters)) },
  "KMZ maps": { rounds: 100, seeds: [...overlays, ...seedsLike(/\.kmz$/)], read: mapFrom },
  "GeoTIFF maps": { rounds: 100, seeds: [lettersOf(geoTiff(27700, 300_000, 100_000))], read: mapFrom },
  "GeoTIFF heights": {
    rounds: 30,
    seeds: seedsLike(/reading\/.*\.tif$/),
    read: (letters) => readHeights({ name: "input", content: new Blob([bytesOf(letters)]) }, hill),
  },
  terrain: {
    rounds: 400,
    seeds: terrains,
    async read(letters) {
      const event = emptyEvent("Ground", { lat: 51, lng: -3 });
      expectSound(addShapes(event, shapesOfFile(await readTerrain(fileOf(letters), event))));
    },
  },
};
