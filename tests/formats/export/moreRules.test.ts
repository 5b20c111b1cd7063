import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { validateXML } from "xmllint-wasm";
import { asCourse } from "../../../src/event/courses";
import { eventFromJson } from "../../../src/formats/eventJson";
import { exportEvent } from "../../../src/formats/export/exportEvent";
import { exportNotes } from "../../../src/formats/export/exportNotes";
import { importFiles } from "../../../src/formats/import/importFiles";
import { scoringOf } from "../../../src/rules/race";
import { replay } from "../../../src/rules/replay";
import { programFile } from "../../fixtures/programFile";
import { awkwardEvent, withMoreRules } from "../../support/cases";
import { legsOf, measuredRace } from "../../support/measured";
import { twoControls } from "../../support/twoControls";

const at = (index) => ({ lat: 60 + index / 1000, lng: 10 });
const windows = [{ closes: 600, points: 50 }, { opens: 1800 }];
const json = {
  version: 2,
  rules: { timeLimit: 3600, penaltyPerMinute: 10, earlyBonusPerMinute: 1, neverNegative: true },
  start: { code: "S", position: at(0) },
  controls: [
    { code: "31", points: 20, windows, description: "<b>Oak</b>", position: at(1) },
    { code: "32", points: 0, compulsory: true, position: at(2) },
    { code: "33", points: 30, position: at(3) },
    { code: "34", points: 30, position: at(4) },
  ],
  groups: [
    { name: "=Pair <&>", controls: ["32", "33"], bonus: 40 },
    { name: "Either", controls: ["33", "34"], countBest: 1 },
  ],
  legs: {},
};
const event = twoControls(json);
const short = {
  name: "Short <&>",
  rules: { timeLimit: 1800 },
  controls: { 31: { opens: 60, closes: 120 }, 32: null, 34: { points: 10, compulsory: true } },
};
const whole = twoControls({ ...json, courses: [{ name: "Long" }, short] });

async function opened(text, choices = {}) {
  return (await importFiles([{ name: "export", bytes: new TextEncoder().encode(text) }], choices)).event;
}

/** The order of groups, and of a group's controls, changes no score. */
function scored(course) {
  const { groups = [], ...scoring } = scoringOf(course);
  const sorted = groups.map((group) => ({ ...group, places: group.places.toSorted() }));
  return { ...scoring, groups: sorted.sort((one, other) => one.name.localeCompare(other.name)) };
}

test("a table has a row for each window, and the values of several groups in step", async () => {
  const lines = (await exportEvent(event, "controls-csv")).trim().split("\r\n");
  expect(lines[0]).toMatch(/,description,compulsory,group,group bonus,group counts best$/);
  expect(lines.slice(2)).toEqual([
    "31,control,50,,0:10:00,60.001,10,,<b>Oak</b>,,,,",
    "31,control,20,0:30:00,,60.001,10,,<b>Oak</b>,,,,",
    "32,control,0,,,60.002,10,,,yes,'=Pair <&>,40,",
    `33,control,30,,,60.003,10,,,,"'=Pair <&>;Either","40;",";1"`,
    "34,control,30,,,60.004,10,,,,Either,,1",
  ]);
});

test.each(["iof", "kml", "gpx", "geojson"])("every rule comes back from %s", async (format) => {
  const back = await opened(await exportEvent(event, format));
  expect(scored(back)).toEqual(scored(event));
  expect(back.controls[0].description).toBe("<b>Oak</b>");
});

test.each(["controls-csv", "iof", "geojson"])("awkward mixed rules come back from %s", async (format) => {
  for (let seed = 1; seed <= 40; seed++) {
    const given = eventFromJson(withMoreRules(awkwardEvent(seed), seed));
    const back = await opened(await exportEvent(given, format));
    const { rules } = format === "controls-csv" ? given : back;
    const byCode = given.controls.map(({ code }) => back.controls.find((it) => it.code === code));
    expect(scored({ ...back, rules, controls: byCode }), `seed ${seed}`).toEqual(scored(given));
  }
});

