import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkEvent } from "../../src/event/checkEvent";
import { asCourse } from "../../src/event/courses";
import { eventFromJson, eventToJson, readEventFile, readEventText } from "../../src/formats/eventJson";
import { isPlain, scoringOf } from "../../src/rules/race";

const twoCourses = JSON.parse(readFileSync("tests/fixtures/rules/courses-v2.json", "utf8"));
const rules = { timeLimit: 3600, penaltyPerMinute: 10 };
const controls = [
  { code: "31", points: 10, opens: 600 },
  { code: "32", points: 20 },
];
const plain = {
  format: "time-o-event",
  version: 2,
  name: "Plain",
  rules,
  start: { code: "S" },
  controls,
  legs: {},
};
const read = (fields) => readEventFile(Buffer.from(JSON.stringify({ ...plain, ...fields })), "club.json");
const withControl = (fields) => ({ controls: [controls[0], { ...controls[1], ...fields }] });
const withRules = (fields) => ({ rules: { ...rules, ...fields } });
const withGroups = (...groups) => ({
  groups: groups.map((it) => ({ name: "A", controls: ["31", "32"], ...it })),
});
const withCourse = (fields) => ({ courses: [{ name: "Long" }, { name: "Short", ...fields }] });

test("a group without a name gets the next free letter, also on a course", () => {
  const nameless = withGroups({ name: undefined }, {}, { name: null });
  const { groups, courses } = read({ ...nameless, ...withCourse(nameless) }).event;
  expect([groups, courses[1].groups].map((list) => list.map(({ name }) => name).join())).toEqual([
    "B,A,C",
    "B,A,C",
  ]);
});

describe("courses", () => {
  test("are written as they were read", () => {
    expect(eventToJson(eventFromJson(twoCourses))).toEqual(twoCourses);
  });

  test("take a field away or leave a control out with null", () => {
    const event = eventFromJson(twoCourses);
    const short = asCourse(event, event.courses[1]);
    expect([short.rules.timeLimit, short.rules.cutoff]).toEqual([2700, undefined]);
    expect(short.controls.map(({ code, points, windows }) => [code, points, windows])).toEqual([
      ["31", 50, undefined],
      ["32", 30, undefined],
    ]);
    expect(
      read({ ...withGroups({ bonus: 5 }), ...withCourse({ groups: null }) }).event.courses[1].groups,
    ).toEqual([]);
  });

  test("keep the event's value where null stands for one that cannot be missing", () => {
    const { event } = read(withCourse({ rules: { timeLimit: null }, controls: { 32: { points: null } } }));
    const short = asCourse(event, event.courses[1]);
    expect([short.rules.timeLimit, short.controls[1].points]).toEqual([3600, 20]);
  });

  test("may name a control by any text", () => {
    const own = JSON.parse('{"__proto__": {"points": 7}}');
    const { event } = read({ ...withControl({ code: "__proto__" }), ...withCourse({ controls: own }) });
    const again = eventFromJson(eventToJson(event));
    expect(asCourse(again, again.courses[1]).controls[1].points).toBe(7);
  });

  test("have their misspelt fields named", () => {
    expect(read(withCourse({ rules: { limit: 5 }, controls: { 31: { open: 5 } } })).notes).toEqual([
      expect.stringContaining('courses[1].rules.limit, courses[1].controls["31"].open'),
    ]);
  });
});

