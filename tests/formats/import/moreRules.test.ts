import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkEvent } from "../../../src/event/checkEvent";
import { courseEvent } from "../../../src/event/courses";
import { readEventText } from "../../../src/formats/eventJson";
import { exportEvent } from "../../../src/formats/export/exportEvent";
import { limitInName } from "../../../src/formats/import/limitInName";
import { previewImport } from "../../../src/formats/import/previewImport";
import { scoringOf } from "../../../src/rules/race";
import { course, fileOf, iof3, open, places, ppen } from "./courseFiles";

const fixture = (name) => readFileSync(`tests/fixtures/rules/${name}`, "utf8");
const twoCourses = readEventText(fixture("courses-v2.json"));
const long = courseEvent(twoCourses, "Long");
const pointsOn = (event, name?) =>
  Object.fromEntries(courseEvent(event, name).controls.map(({ code, points }) => [code, points]));
const limitsOf = (event) => event.courses.map(({ name }) => courseEvent(event, name).rules.timeLimit / 60);
const controlsOf = async (text, into?) => (await open(text, {}, into)).event.controls;

describe("a table", () => {
  test("gives windows, compulsory controls and groups, and says so", async () => {
    const { event, notes } = await open(fixture("controls.csv"));
    expect(event.controls[0]).toEqual({
      ...{ code: "31", points: 20, position: { x: 300, y: 100 } },
      windows: [
        { opens: 0, closes: 600 },
        { opens: 1800, closes: 2400, points: 40 },
      ],
    });
    expect(event.controls.map(({ compulsory }) => compulsory)).toEqual([undefined, true, undefined, true]);
    expect(event.groups).toEqual([
      { name: "North", controls: ["31", "32"], bonus: 50 },
      { name: "Either", controls: ["32", "33"], countBest: 1 },
    ]);
    expect(notes).toContain(
      "Compulsory: 32, 34.\nGroups: North (50 more for all), Either (only the best counts).",
    );
  });

  test.each([
    "kind\n31,5,Required",
    "type\n31,5,compulsory control",
    "Mandatory?\n31,5,x",
    "required\n31,5,TRUE",
  ])("makes a control compulsory by %j", async (rest) =>
    expect((await controlsOf(`code,points,${rest}`))[0].compulsory).toBe(true),
  );

  test("keeps a water drop that is compulsory", async () => {
    expect((await controlsOf("code,points,compulsory\nS,,\n31,10,\nW,0,yes")).at(-1)).toMatchObject({
      code: "W",
    });
  });

  test("may give a control's other fields once, and several windows in one cell", async () => {
    const windows = [{ closes: 300 }, { opens: 600, closes: 900 }];
    const [byRows] = await controlsOf("code,points,opens (min),closes (min),x,y\n31,10,,5,1,2\n31,,10,15,,");
    const [byCell] = await controlsOf("code,points,window (min),x,y\n31,10,-5; 10-15,1,2");
    expect([byRows, byCell]).toEqual(
      Array(2).fill({ code: "31", points: 10, position: { x: 1, y: 2 }, windows }),
    );
  });

  test("may repeat a code for a second group, which gives it no second window", async () => {
    const { event } = await open("code,points,closes (min),group\n31,10,5,A\n31,,,B");
    expect(event.controls).toEqual([{ code: "31", points: 10, closes: 300 }]);
    expect(event.groups.map(({ name }) => name)).toEqual(["A", "B"]);
  });

  test("asks about its times before it judges repeated rows", async () => {
    const { files } = await open("code,points,opens,closes\n31,10,0,600\n31,20,900,1800");
    expect(files[0].doubts[0].text).toContain("seconds or in minutes");
  });

  test("may have more rows than an event has controls", async () => {
    const rows = Array.from(
      { length: 700 },
      (_, row) => `${100 + (row >> 1)},10,${(row % 2) * 20},${(row % 2) * 20 + 5}`,
    );
    expect(await controlsOf(["code,points,opens (min),closes (min)", ...rows].join("\n"))).toHaveLength(350);
  });

  test("warns of a window beside a row that is always open, and names types that it does not know", async () => {
    const { notes } = await open("code,kind,points,closes (min)\n31,,10,5\n31,,10,\n32,joker,5,");
    expect(notes).toContain("has no times: 31.");
    expect(notes).toContain("Types that mean nothing to Time-O: joker.");
  });

  test("warns of a bonus for a group of one", async () => {
    const { notes } = await open("code,group,bonus\n31,North,50\n32,North,50\n33,Nroth,50");
    expect(notes).toContain("as if a name were misspelt: Nroth.");
  });

  const manyWindows = Array.from({ length: 21 }, (_, minute) => `31,${minute}`).join("\n");
  test.each([
    ["code,points\n31,10\n31,20", "row 3: The code 31 is used twice: row 2 has it already."],
    ["code,points,closes (min)\n31,10,5\n31,20,5", "with other points for the same window"],
    ["code,closes (min),x,y\n31,5,0,0\n31,9,50,0", "row 2 has it already, with another position"],
    [`code,opens (min)\n${manyWindows}`, "row 22: Control 31 can have at most 20 windows, not 21."],
    ["code,points,compulsory\n31,10,perhaps", 'row 2, compulsory: "perhaps" is neither yes nor no.'],
    ["code,group,bonus\n31,A,50\n32,A,60", "row 3: The bonus of group A is 60 here, but 50 further up."],
    ["code,group,bonus\n31,A,50\n32,,60", 'row 3, group: The bonus "60" belongs to no group.'],
    ["code,points,group\nS,,A\n31,5,A", "row 2, group: The start cannot be in a group."],
    ["code,group,count best\n31,A,0", "must be from 1 to 500, not 0"],
    ["code,group,count best\n31,A;B,1;1", "Group B shares control 31 with group A"],
  ])("is refused where it contradicts itself: %j", (text, words) =>
    expect(open(text)).rejects.toThrow(words),
  );
});

