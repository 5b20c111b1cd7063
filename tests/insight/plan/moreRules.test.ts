import { describe, expect, test } from "vitest";
import { timeStyleOf } from "../../../src/event/times";
import { advise } from "../../../src/insight/plan/advise";
import { personalRace, placesToPunch, stopsAhead } from "../../../src/insight/plan/personalRace";
import { emptyPlan } from "../../../src/insight/plan/plan";
import { removeStop, replaceStops, setWorth } from "../../../src/insight/plan/planEdits";
import {
  changeInWords,
  codesOf,
  gainInWords,
  noBestInWords,
  notesOn,
  remarkOn,
  warningsOn,
} from "../../../src/insight/plan/planInWords";
import { planRows } from "../../../src/insight/plan/planRows";
import { runPlan } from "../../../src/insight/plan/runPlan";
import { replay } from "../../../src/rules/replay";
import { random } from "../../support/cases";
import {
  bestTaking,
  mixedEvents,
  raceOfJson,
  slowed,
  starJson,
  withControls,
  withLegs,
} from "../../support/mixedEvents";
import { bestScore, faultsOf } from "../../support/refereeV2";
import { linearSolver } from "../../support/solveEvent";

function questionOf(json, options) {
  const plan = { ...emptyPlan, ...options };
  const race = personalRace(raceOfJson(json), plan);
  return {
    race,
    stops: stopsAhead(race, plan),
    mustTake: placesToPunch(race, plan.mustTake),
    margin: plan.margin,
    seconds: 60,
  };
}

async function wayOn(json, options) {
  const found = (await advise({ ...questionOf(json, options), wants: "way-on" }, { linearSolver })).wayOn;
  if (found) expect([found.upperBound, found.route.fault], json.name).toEqual([found.heldScore, undefined]);
  return found;
}

const cases = mixedEvents(240).map((json, seed) => {
  const rng = random(seed + 1000);
  const codes = json.controls.map(({ code }) => code);
  const some = (share) => codes.filter(() => rng.next() < share);
  const [avoid, order] = [some(0.15), some(0.5)];
  const mustTake = some(0.2).filter((code) => !avoid.includes(code));
  const midRace = {
    code: codes[rng.int(0, codes.length - 1)],
    time: rng.int(1, json.rules.timeLimit),
    punched: some(0.4),
  };
  return { json, avoid, mustTake, midRace, stops: seed % 2 ? order : order.toReversed() };
});

describe("agrees with the referee under mixed rules", { timeout: 120_000 }, () => {
  test("with controls to take and to avoid, and a safety margin", async () => {
    for (const { json, avoid, mustTake } of cases) {
      const found = await wayOn(json, { avoid, mustTake, margin: 10 });
      const mine = withLegs(json, (leg, to) => (avoid.includes(to) ? null : leg));
      expect(found?.heldScore ?? null, json.name).toBe(bestTaking(slowed(mine, 1.1), mustTake));
      if (!found) continue;
      expect(found.route.score, json.name).toBeGreaterThanOrEqual(found.heldScore);
      expect(faultsOf(mine, { ...found.route, status: "best-found", upperBound: Infinity })).toEqual([]);
    }
  });

  test("from mid-race, with what the punches in hand were worth", async () => {
    for (const { json, midRace } of cases) {
      const valuesOf = (code) => {
        const { points, windows = [{}] } = json.controls.find((control) => control.code === code);
        return windows.map((window) => window.points ?? points);
      };
      const worths = midRace.punched.map((code) => ({ code, points: Math.min(...valuesOf(code)) }));
      // The referee's runner sets out from a new start, and one who is back at the old one may step to a new finish.
      const legs = {
        ...json.legs,
        before: { [midRace.code]: midRace.time },
        S: { ...json.legs.S, ...(!json.finish && { F: 0 }) },
      };
      const oldStart = { code: "S", points: 0 };
      const onward = {
        ...json,
        legs,
        controls: [...json.controls, oldStart],
        start: { code: "before" },
        finish: { code: "F" },
      };
      const found = await wayOn(json, { midRace: { ...midRace, worths } });
      expect(found?.route.score ?? null, json.name).toBe(bestScore(onward, [...worths, oldStart]));
    }
  });

  test("on finishing a plan: no order of further stops does better", async () => {
    for (const { json, stops } of cases.filter((each) => each.json.controls.length <= 5)) {
      const { race, stops: begun } = questionOf(json, { stops: stops.slice(0, 2) });
      if (runPlan(race, begun).visitOf.includes(undefined)) continue;
      const bestAfter = (order, left) => {
        const { fault, score } = runPlan(race, order).route;
        return Math.max(
          fault ? -Infinity : score,
          ...left.map((place, at) => bestAfter([...order, place], left.toSpliced(at, 1))),
        );
      };
      const found = await wayOn(json, { stops: stops.slice(0, 2) });
      expect(found?.route.score ?? -Infinity, json.name).toBe(
        bestAfter(
          begun,
          json.controls.map((_, index) => index + 1),
        ),
      );
      if (found) expect(found.stops.slice(0, begun.length)).toEqual(begun);
    }
  });

  test("on the latest time to leave, which loses no point", () => {
    let checked = 0;
    for (const { json, stops: codes } of cases) {
      const { race, stops } = questionOf(json, { stops: codes });
      const { route, path } = runPlan(race, stops);
      if (route.fault || route.finishTime === 0) continue;
      const rows = planRows(race, stops).filter((row) => row.arrive !== undefined);
      rows.slice(0, -1).forEach(({ leaveBy }, index) => {
        const dawdling = path.map((stop, at) => {
          if (at > index) return { ...stop, waits: stop.waits || route.visits[at].outcome === "punch" };
          return { ...stop, waitsUntil: at < index ? route.visits[at].depart : Math.min(leaveBy, 1e6) };
        });
        const { fault, score } = replay(race, dawdling);
        expect([fault, score >= route.score, leaveBy >= route.visits[index].depart], json.name).toEqual([
          undefined,
          true,
          true,
        ]);
        checked++;
      });
    }
    expect(checked).toBeGreaterThan(200);
  });

  test("on the drops for a slower pace, which spare what is compulsory", async () => {
    let rescues = 0;
    for (const { json, stops } of cases) {
      const question = questionOf(json, { stops });
      for (const { percent, rescue } of (await advise({ ...question, wants: "review" })).slower) {
        if (!rescue) continue;
        const solution = { ...rescue.route, status: "best-found", upperBound: Infinity };
        expect(faultsOf(slowed(json, (100 + percent) / 100), solution), json.name).toEqual([]);
        expect(rescue.drop.filter((place) => question.race.prizes[place].compulsory)).toEqual([]);
        rescues++;
      }
    }
    expect(rescues).toBeGreaterThan(20);
  });
});

