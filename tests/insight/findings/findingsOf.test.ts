import { expect, test } from "vitest";
import { timeStyleOf } from "../../../src/event/times";
import { checkCourse } from "../../../src/insight/check/checkCourse";
import { controlCosts } from "../../../src/insight/findings/controlCosts";
import { findingsOf, isInspected } from "../../../src/insight/findings/findingsOf";
import { limitCurve } from "../../../src/insight/findings/limitCurve";
import { clearingAnswer, timingAnswer } from "../../../src/insight/findings/shortAnswers";
import { listed, percent } from "../../../src/report/words";
import { legsOf, measuredRace } from "../../support/measured";
import { linearSolver } from "../../support/solveEvent";
import { twoControls } from "../../support/twoControls";

const style = timeStyleOf(undefined, false);
const checkOf = (event) =>
  checkCourse(measuredRace(event), { field: event.field, seconds: 10, linearSolver });
const findings = async (event) => findingsOf(event, legsOf(event), await checkOf(event), style);
const about = async (event, topic) => (await findings(event)).find((finding) => finding.topic === topic);

/** Each control is `away` seconds from the start and joined to nothing else. The limit is 10:00. */
function star(controls, changes = {}) {
  return twoControls({
    rules: { timeLimit: 600, penaltyPerMinute: 100 },
    field: [{ name: "Typical", factor: 1 }],
    start: { code: "S" },
    controls: controls.map((control) => ({ ...control, away: undefined })),
    legs: {
      S: Object.fromEntries(controls.map(({ code, away }) => [code, away])),
      ...Object.fromEntries(controls.map(({ code, away }) => [code, { S: away }])),
    },
    ...changes,
  });
}

const rich = { code: "31", points: 50, away: 290 };
const poor = { code: "32", points: 40, away: 290 };

test("a course with two equal ways to go has nothing to mend", async () => {
  expect(await findings(star([rich, { ...poor, points: 50 }]))).toEqual([]);
});

test("a neglected control is named, and its fix puts it on a best route", async () => {
  const event = star([rich, poor]);
  const finding = await about(event, "worth");
  expect(finding).toMatchObject({
    headline: "Control 32 is not worth a visit.",
    codes: ["32"],
    isProven: true,
  });
  expect(finding.advice).toContain("costs 10 points");
  const costs = controlCosts(await checkOf(finding.fixes[0].apply(event)));
  expect(costs.find(({ code }) => code === "32").cost).toBe(0);
});

test("a control that only the walker takes is not neglected", async () => {
  const field = [{ name: "Walker", factor: 2 }];
  expect(await about(star([rich, { ...poor, away: 140 }], { field }), "worth")).toBeUndefined();
});

test("a lone route is never called proven, and its fix brings the second level", async () => {
  const event = star([rich, poor]);
  const finding = await about(event, "choice");
  expect(finding).toMatchObject({ codes: ["32"], isProven: false, fixes: [{ label: "Make 32 worth 50" }] });
  expect(await about(finding.fixes[0].apply(event), "choice")).toBeUndefined();
});

test("a course that a fast runner clears is given a limit just short of that", async () => {
  // Four legs of 145 s are 9:40, of which 95% is 9:11.
  const event = star([rich, poor], { field: [{ name: "Elite", factor: 0.5 }] });
  const finding = await about(event, "clearing");
  expect(finding.headline).toBe("Elite can clear the course in 9:40.");
  expect(finding.fixes[0].apply(event).rules.timeLimit).toBe(540);
});

test("lateness that pays is cured by the advised penalty", async () => {
  // Both controls are 50 − 10; on time, 32 alone is 30. A rate of 20 would only draw level.
  const event = twoControls({ field: [] });
  const finding = await about(event, "lateness");
  expect(finding).toMatchObject({ codes: ["31"], fixes: [{ label: "Try a penalty of 25 a minute" }] });
  expect(await about(finding.fixes[0].apply(event), "lateness")).toBeUndefined();
});

test("with penalty tiers no single rate is advised", async () => {
  const rules = {
    timeLimit: 600,
    penaltyPerMinute: 10,
    penaltyTiers: [{ from: 300, points: 20, every: 60 }],
  };
  expect((await about(twoControls({ field: [], rules }), "lateness")).fixes).toEqual([]);
});

test("a long wait is cured by opening the control when the runner comes", async () => {
  const event = star([{ ...rich, away: 130, opens: 400 }]);
  const finding = await about(event, "waiting");
  expect(finding).toMatchObject({ headline: "The best route stands still for 4:30.", codes: ["31"] });
  expect(finding.fixes[0].apply(event).controls[0].opens).toBe(120);
});

test("a control that closes before anyone can be there comes first", async () => {
  const event = star([rich, poor, { code: "33", points: 10, away: 200, closes: 100 }]);
  expect((await findings(event))[0]).toMatchObject({ topic: "reach", codes: ["33"] });
  expect(clearingAnswer(event, await checkOf(event)).text).toContain("forbid");
});

test("a walker who can reach nothing, and a window that changes nothing, are reported", async () => {
  const event = star([{ ...rich, closes: 590 }, poor], { field: [{ name: "Walker", factor: 2 }] });
  const headlines = (await findings(event)).map(({ headline }) => headline);
  expect(headlines).toContain("Walker has little to choose from.");
  expect(headlines).toContain("Even Walker collects only 0% of the points.");
  expect(headlines).toContain("No single window costs the best route a point.");
  expect(timingAnswer(event, await checkOf(event)).text).toBe(
    "0 of 1 window shape the best route. Finishing late does not pay.",
  );
});

test("a cost measured from an unproven best route is not proven", async () => {
  const event = star([rich, poor]);
  const proven = await checkOf(event);
  const check = { ...proven, best: { ...proven.best, status: "best-found", upperBound: 70 } };
  expect(findingsOf(event, legsOf(event), check, style).find(({ topic }) => topic === "worth").isProven).toBe(
    false,
  );
});

test("nothing is found from answers that have not arrived", async () => {
  const event = star([rich, poor]);
  const { best, totalPoints, controls } = await checkOf(event);
  const pieces = {
    best,
    totalPoints,
    controls,
    field: [],
    limits: [],
    windows: [],
    bonuses: [],
    caps: [],
    unusedWindows: [],
    isComplete: false,
  };
  expect(findingsOf(event, legsOf(event), pieces, style)).toEqual([]);
  expect([isInspected(event, pieces), isInspected(event, await checkOf(event))]).toEqual([false, true]);
});

test("the curve of scores leaves out a limit with no route, and makes room below 0", () => {
  const limits = [null, { score: -20 }, { score: 30 }].map((solution, at) => ({
    timeLimit: at * 60,
    solution,
  }));
  expect(limitCurve({ limits, totalPoints: 80 })).toMatchObject([
    { across: 0, up: 0 },
    { across: 1, up: 0.5 },
  ]);
});

test("a long list is cut short, and only the whole is 100%", () => {
  expect(listed([..."abcdefghi"])).toBe("a, b, c, d, e, f and 3 others");
  expect(percent(999, 1000)).toBe("99%");
});
