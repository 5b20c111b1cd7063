import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { encode } from "fast-png";
import { describe, expect, test } from "vitest";
import { readEventText } from "../../src/formats/eventJson";
import { rasterOf } from "../../src/formats/map/rasterOf";
import { projectionOf } from "../../src/geo/projections";
import { kmz, overlay, quad } from "../formats/map/mapFiles";
import { heightTiff } from "../support/heightTiff";
import {
  atPixel,
  corner,
  height,
  lake,
  lakeEvent,
  lakePixels,
  lakePng,
  lakeTiff,
  width,
  worldFile,
} from "../support/lakeMap";
import { lakeFiles } from "./lakeFiles";
import { runTimeO, startTimeO } from "./runTimeO";

const { toLatLng } = await projectionOf(27700);
const corners = [atPixel(0, 0), atPixel(width, 0), atPixel(width, height), atPixel(0, height)];
const withWorldFile = { "lake.png": lakePng, "lake.pgw": worldFile() };

const fromBottomLeft = corners.toReversed().map(toLatLng);
const lakeKmz = kmz(overlay(quad(fromBottomLeft.map(({ lat, lng }) => `${lng},${lat}`).join(" "))), {
  "files/map.png": lakePng,
});

async function legsOf(...args) {
  const { status, stdout, stderr } = await runTimeO("legs", ...args, "--details", "--json");
  expect(status, stderr).toBe(0);
  const legs = JSON.parse(stdout);
  return { legs, stderr, leg: (from, to) => legs.find((each) => each.from === from && each.to === to) };
}

/** No way round the lake is shorter than two straight lines by way of its end. */
function expectToGoRound({ source, metres }) {
  const shortest = 2 * Math.hypot(150, lake.along);
  expect(source).toBe("ground");
  expect(metres).toBeGreaterThan(0.97 * shortest);
  expect(metres).toBeLessThan(1.3 * shortest);
}

async function converted({ event, picture, folder }, ...args) {
  const output = join(folder, "out.json");
  const { status, stderr } = await runTimeO("convert", event, "--map", picture, "-o", output, ...args);
  expect(status, stderr).toBe(0);
  return { output, stderr, saved: readEventText(readFileSync(output, "utf8")) };
}

