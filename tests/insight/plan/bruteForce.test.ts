import { describe, expect, test } from "vitest";
import { eventFromJson } from "../../../src/formats/eventJson";
import { advise } from "../../../src/insight/plan/advise";
import { personalRace, placesToPunch, slowerBy } from "../../../src/insight/plan/personalRace";
import { emptyPlan } from "../../../src/insight/plan/plan";
import { planRows } from "../../../src/insight/plan/planRows";
import { runPlan } from "../../../src/insight/plan/runPlan";
import { awkwardEvent, random } from "../../support/cases";
import { measuredRace } from "../../support/measured";
import { bestScore, faultsOf, finishCode, penaltyAt } from "../../support/referee";
import { linearSolver } from "../../support/solveEvent";
const seeds = Array.from({ length: 150 }, (_, seed) => seed);
const bonus = 1e7;

function* cases() {
  for (const seed of seeds) {
    const json = awkwardEvent(seed);
    const rng = random(seed + 1000);
    const codes = json.controls.map((control) => control.code);
    const some = (share) => codes.filter(() => rng.next() < share);
    const shuffled = (list) =>
      list
        .map((code) => [rng.next(), code])
        .sort(([one], [other]) => one - other)
        .map(([, code]) => code);
    if (codes.length > 0) yield { seed, json, rng, codes, some, shuffled };
  }
}

function questionOf(json, options) {
  const plan = { ...emptyPlan, ...options };
  const race = personalRace(measuredRace(eventFromJson(json)), plan);
  const [stops, mustTake] = [placesToPunch(race, plan.stops), placesToPunch(race, plan.mustTake)];
  return { race, stops, mustTake, margin: plan.margin, seconds: 60 };
}

async function wayOn(json, options) {
  const found = (await advise({ ...questionOf(json, options), wants: "way-on" }, { linearSolver })).wayOn;
  if (found) expect(found.upperBound, json.name).toBe(found.heldScore);
  return found;
}

// Each wish becomes an ordinary event, for the referee that knows nothing of plans.

const mapLegs = (json, change) => ({
  ...json,
  legs: Object.fromEntries(
    Object.entries(json.legs).map(([from, row]) => [
      from,
      Object.fromEntries(Object.entries(row).map(([to, leg]) => [to, change(leg, to)])),
    ]),
  ),
});
const slowed = (json, factor) => mapLegs(json, (leg) => leg && Math.max(1, Math.round(leg * factor)));
const avoiding = (json, avoid) => mapLegs(json, (leg, to) => (avoid.includes(to) ? null : leg));

function bestTaking(json, mustTake) {
  const controls = json.controls.map((control) =>
    mustTake.includes(control.code) ? { ...control, points: control.points + bonus } : control,
  );
  const score = bestScore({ ...json, controls });
  return score !== null && score > (mustTake.length - 0.5) * bonus ? score - mustTake.length * bonus : null;
}

/** A new start leads to the runner's place and nowhere else, and a start that is the finish leads to a new finish. */
function bestFrom(json, { code, time, punched }, mustTake = []) {
  const inHand = json.controls.filter((control) => punched.includes(control.code));
  const controls = json.controls.map((control) =>
    inHand.includes(control) ? { ...control, points: 0 } : control,
  );
  const legs = {
    ...json.legs,
    before: { [code]: time },
    S: { ...json.legs.S, ...(json.finish ? {} : { F: 0 }) },
  };
  const event = { ...json, legs, start: { code: "before" }, finish: { code: "F" } };
  const owed = mustTake.filter((each) => !punched.includes(each));
  const score = bestTaking({ ...event, controls: [...controls, { code: "S", points: 0 }] }, owed);
  return score === null ? null : inHand.reduce((sum, control) => sum + control.points, score);
}

