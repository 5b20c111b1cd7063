import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { eventFromJson, readEventFile, writeEventText } from "../../src/formats/eventJson";
import { readEventFragment, writeEventFragment } from "../../src/formats/link/eventLink";
import { checkInputSize } from "../../src/formats/sizeLimits";

const file = readFileSync("tests/fixtures/event-with-map-v1.json");
const json = JSON.parse(file.toString());
const [sheet] = json.map.sheets;
const png = Buffer.from(json.pictures[sheet.image], "base64");
const megabyte = 2 ** 20;
const read = (content) => readEventFile(Buffer.from(JSON.stringify(content)), "club.json");

function withPicture(bytes) {
  const image = `sha256:${createHash("sha256").update(bytes).digest("hex")}`;
  const map = { name: "Map", sheets: [{ ...sheet, image }] };
  return { ...json, map, pictures: { [image]: bytes.toString("base64") } };
}

describe("an event file with its map", () => {
  test("is read whole, and written back letter for letter", () => {
    const { event, notes } = readEventFile(file, "club.json");
    expect(notes).toEqual([]);
    expect(png.equals(event.pictures.get(sheet.image))).toBe(true);
    expect(writeEventText(event)).toBe(file.toString());
  });

  test("may pass 20 MB by its pictures, and by nothing else", { timeout: 60_000 }, () => {
    const large = withPicture(Buffer.concat([png, Buffer.alloc(16 * megabyte, "map")]));
    const written = JSON.parse(writeEventText(read(large).event));
    expect(Object.values(written.pictures)[0] === Object.values(large.pictures)[0]).toBe(true);
    expect(() => read({ ...json, name: "n".repeat(20 * megabyte) })).toThrow("limit of 20 MB");
  });

  test("is refused by its size and beginning where no map could explain the size", () => {
    checkInputSize(150 * megabyte, file, "club.json");
    expect(() => checkInputSize(160 * megabyte, file, "club.json")).toThrow("100 MB for its map");
    expect(() => checkInputSize(21 * megabyte, Buffer.from("code,points"), "a.csv")).toThrow("20 MB.");
  });

  test.each([
    ["a number", { ...json, pictures: { [sheet.image]: 7 } }, "must be Base64 text, not 7"],
    ["a list", { ...json, pictures: [] }, "must be a group of fields"],
    ["an SVG", withPicture(Buffer.from("<svg><script/></svg>")), "not a PNG, JPEG, WebP or GIF"],
    ["a PNG of 16,843,009 by 16", withPicture(Buffer.from(png).fill(1, 16, 20)), "270 megapixels"],
  ])("is refused with %s for a picture", (_, content, cause) => {
    expect(() => read(content)).toThrow(new RegExp(`club.json, line 1, .*pictures.*${cause}`));
  });

  const loss = expect.stringMatching(/The picture of the map “.*” is damaged, cut short or missing/);

  test.each([
    ["other bytes under its name", { ...json, pictures: { [sheet.image]: "iVBORw0KGgo=" } }],
    ["an address", { ...json, pictures: { [sheet.image]: "./map.png" } }],
    ["half its letters", { ...json, pictures: { [sheet.image]: json.pictures[sheet.image].slice(0, 61) } }],
    ["half a PNG", withPicture(png.subarray(0, 50))],
  ])("opens without a picture that is %s, and says so", (_, content) => {
    const { event, notes } = read(content);
    expect([event.pictures.size, event.controls, notes]).toEqual([0, json.controls, [loss]]);
  });

  test("opens wherever it breaks off among its pictures, and nowhere before them", () => {
    const first = file.indexOf('"pictures": {\n') + '"pictures": {\n'.length;
    const last = file.lastIndexOf('"');
    for (let length = first; length < file.lastIndexOf("  }"); length++) {
      const { event, notes } = readEventFile(file.subarray(0, length), "club.json");
      expect([event.heights, event.pictures.size, notes]).toEqual(
        length > last ? [json.heights, 1, []] : [json.heights, 0, [loss]],
      );
    }
    expect(() => readEventFile(file.subarray(0, first - 20), "club.json")).toThrow("not valid JSON");
  });

  test("drops a picture that no sheet uses", () => {
    expect(writeEventText(read({ ...json, map: undefined }).event)).not.toContain("pictures");
  });

  test("leaves its map out of a link, and keeps its heights", async () => {
    const fragment = await writeEventFragment({ event: eventFromJson(json), isBestHidden: false });
    const { event } = await readEventFragment(fragment);
    expect([event.map, event.pictures, event.heights]).toEqual([undefined, undefined, json.heights]);
  });
});

describe("the ground of an event", () => {
  const degrees = { lat: 51, lng: -3 };
  const line = (points) => ({ kind: "line", speed: 0, points });
  const points = (length) => Array.from({ length }, (_, x) => ({ x, y: 0 }));
  const withRows = (rows) => ({ heights: { ...json.heights, rows } });
  const row = (length) => Array(length).fill(0).join(" ");

  test.each([
    [{ heights: { ...json.heights, southWest: degrees } }, "heights is placed in latitude and longitude"],
    [{ terrain: [line([degrees, degrees])] }, "Terrain shape 1 is placed in latitude"],
    [{ map: { name: "", sheets: [{ ...sheet, corners: Array(4).fill(degrees) }] } }, "is placed in latitude"],
    [{ map: { ...json.map, opacity: 80 } }, "The opacity of the map must be a number from 0 to 1, not 80."],
    [{ terrain: [line(points(25_000)), line(points(25_001))] }, "at most 50,000 points in all, not 50,001"],
    [{ terrain: [null] }, "Terrain shape 1 must be a group"],
    [withRows([row(1_000_001)]), "at most 1,000,000 heights, not 1,000,001"],
    [withRows(["1 2", "1"]), "Row 2 of the heights must have 2 entries like the first, not 1."],
    [withRows(["1 2", "1 high"]), 'Row 2 of the heights must be whole numbers or "x"'],
  ])("is refused with its cause, case %#", (change, cause) => {
    expect(() => eventFromJson({ ...json, ...change })).toThrow(cause);
  });

  test("may reach its limits", () => {
    const event = eventFromJson({ ...json, terrain: [line(points(50_000))], ...withRows([row(1_000_000)]) });
    expect(event.terrain[0].points).toHaveLength(50_000);
  });
});
