// Each cut and bound by itself against brute force. No first route is given, which could hide a wrong cut.
import { describe, expect, test } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { penaltyAt } from "../../src/rules/penalty";
import { Backtracking } from "../../src/solver/backtrack/Backtracking";
import { firstCases } from "../../src/solver/cases/RuleCase";
import { standInForCase } from "../../src/solver/standIn";
import { finishTimeOf, pointsOf, problemOf } from "../../src/solver/problem";
import { fastestWays } from "../../src/rules/fastestWays";
import { LegWindows } from "../../src/solver/LegWindows";
import { LinearBound } from "../../src/solver/linear/LinearBound";
import { Relaxation } from "../../src/solver/relaxed/Relaxation";
import { coldStart } from "../../src/solver/WarmStart";
import { Incumbent } from "../../src/solver/Incumbent";
import { until } from "../../src/work/work";
import { awkwardEvent, clubEvent, mixedEvent, random } from "../support/cases";
import { denseEvent } from "../support/denseRules";
import { measuredRace } from "../support/measured";
import { bestScore } from "../support/referee";
import { linearSolver } from "../support/solveEvent";

function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Short legs and few windows, so that relaxed routes loop and the program is fractional. */
function looseEvent(seed) {
  const event = clubEvent({ controls: 7, minutes: 16, windowShare: [0, 0.3][seed % 2], seed });
  const tiers = [{ from: 120, points: [0, 1, 40][seed % 3], every: 7 }];
  return seed % 5 < 2 ? { ...event, rules: { ...event.rules, penaltyTiers: tiers } } : event;
}

const seeds = (count) => [...Array(count).keys()];
// With the other cuts off, more than seven controls take too long.
const smallEvents = seeds(600)
  .map(awkwardEvent)
  .filter(({ controls }) => controls.length <= 7);
const events = [...smallEvents, ...seeds(50).map(looseEvent)];
const plainCases = events
  .map((event) => {
    const race = measuredRace(eventFromJson(event));
    return { event, best: bestScore(event), problem: problemOf(race, finish(fastestWays(race))) };
  })
  .filter(({ best, problem }) => best !== null && best > -Infinity && problem.controls > 0);

/** Over every order of the problem's controls. */
function bestOfOrders(problem, order = []) {
  const finishTime = finishTimeOf(problem, order);
  if (finishTime === Infinity) return -Infinity;
  const others = seeds(problem.controls).filter((control) => !order.includes(control));
  const score = pointsOf(problem, order) - penaltyAt(problem.rules, finishTime);
  return Math.max(score, ...others.map((control) => bestOfOrders(problem, [...order, control])));
}

/** Under the rules of version 2 the cuts work on loosened races, with copies of controls and some that must be taken. */
const mixedCases = [...seeds(120).map(mixedEvent), ...seeds(30).map((seed) => denseEvent(seed, 4))].flatMap(
  (event) => {
    const race = measuredRace(eventFromJson(event));
    const ways = finish(fastestWays(race));
    return firstCases(race, ways, [])
      .flatMap((ruleCase) => standInForCase(race, ways, ruleCase) ?? [])
      .filter(({ problem }) => problem.controls > 0 && problem.controls <= 6)
      .map(({ problem }) => ({ event, problem, best: bestOfOrders(problem) }))
      .filter(({ best }) => best > -Infinity);
  },
);
const cases = [...plainCases, ...mixedCases];

/** Aiming at any route, and at the best score itself, where every cut bites hardest. */
function* trials() {
  for (const { event, best, problem } of cases) {
    for (const atLeast of [-penaltyAt(problem.rules, problem.closes[problem.finish]), best]) {
      const [incumbent, windows] = [new Incumbent(problem, atLeast), new LegWindows(problem)];
      yield { name: `${event.name} from ${atLeast}`, best, problem, incumbent, windows };
    }
  }
}

function expectBest({ name, best, incumbent }) {
  expect([name, incumbent.isProven, incumbent.order && incumbent.score]).toEqual([name, true, best]);
}

const noCuts = { onTheWay: false, seenBefore: false, timeLeft: false };
const contextOf = (incumbent, windows, warm = coldStart(incumbent.problem)) => ({
  incumbent,
  windows,
  warm,
  onRoute: () => 0,
});

test("the events have tiers, free lateness, cutoffs, missing legs and a separate finish", () => {
  const count = (has) => cases.filter(({ event }) => has(event)).length;
  expect(count(({ rules }) => rules.penaltyTiers)).toBeGreaterThan(50);
  expect(count(({ rules }) => rules.penaltyPerMinute === 0 && rules.cutoff === undefined)).toBeGreaterThan(
    20,
  );
  expect(count(({ rules }) => rules.cutoff)).toBeGreaterThan(50);
  expect(count(({ legs, controls }) => Object.keys(legs.S).length < controls.length)).toBeGreaterThan(50);
  expect(count((event) => event.finish)).toBeGreaterThan(50);
  expect(mixedCases.length).toBeGreaterThan(60);
});

