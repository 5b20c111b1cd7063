import { expect, test } from "vitest";
import { eventFromJson } from "../../../src/formats/eventJson";
import { findSpareRoute } from "../../../src/insight/likely/spareRoute";
import { awkwardEvent, header, random } from "../../support/cases";
import { measuredRace } from "../../support/measured";
import { mixedEvents, starJson } from "../../support/mixedEvents";
import { bestScore, faultsOf } from "../../support/referee";
import { bestScore as bestUnderAllRules, faultsOf as faultsUnderAllRules } from "../../support/refereeV2";
import { linearSolver } from "../../support/solveEvent";

const everywhere = (error) => ({ straight: error, shapes: error, map: error });
const error = { bias: 1.1, shared: 0.1, own: 0.2 };

/** All legs are in the file, so that the referee knows them. `isEstimated` says which to doubt. */
function spareRoute(json, isEstimated, { errors = everywhere(error), ...options } = {}) {
  const race = measuredRace(eventFromJson(json));
  const { codes } = race.legs;
  const bases = codes.flatMap((from) => codes.map((to) => (isEstimated(from, to) ? "map" : undefined)));
  return findSpareRoute({ race, bases, errors }, { linearSolver, ...options });
}

/** An ordinary event in which the estimated legs are slower, and nobody may be late. */
function withMargin(json, isEstimated, margin) {
  const slower = (from, row) =>
    Object.entries(row).map(([to, leg]) => [
      to,
      leg && isEstimated(from, to) ? Math.round(leg * ((100 + margin) / 100)) : leg,
    ]);
  const legs = Object.entries(json.legs).map(([from, row]) => [from, Object.fromEntries(slower(from, row))]);
  return { ...json, legs: Object.fromEntries(legs), rules: { ...json.rules, cutoff: json.rules.timeLimit } };
}

/** A simulation of its own, with other luck than the product's. */
function shareInTime(json, isEstimated, { visits }, rng) {
  const normal = () => Math.sqrt(-2 * Math.log(1 - rng.next())) * Math.cos(2 * Math.PI * rng.next());
  function isInTime() {
    const shared = error.bias * Math.exp(error.shared * normal());
    let time = 0;
    for (const [index, { code, points }] of visits.entries()) {
      const from = visits[index - 1]?.code ?? code;
      const factor = isEstimated(from, code)
        ? shared * Math.exp(error.own * normal() - error.own ** 2 / 2)
        : 1;
      if (from !== code) time += Math.round(json.legs[from][code] * factor);
      if (points === 0) continue;
      const { opens = 0, closes = Infinity } = json.controls.find((control) => control.code === code);
      if (time > closes) return false;
      time = Math.max(time, opens);
    }
    return time <= json.rules.timeLimit;
  }
  return Array.from({ length: 1000 }, isInTime).filter(Boolean).length / 1000;
}

test("on small events it scores what brute force does at its margin, and is in time four runs of five", async () => {
  const margins = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const json = awkwardEvent(seed);
    const isEstimated = (from, to) => seed % 2 === 0 || (from.charCodeAt(1) + to.charCodeAt(1)) % 3 !== 0;
    const route = await spareRoute(json, isEstimated);
    if (route === null) {
      // Far more than any route needs.
      expect(bestScore(withMargin(json, isEstimated, 60)), json.name).toBeNull();
      continue;
    }
    const best = bestScore(withMargin(json, isEstimated, route.margin));
    expect(route, json.name).toMatchObject({ score: best, upperBound: best, isProven: true, penalty: 0 });
    expect(faultsOf(json, { ...route, status: "optimal" }), json.name).toEqual([]);
    expect(shareInTime(json, isEstimated, route, random(seed)), json.name).toBeGreaterThan(0.76);
    margins.add(route.margin);
  }
  // 1.1 × exp(0.1 × 0.84), rounded up. Some of the events need more.
  expect(Math.min(...margins)).toBe(20);
  expect(margins.size).toBeGreaterThan(3);
});

/** 31 is near and cheap. 32 takes all of the ten minutes, and is worth being late for. */
const nearAndFar = {
  ...header("Near and far"),
  rules: { timeLimit: 600, penaltyPerMinute: 1 },
  start: { code: "S" },
  controls: [
    { code: "31", points: 10 },
    { code: "32", points: 100 },
  ],
  legs: { S: { 31: 100, 32: 300 }, 31: { S: 100 }, 32: { S: 300 } },
};
const codesOf = ({ visits }) => visits.map(({ code }) => code).join(" ");

test("a route that pays for being late is no answer, however little it pays", async () => {
  expect(await spareRoute(nearAndFar, () => true)).toMatchObject({ score: 10, finishTime: 200 });
});

test("typed legs are not slowed", async () => {
  const route = await spareRoute(nearAndFar, (from, to) => from === "31" || to === "31");
  expect(route).toMatchObject({ score: 100, finishTime: 600 });
});

test("it goes by typed legs where the estimated short cut is not safe", async () => {
  const legs = { S: { 31: 150, 32: 290 }, 31: { 32: 150 }, 32: { S: 300 } };
  const controls = [{ code: "31", points: 0 }, nearAndFar.controls[1]];
  const route = await spareRoute(
    { ...nearAndFar, controls, legs },
    (from, to) => from === "S" && to === "32",
  );
  expect(codesOf(route)).toBe("S 31 32 S");
});

test("the margin rises until a window after a single leg is safe too", async () => {
  const controls = [{ code: "31", points: 10, closes: 112 }];
  const json = { ...nearAndFar, controls, legs: { S: { 31: 100 }, 31: { S: 100 } } };
  const reports = [];
  const errors = everywhere({ bias: 1, shared: 0, own: 0.3 });
  const route = await spareRoute(json, () => true, {
    errors,
    onProgress: ({ score }) => reports.push(score),
  });
  expect(route).toMatchObject({ score: 0, margin: 13, isProven: true });
  expect(reports).not.toContain(10);
});

test("there is none where even the way to the finish is too tight", async () => {
  const json = { ...nearAndFar, finish: { code: "F" }, legs: { S: { F: 590 } } };
  expect(await spareRoute(json, () => true)).toBeNull();
});

test("a search that is stopped at once does not claim that there is none", async () => {
  expect(await spareRoute(nearAndFar, () => true, { signal: AbortSignal.abort() })).toBeUndefined();
});

test("under mixed rules it holds the referee's best score for its margin, and is legal as planned", async () => {
  const isEstimated = () => true;
  let found = 0;
  for (const json of mixedEvents(120)) {
    const route = await spareRoute(json, isEstimated);
    if (!route) continue;
    expect([route.isProven, route.upperBound], json.name).toEqual([
      true,
      bestUnderAllRules(withMargin(json, isEstimated, route.margin)),
    ]);
    expect(route.score, json.name).toBeGreaterThanOrEqual(route.upperBound);
    expect(route.finishTime).toBeLessThanOrEqual(json.rules.timeLimit);
    expect(faultsUnderAllRules(json, { ...route, status: "best-found", upperBound: Infinity })).toEqual([]);
    found++;
  }
  expect(found).toBeGreaterThan(50);
});

test("it keeps to a poorer window where the richer one leaves no time to spare", async () => {
  const windows = [
    { closes: 300, points: 10 },
    { opens: 495, points: 50 },
  ];
  const route = await spareRoute(starJson([{ code: "31", points: 10, away: 100, windows }]), () => true);
  expect([route.score, route.finishTime]).toEqual([10, 200]);
});
