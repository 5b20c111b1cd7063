import { describe, expect, test } from "vitest";
import { eventFromJson } from "../../../src/formats/eventJson";
import { bestAtPaces } from "../../../src/insight/review/bestAtPaces";
import { nearestPace } from "../../../src/insight/review/paceGrid";
import { atPace } from "../../../src/rules/race";
import { punchedCodes } from "../../../src/rules/solution";
import { searchRace, solve } from "../../../src/solver/solver";
import { runCooperatively } from "../../../src/work/runCooperatively";
import { millisecond, runToEnd, until, watched } from "../../../src/work/work";
import { awkwardEvent, clubEvent, header, legTable, random } from "../../support/cases";
import { measuredRace } from "../../support/measured";
import { bestScore, faultsOf } from "../../support/referee";
import { linearSolver } from "../../support/solveEvent";

const raceOf = (event) => measuredRace(eventFromJson(event));
const ignore = () => {};
const scoresOf = (best) => [...best].map(([factor, solution]) => [factor, solution?.score]);
const isProven = (solution) => solution === null || solution.status === "optimal";

/** Scaled here, so that the referee does not lean on the product. */
function eventAtPace(event, factor) {
  const scaled = (from, to) => {
    const leg = event.legs[from.code]?.[to.code];
    return leg && Math.max(1, Math.round(leg * factor));
  };
  return {
    ...event,
    legs: legTable([event.start, ...event.controls, ...[event.finish ?? []].flat()], scaled),
  };
}

function drawnFactors(seed, count) {
  const rng = random(seed);
  return Array.from({ length: count }, () => nearestPace(0.5 * 4 ** rng.next()));
}

/** Every report, and last the answer, unless it is stopped after `effort`. */
function reportsOf(question, effort = Infinity) {
  const reports = [];
  const work = bestAtPaces(question, {}, (best) => reports.push(best));
  const answer = runToEnd(until(work, (spent) => spent > effort));
  return answer ? [...reports, answer] : reports;
}

async function effortOf(work) {
  let effort = 0;
  await runCooperatively(watched(work, (spent) => (effort = spent)));
  return effort;
}

/** What is wrong with the reports, by brute force and the referee. */
function faultsOfReports(event, reports) {
  return [...reports.at(-1).keys()].flatMap((factor) => {
    const paced = eventAtPace(event, factor);
    const truth = bestScore(paced);
    const told = reports.filter((best) => best.has(factor)).map((best) => best.get(factor));
    const faults = told.flatMap((solution, index) => {
      if (!solution || truth === null)
        return solution === truth ? [] : "is wrong about any route being legal";
      const before = told[index - 1] ?? solution;
      return [
        ...faultsOf(paced, solution),
        ...(solution.upperBound < truth ? ["has a false bound"] : []),
        ...(solution.score < before.score || solution.upperBound > before.upperBound ? ["goes back"] : []),
      ];
    });
    return faults.map((fault) => `${event.name} at ${factor}: ${fault}`);
  });
}

const smallEvent = (controls, legs, rules) => ({
  ...header("small"),
  rules: { penaltyPerMinute: 100, ...rules },
  start: { code: "S" },
  controls,
  legs,
});

describe("against brute force", () => {
  test("awkward events are proven at every pace, and all that is told on the way is true", () => {
    const met = { onlySomeLegal: 0, finish: 0, tiers: 0, cutoff: 0 };
    for (let seed = 0; seed < 150; seed++) {
      const [event, factors] = [awkwardEvent(seed), drawnFactors(seed, 8)];
      const reports = reportsOf({ race: raceOf(event), factors });
      const answers = factors.map((factor) => reports.at(-1).get(factor));
      expect(faultsOfReports(event, reports)).toEqual([]);
      expect(answers.every(isProven), event.name).toBe(true);
      met.onlySomeLegal += Number(answers.includes(null) && answers.some(Boolean));
      met.finish += Number("finish" in event);
      met.tiers += Number("penaltyTiers" in event.rules);
      met.cutoff += Number("cutoff" in event.rules);
    }
    expect(Math.min(...Object.values(met))).toBeGreaterThan(0);
  });

  test("it goes on from wherever it was stopped, also with other paces", () => {
    for (let seed = 150; seed < 210; seed++) {
      const event = awkwardEvent(seed);
      const [race, factors] = [raceOf(event), drawnFactors(seed, 8)];
      const before = reportsOf({ race, factors: factors.slice(0, 6) }, random(seed).int(0, 200_000));
      const after = reportsOf({ race, factors: factors.slice(2), known: before.at(-1) });
      expect(faultsOfReports(event, [...before, ...after])).toEqual([]);
      expect(factors.slice(2).every((factor) => isProven(after.at(-1).get(factor)))).toBe(true);
    }
  });

  test("a way round that only rounding makes faster is found at its pace", () => {
    // At 1.02 the leg to B takes 49 s, and the two by way of A still take 24 s each.
    const legs = { S: { A: 24, B: 48 }, A: { B: 24 }, B: { S: 12 } };
    const controls = [
      { code: "A", points: 5, opens: 900 },
      { code: "B", points: 10 },
    ];
    const best = reportsOf({
      race: raceOf(smallEvent(controls, legs, { timeLimit: 60 })),
      factors: [1, 1.02, 1.04],
    });
    expect(scoresOf(best.at(-1))).toEqual([
      [1, 10],
      [1.02, 10],
      [1.04, 0],
    ]);
    expect(
      best
        .at(-1)
        .get(1.02)
        .visits.map(({ code }) => code),
    ).toEqual(["S", "A", "B", "S"]);
  });

  test("a slower runner is not sent to a control that has closed", () => {
    const places = ["S", "A", "B"].map((code) => ({ code }));
    const controls = [
      { code: "A", points: 10, closes: 100 },
      { code: "B", points: 10, opens: 600 },
    ];
    const race = raceOf(
      smallEvent(
        controls,
        legTable(places, () => 100),
        { timeLimit: 900 },
      ),
    );
    for (const best of reportsOf({ race, factors: [1, 1, 1.2] }).filter((each) => each.has(1.2)))
      expect(best.get(1.2).visits.map(({ code }) => code)).toEqual(["S", "B", "S"]);
  });
});

