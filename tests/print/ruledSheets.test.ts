import { describe, expect, test } from "vitest";
import { limits } from "../../src/event/limits";
import { formatDuration, timeStyleOf } from "../../src/event/times";
import { answerSheet } from "../../src/print/answerSheet";
import { competitorSheet } from "../../src/print/competitorSheet";
import { coursesPdf } from "../../src/print/coursesPdf";
import { pocketCard } from "../../src/print/pocketCard";
import { solutionOf } from "../../src/rules/solution";
import { legsOf } from "../support/measured";
import { ruledEvent, runOn } from "../support/ruledEvent";
import { fonts } from "./fonts";
import { readPdf } from "./readPdf";

const paper = { size: "A4", orientation: "portrait" };
const orderFor = (event, course = "Long") => ({
  event,
  course,
  paper,
  fonts,
  timeStyle: timeStyleOf(undefined, false),
});
const read = async (printing) => {
  const { bytes, notes } = await printing;
  return { ...(await readPdf(bytes)), notes };
};
const routeOn = (event) => solutionOf(runOn(event, ["31", "32", "33", "34", "35"]), 1000);
const sheets = {
  competitor: (event) => competitorSheet(orderFor(event)),
  answer: (event) => answerSheet(orderFor(event), legsOf(event), routeOn(event)),
  card: (event) =>
    pocketCard(orderFor(event), { name: "My plan", legs: legsOf(event), route: routeOn(event) }),
};

describe.each(Object.entries(sheets))("the %s sheet", (_, print) => {
  test("has all that a score is worked out from", async () => {
    const { text, notes } = await read(print(ruledEvent));
    expect(notes).toEqual([]);
    expect(text).toContain("Course: Long.");
    expect(text).toContain("Control 31 is compulsory");
    expect(text).toContain("Group Pair: 40 bonus points for punching both 31 and 32.");
    expect(text).toContain("Group Either: Of 33 and 34, only the best one counts.");
    expect(text).toMatch(/35 20 until 2:00 35 50 or 5:00–8:00|until 2:00 \(20 pts\), 5:00–8:00 \(50 pts\)/);
  });

  test("leaves out none of the most windows and groups, and keeps them on the page", async () => {
    const windows = Array.from({ length: limits.windows }, (_, at) => ({
      opens: 61 * at + 1,
      closes: 61 * at + 30,
      points: 701 + at,
    }));
    const groups = Array.from({ length: limits.groups }, (_, at) => ({
      name: `Дальний лес за озером ${at}`,
      controls: ["31", "32"],
      bonus: 1,
    }));
    const controls = ruledEvent.controls.with(4, { ...ruledEvent.controls[4], windows });
    const { text, pages, notes } = await read(print({ ...ruledEvent, controls, groups }));
    expect(notes).toEqual([]);
    for (const { opens, closes, points } of windows) {
      const times = `${formatDuration(opens)}–${formatDuration(closes)}`;
      expect(text).toMatch(new RegExp(`${points} (or )?${times}|${times} \\(${points} pts\\)`));
    }
    for (const at of groups.keys()) expect(text).toContain(`Group G${at + 1} (Дальний лес за озером ${at})`);
    expect(Math.min(...pages.map(({ lowestText }) => lowestText))).toBeGreaterThan(9);
  });
});

test("the map marks compulsory controls, groups and each window", async () => {
  const [map] = (await read(sheets.competitor(ruledEvent))).pages;
  expect(map.texts).toEqual(
    expect.arrayContaining([
      "Compulsory",
      "Group Pair",
      "Group Either",
      "20 pts · until 2:00",
      "or 50 pts · 5:00–8:00",
    ]),
  );
  expect(map.circles.filter(({ line }) => line > 1)).toHaveLength(1);
});

test("the answer sheet's sum can be followed", async () => {
  const { text } = await read(sheets.answer(ruledEvent));
  expect(text).toContain("160 points (120 + 40 bonus)");
  expect(text).toContain("34 at 4:00: Worth 40, only the best one of group Either counts.");
});

test("a long name of the event leaves the course's name in the heading", async () => {
  const [map] = (await read(sheets.competitor({ ...ruledEvent, name: "Night race ".repeat(30) }))).pages;
  expect(map.texts[1]).toBe("Long");
});

describe("a PDF of all courses", () => {
  const courses = [
    { name: "Long" },
    { name: "Short", rules: { timeLimit: 300 }, controls: new Map([["35", null]]) },
  ];
  const whole = { ...ruledEvent, courses };

  test("has each course with its own rules and controls", async () => {
    const { pages } = await read(coursesPdf(whole, (event, name) => competitorSheet(orderFor(event, name))));
    expect(pages.map(({ texts }) => texts[1])).toEqual(["Long", "Long", "Short", "Short"]);
    expect(pages[3].texts.join(" ")).toContain("The time limit is 5 minutes.");
    expect(pages.map(({ texts }) => texts.includes("35"))).toEqual([true, true, false, false]);
  });

  test("begins each course on a sheet of paper of its own", async () => {
    const groups = Array.from({ length: 60 }, (_, at) => ({
      name: `N${at}`,
      controls: ["31", "32"],
      bonus: 1,
    }));
    const { pages } = await read(
      coursesPdf({ ...whole, groups }, (event, name) => competitorSheet(orderFor(event, name))),
    );
    expect(pages.map(({ texts }) => texts[1])).toEqual([
      "Long",
      "Long",
      "Long",
      undefined,
      "Short",
      "Short",
      "Short",
    ]);
  });

  test("names a course that has no sheet, and is refused where none has", async () => {
    const onlyLong = (event, name) =>
      name === "Long" ? sheets.competitor(event) : Promise.resolve("No route is legal.");
    expect((await coursesPdf(whole, onlyLong)).notes).toEqual(["Short: No route is legal."]);
    await expect(coursesPdf(whole, () => Promise.resolve("No route is legal."))).rejects.toThrow(
      "No route is legal.",
    );
  });
});
