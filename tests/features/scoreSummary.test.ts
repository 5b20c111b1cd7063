import { expect, test } from "vitest";
import { timeStyleOf } from "../../src/event/times";
import { describeScore } from "../../src/features/score/scoreSummary";
import { legsOf, measuredRace } from "../support/measured";
import { ruledEvent } from "../support/ruledEvent";
import { twoControls } from "../support/twoControls";

const style = timeStyleOf(undefined, false);
const proven = {
  status: "optimal",
  score: 40,
  points: 50,
  bonus: 0,
  penalty: 10,
  finishTime: 610,
  upperBound: 40,
};
const unproven = (score, upperBound) => ({ ...proven, status: "best-found", score, upperBound });
const resultOf = (event, solution) => ({ event, legs: legsOf(event), race: measuredRace(event), solution });
const card = (solution, { event = twoControls(), legs = { status: "done" }, ...state } = {}) =>
  describeScore(
    event,
    { legs, solution: { status: "done", value: resultOf(event, solution), ...state } },
    style,
  );

test("a proven route shows its points, penalty and finish", () => {
  expect(card(proven)).toMatchObject({
    headline: "40",
    detail: "50 − 10 late · back at 10:10",
    verdict: { text: "Proven best" },
  });
});

test("a search shows its score and its bound", () => {
  expect(card(unproven(480, 520), { status: "running" }).verdict.text).toBe(
    "Searching: 480 so far, at most 520",
  );
});

test.each([
  [480, 520, "8%"],
  [9999, 10_000, "1%"],
  [-30, -10, "20 points"],
  [0, 1, "1 point"],
])("a score of %i under a bound of %i is at most %s short", (score, bound, short) => {
  expect(card(unproven(score, bound)).verdict.text).toBe(`Best found, at most ${short} short`);
});

test("the proof for an older state is not claimed for the new one", () => {
  const summary = card(proven, { value: resultOf(twoControls(), proven), status: "running" });
  expect(summary).toMatchObject({ isStale: true, verdict: { text: "Searching…" } });
});

test("no legal route comes with the reason", () => {
  const finish = { code: "F" };
  expect(card(null, { event: twoControls({ finish }) }).detail).toContain(
    "No legs lead from the start to the finish",
  );
  const rules = { timeLimit: 60, penaltyPerMinute: 1, cutoff: 120 };
  const event = twoControls({ finish, rules, legs: { S: { 31: 100 }, 31: { F: 50 } } });
  expect(card(null, { event }).detail).toContain("The earliest finish is 2:30, past the cutoff at 2:00");
});

test("an event without controls, or without legs, says what to do next", () => {
  expect(card(proven, { event: twoControls({ controls: [], legs: {} }) }).detail).toContain("Add controls");
  const stay = { ...proven, score: 0, finishTime: 0 };
  const event = twoControls({ start: { code: "S" }, legs: {} });
  expect(card(stay, { event }).detail).toContain("No leg leaves the start yet");
});

const pond = {
  kind: "area",
  speed: 0,
  points: [
    { x: -20, y: -20 },
    { x: 40, y: -20 },
    { x: -20, y: 40 },
  ],
};

test("until the legs are measured the old score is stale, and a failure says why", () => {
  const state = { value: resultOf(twoControls(), proven), status: "waiting" };

  expect(card(proven, { ...state, legs: { status: "running" } })).toMatchObject({
    isStale: true,
    verdict: { text: "Working out legs…" },
  });
  expect(
    card(proven, { ...state, legs: { status: "failed", failure: "Out of memory" } }).verdict,
  ).toMatchObject({
    kind: "unmeasured",
    explanation: "Out of memory",
  });
});

test("a start in a lake is named as the reason for staying there", () => {
  const event = twoControls({ terrain: [pond], legs: {} });
  expect(card({ ...proven, score: 0, finishTime: 0 }, { event }).detail).toMatch(/cuts the start off/);
});

test("a bonus stands apart, so that the sum can be followed", () => {
  expect(card({ ...proven, bonus: 20 }).detail).toBe("30 + 20 bonus − 10 late · back at 10:10");
});

test("without a legal route, the compulsory control that is the cause is named", () => {
  const event = {
    ...ruledEvent,
    controls: ruledEvent.controls.with(0, { ...ruledEvent.controls[0], closes: 30 }),
  };
  expect(card(null, { event })).toMatchObject({
    headline: "No legal route",
    detail: "Compulsory control 31 cannot be punched.",
  });
});

test("a search that ends with neither a legal route nor a proof says that, and may go on", () => {
  const older = resultOf(twoControls(), proven);
  expect(card(undefined, { status: "failed", failure: "…", isUndecided: true, value: older })).toMatchObject({
    headline: "No legal route yet",
    verdict: { kind: "unproven", text: "Not settled" },
  });
});