describe("the version", () => {
  test.each([
    ["a list of windows", withControl({ windows: [{ closes: 60 }] })],
    ["a compulsory control", withControl({ compulsory: true })],
    ["a group's bonus", withGroups({ bonus: 1 })],
    ["a cap", withGroups({ countBest: 1 })],
    ["an early bonus", withRules({ earlyBonusPerMinute: 1 })],
    ["a floor at zero", withRules({ neverNegative: true })],
    ["a course", { courses: [{ name: "Only" }] }],
  ])("is 2 for %s", (_, fields) => {
    expect(eventToJson(read(fields).event)).toEqual({ ...plain, ...fields });
  });

  test.each([
    withControl({ compulsory: false }),
    withRules({ earlyBonusPerMinute: 0, neverNegative: false }),
    { groups: [], courses: [] },
  ])("is 1, with no trace, for rules that are switched off: %j", (fields) => {
    expect(eventToJson(read(fields).event)).toEqual({ ...plain, version: 1 });
  });

  test("is 1 for groups that change no score, and they come back without a note", () => {
    const fields = withGroups({}, { name: "B", bonus: 0 });
    const json = eventToJson(read(fields).event);
    expect([json.version, json.groups]).toEqual([1, undefined]);
    const { event, notes } = read(json);
    expect([event.groups, notes]).toEqual([fields.groups, []]);
  });

  test("1 still opens after release 1 has deleted a control of such a group", () => {
    const { event, notes } = read({ ...eventToJson(read(withGroups({})).event), controls: [controls[0]] });
    expect(event.groups).toEqual([{ name: "A", controls: ["31"] }]);
    expect(notes).toEqual([expect.stringContaining("Group A has lost")]);
  });
});

describe.each([
  ["the same shape", [{ closes: 60 }], true, withGroups({ bonus: 50 }).groups, [{ name: "Long" }], 5],
  ["any other shape", "bay", { why: "safety" }, 3, "A and B", [null]],
  ["no value", null, null, null, null, null],
  ["any size", Array(60).fill(0), false, Array(300).fill(0), Array(40).fill(0), 0],
])(
  "a version 1 file with its own fields of the later names, in %s,",
  (_, windows, compulsory, groups, courses, bonus) => {
    const own = {
      ...withControl({ windows, compulsory }),
      ...withRules({ earlyBonusPerMinute: bonus, neverNegative: compulsory }),
      ...{ version: 1, groups, courses },
    };

    test("is scored without them, names them, and keeps them as they were", () => {
      const { event, notes } = read(own);
      expect(isPlain(scoringOf(event))).toBe(true);
      expect(notes).toEqual([
        expect.stringContaining(
          "of rules.earlyBonusPerMinute, rules.neverNegative, controls[1].windows, controls[1].compulsory, groups, courses.",
        ),
      ]);
      expect(eventToJson(event)).toEqual({ ...plain, ...own });
      expect(eventToJson({ ...event, groups: [], courses: [] })).toEqual({ ...plain, ...own });
    });

    test("does not bring them to life in version 2, and has them again back in version 1", () => {
      const { event } = read(own);
      const json = eventToJson({ ...event, courses: [{ name: "Real" }] });
      expect(json.version).toBe(2);
      const later = eventFromJson(json);
      expect(later.courses).toEqual([{ name: "Real" }]);
      expect(scoringOf(asCourse(later)).prizes).toEqual(scoringOf(read({}).event).prizes);
      expect(isPlain(scoringOf(asCourse(later)))).toBe(true);
      expect(eventToJson({ ...later, courses: undefined })).toEqual({ ...plain, ...own });
    });
  },
);

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const backwards = { opens: 120, closes: 60 };
const tier = (from) => ({ from, points: 1, every: 60 });