describe("the backtracking", () => {
  test.each([
    ["onTheWay", "cut-on-the-way", undefined],
    ["seenBefore", "cut-seen-before", undefined],
    ["seenBefore", "cut-seen-before", 200],
    ["timeLeft", "cut-bound", undefined],
  ])("keeps the best route with only the cut %s (%s, table of %s bytes)", (cut, kind, tableBytes) => {
    let cutCount = 0;
    const onStep = (step) => (cutCount += Number(step.kind === kind));
    for (const trial of trials()) {
      const cuts = { ...noCuts, [cut]: true };
      finish(new Backtracking(trial.incumbent, trial.windows, { cuts, tableBytes, onStep }).run());
      expectBest(trial);
    }
    expect(cutCount).toBeGreaterThan(500);
  });

  test("keeps the best route when hopeless finishes are dropped", () => {
    let dropped = 0;
    for (const trial of trials()) {
      const { incumbent, windows, problem } = trial;
      windows.dropHopelessFinishes(incumbent.target);
      dropped += Number(windows.latest[problem.finish] < problem.closes[problem.finish]);
      finish(new Backtracking(incumbent, windows, { cuts: noCuts }).run());
      expectBest(trial);
    }
    expect(dropped).toBeGreaterThan(100);
  });
});

describe("the relaxed bound", () => {
  const openLegs = (windows) => windows.latestDeparture.filter((time) => time > -Infinity).length;

  function relax({ incumbent, windows, problem }, { warm = coldStart(problem), mostLabels = 10_000 } = {}) {
    const bounds = [];
    const onBound = (bound) => bounds.push(bound);
    const relaxation = new Relaxation(contextOf(incumbent, windows, warm), onBound);
    relaxation.mostLabels = mostLabels;
    finish(until(relaxation.run(), (effort) => bounds.length >= 3 || effort > 3e6));
    return { bound: relaxation.bound, bounds };
  }

  function anyWarmStart(problem, rng) {
    const control = () => rng.int(0, problem.controls - 1);
    const { worth, neighbours } = coldStart(problem);
    const others = (_, own) => [control(), control()].filter((other) => other !== own);
    return { worth: worth.map(() => 60 * rng.next()), neighbours: neighbours.map(others), subtours: [] };
  }

  test.each([
    ["at its own prices", () => ({})],
    ["at any prices and neighbours", (problem, rng) => ({ warm: anyWarmStart(problem, rng) })],
    ["with little room", () => ({ mostLabels: 60 })],
  ])("keeps the best route, and the legs that it needs, %s", (_, optionsFor) => {
    const rng = random(1);
    let [closed, guided] = [0, 0];
    for (const trial of trials()) {
      const before = openLegs(trial.windows);
      const { bound, bounds } = relax(trial, optionsFor(trial.problem, rng));
      expect(bound, trial.name).toBeGreaterThanOrEqual(trial.best);
      closed += before - openLegs(trial.windows);
      guided += bounds.length;
      finish(new Backtracking(trial.incumbent, trial.windows, { cuts: noCuts }).run(bounds.at(-1)));
      expectBest(trial);
    }
    expect(closed).toBeGreaterThan(1000);
    expect(guided).toBeGreaterThan(500);
  });

  test("keeps the best route together with all the cuts of the backtracking", () => {
    for (const trial of trials()) {
      const { bounds } = relax(trial);
      finish(new Backtracking(trial.incumbent, trial.windows).run(bounds.at(-1)));
      expectBest(trial);
    }
  });
});

describe("the linear bound", () => {
  test("finds and proves the best route by itself, also from subtours that make no sense", async () => {
    const highs = await linearSolver.load();
    const rng = random(2);
    for (const trial of trials()) {
      if (trial.name.startsWith("awkward") && trial.problem.controls > 5) continue;
      const control = () => rng.int(0, trial.problem.controls - 1);
      const subtours = [{ members: [control(), control(), control()], control: control() }];
      const warm = { ...coldStart(trial.problem), subtours: rng.next() < 0.5 ? subtours : [] };
      finish(new LinearBound(contextOf(trial.incumbent, trial.windows, warm)).run(highs));
      expectBest(trial);
    }
  });

  test("agrees with the relaxed bound where most legs are out of play", async () => {
    const highs = await linearSolver.load();
    for (const seed of seeds(6)) {
      const race = measuredRace(
        eventFromJson(clubEvent({ controls: 18, minutes: 40, windowShare: 0, seed })),
      );
      const problem = problemOf(race, finish(fastestWays(race)));
      const [linear, relaxed] = [new Incumbent(problem, 0), new Incumbent(problem, 0)];
      finish(new LinearBound(contextOf(linear, new LegWindows(problem))).run(highs));
      const windows = new LegWindows(problem);
      const onBound = (bound) => finish(new Backtracking(relaxed, windows).run(bound));
      finish(new Relaxation(contextOf(relaxed, windows), onBound).run());
      expect([linear.isProven, relaxed.isProven, linear.score]).toEqual([true, true, relaxed.score]);
    }
  });
});
