import { expect, test } from "vitest";
import { asCourse } from "../../../src/event/courses";
import { timeStyleOf } from "../../../src/event/times";
import { eventFromJson } from "../../../src/formats/eventJson";
import { checkCourse } from "../../../src/insight/check/checkCourse";
import { findingsOf } from "../../../src/insight/findings/findingsOf";
import { rulesAnswer } from "../../../src/insight/findings/ruleFindings";
import { shareAnswer } from "../../../src/insight/findings/shortAnswers";
import { legsOf, measuredRace } from "../../support/measured";
import { starJson } from "../../support/mixedEvents";
import { linearSolver } from "../../support/solveEvent";

const star = (controls, changes) => eventFromJson(starJson(controls, changes));
const checkOf = (event) => checkCourse(measuredRace(event), { field: event.field, linearSolver });

async function about(event, topic, ofEvent?) {
  const findings = findingsOf(
    event,
    legsOf(event),
    await checkOf(event),
    timeStyleOf(undefined, false),
    ofEvent,
  );
  return findings.find((finding) => finding.topic === topic);
}

// In 10:00 there is time for the rich control, or for both the others.
const rich = { code: "31", points: 100, away: 290 };
const [near, other] = ["32", "33"].map((code) => ({ code, points: 20, away: 140 }));
const pair = { name: "Pair", controls: ["32", "33"], bonus: 30 };

test("a bonus that never pays is given with its shortfall, and its fix makes it pay", async () => {
  const event = star([rich, near, other], { groups: [pair] });
  const finding = await about(event, "bonus");
  expect(finding).toMatchObject({
    headline: "The bonus for Pair never pays.",
    codes: ["32", "33"],
    isProven: true,
  });
  expect(finding.advice).toContain("is 30 points behind; a bonus of 70 would pay.");
  const mended = finding.fixes[0].apply(event);
  expect([await about(mended, "bonus"), (await checkOf(mended)).best.score]).toEqual([undefined, 110]);
  expect(rulesAnswer(mended, await checkOf(mended))).toEqual({
    text: "The bonus is on a best route.",
    isProven: true,
  });
});

test("a bonus that only a faster runner earns is no finding", async () => {
  const field = [{ name: "Elite", factor: 0.5 }];
  expect(await about(star([rich, near, other], { groups: [pair], field }), "bonus")).toBeUndefined();
});

test("a bonus whose windows clash cannot be earned", async () => {
  const event = star(
    [near, other].map((control) => ({ ...control, closes: 200 })),
    { groups: [pair] },
  );
  expect(await about(event, "bonus")).toMatchObject({
    severity: "fault",
    headline: "The bonus for Pair cannot be earned at the event’s pace.",
  });
});

test("a course that leaves out one of a group is told that it has lost the bonus", async () => {
  const courses = [
    { name: "Short", controls: { 33: null } },
    { name: "Far", controls: { 32: null, 33: null } },
  ];
  const whole = star([rich, near, other], { groups: [pair], courses });
  const [short, far] = await Promise.all(
    whole.courses.map((course) =>
      about(asCourse(whole, course), "lost-bonus", { whole, course: course.name }),
    ),
  );
  expect(short.headline).toBe("The bonus for Pair cannot be earned on this course.");
  expect([short.advice, far]).toEqual([expect.stringContaining("leaves out 33."), undefined]);
});

test("an early bonus is out of reach without a whole minute in hand; within reach, clearing is no fault", async () => {
  const rules = { earlyBonusPerMinute: 5 };
  const finding = await about(star([near, other], { rules }), "early-bonus");
  expect([finding.isProven, finding.advice]).toEqual([true, expect.stringContaining("that takes 9:20")]);
  const event = star([near], { rules });
  expect([await about(event, "early-bonus"), await about(event, "clearing")]).toEqual([undefined, undefined]);
  expect(shareAnswer(await checkOf(event)).text).toBe(
    "The best route scores 20 of 20 points, or 100%, and 25 for finishing early.",
  );
});

test("a cap is idle where nobody has time for more than it lets count", async () => {
  const capped = (countBest) =>
    star([rich, near, other], { groups: [{ name: "All", controls: ["31", "32", "33"], countBest }] });
  expect((await about(capped(2), "cap")).headline).toBe("Counting only the best 2 of All holds nobody back.");
  const event = { ...capped(2), field: [{ name: "Elite", factor: 0.5 }] };
  expect(await about(event, "cap")).toBeUndefined();
  expect((await about(event, "clearing")).headline).toMatch(/^Elite can collect all that counts in/);
});

test("windows that cannot be used, or that others cover, are named", async () => {
  const windows = [{ closes: 60 }, { opens: 100, closes: 400 }, { opens: 200, closes: 300, points: 10 }];
  expect(await about(star([{ ...near, windows }]), "unused-windows")).toMatchObject({
    headline: "2 windows of 32 never matter.",
    advice: expect.stringContaining(
      "Window 1 of 32 (until 1:00) closes before the fastest runner can get there. Window 3 of 32 (3:20–5:00) gives no more",
    ),
  });
});

test("the fix for a long wait opens the window that is waited for", async () => {
  const event = star([{ ...near, windows: [{ closes: 150 }, { opens: 400, points: 50 }] }]);
  const [fix] = (await about(event, "waiting")).fixes;
  expect(fix.apply(event).controls[0].windows).toEqual([{ closes: 150 }, { opens: 120, points: 50 }]);
});

test("what a compulsory control costs is told, and that the rich one no longer fits", async () => {
  const event = star([rich, { ...near, compulsory: true }, other], { rules: { cutoff: 600 } });
  expect(await about(event, "compulsory")).toMatchObject({
    headline: "The compulsory control costs 60 points.",
    codes: ["32"],
  });
  expect((await about(event, "reach")).advice).toContain("punches the compulsory controls too");
});

test("a runner of the field who has no legal route is told why", async () => {
  const field = [
    { name: "Typical", factor: 1 },
    { name: "Walker", factor: 1.5 },
  ];
  const event = star(
    [near, other].map((control) => ({ ...control, compulsory: true })),
    { field, rules: { cutoff: 700 } },
  );
  expect(await about(event, "field")).toMatchObject({
    headline: "Walker has no legal route.",
    advice: expect.stringContaining(
      "Compulsory controls 32 and 33 cannot both be punched before the cutoff at 11:40.",
    ),
  });
});

test("a floor at zero that swallows a runner's penalty is pointed out", async () => {
  const field = [{ name: "Walker", factor: 2 }];
  const controls = [{ ...rich, compulsory: true }];
  expect(await about(star(controls, { field, rules: { neverNegative: true } }), "floor")).toMatchObject({
    headline: "Walker scores 0 however late.",
    advice: expect.stringContaining("9:20 late, for a penalty of 1000 against 100 points"),
  });
  expect(await about(star(controls, { field }), "floor")).toBeUndefined();
});
