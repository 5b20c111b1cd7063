import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { checkEvent } from "../../../src/event/checkEvent";
import { InputError } from "../../../src/event/InputError";
import { course, geoJson, gpx, iof2, iof3, kml, open, places, ppen } from "./courseFiles";

const kmz = zipSync({ "__MACOSX/._a.kml": strToU8("x"), "a.kml": strToU8(kml()) }, { mtime: "2020-01-01" });
const scoring = ({ controls }) => controls.map(({ code, points }) => `${code}:${points}`).join(" ");

describe("IOF XML", () => {
  test.each([iof3(), iof2])(
    "finds the ends, skips crossing points and scales the paper (%#)",
    async (text) => {
      const { event, notes, chosen } = await open(text);
      expect(event).toMatchObject({
        start: { code: "A", position: { x: 0, y: 0 } },
        finish: { code: "M1", position: { x: 0, y: -100 } },
        controls: [
          { code: "31", points: 10, position: { x: 300, y: 100 } },
          { code: "32", points: 10, position: { x: 105, y: 400 } },
        ],
      });
      expect(notes).toMatch(/Crossing points are not controls: X.*it is 60:00.*each is worth 10/s);
      expect(chosen).toMatchObject({ points: 10, limit: 3600, penalty: 10 });
    },
  );

  test.each(
    Object.entries({
      "a byte-order mark and empty lines": `\uFEFF\n\n${iof3()}\n\x1a`,
      "UTF-16": Buffer.from(`\uFEFF${iof3()}`, "utf16le"),
      "Latin-1 that claims to be UTF-8": Buffer.from(iof3(), "latin1"),
      "UTF-8 that claims to be Latin-1": iof3().replace("UTF-8", "ISO-8859-1"),
      "no namespace": iof3().replace(/xmlns="[^"]*"/, ""),
      "a prefix": iof3()
        .replace(/<(\/?)(?=\w)/g, "<$1iof:")
        .replace("xmlns", "xmlns:iof"),
      "upper case": iof3().replace(/<\/?\w+|type="\w+"/g, (text) => text.toUpperCase()),
      "decimal commas": iof3().replace("10.5", " 10,5 "),
      "a scale as a ratio": iof3().replace("10000", "1:10 000"),
    }),
  )("reads the same with %s", async (_, content) => {
    expect((await open(content)).event).toEqual((await open(iof3())).event);
  });

  test("honours a declared code page", async () => {
    const text = iof3().replace("UTF-8", "windows-1250").replace("Søndag", "P\xf8ebor");
    expect((await open(Buffer.from(text, "latin1"))).event.name).toBe("Přebor");
  });

  test.each([
    [519_000, 10, { x: 519_300, y: 519_100 }],
    [1, 0.0001, { lng: 1.003, lat: 1.001 }],
    [1, 10, { x: 301, y: 101 }],
  ])("tells grid metres from degrees in lat and lng, from %d by %d", async (origin, step, position) => {
    const text = iof3().replace(
      /<MapPosition x="(.*?)" y="(.*?)"\/>/g,
      (paper, x, y) => `<Position lng="${origin + x * step}" lat="${origin + y * step}"/>${paper}`,
    );
    expect((await open(text)).event.controls[0].position).toEqual(position);
  });
});

describe("choices", () => {
  const twoStarts = [...places, ["B", 9, 9], ["33", 20, 20]];
  const [line, score] = [
    course("Line", "A", ["31"], "M1"),
    course(
      "Score",
      "B",
      [
        ["32", 50],
        ["33", 20],
      ],
      "M1",
    ),
  ];

  test("takes the only score course with its start", async () => {
    const { event, offered } = await open(iof3(twoStarts, [line, score]));
    expect([event.start.code, scoring(event)]).toEqual(["B", "32:50 33:20"]);
    expect(offered).toEqual({
      courses: ["Line", "Score"],
      allCourses: ["Score"],
      starts: ["A", "B"],
      finishes: ["M1"],
    });
  });

  test("takes all controls and the start of the score courses, and says so", async () => {
    const { event, notes } = await open(iof3(twoStarts, [line, score, score.replace(">Score<", ">Other<")]));
    expect([event.start.code, scoring(event)]).toEqual(["B", "31:0 32:50 33:20"]);
    expect(notes).toMatch(/Took all controls.*Of A, B, took B as the start/s);
  });

  test("follows what is chosen", async () => {
    const choices = { course: "line", start: "b", finish: "B", points: "code", limit: 900, penalty: 2 };
    const { event } = await open(iof3(twoStarts, [line, score]), choices);
    expect([event.start.code, event.finish, scoring(event)]).toEqual(["B", undefined, "31:30"]);
    expect(event.rules).toEqual({ timeLimit: 900, penaltyPerMinute: 2 });
  });

  test("refuses a course that is not there", async () => {
    await expect(open(iof3(), { course: "Short" })).rejects.toThrow('no course "Short". Choose from Long.');
  });

  test("never takes the first place for the start, but offers it", async () => {
    const text = kml([
      ["31", 10, 60],
      ["32", 10, 60.01],
    ]);
    const { event, offered, notes } = await open(text);
    expect([event.start, offered.starts]).toEqual([{ code: "S" }, ["31", "32"]]);
    expect(notes).toContain("No start was found");
    expect(scoring((await open(text, { start: "32" })).event)).toBe("31:10");
  });

  test("takes F1 for a control where E1 is one", async () => {
    const { event } = await open(
      kml([
        ["Start", 10, 60],
        ["E1", 10, 60.01],
        ["F1", 10, 60.02],
      ]),
    );
    expect(scoring(event)).toBe("E1:10 F1:10");
  });
});

