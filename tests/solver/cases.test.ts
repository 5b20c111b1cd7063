// Each step of the branch and bound over cases by itself, against brute force over routes and their claims.
import { expect, test } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { fastestWays } from "../../src/rules/fastestWays";
import { caseAround } from "../../src/solver/cases/caseAround";
import { isExact, loosen, punchesIn } from "../../src/solver/cases/loosen";
import { firstCases, scoreStepOf } from "../../src/solver/cases/RuleCase";
import { split } from "../../src/solver/cases/split";
import { searchRace } from "../../src/solver/solver";
import { runToEnd } from "../../src/work/work";
import { mixedEvent, random } from "../support/cases";
import { denseEvent } from "../support/denseRules";
import { measuredRace } from "../support/measured";
import { penaltyAt } from "../support/referee";
import { bestScore } from "../support/refereeV2";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const seeds = (count) => [...Array(count).keys()];
const trials = [...seeds(300).map(mixedEvent), ...seeds(150).map((seed) => denseEvent(seed))]
  .filter(({ controls }) => controls.length <= 5)
  .map((json) => {
    // Cases count the whole penalty. The floor is put under them afterwards.
    const event = { ...json, rules: { ...json.rules, neverNegative: false } };
    const race = measuredRace(eventFromJson(event));
    return { name: event.name, race, ways: runToEnd(fastestWays(race)), best: bestScore(event) ?? -Infinity };
  });

function claimOf({ rules }, { mustTake, bonuses, caps, uncounted, isEarly }, worths, time) {
  const minutesEarly = Math.floor((rules.timeLimit - time) / 60);
  if (time === Infinity || time > (rules.cutoff ?? Infinity) || (isEarly && minutesEarly < 1))
    return -Infinity;
  if ([...mustTake].some((place) => !worths.has(place))) return -Infinity;
  const beyondRoom = caps.flatMap(({ undecided, room }) =>
    undecided
      .map((place) => worths.get(place) ?? 0)
      .sort((a, b) => b - a)
      .slice(room),
  );
  const counted =
    sum([...worths].map(([place, worth]) => (uncounted.has(place) ? 0 : worth))) - sum(beyondRoom);
  const bonus = sum(
    bonuses.map(({ places, bonus }) => (places.every((place) => worths.has(place)) ? bonus : 0)),
  );
  return counted + bonus + (isEarly ? rules.earlyBonusPerMinute * minutesEarly : 0) - penaltyAt(rules, time);
}

/** The highest claim of a case, over every order of controls and every choice of their spells. */
function bestClaim({ race, ways }, ruleCase, at = 0, time = 0, worths = new Map()) {
  const wayTo = (place) => ways.seconds[at * ways.places + place];
  const onward = ruleCase.spells.flatMap((spells, place) =>
    spells
      .filter(({ closes }) => !worths.has(place) && time + wayTo(place) <= closes)
      .map(({ opens, points }) =>
        bestClaim(
          { race, ways },
          ruleCase,
          place,
          Math.max(opens, time + wayTo(place)),
          new Map(worths).set(place, points),
        ),
      ),
  );
  return Math.max(claimOf(race, ruleCase, worths, time + wayTo(race.finish)), ...onward);
}

const bestOf = (trial, cases) => Math.max(...cases.map((ruleCase) => bestClaim(trial, ruleCase)));

function bestLoosened({ race, ways }, ruleCase) {
  const loosened = loosen(race, ways, ruleCase);
  const route = loosened && runToEnd(searchRace(loosened.race, { mustTake: loosened.mustTake }, {})).route;
  return { loosened, route, score: route?.score ?? -Infinity };
}

/** Every case of the trees, with none cut off by a bound. */
const nodes = trials.flatMap((trial) => {
  const grow = (ruleCase) => {
    const { loosened, route, score } = bestLoosened(trial, ruleCase);
    const parts = route && split(trial.race, ruleCase, loosened, punchesIn(loosened, route));
    return [
      { trial, ruleCase, score, parts, claim: bestClaim(trial, ruleCase) },
      ...(parts ?? []).flatMap(grow),
    ];
  };
  return firstCases(trial.race, trial.ways, []).flatMap(grow);
});

test("the first cases hold the referee's best score and no more", () => {
  for (const trial of trials)
    expect([trial.name, bestOf(trial, firstCases(trial.race, trial.ways, []))]).toEqual([
      trial.name,
      trial.best,
    ]);
});

test("a loosened race scores no less than its case, and just as much where it is not split", () => {
  for (const { trial, score, claim, parts } of nodes) {
    expect(score, trial.name).toBeGreaterThanOrEqual(claim);
    if (!parts) expect(score, trial.name).toBe(claim);
  }
  expect(nodes.filter(({ score, claim }) => score > claim).length).toBeGreaterThan(200);
  expect(nodes.filter(({ ruleCase, claim }) => ruleCase.isEarly && claim > 0).length).toBeGreaterThan(30);
});

test("any price on a cap gives a true bound", () => {
  const rng = random(3);
  const capped = nodes.filter(({ ruleCase }) => ruleCase.caps.length > 0);
  for (const { trial, ruleCase, claim } of capped) {
    const caps = ruleCase.caps.map((cap) => ({ ...cap, price: rng.int(1, 60) }));
    expect(bestLoosened(trial, { ...ruleCase, caps }).score, trial.name).toBeGreaterThanOrEqual(claim);
  }
  expect(capped.length).toBeGreaterThan(200);
});

test.each(["spells", "bonuses", "caps"])("a split of the %s keeps the highest claim", (field) => {
  const splits = nodes.filter(({ ruleCase, parts }) =>
    parts?.some((part) => part[field] !== ruleCase[field]),
  );
  for (const { trial, parts, claim } of splits) expect(bestOf(trial, parts), trial.name).toBe(claim);
  expect(splits.length).toBeGreaterThan(50);
});

test("without a bonus for being early, claims are multiples of the step to which bounds are rounded", () => {
  for (const { trial, claim } of nodes.filter(
    ({ ruleCase, claim }) => !ruleCase.isEarly && claim > -Infinity,
  ))
    expect(Math.abs(claim) % scoreStepOf(trial.race), trial.name).toBe(0);
});

test("the case around the best route is a plain race with the best score", () => {
  for (const trial of trials.filter(({ best }) => best > -Infinity)) {
    const ruleCase = caseAround(trial.race, trial.ways, runToEnd(searchRace(trial.race, {}, {})).route);
    const { loosened, score } = bestLoosened(trial, ruleCase);
    expect([trial.name, isExact(ruleCase, loosened), score]).toEqual([trial.name, true, trial.best]);
  }
});
