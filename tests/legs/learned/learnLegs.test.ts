import { randomLcg, randomNormal } from "d3-random";
import { describe, expect, test } from "vitest";
import { checkEvent } from "../../../src/event/checkEvent";
import { setGround } from "../../../src/event/edits/groundEdits";
import { setLearned } from "../../../src/event/edits/learnedEdits";
import { emptyEvent } from "../../../src/event/event";
import { usualSpeeds } from "../../../src/event/ground";
import { packCells } from "../../../src/event/groundCells";
import { learnLegs } from "../../../src/legs/learned/learnLegs";
import { median } from "../../../src/legs/learned/middles";
import { LegMeasurer } from "../../../src/legs/LegMeasurer";
import { runToEnd, until } from "../../../src/work/work";
import { legsOf } from "../../support/measured";
import { box, osmFile, street, streetEvent, way } from "../../support/osmFile";
import { legErrorsOf, runFolders, runOf, sharedRuns } from "../../support/realRuns";
import { remeasured, resultOf, rowsByRunner } from "../../support/realSplits";

const random = randomLcg(0.3);
const controls = Array.from({ length: 12 }, (_, index) => ({
  code: `${31 + index}`,
  points: 10,
  position: { x: 50 + 900 * random(), y: 50 + 900 * random() },
  height: Math.round(40 * random()),
}));
const park = { ...emptyEvent("Park", { x: 500, y: 500 }), controls };
const codes = controls.map(({ code }) => code);

function timesOf(event) {
  const { codes, seconds } = legsOf(event);
  return (from, to) => seconds[codes.indexOf(from) * codes.length + codes.indexOf(to)];
}

function learn(event, results) {
  const learning = runToEnd(learnLegs(event, results, new LegMeasurer()));
  const learned = setLearned(event, learning);
  checkEvent(learned);
  return { ...learning, timeOf: timesOf(learned) };
}

/** `secondsOf` gives the time of each leg of the route. */
function runOn(route, secondsOf, name = "A") {
  let [time, at] = [0, "S"];
  const reach = (code) => ((time += Math.round(secondsOf(at, code))), (at = code), time);
  return {
    name,
    status: "finished",
    punches: route.map((code) => ({ code, time: reach(code) })),
    finishTime: reach("S"),
  };
}

/** Runners from 0.7 to 1.4 times the median's time, each on eight controls in an order of their own. */
function fieldOf(trueTime, count = 41, { routeOf = undefined, mistakes = 0 } = {}) {
  const draw = randomLcg(0.7);
  const luck = randomNormal.source(draw)(0, 0.05);
  const anyRoute = () =>
    codes
      .map((code) => [draw(), code])
      .sort(([one], [other]) => one - other)
      .map(([, code]) => code)
      .slice(0, 8);
  return Array.from({ length: count }, (_, runner) => {
    const factor = 2 ** (runner / (count - 1) - 0.5);
    const secondsOf = (from, to) =>
      trueTime(from, to) * factor * Math.exp(luck()) * (draw() < mistakes ? 3 : 1);
    return runOn((routeOf ?? anyRoute)(runner), secondsOf, `r${runner}`);
  });
}

const expectNear = (found, wanted, share) => expect(Math.abs(found / wanted - 1)).toBeLessThan(share);
const real = timesOf({ ...park, runner: { pace: 600, climb: 5, punch: 45 } });
const loop = ["31", "32", "33", "34", "35", "36"];
/** The same, but for a thicket between 32 and 33. */
const withThicket = (from, to) => real(from, to) * (from + to === "3233" ? 1.6 : 1);

test("the pace, the climb and the cost of a control are those of the median runner", () => {
  const { runner } = learn(park, fieldOf(real));
  expectNear(runner.pace, 600, 0.04);
  expectNear(runner.climb, 5, 0.2);
  expectNear(runner.punch, 45, 0.2);
});

test("a leg that only the slowest ran is not slow for that", () => {
  const routeOf = (runner) => (runner > 33 ? [...loop, "40", "41"] : loop);
  const { timeOf } = learn(park, fieldOf(withThicket, 41, { routeOf }));
  expectNear(timeOf("40", "41"), real("40", "41"), 0.05);
  expectNear(timeOf("32", "33"), withThicket("32", "33"), 0.03);
});

