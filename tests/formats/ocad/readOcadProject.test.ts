import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { movePlace, renamePlace } from "../../../src/event/edits/placeEdits";
import { readEventText, writeEventText } from "../../../src/formats/eventJson";
import { exportNotes } from "../../../src/formats/export/exportNotes";
import { readEventFragment, writeEventFragment } from "../../../src/formats/link/eventLink";
import { open, ppen } from "../import/courseFiles";
import { clubProject } from "./ocadSamples";

const codesOf = ({ controls }) => controls.map(({ code }) => code);
const control = (fields) => ({ code: "703", points: [[0, 0]], fields: `1031\tYc\ta31\t${fields}` });
const start = { code: "701", points: [[9, 9]], fields: "00S1\tYs\taS1" };
const boulder = { c: "0.2NE", d: "2.4", g: "11.14S", size: "1,5" };

test.each([8, 9, 11, 12, 2018])("takes the visible places of OCAD %i at the map's scale", async (version) => {
  const { event, offered, notes } = await open([clubProject({ version })]);
  expect(event.start).toMatchObject({ code: "S1", position: { x: 0, y: 0 } });
  expect(event.finish).toMatchObject({ code: "M1", position: { x: 100, y: 0 } });
  expect(event.controls).toMatchObject([
    { code: "31", position: { x: 300, y: -400 }, description: "Boulder" },
    { code: "32", position: { x: -125, y: 200 } },
  ]);
  expect(event.controls[0].descriptionSymbols).toEqual(version > 8 ? boulder : { size: "1,5" });
  expect(offered.courses).toEqual(["Lång", "Kort"]);
  expect(notes).toContain("Points are not read");
});

test("takes one course, and names a control of a course that is not on the map", async () => {
  const { event, notes } = await open([clubProject({ strings: [[2, "Mellan\tsS1\tc32\tc33\tfM1"]] })], {
    course: "Mellan",
  });
  expect(codesOf(event)).toEqual(["32"]);
  expect(notes).toContain("On a course, but hidden or not on the map: 33.");
});

test("asks for a scale that the file lacks", async () => {
  const { event, files } = await open([clubProject({ scale: 0 })]);
  expect(event).toBeUndefined();
  expect(files[0].doubts[0].text).toContain("What is the map's scale?");
});

describe("a project's map", () => {
  const strings = ["Layout.ocd\ts1", "C:\\Kartor\\Flaten.ocd\ts1", "Old.ocd\ts0", "photo.jpg\ts1"].map(
    (text) => [8, text] as const,
  );

  test("is the lowest that shows, and shares the project's paper", async () => {
    const { event } = await open([clubProject({ strings })]);
    expect(event.onPaper).toEqual({ scale: 10_000, mapFile: "Flaten.ocd" });
  });

  test("is not needed for degrees, where the project names its grid", async () => {
    const grid = { x: 500_000, y: 6_000_000, angle: 90, id: 2032 };
    const { event, notes } = await open([clubProject({ strings, grid })]);
    expect(event.start.position).toEqual({ lat: expect.closeTo(54.1481, 4), lng: expect.closeTo(9, 6) });
    // The top of the paper points east, so the finish on its right is 100 m to the south.
    expect(event.finish.position).toEqual({ lat: expect.closeTo(54.1472, 4), lng: expect.closeTo(9, 6) });
    expect(event.onPaper).toBeUndefined();
    expect(notes).toContain("The project's map is Flaten.ocd.");
  });

  test.each([1000, 14002])("stays the way to place it where grid %i is none or does not fit", async (id) => {
    const { event } = await open([clubProject({ strings, grid: { x: 500_000, y: 6_000_000, id } })]);
    expect(event.finish.position).toEqual({ x: 100, y: 0 });
  });
});

describe("description symbols", () => {
  test.each([
    ["c0.101\td1.010\tg11.105", { c: "0.1N", d: "1.10", g: "11.1NW" }],
    ["c0.005\te8.002\tf10.002\tg11.807\th12.001", { c: "0.5", e: "8.2", f: "10.2", g: "11.8SE", h: "12.1" }],
    ["d", undefined],
  ])("become the IOF's references from %j", async (fields, symbols) => {
    const { event } = await open([clubProject({ objects: [start, control(fields)] })]);
    expect(event.controls[0].descriptionSymbols).toEqual(symbols);
  });

  test("of the club's own are left out with a note", async () => {
    const { event, notes } = await open([clubProject({ objects: [start, control("d6.150\te8.001")] })]);
    expect(event.controls[0].descriptionSymbols).toEqual({ e: "8.1" });
    expect(notes).toContain("not known were left out for: 31.");
  });

  test("come from Purple Pen too", async () => {
    const boxes = '<description box="D" iof-2004-ref="2.4"/><description box="F">1.5</description>';
    const { event } = await open(ppen.replace("<code>31</code>", `$&${boxes}`));
    expect(event.controls[0].descriptionSymbols).toEqual({ d: "2.4", size: "1.5" });
  });

  test("outlast edits, a table of points, a file of version 1 and a link", async () => {
    const { event: imported } = await open([clubProject()]);
    const { event: scored } = await open("code,points\n31,50\n32,20", {}, imported);
    const event = renamePlace(movePlace(scored, "31", { x: 1, y: 2 }), "31", "41");
    const text = writeEventText(event);
    expect(JSON.parse(text).version).toBe(1);
    const linked = await readEventFragment(await writeEventFragment({ event, isBestHidden: false }));
    for (const { controls } of [readEventText(text), linked.event])
      expect(controls[0]).toMatchObject({ code: "41", points: 50, descriptionSymbols: boulder });
    expect(exportNotes(event, "gpx").join()).toContain("description symbols");
  });
});

const shifted = [
  [1, "S1\tYs", 2],
  [1, "31\tYc", 3],
] as const;

test.each([
  ["a project without controls", clubProject({ objects: [start] }), "No control with a code"],
  [
    "a control without a position",
    clubProject({ objects: [{ ...control(""), points: [] }] }),
    "has no position",
  ],
  [
    "places that point to the wrong objects",
    clubProject({ version: 10, strings: shifted }),
    "do not match its objects",
  ],
  ["half a file", clubProject().subarray(0, 12_000), "course: The OCAD file is damaged or cut short"],
])("refuses %s, with the cause", async (_, bytes, cause) => {
  await expect(open([bytes])).rejects.toThrow(cause);
});

const real = join(process.env.TIME_O_DATA ?? "../shared", "maps/courses-only-ocad2018.ocd");

test.skipIf(!existsSync(real))(
  "reads a project that OCAD 2018 wrote (skipped without TIME_O_DATA)",
  async () => {
    const { event, offered, notes } = await open([readFileSync(real)]);
    expect(event.controls.filter(({ descriptionSymbols }) => descriptionSymbols)).toHaveLength(28);
    expect(event.controls.find(({ code }) => code === "76").descriptionSymbols).toEqual({
      c: "0.2NW",
      d: "2.4",
      g: "11.1W",
      size: "2,0",
    });
    expect(notes).not.toContain("not known");
    expect(offered.courses).toEqual(["A", "B", "C", "D", "E"]);
    expect(event.onPaper).toEqual({ scale: 15_000, mapFile: "Vinter Flaten kartutsitt.ocd" });
    expect(event.start.position).toEqual({
      x: expect.closeTo(-39.26 * 15, 0),
      y: expect.closeTo(35.59 * 15, 0),
    });
    expect((await open([readFileSync(real)], { course: "E" })).event.controls).toHaveLength(8);
  },
);
