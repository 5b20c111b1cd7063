import { expect, test } from "vitest";
import { eventFromJson } from "../../../src/formats/eventJson";
import { bestAtPaces } from "../../../src/insight/review/bestAtPaces";
import { compareRunner } from "../../../src/insight/review/compareRunner";
import { evenRun, ownRace } from "../../../src/insight/review/ownRace";
import { runPlan } from "../../../src/insight/plan/runPlan";
import { splitsOf } from "../../../src/legs/learned/splitsOf";
import { courseInWords } from "../../../src/report/courseWords";
import { comparisonInWords, lossInWords, whyNotCompared } from "../../../src/report/reviewWords";
import { atPace } from "../../../src/rules/race";
import { runScorer } from "../../../src/rules/recordedRun";
import { replay } from "../../../src/rules/replay";
import { runToEnd } from "../../../src/work/work";
import { random } from "../../support/cases";
import { mixedEvents, raceOfJson, slowed } from "../../support/mixedEvents";
import { bestScore, faultsOf } from "../../support/refereeV2";
import { comparisonOf, reviewOf, ringEvent, runner } from "./ringEvent";

const events = mixedEvents(120);

/** Somebody who goes to some of the controls in the order of their codes, and punches on leaving. */
function madeUpResult(race, seed) {
  const rng = random(seed);
  const stops = [...race.prizes.keys()].filter((place) => race.prizes[place] && rng.next() < 0.7);
  const { visits, finishTime, fault } = runPlan(atPace(race, 1 + rng.int(0, 5) / 10), stops).route;
  const punches = visits
    .filter(({ code }) => /\d/.test(code))
    .map(({ code, depart }) => ({ code, time: depart }));
  return fault === "missing-leg" ? [] : [{ name: `Runner ${seed}`, status: "finished", punches, finishTime }];
}

test("the best at each pace is the referee's, or none where it finds none", () => {
  const factors = [0.7, 1, 1.1, 1.5, 2.5];
  for (const json of events) {
    const best = runToEnd(bestAtPaces({ race: raceOfJson(json), factors }, {}, () => undefined));
    for (const factor of factors) {
      const solution = best.get(factor);
      expect(
        solution && [solution.score, solution.status, faultsOf(slowed(json, factor), solution)],
        json.name,
      ).toEqual(
        bestScore(slowed(json, factor)) === null ? null : [bestScore(slowed(json, factor)), "optimal", []],
      );
    }
  }
});

test("a run scores the same in its own small race as in the whole", () => {
  for (const [seed, json] of events.entries()) {
    const race = raceOfJson(json);
    for (const run of madeUpResult(race, seed).map(runScorer(eventFromJson(json)))) {
      const stops = run.visits.map(({ code, outcome }) => ({
        place: race.legs.codes.indexOf(code),
        waits: outcome === "punch",
      }));
      const { score, fault } = replay(race, stops);
      expect(evenRun(ownRace(race, run), run, 1), json.name).toMatchObject({ score, fault });
    }
  }
});

test("the losses add up to the gap, and each is a whole sentence", async () => {
  const kinds = new Set();
  for (const [seed, json] of events.entries()) {
    const [event, race] = [eventFromJson(json), raceOfJson(json)];
    const review = await reviewOf(
      event,
      [0, 1, 2].flatMap((each) => madeUpResult(race, 3 * seed + each)),
    );
    for (const comparison of review.ranking.flatMap((line) => compareRunner(event, review, line) ?? [])) {
      const { losses, gap } = comparison;
      expect(
        losses.reduce((sum, { points }) => sum + points, 0),
        json.name,
      ).toBe(gap);
      const words = [comparisonInWords(comparison), ...losses.map((loss) => lossInWords(loss).text)];
      expect(words.join(" "), json.name).not.toMatch(/ [ ,.]|undefined|NaN/);
      for (const { kind } of losses) kinds.add(kind);
    }
  }
  expect([...kinds]).toEqual(expect.arrayContaining(["bonuses", "windows", "lateness", "choice"]));
});

test("a bonus that was missed is a loss of its own", async () => {
  const event = { ...ringEvent(), groups: [{ name: "Far", controls: ["4", "5"], bonus: 25 }] };
  const comparison = await comparisonOf(event, runner("Ann", "1234"));
  expect(comparison.losses.map(({ kind, points }) => [kind, points])).toEqual([
    ["choice", 40],
    ["bonuses", 25],
  ]);
  expect(lossInWords(comparison.losses[1])).toEqual({
    title: "Bonuses missed",
    text: "The best route earns the bonus for Far. You lacked 5.",
  });
});

test("a punch in a poorer window counts under windows, and the order keeps to the windows used", async () => {
  const event = ringEvent({ controls: { 8: { windows: [{ closes: 150, points: 50 }, { opens: 151 }] } } });
  const { losses } = await comparisonOf(event, runner("Ann", "12345678"));
  expect(losses.map((loss) => [loss.points, lossInWords(loss).text])).toEqual([
    [40, "Control 8 was worth less when you came."],
  ]);
});

test("one who misses a compulsory control has no place, and is told which", async () => {
  const event = {
    ...ringEvent({ controls: { 8: { compulsory: true } } }),
    groups: [{ name: "Near", controls: ["1", "8"], bonus: 5 }],
  };
  const review = await reviewOf(event, [runner("Ann", "1234"), runner("Bob", "876")]);
  expect(review.ranking.map(({ result, standing, score }) => [result.name, standing, score])).toEqual([
    ["Bob", "ranked", 30],
    ["Ann", "misses-compulsory", 0],
  ]);
  expect(comparisonInWords(compareRunner(event, review, review.ranking[1]))).toMatch(
    /^But for missing compulsory control 8, you would have scored 40 of a possible 85/,
  );
  expect(courseInWords(event, review)).toEqual(
    expect.arrayContaining(["1 runner missed compulsory control 8.", "Nobody earned the bonus for Near."]),
  );
});

test("one too slow for a compulsory control has no best route, and is told why", async () => {
  const review = await reviewOf(ringEvent({ controls: { 4: { compulsory: true, closes: 450 } } }), [
    runner("Ann", "123", { factor: 1.5 }),
  ]);
  expect(whyNotCompared(review, review.ranking[0])).toContain("no route punches every compulsory control");
});

test("one who clears the course early has cleared it", async () => {
  const event = ringEvent({ rules: { timeLimit: 1200, earlyBonusPerMinute: 3 } });
  expect(courseInWords(event, await reviewOf(event, [runner("Ann", "12345678")]))).toEqual(
    expect.arrayContaining([
      "1 runner cleared the course, within the time limit.",
      "1 runner earned a bonus for finishing early.",
    ]),
  );
});

test("a split is taken for a wait just after any opening that raises a control's value", () => {
  const splitsWith = (windows) =>
    splitsOf(ringEvent({ controls: { 2: { windows } } }), [runner("Ann", "12")]).length;
  expect(splitsWith([{ closes: 50 }, { opens: 190 }])).toBe(2);
  expect(splitsWith([{}, { opens: 190, points: 30 }])).toBe(2);
  expect(splitsWith([{ points: 30 }, { opens: 190 }])).toBe(3);
});
