import { describe, expect, it } from "vitest";
import { emptyEvent, type TimeOEvent } from "../../src/event/event";
import { limits } from "../../src/event/limits";
import { assetName } from "../../src/formats/assetName";
import { readBackup, writeBackup } from "../../src/formats/backup/backupFile";
import { readEventFile, writeEventText } from "../../src/formats/eventJson";
import { importFiles } from "../../src/formats/import/importFiles";
import { previewImport } from "../../src/formats/import/previewImport";
import { checkInputSize } from "../../src/formats/sizeLimits";
import { moveCorners } from "../../src/geo/placing/corners";
import { cornersAtScale } from "../../src/geo/placing/ownPlace";
import { blockCourse, blockMap } from "../support/blockMap";
import { clubProject } from "./ocad/ocadSamples";

const bytesOf = (text: string) => new TextEncoder().encode(text);
const file = (name: string, text: string) => ({ name, bytes: bytesOf(text) });
const mapFile = bytesOf(blockMap());
const image = assetName(mapFile);
const paper = { x: -2, y: -62, width: 64, height: 64 };
const corners = moveCorners(cornersAtScale(paper, 4000), ({ x, y }) => ({ x: x + 1000, y: y + 2000 }));
const onMap: TimeOEvent = {
  ...emptyEvent("Block"),
  map: { name: "Block", kind: "mapper", sheets: [{ image, corners, paper }] },
};
const text = writeEventText({ ...onMap, pictures: new Map([[image, mapFile]]) });
const read = (text: string) => readEventFile(bytesOf(text), "block.json");

describe("a vector map's own file", () => {
  it("is written apart from the pictures, which release 1 would refuse it among", () => {
    expect(JSON.parse(text)).toMatchObject({ version: 1, mapFiles: { [image]: btoa(blockMap()) } });
    expect(JSON.parse(text).pictures).toBeUndefined();
    expect(read(text)).toEqual({ event: { ...onMap, pictures: new Map([[image, mapFile]]) }, notes: [] });
  });

  it.each([
    ["cut short", text.slice(0, -200)],
    ["changed", text.replace(btoa(blockMap()), btoa(blockMap({ scale: 5000 })))],
  ])("is all that is lost when it is %s", (_, damaged) => {
    const { event, notes } = read(damaged);
    expect([event.map, event.pictures.size]).toEqual([onMap.map, 0]);
    expect(notes.join()).toContain("The file of the map “Block” is damaged, cut short or missing");
  });

  it("shares its map with no other sheet", () => {
    const map = { ...onMap.map, sheets: [...onMap.map.sheets, { image: "other", corners }] };
    expect(() => read(writeEventText({ ...onMap, map }))).toThrow("must be the only one");
  });

  it("cannot be stood in for by anything else", () => {
    const drawing = "<svg/>";
    const other = text
      .replaceAll(image, assetName(bytesOf(drawing)))
      .replace(btoa(blockMap()), btoa(drawing));
    expect(() => read(other)).toThrow("must be an OCAD, Mapper or OpenStreetMap file");
  });

  it("goes into a backup", () => {
    const backup = {
      events: [{ name: "Block", text: writeEventText(onMap) }],
      pictures: new Map([[image, mapFile]]),
    };
    expect(readBackup(writeBackup(backup), "backup.timeo").pictures).toEqual(backup.pictures);
  });
});

describe("a course on paper", () => {
  const course = (options = {}) => [file("sprint.ppen", blockCourse(options))];

  it("says so, with its scale and its map's name but not its folders", async () => {
    expect((await importFiles(course(), {})).event.onPaper).toEqual({ scale: 4000, mapFile: "Block.omap" });
  });

  it.each([0, 4000, 15_000])("with the scale %d lands on the open event's map", async (scale) => {
    const { event, destination } = await previewImport({
      files: course({ scale }),
      choices: {},
      open: onMap,
    });
    expect([destination, event.start.position, event.onPaper]).toEqual([
      "open",
      { x: 1120, y: 2080 },
      undefined,
    ]);
  });

  it("revises the event that it made, but is a new one where it has moved or brings its own map", async () => {
    const { event: open } = await importFiles(course(), {}, onMap);
    const goes = async (files, choices, open) => (await previewImport({ files, choices, open })).destination;
    expect(await goes(course({ shift: 1 }), {}, open)).toBe("open");
    expect(await goes(course({ shift: 15 }), {}, open)).toBe("new");
    expect(await goes(course(), { mapScale: 4000 }, onMap)).toBe("new");
  });

  it("is refused by a map that it misses, and never lands on a street map's paper", async () => {
    await expect(importFiles(course({ shift: 500 }), {}, onMap)).rejects.toThrow(
      "None of its places lies on the map",
    );
    const { event } = await importFiles(course(), {}, { ...onMap, map: { ...onMap.map, kind: "osm" } });
    expect(event.start.position).toEqual({ x: 120, y: 80 });
  });
});

describe("a file that is no course", () => {
  it.each([
    ["Forest.eocd", "\xad\x0c", "an encrypted OCAD file"],
    ["town.osm.pbf", "\0\0\0\x0d\n\tOSMHeader", "PBF"],
    ["town.osm.gz", "\x1f\x8b\x08", "gzip"],
    ["town.osm.bz2", "BZh91AY&SY", "bzip2"],
    ["Forest.ocd", "\x01\x02 noise", "does not begin as one"],
    ["download", blockMap(), "This is an OpenOrienteering Mapper map, which holds no course"],
  ])("is refused with the cause: %s", async (name, content, cause) => {
    await expect(importFiles([{ name, bytes: Buffer.from(content, "latin1") }], {})).rejects.toThrow(cause);
  });

  it("may be as large as a map if it is an OCAD project", () => {
    checkInputSize(limits.mapBytes, clubProject(), "night.ocd");
    expect(() => checkInputSize(limits.mapBytes + 1, clubProject(), "night.ocd")).toThrow("limit of 100 MB");
  });
});