test("Purple Pen: the score course at the map's scale, or every branch of a fork", async () => {
  const { event } = await open(ppen);
  expect([event.name, event.finish, scoring(event)]).toEqual(["Night sprint", undefined, "31:30 32:0"]);
  expect(event.controls[0].position).toEqual({ x: 100, y: 200 });
  expect(scoring((await open(ppen, { course: "Forked" })).event)).toBe("31:10 33:10");
});

test.each(Object.entries({ KML: kml(), KMZ: kmz, GPX: gpx, GeoJSON: geoJson }))(
  "%s gives its points, and a finish on top of the start is the start",
  async (format, content) => {
    const { event, files } = await open(content);
    expect([files[0].format, event.name, event.finish]).toEqual([format, "Street", undefined]);
    expect([event.start, ...event.controls]).toEqual([
      { code: "S1", position: { lat: 60, lng: 10 } },
      { code: "31", points: 10, position: { lat: 60, lng: 10.01 } },
      { code: "32", points: 10, position: { lat: 60.01, lng: 10 } },
    ]);
  },
);

test.each([
  ["course, line 1: The XML defines entities", '<!DOCTYPE kml [<!ENTITY a "b">]><kml>&a;</kml>'],
  ["The XML is damaged or cut short", iof3().slice(0, -30)],
  ['course, line 6: The x coordinate must be a number, not "3o"', iof3().replace('"30"', '"3o"')],
  [
    "at most 500 controls, not 10001",
    JSON.stringify({
      type: "Feature",
      geometry: { type: "MultiPoint", coordinates: Array(10_001).fill(["x"]) },
    }),
  ],
  ["in pixels only", iof3().replaceAll("<MapPosition ", '<MapPosition unit="px" ')],
  [
    "course, line 3: Two different places have the code 31",
    kml([
      ["31", 10, 60],
      ["31", 11, 60],
    ]),
  ],
  ["course, feature 1: The coordinate must be a number", geoJson.replace("10.01", '"east"')],
  ["from -90 to 90, not 95", gpx.replace('"60.01"', '"95"')],
  ["at most 500 controls", kml(Array.from({ length: 501 }, (_, index) => [index, 10, 60]))],
  ["the file has 10,001 positions", `<gpx>${"<wpt >".repeat(10_001)}`],
  ["course, line 4: The longitude is missing", "<gpx><trk><trkseg>\n<trkpt/>\n</trkseg></trk>\n<wpt/></gpx>"],
  ["XML of the kind <ResultList>", "<ResultList/>"],
  ["course: This is a PDF", "%PDF-1.7"],
  ["course: The file is empty", " \n"],
])("refuses with: %s", async (message, content) => {
  await expect(open(content)).rejects.toThrow(message);
});

test("damaged input gives an event, a question or an error that names the file", async () => {
  const originals = [iof3(), iof2, ppen, kml(), kmz, gpx, geoJson].map((it) => Buffer.from(it));
  const scrap = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc
      .constantFrom("<", '"', "-", "1e999", "9999999999", "&", "null", "31", "S1", "[")
      .map((it) => strToU8(it)),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(6), scrap), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(...originals), damage, async (original, edits) => {
    const bytes = edits.reduce(
      (old, [at, cut, added]) =>
        Buffer.concat([old.subarray(0, at % old.length), added, old.subarray((at % old.length) + cut)]),
      original,
    );
    const result = await open(bytes).catch((error) => error);
    if (result instanceof InputError) expect(result.message).toMatch(/^course[:,] /);
    else if (result instanceof Error) throw result;
    else if (result.event) checkEvent(result.event);
    else expect(result.files[0].doubts).not.toHaveLength(0);
  });
  await fc.assert(property, { seed: 5, numRuns: 2000 });
});

test.each([
  [["S1", "31", "M1"], "M1"],
  [["S1", "A1", "M1"], undefined],
  [["Start", "31", "Ziel"], "Ziel"],
])("among %j, all of the type Control, the finish is %s", async (codes, finish) => {
  const { event } = await open(
    iof3(
      codes.map((code, index) => [code, index, 0, "Control"]),
      [],
    ),
  );
  expect([event.start.code, event.finish?.code]).toEqual([codes[0], finish]);
});