test("one leg in seven lost to a mistake moves the times by little", () => {
  const [clean, spoilt] = [0, 0.15].map(
    (mistakes) => learn(park, fieldOf(withThicket, 41, { routeOf: () => codes, mistakes })).timeOf,
  );
  for (const [at, to] of codes.slice(1).entries())
    expectNear(spoilt(codes[at], to), clean(codes[at], to), 0.04);
});

test("one runner's long rest is not taken for the leg's time", () => {
  const rests = runOn([...loop, "40", "41"], (from, to) => real(from, to) * (to === "41" ? 5 : 1));
  const { timeOf } = learn(park, [...fieldOf(real, 21, { routeOf: () => loop }), rests]);
  expect(timeOf("40", "41") / real("40", "41")).toBeLessThan(1.35);
});

test("the way back learns a part of what the way there showed", () => {
  const { learned, timeOf } = learn(park, fieldOf(withThicket, 41, { routeOf: () => loop }));
  expect(learned.legs.find(({ from, to }) => from + to === "3332").runners).toBe(0);
  expect(timeOf("33", "32") / real("33", "32")).toBeGreaterThan(1.15);
  expect(timeOf("33", "32") / real("33", "32")).toBeLessThan(1.5);
});

test("waiting for a window is no part of a leg", () => {
  const event = {
    ...park,
    controls: controls.map((each) => (each.code === "33" ? { ...each, opens: 2000 } : each)),
  };
  const field = fieldOf(real, 21, { routeOf: () => loop }).map(({ punches, finishTime, ...rest }) => {
    const wait = Math.max(0, 2003 - punches[2].time);
    const later = punches.map(({ code, time }, at) => ({ code, time: at < 2 ? time : time + wait }));
    return { ...rest, punches: later, finishTime: finishTime + wait };
  });
  expectNear(learn(event, field).timeOf("32", "33"), real("32", "33"), 0.15);
});

test("no leg is made up across an unknown code or a punch without a time, or from a repeat", () => {
  const punches = [["31", 100], ["31", 130], ["32", 300], ["99", 400], ["33", 500], ["34"], ["35", 900]];
  const result = {
    name: "A",
    status: "unfinished",
    punches: punches.map(([code, time]) => ({ code, time })),
    finishTime: 999,
  };
  const run = learn(park, [result]).learned.legs.filter(({ runners }) => runners > 0);
  expect(run.map(({ from, to }) => `${from}-${to}`)).toEqual(["S-31", "31-32"]);
});

test("an event without positions learns its legs from the splits alone", () => {
  const bare = { ...emptyEvent("Bare"), controls: controls.map(({ code, points }) => ({ code, points })) };
  const { timeOf } = learn(bare, fieldOf(withThicket, 41, { routeOf: () => loop }));
  expectNear(timeOf("32", "33"), withThicket("32", "33"), 0.03);
  expect([timeOf("33", "32"), timeOf("31", "40")]).toEqual([timeOf("32", "33"), Infinity]);
});

/** The park, with its eastern half in light green. */
function halfGreen(slowGreen) {
  const corners = [
    [0, 1000],
    [1000, 1000],
    [1000, 0],
    [0, 0],
  ].map(([x, y]) => ({ x, y }));
  const cells = packCells(new Uint8Array(2500).map((_, cell) => Number(cell % 50 >= 25)));
  const symbols = ["forest", "slowGreen"].map((read) => ({ name: read, colour: "#ffffff", read }));
  const usual = usualSpeeds({ style: "forest" });
  return setGround(park, {
    style: "forest",
    symbols,
    speeds: { ...usual, slowGreen },
    grid: { corners, columns: 50, rows: 50, cells },
  });
}

test("the speed of a class is fitted, and so serves the legs that nobody ran", () => {
  const trueTime = timesOf(halfGreen(0.45));
  const field = fieldOf(trueTime).filter(
    ({ punches }) => !/41,42|42,41/.test(punches.map(({ code }) => code).join()),
  );
  const { speeds, timeOf } = learn(halfGreen(0.75), field);
  expectNear(speeds.slowGreen, 0.45, 0.07);
  expectNear(timeOf("41", "42"), trueTime("41", "42"), 0.12);
});