describe("a merge", () => {
  test("puts one window in place of several, and takes a control off the compulsory ones", async () => {
    const controls = await controlsOf("code,closes (min),compulsory\n31,7,\n32,,no", long);
    expect(controls[0]).toEqual({ code: "31", points: 20, closes: 420, position: long.controls[0].position });
    expect([controls[1].compulsory, controls[1].closes]).toEqual([undefined, 1200]);
  });

  test("changes a group by name, and leaves the others", async () => {
    const { event } = await open("code,group\n32,\n33,North", {}, long);
    expect(event.groups).toEqual([{ name: "North", controls: ["31", "33"], bonus: 50 }, long.groups[1]]);
  });

  test("gives no bonus for a group of which a row matches no control", async () => {
    const { event, notes } = await open("code,group,bonus\n31,New,5\n77,New,5", {}, long);
    expect(event.groups.at(-1)).toEqual({ name: "New", controls: ["31"] });
    expect(notes).toContain("no bonus for the groups: New.");
  });

  test("gives points to all courses, or to the one that is chosen", async () => {
    const table = "code,points\n31,7\n33,9";
    const { event: all } = await open(table, {}, twoCourses);
    expect([pointsOn(all, "Long"), pointsOn(all, "Short")]).toEqual([
      { 31: 7, 32: 30, 33: 9 },
      { 31: 7, 32: 30 },
    ]);
    const { event: one, notes } = await open(table, { forCourse: "Short" }, twoCourses);
    expect([pointsOn(one, "Long"), pointsOn(one, "Short")]).toEqual([pointsOn(long), { 31: 7, 32: 30 }]);
    expect(notes).toContain("Not on Short, and that stays so: 33.");
  });

  test("for one course adds its controls and groups to no other", async () => {
    const table = "code,points,lat,lng,group,bonus\n40,5,51.001,-3.001,Pair,15\n31,,,,Pair,";
    const { event } = await open(table, { forCourse: "Short" }, twoCourses);
    expect(scoringOf(courseEvent(event, "Long"))).toEqual(scoringOf(long));
    expect(courseEvent(event, "Short").groups.at(-1)).toEqual({
      name: "Pair",
      controls: ["40", "31"],
      bonus: 15,
    });
  });
});