test("IOF XML has every course, is valid, and gives each back with its own rules", async () => {
  const contents = await exportEvent(whole, "iof");
  const schema = String(programFile("iof3-course-data.xsd"));
  expect((await validateXML({ xml: { fileName: "course.xml", contents }, schema })).errors).toEqual([]);
  // Only on Long are 33 and 34 worth the same.
  expect(contents.match(/<Control>33<\/Control>\s*<Control>34<\/Control>\s*<Score>30</g)).toHaveLength(1);
  const back = await opened(contents, { allCourses: true });
  expect(back.courses.map(({ name }) => name)).toEqual(["Long", short.name]);
  for (const [index, course] of whole.courses.entries()) {
    const wanted = scored(asCourse(whole, course));
    expect(scored(asCourse(back, back.courses[index]))).toEqual(wanted);
    expect(scored(await opened(contents, { course: course.name }))).toEqual(wanted);
  }
});

const iofSchema = resolve(process.env.TIME_O_DATA ?? "../shared", "samples/iof3-schema.xsd");

test.skipIf(!existsSync(iofSchema))(
  "it is valid by the IOF's schema too (skipped without TIME_O_DATA)",
  async () => {
    const xml = { fileName: "course.xml", contents: await exportEvent(whole, "iof") };
    expect((await validateXML({ xml, schema: readFileSync(iofSchema, "utf8") })).errors).toEqual([]);
  },
);

test.each(["kml", "gpx", "geojson"])("%s says all windows in words", async (format) => {
  expect(await exportEvent(event, format)).toContain("Open until 10:00 (50 pts), from 30:00 (20 pts).");
});

test("a route's table has its bonuses, and the window that is used", async () => {
  const route = replay(
    measuredRace(event),
    [0, 1, 2, 3, 4, 0].map((place) => ({ place, waits: false })),
  );
  const text = await exportEvent(event, "route-csv", { legs: legsOf(event), route });
  expect(text).toMatch(/^31,punch,.*,0:00:00,0:10:00,50,,50,,\r$/m);
  expect(text).toMatch(/^33,punch,.*,30,,120,40,40 bonus for =Pair <&>\r$/m);
  expect(text).toMatch(/^34,punch,.*,0,,120,,"Worth 30, only the best one of Either counts"\r$/m);
});

test("each format names the rules and the courses that it cannot carry", () => {
  const all =
    "several windows on a control (31); compulsory controls (32); group bonuses (=Pair <&>); groups of which only the best count (Either); the bonus for finishing early; the rule that no score is below zero";
  expect(exportNotes(whole, "json")).toEqual([]);
  expect(exportNotes(whole, "gpx")).toEqual([
    "This format holds one course: it has Long, and leaves out Short <&>.",
    `This format has no place for these rules, so only Time-O will read them from the file: ${all}.`,
  ]);
  expect(exportNotes(whole, "controls-csv", short.name)).toEqual([
    "This format holds one course: it has Short <&>, and leaves out Long.",
    "This table does not hold these rules: the bonus for finishing early; the rule that no score is below zero. A Time-O event or link keeps them.",
  ]);
  expect(exportNotes(event, "iof").join()).not.toContain("Either");
  expect(exportNotes(whole, "iof").join()).toMatch(/compulsory controls \(32, 34\).*best count \(Either\)/);
});

test("no MapRun scheme is offered for an event with a rule that none has", () => {
  const controls = [31, 32].map((code) => ({ code: String(code), points: 20, compulsory: code === 31 }));
  expect(exportNotes(twoControls({ version: 2, controls }), "kml")[0]).toContain(
    "fits none of the MapRun presets",
  );
});

test("groups with a semicolon in their names stay apart in a table, and a note says how", async () => {
  const groups = [
    { name: "A;B", controls: ["31", "32"], bonus: 5 },
    { name: "A,B", controls: ["33", "34"], bonus: 7 },
  ];
  const given = twoControls({ ...json, groups });
  const back = await opened(await exportEvent(given, "controls-csv"));
  expect(back.groups).toEqual([{ ...groups[0], name: "A,B 1" }, groups[1]]);
  expect(exportNotes(given, "controls-csv").at(-1)).toContain("becomes a comma in: A;B.");
});