describe("agrees with brute force", { timeout: 120_000 }, () => {
  test("at my pace", async () => {
    for (const { json, rng } of cases()) {
      const paceFactor = rng.int(50, 200) / 100;
      const found = await wayOn(json, { paceFactor });
      expect(found?.route.score ?? null, json.name).toBe(bestScore(slowed(json, paceFactor)));
    }
  });

  test("with controls that must be taken, or finds that none can", async () => {
    const outcomes = new Set();
    for (const { json, some } of cases()) {
      const mustTake = some(0.3);
      const found = await wayOn(json, { mustTake });
      expect(found?.route.score ?? null, json.name).toBe(bestTaking(json, mustTake));
      if (found)
        expect(faultsOf(json, { ...found.route, status: "optimal", upperBound: found.upperBound })).toEqual(
          [],
        );
      outcomes.add(found === null ? "none" : found.route.score < bestScore(json) ? "costly" : "free");
    }
    expect(outcomes).toEqual(new Set(["none", "costly", "free"]));
  });

  test("with controls to avoid, which it does not even pass", async () => {
    for (const { json, some } of cases()) {
      const avoid = some(0.3);
      const found = await wayOn(json, { avoid });
      expect(found?.route.score ?? null, json.name).toBe(bestScore(avoiding(json, avoid)));
      expect(found?.route.visits.filter((visit) => avoid.includes(visit.code)) ?? []).toEqual([]);
    }
  });

  test("from mid-race", async () => {
    for (const { json, rng, codes, some } of cases()) {
      const code = ["S", ...codes][rng.int(0, codes.length)];
      const midRace = { code, time: rng.int(0, json.rules.timeLimit + 60), punched: some(0.3) };
      expect((await wayOn(json, { midRace }))?.route.score ?? null, json.name).toBe(bestFrom(json, midRace));
    }
  });

  test("with a safety margin, and scores no less at my pace", async () => {
    for (const { json, rng } of cases()) {
      const margin = [5, 10, 20][rng.int(0, 2)];
      const found = await wayOn(json, { margin });
      expect(found?.heldScore ?? null, json.name).toBe(bestScore(slowed(json, (100 + margin) / 100)));
      if (found) expect(found.route.score, json.name).toBeGreaterThanOrEqual(found.heldScore);
    }
  });

  test("with every wish at once", async () => {
    for (const { json, rng, codes, some } of cases()) {
      const avoid = some(0.15);
      const mustTake = some(0.15).filter((code) => !avoid.includes(code));
      const midRace = {
        code: codes[rng.int(0, codes.length - 1)],
        time: rng.int(0, 300),
        punched: some(0.2),
      };
      const found = await wayOn(json, { paceFactor: 0.8, margin: 10, avoid, mustTake, midRace });
      const mine = avoiding(slowed(slowed(json, 0.8), 1.1), avoid);
      expect(found?.heldScore ?? null, json.name).toBe(bestFrom(mine, midRace, mustTake));
    }
  });

  test("on finishing a plan from its last stop", async () => {
    for (const { json, some, shuffled } of cases()) {
      const stops = shuffled(some(0.3));
      const { race, stops: places } = questionOf(json, { stops });
      const { route, visitOf } = runPlan(race, places);
      const sofar = route.visits.slice(0, (visitOf.findLast((visit) => visit !== undefined) ?? 0) + 1);
      const punched = sofar.filter((visit) => visit.points > 0).map((visit) => visit.code);
      const found = await wayOn(json, { stops });
      const here = { code: sofar.at(-1).code, time: sofar.at(-1).depart, punched };
      expect(found?.route.score ?? null, json.name).toBe(bestFrom(json, here));
      if (found) expect(found.stops.slice(0, places.length)).toEqual(places);
    }
  });

  test("on the earliest finish among equal scores", async () => {
    for (const { json, some } of cases()) {
      const mustTake = some(0.15);
      const route = (await wayOn(json, { mustTake }))?.route;
      if (!route) continue;
      const sooner = { ...json, rules: { ...json.rules, cutoff: route.finishTime - 1 } };
      expect(bestTaking(sooner, mustTake) ?? -Infinity, json.name).toBeLessThan(route.score);
    }
  });

  test("on the latest time to leave: a second later loses points", () => {
    let checked = 0;
    for (const { json, some, shuffled } of cases()) {
      const { race, stops } = questionOf(json, { stops: shuffled(some(0.5)) });
      const { route } = runPlan(race, stops);
      if (route.fault || route.finishTime === 0) continue;
      const rows = planRows(race, stops).filter((row) => row.arrive !== undefined);
      expect(rows.at(-1).code).toBe(finishCode(json));
      const holds = (from, leave) => {
        let time = leave;
        for (let index = from + 1; index < rows.length; index++) {
          time += json.legs[rows[index - 1].code][rows[index].code];
          if (rows[index].points === 0) continue;
          const { opens = 0, closes = Infinity } = json.controls.find(
            ({ code }) => code === rows[index].code,
          );
          time = Math.max(time, opens);
          if (time > closes) return false;
        }
        return time <= (json.rules.cutoff ?? Infinity) && penaltyAt(json.rules, time) <= route.penalty;
      };
      rows.slice(0, -1).forEach(({ leaveBy }, index) => {
        expect(holds(index, Math.min(leaveBy, 1e6)), json.name).toBe(true);
        if (leaveBy < Infinity) expect(holds(index, leaveBy + 1), json.name).toBe(false);
        checked++;
      });
    }
    expect(checked).toBeGreaterThan(200);
  });

  test("on what the advised drops score", async () => {
    let rescues = 0;
    for (const { json, some, shuffled } of cases()) {
      const question = questionOf(json, { stops: shuffled(some(0.6)) });
      for (const { percent, route, rescue } of (await advise({ ...question, wants: "review" })).slower) {
        if (!rescue) continue;
        const kept = question.stops.filter((place) => !rescue.drop.includes(place));
        expect(runPlan(slowerBy(question.race, percent), kept).route).toEqual(rescue.route);
        const solution = { ...rescue.route, status: "best-found", upperBound: Infinity };
        expect(faultsOf(slowed(json, (100 + percent) / 100), solution), json.name).toEqual([]);
        if (!route.fault) expect(rescue.route.score).toBeGreaterThan(route.score);
        rescues++;
      }
    }
    expect(rescues).toBeGreaterThan(50);
  });
});