test.each([
  ["(groups[0].controls): Group A names no control.", withGroups({ controls: [] })],
  [
    '(groups[0].controls[1]): Group A names "99", but no control has that code.',
    withGroups({ controls: ["31", "99"] }),
  ],
  ["Group A names S, which is the start and not a control.", withGroups({ controls: ["S"] })],
  ["Group A names control 31 twice.", withGroups({ controls: ["31", "31"] })],
  ["Code 1 of group A must be text in quotes, not 31.", withGroups({ controls: [31] })],
  [
    "(groups[1].controls[0]): Group B shares control 32 with group A. A control can be in only one group of which only the best count.",
    withGroups({ countBest: 1 }, { name: "B", controls: ["32"], countBest: 1 }),
  ],
  ["The name of entry 1 in the groups must be at least", withGroups({ name: " " })],
  ['(groups[1].name): The name "A" is used for two groups.', withGroups({}, {})],
  [
    "The number of best controls of group A must be a whole number from 1 to 500, not 0.",
    withGroups({ countBest: 0 }),
  ],
  [
    "(controls[1].windows[1].closes): Window 2 of control 32 closes at 1:00, before it opens at 2:00.",
    withControl({ windows: [{}, backwards] }),
  ],
  ["The windows of control 32 must be a list of at least one window", withControl({ windows: [] })],
  [
    "The opening time of window 1 of control 32 must be 0 or more, not -1.",
    withControl({ windows: [{ opens: -1 }] }),
  ],
  ["Control 32 can have at most 20 windows, not 21.", withControl({ windows: many(21, () => ({})) })],
  ["(groups): An event can have at most 250 groups, not 251.", { groups: many(251, () => 0) }],
  ["(courses): An event can have at most 30 courses, not 31.", { courses: many(31, () => 0) }],
  ["at most 50,000 members of groups in all", withGroups({ controls: many(50_001, () => 0) })],
  [
    'The name of entry 2 in the courses must be at least one letter or digit, not " ".',
    withCourse({ name: " " }),
  ],
  ['(courses[1].name): The name "Long" is used for two courses.', withCourse({ name: "Long" })],
  [
    '(courses[1].controls["99"]): Course Short names "99", but no control has that code.',
    withCourse({ controls: { 99: null } }),
  ],
  ["Course Short names S, which is the start", withCourse({ controls: { S: null } })],
  [
    "The controls of course Short must be listed by code in { }, not a list of 1.",
    withCourse({ controls: ["31"] }),
  ],
  [
    "The points of control 31 of course Short must be a whole number",
    withCourse({ controls: { 31: { points: -1 } } }),
  ],
  [
    "The time limit of course Short must be a whole number of seconds",
    withCourse({ rules: { timeLimit: "45" } }),
  ],
  [
    '(courses[1].controls["31"].closes): Control 31 of course Short closes at 5:00, before it opens at 10:00.',
    withCourse({ controls: { 31: { closes: 300 } } }),
  ],
  [
    "Window 1 of control 32 of course Short closes at 1:00",
    withCourse({ controls: { 32: { windows: [backwards] } } }),
  ],
  [
    "Control 32 of course Short can have at most 20 windows",
    withCourse({ controls: { 32: { windows: many(21, () => ({})) } } }),
  ],
  [
    "Penalty tier 2 of course Short begins at 1:00 late",
    withCourse({ rules: { penaltyTiers: [tier(120), tier(60)] } }),
  ],
  [
    "(courses[1].groups[0].controls): Group A of course Short names no control.",
    withCourse(withGroups({ controls: [] })),
  ],
  [
    'Control 31 of course Short cannot have its own "position"',
    withCourse({ controls: { 31: { position: { x: 1, y: 1 } } } }),
  ],
  ['Course Short cannot have its own "start"', withCourse({ start: { code: "S2" } })],
])("a refusal names the place and the cause: %s", (words, fields) => {
  expect(() => read(fields)).toThrow(words);
  expect(() => read(fields)).toThrow(/^club\.json, line 1, column \d+ \(/);
});

test("two caps may share a control that their course leaves out", () => {
  const { groups } = withGroups({ countBest: 1 }, { name: "B", controls: ["32"], countBest: 1 });
  expect(() => read(withCourse({ groups, controls: { 32: null } }))).not.toThrow();
});

test("a window beside a list of them is accepted with a note", () => {
  expect(read(withControl({ opens: 5, windows: [{ closes: 60 }] })).notes).toEqual([
    expect.stringContaining("have no effect: 32."),
  ]);
});

test("an edit of the shared controls is checked against groups and courses that it leaves alone", () => {
  const event = readEventText(
    JSON.stringify({ ...plain, ...withCourse({ controls: { 31: { closes: 900 } } }) }),
  );
  const later = { ...event, controls: event.controls.with(0, { ...event.controls[0], opens: 1000 }) };
  expect(() => checkEvent(later, event)).toThrow("Control 31 of course Short closes at 15:00");
  const { event: grouped } = read(withGroups({}));
  expect(() => checkEvent({ ...grouped, controls: grouped.controls.slice(1) }, grouped)).toThrow(
    'Group A names "31"',
  );
});
