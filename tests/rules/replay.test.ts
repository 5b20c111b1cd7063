import { expect, test } from "vitest";
import { replay } from "../../src/rules/replay";
import { compareRoutes } from "../../src/rules/solution";
import { measuredRace } from "../support/measured";
import { twoControls, twoControlsJson } from "../support/twoControls";

/** Runs a route such as "S 31* S" on the two-control example. A star marks a wait for the window. */
function run(route, changes = {}) {
  const race = measuredRace(twoControls(changes));
  const stop = (word) => ({
    place: race.legs.codes.indexOf(word.replace("*", "")),
    waits: word.endsWith("*"),
  });
  return replay(race, route.split(" ").map(stop));
}

test("waits at a control until its window opens, and pays for a started minute", () => {
  // 3:00 to 31, a wait until 4:00, 2:50 to 32 and 3:20 home make 10:10.
  const route = run("S 31* 32 S");
  expect(route).toMatchObject({ score: 40, points: 50, penalty: 10, finishTime: 610, fault: undefined });
  expect(route.visits[1]).toEqual({
    code: "31",
    arrive: 180,
    depart: 240,
    points: 20,
    outcome: "punch",
    total: 20,
  });
  expect(route.punched).toEqual([1, 2]);
});

test("passing a control before it opens earns and costs nothing", () => {
  expect(run("S 31 32 S")).toMatchObject({ score: 30, finishTime: 180 + 170 + 200, punched: [2] });
});

test.each([
  [239, 0],
  [240, 20],
  [300, 20],
  [301, 0],
])("both ends of a window count: passing at %i s earns %i", (leg, points) => {
  expect(run("S 31 S", { legs: { S: { 31: leg } } }).points).toBe(points);
});

test("a control scores only once, and the start may be passed", () => {
  const route = run("S 32 S 32 S");
  expect(route.visits.map((visit) => visit.points)).toEqual([0, 30, 0, 0, 0]);
  // 13:20 is four started minutes late.
  expect(route).toMatchObject({ finishTime: 800, score: 30 - 40, fault: undefined });
});

test("a control that was passed too early scores on a later visit", () => {
  const { visits } = run("S 31 S 31 S", { legs: { S: { 31: 100 }, 31: { S: 50 } } });
  expect(visits[1]).toMatchObject({ arrive: 100, points: 0 });
  expect(visits[3]).toMatchObject({ arrive: 250, points: 20 });
});

test("staying at the start scores 0", () => {
  expect(run("S S")).toMatchObject({ score: 0, finishTime: 0, fault: undefined });
});

test("a finish at the cutoff is legal, and one a second later is not", () => {
  const faultWith = (cutoff) => run("S 31* 32 S", { rules: { ...twoControlsJson.rules, cutoff } }).fault;
  expect([faultWith(610), faultWith(609)]).toEqual([undefined, "after-cutoff"]);
});

test("a route ends where its next leg is closed", () => {
  expect(run("S 32 31 S")).toMatchObject({ fault: "missing-leg", visits: [{ code: "S" }, { code: "32" }] });
});

test.each([
  ["S 32 F", undefined],
  ["S F 32 F", "passes-finish"],
  ["S 32 S", "unfinished"],
])("with a separate finish, the fault of %s is %s", (route, fault) => {
  expect(run(route, { finish: { code: "F", position: { x: 0, y: 100 } } }).fault).toBe(fault);
});

test("each visit says what happened there, and the points so far", () => {
  const legs = { S: { 31: 100, 32: 50 }, 31: { S: 50 }, 32: { S: 50 } };
  const said = (route, changes) =>
    run(route, { legs, ...changes }).visits.map(({ outcome, total }) => `${outcome} ${total}`);
  expect(said("S 31 S 31 S 31 S")).toEqual([
    "pass 0",
    "too-early 0",
    "pass 0",
    "punch 20",
    "pass 20",
    "again 20",
    "pass 20",
  ]);
  expect(said("S 32 S 32 S 32 S 31").at(-1)).toBe("too-late 30");
  const controls = [
    { code: "31", points: 0 },
    { code: "32", points: 0 },
  ];
  expect(said("S 31 S 31", { controls })).toEqual(Array(4).fill("pass 0"));
});

test("a legal route beats one that is not, then the higher score wins, then the earlier finish", () => {
  const ranked = [
    { score: 20, finishTime: 500 },
    { score: 20, finishTime: 600 },
    { score: -5, finishTime: 100 },
    { score: 10, finishTime: 900, fault: "after-cutoff" },
    { score: 90, finishTime: 950, fault: "after-cutoff" },
  ];
  expect(ranked.toReversed().sort(compareRoutes)).toEqual(ranked);
});