describe("on a club event", () => {
  const club = (windowShare, controls = 18) => clubEvent({ controls, minutes: 45, windowShare, seed: 4 });
  const factors = drawnFactors(1, 16);

  test.each([1, 0.5, 0])(
    "with windows on %d of it, each score is that of a solve at the pace",
    async (share) => {
      const event = club(share);
      const race = raceOf(event);
      const best = await runCooperatively(bestAtPaces({ race, factors }, { linearSolver }, ignore));
      for (const [factor, solution] of best) {
        const { bound } = await runCooperatively(searchRace(atPace(race, factor), {}, { linearSolver }));
        expect([solution.score, solution.upperBound]).toEqual([bound, bound]);
        expect(faultsOf(eventAtPace(event, factor), solution)).toEqual([]);
      }
    },
  );

  test("the answers and the reports repeat exactly", () => {
    const question = { race: raceOf(club(1)), factors };
    expect(reportsOf(question)).toEqual(reportsOf(question));
  });

  test("ten times the runners at the same paces cost no more", async () => {
    const race = raceOf(club(1));
    const effortFor = (all) => effortOf(bestAtPaces({ race, factors: all }, {}, ignore));
    expect(await effortFor(Array(10).fill(factors).flat())).toBe(await effortFor(factors));
  });

  test("a whole field costs less than half of what a search at each pace would", async () => {
    const [race, field] = [raceOf(club(1)), drawnFactors(2, 150)];
    let apart = 0;
    for (const factor of new Set(field)) apart += await effortOf(searchRace(atPace(race, factor), {}, {}));
    expect(await effortOf(bestAtPaces({ race, factors: field }, {}, ignore))).toBeLessThan(apart / 2);
  });

  test("what is proven already is not searched again", async () => {
    const race = raceOf(club(1));
    const known = reportsOf({ race, factors }).at(-1);
    expect(await effortOf(bestAtPaces({ race, factors, known }, {}, ignore))).toBe(0);
    expect(reportsOf({ race, factors, known }).at(-1)).toEqual(known);
  });

  test("the pace that most share is told first", () => {
    const [first] = reportsOf({ race: raceOf(club(1)), factors: [0.7, 1.2, 1.5, 1.2] });
    expect([...first.keys()]).toEqual([1.2]);
  });

  test("on a hard event every pace has a route long before any proof", () => {
    const race = raceOf(clubEvent({ controls: 100, minutes: 360, windowShare: 0.5, seed: 1 }));
    const best = reportsOf({ race, factors }, 150 * millisecond).at(-1);
    expect(best.size).toBe(new Set(factors).size);
    for (const { score, status } of best.values())
      expect([score > 1000, status]).toEqual([true, "best-found"]);
  });

  test("not even the first answer is worse than a given route, and a senseless one does no harm", async () => {
    const race = raceOf(club(0.5, 30));
    const own = await solve(atPace(race, 1.1), { linearSolver });
    const punched = punchedCodes(own).map((code) => race.legs.codes.indexOf(code));
    const routes = [[0, -1, 999, 3, 3], punched].map((order) => ({ factor: 1.1, punched: order }));
    const first = reportsOf({ race, factors: [0.6, 0.6, 1.1], routes }, 10 * millisecond).find((best) =>
      best.has(1.1),
    );
    expect(first.get(1.1).score).toBe(own.score);
  });

  test("with no paces there is nothing to say", () => {
    expect(reportsOf({ race: raceOf(club(1)), factors: [] })).toEqual([new Map()]);
  });
});
