import { beforeEach, expect, test, vi } from "vitest";
import { twoControls } from "../support/twoControls";

const jobs = vi.hoisted(() => []);
vi.mock("../../src/worker/solverClient", () => ({
  solverClient: {
    run: (request, options) =>
      new Promise((resolve, reject) => jobs.push({ ...request, ...options, resolve, reject })),
  },
}));

const settle = () => new Promise((resolve) => setTimeout(resolve));
const found = (score, upperBound = score) => ({
  status: score === upperBound ? "optimal" : "best-found",
  score,
  upperBound,
  finishTime: 400,
  visits: ["S", "32", "S"].map((code) => ({ code, points: code === "S" ? 0 : 30 })),
});

let events, search, state;
const setLimit = (timeLimit) =>
  events.edit("Limit", (event) => ({ ...event, rules: { ...event.rules, timeLimit } }));
const isCurrent = () => state().result.event === events.useEventStore.getState().event;

async function answer(solution) {
  await settle();
  jobs.at(-1).resolve(solution);
  await settle();
}

beforeEach(async () => {
  vi.resetModules();
  jobs.length = 0;
  events = await import("../../src/store/eventStore");
  search = await import("../../src/store/search");
  state = (await import("../../src/store/resultStore")).useResultStore.getState;
  events.showEvent("one", twoControls());
  search.startSearching();
  await settle();
});

test("edits cancel the search, and only the latest is searched, from the last route", async () => {
  jobs[0].onProgress(found(30, 50));
  setLimit(700);
  setLimit(800);
  expect(jobs[0].signal.aborted).toBe(true);
  await answer(found(30, 50));
  expect(jobs).toHaveLength(2);
  expect(jobs[1]).toMatchObject({
    seconds: 30,
    lastRoute: ["32"],
    race: { rules: { timeLimit: 800 } },
  });
});

test("a late answer for an older state is not shown as current", async () => {
  jobs[0].onProgress(found(30, 50));
  setLimit(700);
  await answer(found(40));
  expect(state()).toMatchObject({ isSearching: true, result: { solution: { score: 30 } } });
  expect(isCurrent()).toBe(false);
});

test("a new name neither disturbs the search nor makes its answer stale", async () => {
  jobs[0].onProgress(found(30, 50));
  events.edit("Rename", (event) => ({ ...event, name: "Autumn" }));
  expect(isCurrent()).toBe(true);
  await answer(found(40));
  expect(jobs).toHaveLength(1);
  expect(jobs[0].signal.aborted).toBe(false);
  expect(isCurrent()).toBe(true);
});

test("a changed leg is searched again", async () => {
  await answer(found(40));
  events.edit("Legs", (event) => ({ ...event, legs: new Map() }));
  expect(isCurrent()).toBe(false);
  await settle();
  expect(jobs).toHaveLength(2);
});

test("undo brings back a proven route without a search", async () => {
  await answer(found(40));
  setLimit(700);
  await answer(found(50));
  events.undo();
  expect(state()).toMatchObject({ isSearching: false, result: { solution: { score: 40 } } });
  expect(isCurrent()).toBe(true);
});

test("another event starts with no result", async () => {
  await answer(found(40));
  events.showEvent("two", twoControls({ legs: {} }));
  expect(state().result).toBeUndefined();
});

test("searching longer never shows a worse route or bound, and together they can make a proof", async () => {
  search.stopSearch();
  expect(jobs[0].signal.aborted).toBe(true);
  await answer(found(30, 40));
  search.searchLonger();
  await settle();
  expect(jobs[1].seconds).toBe(120);
  jobs[1].onProgress(found(20, 50));
  expect(state().result.solution).toMatchObject({ score: 30, upperBound: 40, status: "best-found" });
  await answer(found(40, 50));
  expect(state().result.solution).toMatchObject({ score: 40, upperBound: 40, status: "optimal" });
});

test("a search that breaks off is restarted once, then waits for the user", async () => {
  for (const attempt of [0, 1]) {
    jobs[attempt].reject(new Error("The background worker failed."));
    await settle();
  }
  expect(jobs).toHaveLength(2);
  expect(state()).toMatchObject({ isSearching: false, failure: "The background worker failed." });
  search.retrySearch();
  await answer(found(40));
  expect(state()).toMatchObject({ failure: undefined, result: { solution: { score: 40 } } });
});

test("the progress is kept through a new name and a longer search, and begins anew with another race", async () => {
  const figures = () => state().result.progress.map(({ score, bound }) => [score, bound]);
  jobs[0].onProgress(found(20, 50));
  events.edit("Rename", (event) => ({ ...event, name: "Autumn" }));
  await answer(found(30, 50));
  search.searchLonger();
  await answer(found(40));
  expect([...new Set(figures().map(String))]).toEqual(["20,50", "30,50", "40,40"]);
  const times = state().result.progress.map(({ seconds }) => seconds);
  expect(times).toEqual(times.toSorted((one, other) => one - other));
  setLimit(700);
  await answer(found(50));
  expect(figures()).toEqual([[50, 50]]);
});

test("a search that rests is still under way, and goes on when it is resumed", async () => {
  await settle();
  search.restSearch();
  expect(jobs[0].signal.aborted).toBe(true);
  await answer(found(30, 50));
  expect([state().isSearching, jobs.length]).toEqual([true, 1]);
  search.resumeSearch();
  await answer(found(40));
  expect([state().isSearching, state().result.solution.score, jobs.length]).toEqual([false, 40, 2]);
});
