// The whole search under the rules of version 2, against the referee. `npm run bench:rules` runs many more events.
import { describe, expect, test } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { traceSearch } from "../../src/insight/present/traceSearch";
import { directRoute, plainBound } from "../../src/rules/expandRoute";
import { fastestWays } from "../../src/rules/fastestWays";
import { raceFrom } from "../../src/rules/raceFrom";
import { replay } from "../../src/rules/replay";
import { solutionOf } from "../../src/rules/solution";
import {
  anyLegalRoute,
  differentRoute,
  searchRace,
  tidyOrder,
  traceBacktracking,
} from "../../src/solver/solver";
import { runToEnd } from "../../src/work/work";
import { clubEvent, mixedEvent, withMoreRules } from "../support/cases";
import { denseEvent } from "../support/denseRules";
import { measuredRace } from "../support/measured";
import { bestScore, faultsOf } from "../support/refereeV2";
import { provenScore, solveEvent } from "../support/solveEvent";

const seeds = (count) => [...Array(count).keys()];
const raceFor = (event) => measuredRace(eventFromJson(event));
const trialOf = (event) => ({ event, name: event.name, race: raceFor(event), best: bestScore(event) });
const trials = [...seeds(200).map(mixedEvent), ...seeds(100).map((seed) => denseEvent(seed))].map(trialOf);
const solvable = trials.filter(({ best }) => best !== null);
const search = (race, question = {}, onProgress) => runToEnd(searchRace(race, question, {}, onProgress));

test("the best score is the referee's, and so is each verdict that no route is legal", async () => {
  let withBonus = 0;
  for (const { event, name, best } of trials) {
    const solution = await solveEvent(event);
    expect([name, solution && [solution.status, solution.score]]).toEqual([
      name,
      best === null ? null : ["optimal", best],
    ]);
    withBonus += Number(solution?.bonus > 0);
  }
  expect(withBonus).toBeGreaterThan(50);
  expect(trials.length - solvable.length).toBeGreaterThan(30);
});

test("a cap on eight controls, whose price is tuned, gives the referee's score", async () => {
  for (const event of seeds(20).map((seed) => denseEvent(seed, 8)))
    expect([event.name, (await solveEvent(event))?.score ?? null]).toEqual([event.name, bestScore(event)]);
});

test("every route and every bound that is reported on the way is true", () => {
  for (const { event, name, race, best } of solvable) {
    expect(plainBound(race, directRoute(race)), name).toBeGreaterThanOrEqual(best);
    search(race, {}, ({ route, bound }) => {
      expect(bound, name).toBeGreaterThanOrEqual(best);
      if (route) expect(faultsOf(event, solutionOf(route, bound)), name).toEqual([]);
    });
  }
});

describe("a question", () => {
  test("finds the best score when it asks for just that, and proves that there is none above", () => {
    for (const { name, race, best } of solvable) {
      expect([name, search(race, { atLeast: best }).route?.score]).toEqual([name, best]);
      expect([name, search(race, { atLeast: best + 1 })]).toEqual([
        name,
        { route: undefined, bound: -Infinity },
      ]);
    }
  });

  test("that demands a control is answered as if that were compulsory", () => {
    for (const { event, name, race } of solvable.filter(({ event }) => event.controls.length > 0)) {
      const controls = event.controls.with(0, { ...event.controls[0], compulsory: true });
      const { route } = search(race, { mustTake: [1] });
      expect([name, route?.score ?? null]).toEqual([name, bestScore({ ...event, controls })]);
    }
  });

  test("from any point of the best route gets to the same score", () => {
    for (const { name, race, best } of solvable) {
      const stops = search(race).route.visits.map(({ code, depart }) => ({
        place: race.legs.codes.indexOf(code),
        waits: true,
        waitsUntil: depart,
      }));
      for (let count = 2; count < stops.length; count++) {
        const { finishTime, punched, held } = replay(race, stops.slice(0, count));
        const { route, bound } = search(raceFrom(race, stops[count - 1].place, finishTime, punched, held));
        expect([name, count, route?.score, bound]).toEqual([name, count, best, best]);
      }
    }
  });
});

test("a legal route is found exactly where there is one", () => {
  for (const { event, name, race, best } of trials) {
    const route = runToEnd(anyLegalRoute(race, {}, {}));
    expect([name, route && faultsOf(event, solutionOf(route, Infinity))]).toEqual([
      name,
      best === null ? undefined : [],
    ]);
  }
});

test("a tidied route keeps its points, and a different route is legal", () => {
  let different = 0;
  for (const { event, name, race } of solvable.slice(-60)) {
    const { route } = search(race);
    const tidied = runToEnd(tidyOrder(race, route.punched));
    expect([name, tidied.fault, tidied.score]).toEqual([name, undefined, route.score]);
    const ways = runToEnd(fastestWays(race));
    const question = { unlike: [route.punched], mostShared: 0.6, atLeast: 1, firstRoutes: [], ways };
    const other = runToEnd(differentRoute(race, question, {}));
    if (other) expect(faultsOf(event, solutionOf(other, Infinity)), name).toEqual([]);
    different += Number(other !== undefined);
  }
  expect(different).toBeGreaterThan(30);
});

test("the trace of the backtracking ends with the best score", () => {
  const kinds = new Set();
  for (const { name, race, best } of solvable) {
    const steps = traceBacktracking(race, 20_000);
    expect([name, steps.at(-1).best.score]).toEqual([name, best]);
    for (const { kind } of steps) kinds.add(kind);
  }
  expect(kinds).toContain("cut-must-take");
});

describe("on a club event", () => {
  const club = (controls, seed) => clubEvent({ controls, minutes: 2 * controls, windowShare: 0.5, seed });

  test("other seeds prove the same score", async () => {
    const event = withMoreRules(club(16, 2), 2, 1);
    expect(await provenScore(event, { seed: 7 })).toBe(await provenScore(event));
  });

  test("no time at all still gives a route through the compulsory controls", async () => {
    const plain = club(30, 1);
    const { visits } = await solveEvent(plain);
    const taken = visits.filter(({ points }) => points > 0).map(({ code }) => code);
    const controls = plain.controls.map((control) => ({
      ...control,
      compulsory: taken.slice(0, 5).includes(control.code),
    }));
    const solution = await solveEvent({ ...plain, version: 2, controls }, { seconds: 0 });
    expect(solution.status).toBe("best-found");
  });
});

test("there is no trace where the compulsory controls leave no legal route", () => {
  const traces = trials.filter(({ best }) => best === null).map(({ race }) => traceSearch(race));
  expect(new Set(traces)).toEqual(new Set(["no-route"]));
});