describe("new codes", () => {
  const punches = [{ code: "31", time: 200 }, { code: "32" }];
  const event = {
    ...twoCourses,
    results: { format: "Table", runners: [{ name: "A", status: "finished", punches }] },
  };

  test("may swap, and legs, groups, courses and results follow", async () => {
    const question = { files: [fileOf("code,new code\n31,32\n32,31\n33,133\nS,")], choices: {}, open: event };
    const { event: renamed, destination, hasNewCodes } = await previewImport(question as never);
    checkEvent(renamed);
    expect([destination, hasNewCodes]).toEqual(["open", true]);
    expect(pointsOn(renamed, "Short")).toEqual({ 32: 50, 31: 30 });
    expect([renamed.legs.get("S").get("32"), renamed.legs.get("32").get("31")]).toEqual([180, 170]);
    expect(renamed.groups[1].controls).toEqual(["31", "133"]);
    expect(renamed.results.runners[0].punches).toEqual([{ code: "32", time: 200 }, { code: "31" }]);
  });

  test.each([
    ["old code,new code\n31,32", "31 cannot become 32, which is in use."],
    ["code,new code\n31,50\n32,50", "31 and 32 cannot both become 50."],
  ])("must not clash: %j", (text, words) => expect(open(text, {}, event)).rejects.toThrow(words));
});

describe("a course file", () => {
  test("with several codes at one stop counts either of them", async () => {
    const { event } = await open(fixture("courses.xml"), { course: "Long 90 min" });
    expect(event.groups).toEqual([{ name: "32 or 132", controls: ["32", "132"], countBest: 1 }]);
  });

  test("says what it demands that is not kept", async () => {
    const xml = fixture("courses.xml").replace('randomOrder="true"', 'specialInstruction="TapedRoute"');
    const { notes } = await open(xml, { course: "Long 90 min" });
    expect(notes).toContain("optional and in any order: 31.");
    expect(notes).toContain("taped routes and mandatory passages of Long 90 min, at: 31.");
    const drawn = ppen.replace(
      "<course ",
      '<special-object kind="out-of-bounds"/><leg><flagging/></leg><course ',
    );
    expect((await open(drawn)).notes).toContain("out-of-bounds areas and taped routes are left out");
  });

  test("of waypoints has the rules in its fields, and names those that cannot be read", async () => {
    const features = [
      { name: "31", points: 5, type: "mandatory", group: "A", group_bonus: 9 },
      { name: "32", points: 5, group: "A", window: "0-10" },
      { name: "33", points: 5, group: "Layer 1" },
    ].map((properties, x) => ({
      type: "Feature",
      properties,
      geometry: { type: "Point", coordinates: [x / 100, 50] },
    }));
    const { event, notes } = await open(JSON.stringify({ type: "FeatureCollection", groups: 3, features }));
    expect([event.controls[0].compulsory, event.groups]).toEqual([
      true,
      [{ name: "A", controls: ["31", "32"], bonus: 9 }],
    ]);
    expect(notes).toContain("could not be read as such: window.");
  });

  test.each(["iof", "gpx", "kml", "geojson", "controls-csv"] as const)(
    "that Time-O wrote as %s comes back whole",
    async (id) => {
      const { event } = await open(await exportEvent(long, id, {}));
      const { prizes, groups } = scoringOf(event);
      expect([prizes, groups]).toEqual([scoringOf(long).prizes, scoringOf(long).groups]);
    },
  );
});