test("a green that was run faster than white forest is made no faster than that", () => {
  expect(learn(halfGreen(0.75), fieldOf(timesOf(halfGreen(1.4)))).speeds.slowGreen).toBe(1);
});

test("the speeds of a street map's paths and parks are fitted, and that of its streets stays", () => {
  const points = [0, 300, 600].flatMap((x) => [0, 300, 600].map((y) => [x, y]));
  const things = [
    ...[0, 300, 600].map((y) => street([0, y], [300, y], [600, y])),
    ...[0, 300, 600].map((x) => way("highway=path", [x, 0], [x, 300], [x, 600])),
    box("leisure=park", 5, 5, 295, 295),
  ];
  const town = streetEvent(osmFile(things), [...points, [100, 150], [200, 100], [450, 0], [150, 600]]);
  const speeds = { ...town.ground.speeds, path: 0.7, open: 0.6 };
  const fitted = learn(town, fieldOf(timesOf({ ...town, ground: { ...town.ground, speeds } })));
  expect(Object.keys(fitted.speeds)).toEqual(["path", "open"]);
  expectNear(fitted.speeds.path, 0.7, 0.07);
  expectNear(fitted.speeds.open, 0.6, 0.12);
  expectNear(fitted.runner.pace, town.runner.pace, 0.06);
});

test("a runner who runs evenly says more of a leg than one who does not", () => {
  const route = [...loop, "37", "38", "40", "41"];
  const jumpy = (from, to) => real(from, to) * (Number(to) % 2 ? 1.2 : 1 / 1.2);
  const field = fieldOf(real, 21, { routeOf: () => route.slice(0, -2) });
  const timeWith = (...runs) =>
    learn(park, [...field, ...runs.map((each) => runOn(route, each))]).timeOf("40", "41");
  expect(timeWith(real, jumpy) / timeWith(real, real)).toBeLessThan(1.05);
});

test("learning that is stopped gives nothing, and the next one gives what it would have given anyway", () => {
  const [event, field, measurer] = [halfGreen(0.75), fieldOf(real, 11), new LegMeasurer()];
  const whole = learnLegs(event, field, new LegMeasurer());
  let [steps, step] = [0, whole.next()];
  for (; !step.done; step = whole.next()) steps++;
  for (const share of [0.1, 0.5, 0.9]) {
    let left = share * steps;
    expect(runToEnd(until(learnLegs(event, field, measurer), () => --left <= 0))).toBeUndefined();
  }
  expect(runToEnd(learnLegs(event, field, measurer))).toEqual(step.value);
});

test("the trial shows what the learning gains on runners who were left out", () => {
  const uneven = (from, to) =>
    real(from, to) * (1 + 0.3 * Math.sin(7 * (Number(from) || 0) + (Number(to) || 0)));
  const { trial } = learn(park, fieldOf(uneven, 41, { routeOf: () => codes })).learned;
  expect(trial).toMatchObject({ runners: 20, legs: 13 });
  expect(trial.before).toBeGreaterThan(0.1);
  expect(trial.after).toBeLessThan(0.03);
  expect(learn(park, fieldOf(real, 3)).learned.trial).toBeUndefined();
});

test("results with totals only teach nothing, and say so", () => {
  expect(() => learn(park, [{ name: "A", status: "finished", finishTime: 3000 }])).toThrow(
    "nothing to learn from",
  );
});

describe.skipIf(runFolders(sharedRuns).length === 0)("real events (skipped without TIME_O_DATA)", () => {
  test.each(runFolders(sharedRuns))(
    "every other runner of event %# gives the rest's legs within 7.5%",
    (folder) => {
      const [run, runners] = [runOf(folder), rowsByRunner(folder)];
      const [taught, others] = [0, 1].map((half) => runners.filter((_, index) => index % 2 === half));
      const learning = learn(
        run.event,
        taught.map((rows) => resultOf(run.event, rows)),
      );
      expect(
        median(legErrorsOf(remeasured(run, others), legsOf(setLearned(run.event, learning)))),
      ).toBeLessThan(0.075);
    },
  );
});
