import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { changeFieldRunner } from "../../src/event/edits/fieldEdits";
import { setTimeLimit } from "../../src/event/edits/ruleEdits";
import { twoControls } from "../support/twoControls";

const jobs = vi.hoisted(() => []);
vi.mock("../../src/worker/checkClient", () => ({
  checkClient: {
    run: (request, options) =>
      new Promise((resolve, reject) => jobs.push({ ...request, ...options, resolve, reject })),
  },
}));

let events, checking, state, results, close;
const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const proven = { status: "optimal", score: 40 };
const unproven = { status: "best-found", score: 30 };
const whole = { best: proven, isComplete: true };
const isCurrent = () => state().answer?.event === events.useEventStore.getState().event;

async function mainSays(solution, isSearching = false) {
  results.setState({ result: { event: events.useEventStore.getState().event, solution }, isSearching });
  await settle();
}

async function answer(check) {
  jobs.at(-1).resolve(check);
  await settle();
}

beforeEach(async () => {
  vi.resetModules();
  jobs.length = 0;
  events = await import("../../src/store/eventStore");
  checking = await import("../../src/store/checking");
  state = (await import("../../src/store/checkStore")).useCheckStore.getState;
  results = (await import("../../src/store/resultStore")).useResultStore;
  vi.useFakeTimers();
  events.showEvent("one", twoControls());
  close = checking.startChecking();
});
afterEach(() => vi.useRealTimers());

test("no check is made of stand-in legs, and the old answer is not current meanwhile", async () => {
  await mainSays(proven);
  await answer(whole);
  const fence = {
    kind: "line",
    speed: 0,
    points: [
      { x: 50, y: -50 },
      { x: 50, y: 50 },
    ],
  };
  events.edit("Draw a fence", (event) => ({ ...event, terrain: [fence] }));
  await settle(10_000);
  expect(jobs).toHaveLength(1);
  expect([state().phase, isCurrent()]).toEqual(["waiting", false]);
});

test("the check waits for the main search, and starts from its route", async () => {
  await mainSays(unproven, true);
  expect(jobs).toHaveLength(0);
  await mainSays(proven);
  expect(jobs).toMatchObject([{ best: proven }]);
});

test("beside a long search it starts after a while, and again when that search finds more", async () => {
  await mainSays(unproven, true);
  await settle(3000);
  await answer({ best: unproven, isComplete: true });
  expect(jobs).toHaveLength(1);
  await mainSays(proven);
  expect(state().answer).toBeUndefined();
  expect(jobs[1].best).toBe(proven);
});

test("an edit cancels the check, and its late answer is not taken for current", async () => {
  await mainSays(proven);
  jobs[0].onProgress({ best: proven });
  expect(isCurrent()).toBe(true);
  events.edit("Limit", (event) => setTimeLimit(event, 700));
  expect(jobs[0].signal.aborted).toBe(true);
  await answer(whole);
  expect(isCurrent()).toBe(false);
  await mainSays(proven);
  expect(jobs[1].race.rules.timeLimit).toBe(700);
});

test("a runner's new name keeps the answer, and a new factor does not", async () => {
  await mainSays(proven);
  await answer(whole);
  events.edit("Name", (event) => changeFieldRunner(event, 0, { name: "Elite" }));
  expect(isCurrent()).toBe(true);
  events.edit("Factor", (event) => changeFieldRunner(event, 0, { factor: 0.7 }));
  expect(isCurrent()).toBe(false);
});

test("closing the tab stops the check; it is run again on return, unless it had finished", async () => {
  await mainSays(proven);
  close();
  expect(jobs[0].signal.aborted).toBe(true);
  await answer({ best: proven, isComplete: false });
  expect(state().phase).toBe("off");
  close = checking.startChecking();
  await settle();
  await answer(whole);
  close();
  checking.startChecking();
  await settle(5000);
  expect(jobs).toHaveLength(2);
  expect(state()).toMatchObject({ phase: "ended", answer: { check: whole } });
});

test("a longer check leaves the whole answer on show, even when it is stopped", async () => {
  await mainSays(proven);
  await answer(whole);
  checking.checkAgain();
  await settle();
  expect(jobs[1].seconds).toBe(4 * jobs[0].seconds);
  jobs[1].onProgress({ best: proven });
  checking.stopCheck();
  await answer({ best: proven, isComplete: false });
  expect(state().answer.check).toBe(whole);
});

test("a failure is shown, and the check is not restarted by itself", async () => {
  await mainSays(proven);
  jobs[0].reject(new Error("The background worker failed."));
  await settle(5000);
  expect(state()).toMatchObject({ phase: "ended", failure: "The background worker failed." });
  expect(jobs).toHaveLength(1);
});