describe("all courses of a file", () => {
  const all = { allCourses: true };

  test("share the places, each with its own controls, points, groups and limit", async () => {
    const { event, notes } = await open(fixture("courses.xml"), all);
    expect(
      event.courses.map(({ name }) => [
        name,
        pointsOn(event, name),
        courseEvent(event, name).groups?.length ?? 0,
      ]),
    ).toEqual([
      ["Long 90 min", { 31: 10, 32: 20, 132: 20, 33: 30 }, 1],
      ["Short 45 min", { 31: 50, 34: 40 }, 0],
      ["Juniors", { 31: 10, 32: 5 }, 0],
    ]);
    expect(limitsOf(event)).toEqual([90, 45, 60]);
    expect(notes).toContain("no score courses: White.\nOn none of those courses: 99.");
  });

  test("warn of a course with another start", async () => {
    const { files } = await open(fixture("courses.xml"), all);
    expect(files[0].notes.filter(({ kind }) => kind === "doubtful")).toEqual([
      {
        kind: "doubtful",
        text: expect.stringContaining("Juniors has the start S2 in the file, but here it has S1"),
      },
    ]);
  });

  test("take a chosen limit only where they state none", async () => {
    expect(limitsOf((await open(fixture("courses.xml"), { ...all, limit: 1800 })).event)).toEqual([
      90, 45, 30,
    ]);
    const files = [fixture("courses.xml").replace("90 min", "60 min"), "code,points\n31,5"];
    expect(limitsOf((await open(files, { ...all, limit: 1800 })).event)).toEqual([60, 45, 30]);
  });

  test("are all taken where none is marked as a score course, and get a list's points", async () => {
    const xml = iof3(places, [course("A", "A", ["31", "32"], "M1"), course("B", "A", ["32"], "M1")]);
    const { event } = await open([xml, "code,points\n31,5\n32,8"], all);
    expect([pointsOn(event, "A"), pointsOn(event, "B")]).toEqual([{ 31: 5, 32: 8 }, { 32: 8 }]);
  });

  test("of a revised file change the choice of controls, and keep the event's points and other courses", async () => {
    const { event: first } = await open(fixture("courses.xml"), all);
    const { event: edited } = await open("code,points\n31,77", { forCourse: "Short 45 min" }, first);
    const revised = fixture("courses.xml")
      .replace("<Control>34<", "<Control>99<")
      .replace("Juniors", "Seniors");
    const { event } = await open(revised, all, edited);
    expect(pointsOn(event, "Short 45 min")).toEqual({ 31: 77, 99: 40 });
    expect([pointsOn(event, "Juniors"), pointsOn(event, "Seniors")]).toEqual(
      Array(2).fill({ 31: 10, 32: 5 }),
    );
  });

  test("that Time-O wrote come back as they are run, together or alone", async () => {
    const xml = await exportEvent(twoCourses, "iof", {});
    const { event } = await open(xml, all);
    for (const name of ["Long", "Short"]) {
      const wanted = scoringOf(courseEvent(twoCourses, name));
      expect(scoringOf(courseEvent(event, name))).toEqual(wanted);
      expect(scoringOf((await open(xml, { course: name })).event)).toEqual(wanted);
    }
  });

  test("are refused past the limit", async () => {
    const courses = Array.from({ length: 31 }, (_, number) => course(`C${number}`, "A", [["31", 5]], "M1"));
    await expect(open(iof3(places, courses), all)).rejects.toThrow("at most 30 courses, not 31");
  });

  test.each([
    ["Score 45 min", 45],
    ["60min_score", 60],
    ["6 Hour", 360],
    ["24-hr rogaine", 1440],
    ["1,5 h", 90],
    ["1h30", 90],
    ["1 h 15 min", 75],
    ["Park PXAS ScoreQ40", 40],
    ["Score 60", undefined],
    ["H21 Hard", undefined],
    ["M45 H", undefined],
    ["3000 m", undefined],
    ["3 h and 6 h", undefined],
  ])("have the limit that their name states: %s", (name, minutes) => {
    expect(limitInName(name)).toBe(minutes && minutes * 60);
  });
});