describe("a plan worked by hand", () => {
  const style = timeStyleOf(undefined, false);
  const twice = [
    { closes: 90, points: 10 },
    { opens: 300, closes: 360, points: 50 },
  ];
  const json = starJson(
    [
      { code: "31", points: 10, away: 50, windows: twice },
      { code: "32", points: 20, away: 50 },
      { code: "33", points: 0, away: 20, compulsory: true },
    ],
    { groups: [{ name: "Pair", controls: ["31", "32"], bonus: 40 }], rules: { earlyBonusPerMinute: 2 } },
  );
  const linesOf = (stops) => {
    const question = questionOf(json, { stops });
    return planRows(question.race, question.stops)
      .filter(({ code, end }) => code !== "S" || end === "finish")
      .map((row) => [row.code, row.wait, remarkOn(row, style), row.points, row.bonus, ...notesOn(row)]);
  };

  test("its rows show the wait for the richer window, and the bonuses", () => {
    expect(linesOf(["33", "32", "31"])).toEqual([
      ["33", 0, "", 0, undefined, "compulsory"],
      ["32", 0, "", 20, undefined],
      ["31", 110, "5:00–6:00", 50, 40, "bonus for Pair"],
      ["S", 0, "", 0, 8, "bonus for being early"],
    ]);
  });

  test("a compulsory control that it lacks has a row, a warning and the best change", async () => {
    expect(linesOf(["32"])[1]).toEqual(["33", 0, "not in the plan", 0, undefined, "compulsory"]);
    expect(linesOf(["32", "31"])[1].slice(0, 4)).toEqual(["31", 150, "5:00–6:00", 50]);
    expect(linesOf(["31"])[0].slice(0, 4)).toEqual(["31", 250, "5:00–6:00", 50]);
    const question = questionOf(json, { stops: ["32"] });
    expect(warningsOn(question, runPlan(question.race, question.stops).route)).toEqual([
      "Compulsory, and not punched: 33.",
    ]);
    const { change } = await advise({ ...question, wants: "review" });
    expect(changeInWords(question.race, change)).toBe("Go to 33 first");
  });

  test("where it lacks two, the best change takes one of them", async () => {
    const question = questionOf(
      withControls(json, ({ code }) => ({ compulsory: code !== "31" })),
      { stops: ["31"] },
    );
    const { change } = await advise({ ...question, wants: "review" });
    expect(codesOf(question.race, [change.place])).toEqual(["32"]);
    expect(gainInWords(change.route, runPlan(question.race, question.stops).route)).toBe(
      "one compulsory control fewer to fit in",
    );
  });

  test("to avoid a compulsory control is named as the reason that no route is legal", async () => {
    expect(await wayOn(json, { avoid: ["33"] })).toBeNull();
    expect(noBestInWords(questionOf(json, { avoid: ["33"] }), ["33"])).toBe(
      "You avoid what is compulsory: 33",
    );
  });

  test("mid-race, a punch counts as the most it can have been, or as what I say", () => {
    const plan = { ...emptyPlan, midRace: { code: "S", time: 400, punched: ["31", "32"] } };
    const inHand = (own) => questionOf(json, own).race.origin.points;
    expect([plan, setWorth(plan, "S", "31", 10), setWorth(plan, "S", "31", 77)].map(inHand)).toEqual([
      110, 70, 110,
    ]);
  });

  test("mid-race, a punched control is gone to again only when that is taken up as advice", async () => {
    const plan = { ...emptyPlan, stops: ["31", "32"], midRace: { code: "S", time: 100, punched: ["31"] } };
    const ahead = (own) => codesOf(questionOf(json, own).race, questionOf(json, own).stops);
    expect(ahead(plan)).toEqual(["32"]);
    const advised = codesOf(raceOfJson(json), (await wayOn(json, plan)).stops);
    expect(advised).toEqual(["32", "33", "31"]);
    expect(ahead(replaceStops(plan, advised))).toEqual(advised);
    expect(removeStop(replaceStops(plan, advised), "31").stops).toEqual(["31", "32", "33"]);
  });
});