describe("--map", () => {
  test("sends a leg round the lake, and says how the map was read", async () => {
    const { event, picture } = lakeFiles();
    const { leg, stderr } = await legsOf(event, "--map", picture);
    expectToGoRound(leg("S", "31"));
    expect(leg("S", "32").metres).toBeLessThan(90);
    expect(stderr).toContain(`note: ${picture}: Read as a forest map.`);
    expect(stderr).not.toContain("warning:");
  });

  test("gives solve and check the same legs", async () => {
    const { event, picture } = lakeFiles();
    const { leg } = await legsOf(event, "--map", picture);
    const solution = JSON.parse((await runTimeO("solve", event, "--map", picture, "--json")).stdout);
    const [, first] = solution.visits;
    expect([solution.score, first.arrive]).toEqual([30, leg("S", first.code).seconds]);
    const check = JSON.parse((await runTimeO("check", event, "--map", picture, "--json")).stdout);
    expect(check.best.finishTime).toBe(solution.finishTime);
  });

  test("convert keeps the picture and the ground, which give the same legs without the map", async () => {
    const files = lakeFiles();
    const direct = await legsOf(files.event, "--map", files.picture, "--map-style", "sprint");
    const { output, saved } = await converted(files, "--map-style", "sprint");
    const [sheet] = saved.map.sheets;
    expect([saved.map.name, sheet.corners, saved.ground.style]).toEqual(["lake", corners, "sprint"]);
    expect(Buffer.compare(saved.pictures.get(sheet.image), lakePng)).toBe(0);
    rmSync(files.picture);
    expect((await legsOf(output)).legs).toEqual(direct.legs);
  });

  test("a GeoTIFF gives the ground of the same picture as a PNG, and is kept as one", async () => {
    const { saved } = await converted(lakeFiles({ "lake.tif": lakeTiff }));
    expect(saved.ground).toEqual((await converted(lakeFiles())).saved.ground);
    const [kept, drawn] = [...saved.pictures.values(), lakePng].map((bytes) => rasterOf({ bytes }).decode());
    expect(Buffer.from(await kept).equals(Buffer.from(await drawn))).toBe(true);
  });

  test("a KMZ turns an event in grid metres into degrees, and says so", async () => {
    const { output, saved, stderr } = await converted(lakeFiles({ "lake.kmz": lakeKmz }));
    expect(stderr).toMatch(/British National Grid \(EPSG:27700\)[^]*converted to latitude and longitude/);
    expect(saved.start.position.lat).toBeCloseTo(toLatLng(atPixel(210, 270)).lat, 7);
    expectToGoRound((await legsOf(output)).leg("S", "31"));
  });

  test("finds a world file in capitals, and the one grid that puts an event in degrees on the map", async () => {
    const { event, picture } = lakeFiles(
      { "lake.png": lakePng, "LAKE.WLD": worldFile() },
      lakeEvent(toLatLng),
    );
    const { leg, stderr } = await legsOf(event, "--map", picture);
    expect(stderr).toContain("Taken: British National Grid (EPSG:27700)");
    expectToGoRound(leg("S", "31"));
  });

  test("asks for a system that is never guessed, and takes it from --map-system or a .prj", async () => {
    const proj = "+proj=tmerc +lon_0=40 +x_0=500000 +datum=WGS84";
    const { event, picture, folder } = lakeFiles(
      withWorldFile,
      lakeEvent((await projectionOf(proj)).toLatLng),
    );
    const refusal = await runTimeO("legs", event, "--map", picture);
    expect([refusal.status, refusal.stderr]).toEqual([2, expect.stringContaining("with --map-system")]);
    const given = await legsOf(event, "--map", picture, "--map-system", proj);
    expectToGoRound(given.leg("S", "31"));
    writeFileSync(
      join(folder, "lake.prj"),
      `PROJCS["Own",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",40],PARAMETER["scale_factor",1],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["metre",1]]`,
    );
    expect((await legsOf(event, "--map", picture)).legs).toEqual(given.legs);
  });

  test("joins tiles, each with its own world file", async () => {
    const half = height / 2;
    const tile = (row) =>
      encode({
        width,
        height: half,
        channels: 3,
        data: lakePixels.slice(3 * width * row, 3 * width * (row + half)),
      });
    const { event, picture, folder } = lakeFiles({
      ...{ "north.png": tile(0), "north.pgw": worldFile() },
      ...{ "south.png": tile(half), "south.pgw": worldFile(atPixel(0, half)) },
    });
    const { leg } = await legsOf(event, "--map", picture, "--map", join(folder, "south.png"));
    expectToGoRound(leg("S", "31"));
  });

  test("counts the climb of --heights along the way", async () => {
    const slope = heightTiff({
      heightAt: (x) => (x - corner.x) / 10,
      left: corner.x,
      top: corner.y,
      keys: { 3072: 27700 },
    });
    const { event, picture, folder } = lakeFiles({ ...withWorldFile, "slope.tif": slope });
    const { leg } = await legsOf(event, "--map", picture, "--heights", join(folder, "slope.tif"));
    expectToGoRound(leg("S", "31"));
    expect(leg("S", "31").climb).toBeCloseTo(30, -1);
    expect(leg("31", "S").climb).toBeCloseTo(0, -1);
  });

  test("warns of places that lie outside the map", async () => {
    const { controls, ...rest } = lakeEvent();
    const far = { code: "99", points: 10, position: atPixel(-300, 0) };
    const { event, picture } = lakeFiles(withWorldFile, { ...rest, controls: [...controls, far] });
    const { stderr } = await legsOf(event, "--map", picture);
    expect(stderr).toContain(`warning: ${picture}: These places lie outside the map: 99.`);
  });

  test("Ctrl-C stops the reading, whose progress a terminal shows", async () => {
    const { event, picture } = lakeFiles();
    // The process interrupts itself, since a small map may be read before another process has seen any progress.
    const interrupting = `data:text/javascript,process.stderr.isTTY = true; process.env.TERM = "xterm";
      const write = process.stderr.write.bind(process.stderr);
      process.stderr.write = (text) => (text.includes("Reading the map") && process.emit("SIGINT"), write(text));`;
    const { result } = startTimeO(["solve", event, "--map", picture], ["--import", interrupting]);
    expect(await result).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("Stopped before the map was read"),
    });
  });
});

