import { describe, expect, test } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { isSameRace } from "../../src/rules/race";
import { raceFrom } from "../../src/rules/raceFrom";
import { runScorer } from "../../src/rules/recordedRun";
import { replay } from "../../src/rules/replay";
import { punchedCodes, solutionOf } from "../../src/rules/solution";
import { mostPoints } from "../../src/rules/Tally";
import { spellsOf, windowStateAt } from "../../src/rules/windows";
import { header, legTable, random } from "../support/cases";
import { denseEvent } from "../support/denseRules";
import { measuredRace } from "../support/measured";
import { faultsOf } from "../support/refereeV2";

/** Controls A, B and C of 10, 20 and 30 points. Every leg takes 100 s, and the limit is 10:00. */
function threeControls({ rules, groups, ...controls } = {}) {
  const places = ["S", "A", "B", "C"].map((code, index) => ({ code, points: 10 * index, ...controls[code] }));
  return eventFromJson({
    ...header("Three"),
    version: 2,
    rules: { timeLimit: 600, penaltyPerMinute: 25, ...rules },
    start: { code: "S" },
    controls: places.slice(1),
    groups,
    legs: legTable(places, () => 100),
  });
}

const raceWith = (changes) => measuredRace(threeControls(changes));
const runOn = (race, codes) =>
  replay(
    race,
    [...codes].map((code) => ({ place: "SABC".indexOf(code), waits: true })),
  );
const run = (codes, changes) => runOn(raceWith(changes), codes);
const each = (route, field) => route.visits.map((visit) => visit[field]);

describe("several windows", () => {
  const twice = { windows: [{ closes: 50 }, { opens: 200, closes: 300 }] };
  const rising = (opens) => ({ windows: [{}, { opens, points: 40 }] });

  test("between two a control is not yet open, and the runner waits for the next", () => {
    expect([50, 51, 200, 301].map((time) => windowStateAt(twice, time))).toEqual([
      "open",
      "not-yet-open",
      "open",
      "closed",
    ]);
    expect(run("SAS", { A: twice }).visits[1]).toMatchObject({ arrive: 100, depart: 200, points: 10 });
  });

  test("the runner waits for more only where the whole route gains", () => {
    expect(run("SABS", { A: rising(400) })).toMatchObject({ score: 60, finishTime: 600 });
    expect(run("SABS", { A: rising(461) })).toMatchObject({ score: 30, finishTime: 300 });
  });

  test("a second punch adds only what it is worth above the first", () => {
    const route = run("SABAS", { A: rising(300), B: { closes: 200 } });
    expect(each(route, "points")).toEqual([0, 10, 20, 30, 0]);
    expect([route.visits[3].worth, route.punched, punchedCodes(route)]).toEqual([40, [2, 1], ["B", "A"]]);
  });

  test("those that overlap are cut into spells of the higher value", () => {
    const windows = [{ closes: 600 }, { opens: 100, closes: 200, points: 30 }, { opens: 601, closes: 700 }];
    expect(spellsOf({ points: 10, windows })).toEqual([
      { opens: 0, closes: 99, points: 10 },
      { opens: 100, closes: 200, points: 30 },
      { opens: 201, closes: 700, points: 10 },
    ]);
  });

  test("no other waits score more than those chosen, on 100 random walks", () => {
    for (let seed = 0; seed < 100; seed++) {
      const [event, rng] = [denseEvent(seed), random(seed)];
      const race = measuredRace(eventFromJson(event));
      const walk = [0, ...Array.from({ length: 5 }, () => rng.int(1, 5)), 0].filter(
        (place, at, all) => place !== all[at - 1],
      );
      const choicesAt = (place) => race.prizes[place]?.windows?.map(({ opens }) => opens) ?? [undefined];
      const schedules = walk.reduce(
        (lists, place) =>
          lists.flatMap((list) =>
            choicesAt(place).map((waitsUntil) => [...list, { place, waits: true, waitsUntil }]),
          ),
        [[]],
      );
      // A stop to punch is no stop to pass, so a schedule counts only if it leaves no first punch for later.
      const punchesAll = ({ visits }) => visits.every(({ outcome }) => outcome !== "too-early");
      const legal = schedules
        .map((stops) => replay(race, stops))
        .filter((route) => !route.fault && punchesAll(route));
      const chosen = replay(
        race,
        walk.map((place) => ({ place, waits: true })),
      );
      expect(chosen.fault ? -Infinity : chosen.score, event.name).toBe(
        Math.max(...legal.map(({ score }) => score)),
      );
      if (!chosen.fault) expect(faultsOf(event, solutionOf(chosen, Infinity))).toEqual([]);
    }
  });
});

