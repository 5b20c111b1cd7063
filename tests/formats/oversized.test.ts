import { strToU8, zipSync } from "fflate";
import { expect, onTestFinished, test, vi } from "vitest";
import { emptyEvent } from "../../src/event/event";
import { readEventText } from "../../src/formats/eventJson";
import { countMembers } from "../../src/formats/json/countMembers";
import { readEventFragment } from "../../src/formats/link/eventLink";
import { packText } from "../../src/formats/link/packText";
import { readTerrain } from "../../src/formats/terrain/readTerrain";
import { readXml } from "../../src/formats/xml/readXml";

const zeros = (count) => `[${"0,".repeat(count - 1)}0]`;
const terrain = `"terrain": [{"points": ${zeros(25_000)}}, {"points": ${zeros(25_001)}}]`;

test("members are counted by path, whatever strings hold", () => {
  const text = String.raw`{"a": [{"b": [1, "],\"", "\\"]}, {"c": [1], "b": [ ]}, {"b": [[1, 2]]}], "b": [1]}`;
  const { total, byPath } = countMembers(text, ["a", "a.*.b"]);
  expect([total, byPath.get("a").count, byPath.get("a.*.b").count]).toEqual([17, 3, 4]);
  expect(countMembers('{"a": [1}', ["a"])).toBeUndefined();
});

test.each([
  [/\(terrain\): The terrain can have at most 50,000 points in all, not 50,001/, terrain],
  [/at most 25,000 shapes/, `"terrain": ${zeros(25_001)}`],
  [/\(controls\): An event can have at most 500 controls, not 501/, `"controls": ${zeros(501)}`],
  [/at most 252,004 legs/, `"legs": {"S": ${zeros(252_005)}}`],
  [/at most 252,004 moved legs/, `"movedLegs": {"S": ${zeros(252_005)}}`],
  [/at most 1,000 penalty tiers/, `"rules": {"penaltyTiers": ${zeros(1001)}}`],
  [/at most 8 runners/, `"field": ${zeros(9)}`],
  [/at most 100,000 rows/, `"heights": {"rows": ${zeros(100_001)}}`],
  [/at most 1,000 pictures/, `"map": {"sheets": ${zeros(1001)}}`],
  [/2,000,001 values, and the limit is 2,000,000/, `"unknown": ${zeros(2_000_000)}`],
])("an event is refused before it is parsed: %s", (message, field) => {
  const parse = vi.spyOn(JSON, "parse");
  onTestFinished(() => parse.mockRestore());
  expect(() => readEventText(`{${field}}`)).toThrow(message);
  expect(parse).not.toHaveBeenCalled();
});

test("so is an event in a link", async () => {
  await expect(readEventFragment(`#event=1.${await packText(`{${terrain}}`)}.show`)).rejects.toThrow(
    "not 50,001",
  );
});

// Each file is cut short, so a parser would have refused it for that.
const kml = (count) => strToU8(`<kml><coordinates>\n${"-3, 51 ,0\n".repeat(count)}</coordinates>`);
test.each([
  ["GeoJSON", strToU8(`{"coordinates": [${"[-3, 51],".repeat(200_002)}`)],
  ["KML", kml(200_002)],
  ["KMZ", zipSync({ "one.kml": kml(100_001), "other.kml": kml(100_001) })],
  ["KML track", strToU8(`<kml>${"<gx:coord>-3 51</gx:coord>".repeat(200_002)}`)],
  ["GPX", strToU8(`<gpx>${'<trkpt lat="51" lon="-3"/>'.repeat(200_002)}`)],
])("terrain in %s is counted before it is parsed", async (name, bytes) => {
  await expect(readTerrain({ name, bytes }, emptyEvent("Ground"))).rejects.toThrow(
    `${name}: The file has 200,002 points, and the limit is 200,000.`,
  );
});

test("XML is refused for its count of elements or its depth, and not for what only looks deep", () => {
  const reading = (inner) => () => readXml(strToU8(`<kml>\n${inner}</kml>`));
  expect(reading("<a/>".repeat(1_000_000))).toThrow("1,000,001 elements");
  expect(reading('<a b="/>">/>'.repeat(200))).toThrow("line 2: Elements can be nested at most 200 deep");
  expect(reading(`<a b=">"/><a>it's<![CDATA[<br>]]><!-- <a> --></a>`.repeat(300))).not.toThrow();
});
