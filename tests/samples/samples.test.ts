import { readFileSync } from "node:fs";
import { polygonContains } from "d3-polygon";
import { expect, test } from "vitest";
import { ground, lake, type Point } from "../../scripts/samples/ground";
import { heightAt } from "../../scripts/samples/heightAt";
import { sampleFiles } from "../../scripts/samples/sampleFiles";
import { asCourse } from "../../src/event/courses";
import type { Metres, TimeOEvent } from "../../src/event/event";
import { findControl } from "../../src/event/places";
import type { Punch, RunnerResult } from "../../src/event/results";
import { samples } from "../../src/event/samples";
import { readEventText } from "../../src/formats/eventJson";
import { traceSearch, type TraceStep } from "../../src/insight/present/traceSearch";
import { legPath } from "../../src/legs/groundWays";
import { punchedCodes } from "../../src/rules/solution";
import { solve } from "../../src/solver/solver";
import { legsOf, measuredRace } from "../support/measured";
import { linearSolver } from "../support/solveEvent";

const textOf = (path: string) => readFileSync(`public/${path}`, "utf8").replaceAll("\r\n", "\n");
const [lesson, clubNight, rogaine, madeUp, twoCourses] = samples.map(({ path }) =>
  readEventText(textOf(path)),
);

async function bestRoute(event: TimeOEvent) {
  const solution = (await solve(measuredRace(event), { seconds: 60, linearSolver }))!;
  expect(solution.status).toBe("optimal");
  return solution;
}

test("the files are what `npm run samples` writes", () => {
  for (const [name, text] of sampleFiles()) expect(textOf(`samples/${name}`) === text, name).toBe(true);
});

test("the lesson shows a wait, a detour and a late finish that pays", async () => {
  const { visits, score, penalty } = await bestRoute(lesson);
  expect(visits.map(({ code }) => code)).toEqual(["S", "31", "32", "33", "34", "35", "36", "S"]);
  const [, , waited, beforeMarsh, passed, afterMarsh] = visits;
  expect(waited.arrive).toBeLessThan(420);
  expect(waited.depart).toBe(420);
  expect(passed.points).toBe(0);
  expect(afterMarsh.arrive - beforeMarsh.depart).toBeLessThan(lesson.legs.get("33")!.get("35")!);
  expect(penalty).toBe(20);
  const inTime = await bestRoute({ ...lesson, rules: { ...lesson.rules, cutoff: lesson.rules.timeLimit } });
  expect(inTime.score).toBeLessThan(score);
});

test("the lesson's runner is back in time once 36 is worth 10, as its description invites", async () => {
  const controls = lesson.controls.map((control) =>
    control.code === "36" ? { ...control, points: 10 } : control,
  );
  expect((await bestRoute({ ...lesson, controls })).penalty).toBe(0);
});

test("the club night cannot be cleared, and its best route bends round the lake and uses the paths", async () => {
  const { visits } = await bestRoute(clubNight);
  expect(clubNight.controls).toHaveLength(25);
  expect(visits.filter(({ points }) => points > 0).length).toBeLessThan(22);
  const { ways, cutOff } = legsOf(clubNight);
  expect(cutOff.size).toBe(0);
  const corners = visits
    .slice(1)
    .flatMap(({ code }, leg) => legPath(clubNight, ways, visits[leg].code, code)) as Metres[];
  const footsteps = corners.slice(1).flatMap((to, leg) =>
    Array.from({ length: 100 }, (_, step): Point => {
      const from = corners[leg];
      return [from.x + ((to.x - from.x) * step) / 100, from.y + ((to.y - from.y) * step) / 100];
    }),
  );
  expect(footsteps.filter((point) => polygonContains(lake.points, point))).toEqual([]);
  const passes = ([x, y]: Point) => corners.some((corner) => Math.hypot(corner.x - x, corner.y - y) < 1);
  expect(lake.points.some(passes)).toBe(true);
  expect(ground.filter(({ kind, points }) => kind === "path" && points.some(passes)).length).toBeGreaterThan(
    2,
  );
});