test("a compulsory control must be punched inside its window, also where it is worth nothing", () => {
  const A = { compulsory: true, points: 0, closes: 100 };
  expect(["SBS", "SBAS", "SABS"].map((codes) => run(codes, { A }).fault)).toEqual([
    "misses-compulsory",
    "misses-compulsory",
    undefined,
  ]);
  expect(punchedCodes(run("SABS", { A }))).toEqual(["A", "B"]);
});

describe("a group", () => {
  const pair = { name: "Pair", controls: ["A", "C"], bonus: 50 };
  const either = { name: "Either", controls: ["A", "B", "C"], countBest: 1 };

  test("earns its bonus once, at the punch that completes it", () => {
    const route = run("SACBAS", { groups: [pair] });
    expect([route.points, route.bonus, each(route, "total")]).toEqual([110, 50, [0, 10, 90, 110, 110, 110]]);
    expect(run("SABS", { groups: [pair] }).bonus).toBe(0);
  });

  test("counts only its best, and a control that does not count still completes a bonus", () => {
    const route = run("SBCAS", { groups: [pair, either] });
    expect([route.points, each(route, "points")]).toEqual([80, [0, 20, 10, 0, 0]]);
    expect(each(route, "worth")).toEqual([undefined, undefined, 30, 10, undefined]);
    expect(mostPoints(raceWith({ groups: [pair, either] }))).toBe(80);
  });

  test("remembers in mid-race what is held", () => {
    const rest = raceFrom(raceWith({ groups: [pair, either] }), 1, 100, [1]);
    expect(runOn(rest, "ACS")).toMatchObject({ points: 80, punched: [3] });
  });

  test("makes another race", () => {
    expect(isSameRace(raceWith({ groups: [pair] }), raceWith({ groups: [{ ...pair, bonus: 40 }] }))).toBe(
      false,
    );
  });
});

test("only whole minutes early earn a bonus, and only with every control", () => {
  const bonusWith = (timeLimit, codes = "SABCS") =>
    run(codes, { rules: { timeLimit, earlyBonusPerMinute: 3 } }).bonus;
  expect([bonusWith(459), bonusWith(460), bonusWith(580), bonusWith(580, "SABS")]).toEqual([0, 3, 9, 0]);
});

test("with a floor the penalty is at most the points", () => {
  expect(run("SAS", { rules: { timeLimit: 60, neverNegative: true } })).toMatchObject({
    score: 0,
    penalty: 10,
  });
});

test("a real run is counted by the same rules", () => {
  const scorer = runScorer(
    threeControls({
      A: { windows: [{}, { opens: 300, points: 40 }] },
      B: { compulsory: true },
      groups: [{ name: "Pair", controls: ["A", "C"], bonus: 50 }],
      rules: { earlyBonusPerMinute: 1 },
    }),
  );
  const score = (...punches) =>
    scorer({ punches: punches.map(([code, time]) => ({ code, time })), finishTime: 470 });
  expect(score(["B", 100], ["C", 200], ["A", 300])).toMatchObject({
    points: 142,
    bonus: 52,
    fault: undefined,
  });
  // Without a time, only the window that is always open is sure.
  expect(score(["B", 100], ["C", 350], ["A"]).points).toBe(112);
  expect(score(["C", 200]).fault).toBe("misses-compulsory");
});
