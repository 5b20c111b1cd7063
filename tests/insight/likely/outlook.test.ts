import { describe, expect, test } from "vitest";
import { outlookOf } from "../../../src/insight/likely/outlook";
import { personalRace, placesToPunch } from "../../../src/insight/plan/personalRace";
import { emptyPlan } from "../../../src/insight/plan/plan";
import { runPlan } from "../../../src/insight/plan/runPlan";
import { risksInWords } from "../../../src/report/likelyWords";
import { eventAt } from "../../support/eventAt";
import { lakeGround } from "../../support/groundEvent";
import { measuredRace } from "../../support/measured";
import { twoControls } from "../../support/twoControls";

const everywhere = (error) => ({ straight: error, shapes: error, map: error });
const off = (error) => everywhere({ bias: 1, shared: 0, own: 0, ...error });
/** The point of the normal distribution with a tenth above it. */
const ninetieth = 1.2816;

/** Controls 1, 2, … and then the finish lie along a line, 100 s apart. */
function line(controls, changes = {}) {
  const at = (index) => ({ x: 200 * index, y: 0 });
  return twoControls({
    rules: { timeLimit: 9000, penaltyPerMinute: 10 },
    runner: { pace: 500, punch: 0 },
    controls: controls.map((own, index) => ({
      code: `${index + 1}`,
      points: 10,
      position: at(index + 1),
      ...own,
    })),
    finish: { code: "F", position: at(controls.length + 1) },
    legs: {},
    ...changes,
  });
}
const plain = (count) => Array(count).fill({});

function routeOf(event, wishes = {}) {
  const race = personalRace(measuredRace(event), { ...emptyPlan, ...wishes });
  const codes = event.controls.map(({ code }) => code);
  return runPlan(race, placesToPunch(race, codes)).route;
}
const outlook = (event, errors, wishes?) => outlookOf(event, routeOf(event, wishes), errors);
const width = ({ likelyFinish: { from, to } }) => to - from;

describe("the likely finish", () => {
  test("is the planned time times the bias, where nothing else is off", () => {
    expect(outlook(line(plain(3)), off({ bias: 1.25 })).likelyFinish).toEqual({ from: 500, to: 500 });
  });

  test("leaves a tenth of the runners on each side", () => {
    const { from, to } = outlook(line(plain(19)), off({ shared: 0.1 })).likelyFinish;
    expect(from / 2000).toBeCloseTo(Math.exp(-0.1 * ninetieth), 2);
    expect(to / 2000).toBeCloseTo(Math.exp(0.1 * ninetieth), 2);
  });

  test("lets the legs' own errors average out, but not the shared one", () => {
    const growth = (errors) =>
      width(outlook(line(plain(35)), errors)) / width(outlook(line(plain(3)), errors));
    expect(growth(off({ shared: 0.2 }))).toBeCloseTo(9, 1);
    expect(growth(off({ own: 0.2 }))).toBeGreaterThan(2.6);
    expect(growth(off({ own: 0.2 }))).toBeLessThan(3.4);
  });

  test("is in whole seconds, and the same every time", () => {
    const event = line(plain(5));
    const { likelyFinish } = outlookOf(event, routeOf(event));
    expect(Object.values(likelyFinish).every(Number.isInteger)).toBe(true);
    expect(outlookOf(event, routeOf(event)).likelyFinish).toEqual(likelyFinish);
  });

  test("is absent where every leg of the route is typed, and for staying at the start", () => {
    expect(outlook(twoControls(), undefined)).toBeUndefined();
    const event = twoControls({ legs: {} });
    expect(outlookOf(event, runPlan(measuredRace(event), []).route)).toBeUndefined();
  });

  test("takes typed legs at their word", () => {
    const event = line(plain(3), { legs: { S: { 1: 90 }, 2: { 3: 70 } } });
    expect(outlook(event, off({ bias: 2 })).likelyFinish).toEqual({ from: 560, to: 560 });
  });

  test("forgets lateness at a wait, and makes a faster runner wait too", () => {
    const event = line([{}, {}, { opens: 1000 }], { legs: { 3: { F: 100 } } });
    expect(outlook(event, off({ shared: 0.3 })).likelyFinish).toEqual({ from: 1100, to: 1100 });
    const justOpen = line([{}, {}, { opens: 300 }], { legs: { 3: { F: 100 } } });
    const { from, to } = outlook(justOpen, off({ shared: 0.3 })).likelyFinish;
    expect(from).toBe(400);
    expect(to).toBeGreaterThan(520);
  });

  test("goes on in the same order past a missed window and past the cutoff", () => {
    const rules = { timeLimit: 400, penaltyPerMinute: 10, cutoff: 450 };
    expect(outlook(line([{ closes: 100 }, {}, {}], { rules }), off({ bias: 2 }))).toMatchObject({
      likelyFinish: { from: 800, to: 800 },
      windowsAtRisk: ["1"],
      isLimitAtRisk: true,
      isCutoffAtRisk: true,
    });
  });

  test("of a plan from mid-race doubts only what is still to run, at my pace", () => {
    const event = line([{ closes: 100 }, { opens: 5000 }, {}]);
    const wishes = { paceFactor: 1.5, midRace: { code: "2", time: 1000, punched: ["1", "2"] } };
    expect(outlook(event, off({ bias: 2 }), wishes)).toMatchObject({
      likelyFinish: { from: 1600, to: 1600 },
      windowsAtRisk: [],
    });
  });

  test("uses the figures of what the legs rest on", () => {
    const biased = (bias) => ({ bias, shared: 0, own: 0 });
    const errors = { straight: biased(4), shapes: biased(3), map: biased(2) };
    const event = line(plain(1));
    const terrain = [{ kind: "line", speed: 0, points: [] }];
    const said = (changes) => outlookOf({ ...event, ...changes }, routeOf(event), errors);
    expect(said({})).toMatchObject({ basis: "straight", likelyFinish: { to: 800 } });
    expect(said({ terrain })).toMatchObject({ basis: "shapes", likelyFinish: { to: 600 } });
    expect(said({ terrain, ground: lakeGround })).toMatchObject({ basis: "map", likelyFinish: { to: 400 } });
  });
});