test("the club night's heights are those of its map, where the lake lies in a hollow", () => {
  for (const { position, height } of clubNight.controls) {
    const { x, y } = position as Metres;
    expect(height).toBe(Math.round(heightAt([x, y])));
  }
  const [x, y] = [1400, 950];
  const banks: Point[] = [
    [x, y + 200],
    [x, y - 200],
    [x - 300, y],
    [x + 300, y],
  ];
  for (const bank of banks) expect(heightAt(bank)).toBeGreaterThan(heightAt([x, y]));
  expect(ground.length).toBeLessThanOrEqual(50);
});

test("the rogaine has 60 controls, points from their codes and a cutoff 30 minutes late", () => {
  expect(rogaine.controls).toHaveLength(60);
  expect(findControl(rogaine, "57")?.points).toBe(50);
  expect(rogaine.rules.cutoff).toBe(rogaine.rules.timeLimit + 1800);
});

test("the made-up results say so, and hold all that a review has to show", () => {
  const { madeUp: isMadeUp, runners } = madeUp.results!;
  expect(isMadeUp).toBe(true);
  expect(runners.map(({ name }) => name)).toEqual(Array.from({ length: 40 }, (_, at) => `Runner ${at + 1}`));
  expect(runners.filter(({ club }) => club)).toEqual([]);
  const countOf = (isOne: (runner: RunnerResult) => unknown) => runners.filter(isOne).length;
  const isMissed = ({ code, time }: Punch) => time! > (findControl(madeUp, code)!.closes ?? Infinity);
  expect(countOf(({ status }) => status === "unfinished")).toBe(1);
  expect(countOf(({ finishTime = 0 }) => finishTime > madeUp.rules.timeLimit)).toBeGreaterThan(5);
  expect(countOf(({ punches }) => punches!.some(isMissed))).toBeGreaterThan(2);
  expect(countOf(({ punches }) => new Set(punches!.map(({ code }) => code)).size < punches!.length)).toBe(1);
  expect(countOf(({ punches }) => punches!.some(({ code }) => code === "56"))).toBe(0);
});

test("each rule of the two courses shapes the best route of the long one", async () => {
  const long = asCourse(twoCourses);
  const [pair, either] = long.groups!;
  const punchedOn = async (change: Partial<TimeOEvent>) =>
    punchedCodes(await bestRoute({ ...long, ...change }));
  const best = await bestRoute(long);
  expect(punchedCodes(best)).toEqual(["32", "31", "34", "36", "37", "38", "39"]);
  expect(best).toMatchObject({ score: 210, bonus: 50, penalty: 0 });
  expect(best.visits.at(-2)).toMatchObject({ code: "39", points: 50 });

  const optional = long.controls.map((control) => ({ ...control, compulsory: undefined }));
  expect(await punchedOn({ controls: optional })).not.toContain("32");
  expect(await punchedOn({ groups: [either] })).not.toContain("38");
  expect(await punchedOn({ groups: [pair] })).toEqual(expect.arrayContaining(["33", "34"]));
  const openOnce = long.controls.map((control) => ({ ...control, windows: control.windows?.slice(0, 1) }));
  expect((await punchedOn({ controls: openOnce }))[0]).toBe("39");
});

test("the short one of the two courses has its own limit and window, and no pair", async () => {
  const short = asCourse(twoCourses, twoCourses.courses![1]);
  const { visits, bonus, finishTime } = await bestRoute(short);
  expect(short.groups!.map(({ name }) => name)).toEqual(["Either"]);
  expect(visits.at(-2)).toMatchObject({ code: "39", points: 50 });
  expect(bonus).toBe(0);
  expect(finishTime).toBeLessThanOrEqual(1500);
});

test("the search for either of the two courses can be stepped through", async () => {
  for (const course of twoCourses.courses!) {
    const event = asCourse(twoCourses, course);
    const steps = traceSearch(measuredRace(event)) as TraceStep[];
    expect(steps.at(-1)).toMatchObject({ kind: "done", best: { score: (await bestRoute(event)).score } });
  }
});