const blank = encode({ width, height, channels: 1, data: new Uint8Array(width * height).fill(255) });
const damaged = lakePng.slice().fill(7, 2000, 2100);
const unplaced = { ...lakeEvent(), start: { code: "S" }, controls: [{ code: "31", points: 10 }] };

test.each([
  ["a picture with no world file", { "lake.png": lakePng }, /no world file such as lake\.pgw beside it/],
  ["a world file alone", { "lake.pgw": worldFile() }, /Give the picture with --map/],
  [
    "a broken world file",
    { ...withWorldFile, "lake.pgw": "1 0 0 -1" },
    /lake\.pgw: A world file has six numbers/,
  ],
  ["a PDF", { "lake.pdf": "%PDF-1.7" }, /A PDF does not say where it lies\. Export the map as/],
  [
    "an OCAD file that is cut short",
    { "lake.OCD": Uint8Array.of(0xad, 0x0c) },
    /The OCAD file is damaged or cut short/,
  ],
  ["a height model", { "hill.tif": heightTiff({ heightAt: () => 5 }) }, /Give it with --heights/],
  ["a KMZ with no map", { "lake.kmz": kmz("") }, /it has no ground overlay/],
  ["a damaged picture", { ...withWorldFile, "lake.png": damaged }, /lake\.png: The picture is damaged/],
  ["a picture that is no map", { ...withWorldFile, "lake.png": blank }, /lake\.png: .*orienteering map/],
  [
    "a map of somewhere else",
    { ...withWorldFile, "lake.pgw": worldFile({ x: 0, y: 0 }) },
    /None of the event's places lies on the map\. The map lies around x 360, y -270/,
  ],
  ["an event with no positions", withWorldFile, /No place of the event has a position/, [], unplaced],
  ["too little time", withWorldFile, /not read within --seconds 0\./, ["--seconds", "0"]],
  [
    "an unknown system",
    withWorldFile,
    /--map-system: The coordinate system EPSG:1 is not/,
    ["--map-system", "1"],
  ],
])(
  "convert --map refuses %s, and writes nothing",
  async (_, files, message, args = [], json = lakeEvent()) => {
    const { event, picture, folder } = lakeFiles(files, json);
    const output = join(folder, "out.json");
    const result = await runTimeO("convert", event, "--map", picture, "-o", output, ...args);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(existsSync(output)).toBe(false);
  },
);

test("--map-style without a map is an error", async () => {
  const { status, stderr } = await runTimeO("legs", lakeFiles().event, "--map-style", "sprint");
  expect([status, stderr]).toEqual([
    2,
    "error: --map-style says how to read a map. Give the map with --map.\n",
  ]);
});

const samples = resolve(process.env.TIME_O_DATA ?? "../shared", "samples");

test.skipIf(!existsSync(join(samples, "index.tsv")))(
  "a real course in degrees finds the grid of its map",
  async () => {
    const [course, map] = ["iof3-ocad11-ellenbrook.xml", "map-ellenbrook-osgb.jpg"].map((name) =>
      join(samples, name),
    );
    const { legs, stderr } = await legsOf(course, "--all-controls", "--map", map);
    expect(stderr).toContain("Taken: British National Grid");
    expect(legs.filter(({ source, seconds }) => source === "ground" && seconds > 0)).toHaveLength(12 * 11);
  },
);