describe("what is at risk", () => {
  // The slow end of the range takes 29% longer, and four in five take at most 18% longer.
  const errors = off({ shared: 0.2 });

  test("is each window that the slow end of the range misses", () => {
    const event = line([{ closes: 125 }, { closes: 265 }, { closes: 380 }, { opens: 400 }]);
    expect(outlook(event, errors).windowsAtRisk).toEqual(["1", "3"]);
  });

  test("is no window that the route misses anyway", () => {
    expect(outlook(line([{ closes: 50 }]), errors).windowsAtRisk).toEqual([]);
  });

  test.each([
    [530, { isLimitAtRisk: false, hasTimeToSpare: true }],
    [500, { isLimitAtRisk: true, hasTimeToSpare: true }],
    [460, { isLimitAtRisk: true, hasTimeToSpare: false }],
  ])("a route of 400 s with a limit of %i s", (timeLimit, expected) => {
    const rules = { timeLimit, penaltyPerMinute: 10, cutoff: 600 };
    expect(outlook(line(plain(3), { rules }), errors)).toMatchObject({ ...expected, isCutoffAtRisk: false });
  });
});

describe("a control with several windows", () => {
  // 800 m at 8:00 a kilometre, and 10 s to punch, is 6:34.
  function outlookWith(control) {
    const controls = [{ code: "31", points: 10, position: { x: 800, y: 0 }, ...control }];
    const event = eventAt([{ x: 0, y: 0 }], {
      version: 2,
      rules: { timeLimit: 3600, penaltyPerMinute: 10 },
      controls,
    });
    return outlookOf(event, runPlan(measuredRace(event), [1]).route);
  }

  test("is at risk where a slower runner would get less", () => {
    expect(outlookWith({ windows: [{ closes: 400, points: 50 }, {}] }).windowsAtRisk).toEqual(["31"]);
    expect(outlookWith({ windows: [{ closes: 400 }, { opens: 400, points: 10 }] }).windowsAtRisk).toEqual([]);
  });

  test("is not waited for again by one who misses the planned window", () => {
    const outlook = outlookWith({ windows: [{ closes: 400 }, { opens: 3000 }], compulsory: true });
    expect(outlook.likelyFinish.to).toBeLessThan(1500);
    expect(risksInWords(outlook)).toBe("At risk: the window of 31. Control 31 is compulsory.");
  });
});
