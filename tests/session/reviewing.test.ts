import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { changeControls, movePlace } from "../../src/event/edits/placeEdits";
import { removeResults, setResults } from "../../src/event/edits/resultEdits";
import { setTimeLimit } from "../../src/event/edits/ruleEdits";
import { twoControls } from "../support/twoControls";
import { answer, derivedPage, fence, found, settle } from "./derivedPage";

const ran = (name, ...codes) => ({
  name,
  status: "finished",
  punches: codes.map((code, index) => ({ code, time: 100 * (index + 1) })),
  finishTime: 400,
});
const results = { format: "A table", runners: [ran("Bo", "31"), ran("Ada", "31", "32")] };
const splits = { factors: [1, 0.9] };
const part = { splits, best: new Map([[1, found(30, 50)]]) };
const whole = { splits, best: new Map([1, 0.9].map((factor) => [factor, found(40)])) };

let page, close;
const state = () => page.derived().review;
const review = () => state().value.review;
const jobs = () => page.jobsOf("review");
const reply = (news) => answer(jobs().at(-1), news);

async function edit(change) {
  page.edit("An edit", change);
  await settle();
}

beforeEach(async () => {
  page = await derivedPage(setResults(twoControls(), results));
  page = { ...page, ...(await import("../../src/session/derived/reviewing")) };
  vi.useFakeTimers();
  close = page.wantReview();
  await settle();
});
afterEach(() => vi.useRealTimers());

test("the ranking is there at once, and stays the same object while the rest fills in", async () => {
  const { ranking } = review();
  expect(ranking.map(({ result, place }) => [place, result.name])).toEqual([
    [1, "Ada"],
    [2, "Bo"],
  ]);
  jobs()[0].onProgress(part);
  expect([state().status, review().best]).toEqual(["running", part.best]);
  await reply(whole);
  expect([state().status, review().best]).toEqual(["done", whole.best]);
  expect(review().ranking).toBe(ranking);
});

test("it runs until its last user has gone, and goes on from what it had when one comes back", async () => {
  const closeOther = page.wantReview();
  jobs()[0].onProgress(part);
  close();
  expect(jobs().map(({ signal }) => signal.aborted)).toEqual([false]);
  closeOther();
  expect(jobs()[0].signal.aborted).toBe(true);
  await reply(part);
  await edit((event) => ({ ...event, name: "Renamed" }));
  expect(jobs()).toHaveLength(1);
  page.wantReview();
  await settle();
  expect(jobs()[1].input.earlier).toMatchObject(part);
});

test("a finished review outlasts a closed tab, a new name, a description and an undone edit", async () => {
  await reply(whole);
  close();
  page.wantReview();
  await edit((event) => ({ ...event, name: "Renamed" }));
  await edit((event) => changeControls(event, ["31"], { description: "Boulder" }));
  expect(jobs()).toHaveLength(1);
  await edit((event) => setTimeLimit(event, 700));
  page.undo();
  expect(state().value.event).toBe(page.event());
  expect([state().status, review().best]).toEqual(["done", whole.best]);
});

test.each([
  ["a time limit", (event) => setTimeLimit(event, 300)],
  ["points", (event) => changeControls(event, ["31"], { points: 70 })],
  ["a moved control", (event) => movePlace(event, "31", { x: 10, y: 300 })],
  ["other results", (event) => setResults(event, { ...results, runners: [ran("Cy", "32")] })],
])("after %s nothing of the older review is shown, even if it answers late", async (_, change) => {
  jobs()[0].onProgress(part);
  await edit(change);
  await answer(jobs()[0], whole);
  expect(state().value.event).toBe(page.event());
  expect([review().splits, review().best.size]).toEqual([undefined, 0]);
  expect(jobs()[1].input).toMatchObject({ event: page.event(), earlier: undefined });
});

test("while the legs are being measured there is a ranking, but no search", async () => {
  await reply(whole);
  await edit((event) => ({ ...event, terrain: [fence] }));
  expect([state().status, review().ranking.length, jobs().length]).toEqual(["waiting", 2, 1]);
});

test("a stopped review stays stopped, goes on for as long, and searches longer once its time has run out", async () => {
  page.stopReview();
  await reply(part);
  close();
  page.wantReview();
  expect(state()).toMatchObject({ status: "done", wasStopped: true });
  page.reviewAgain();
  await settle();
  await reply(part);
  page.reviewAgain();
  await settle();
  expect(jobs().map(({ input }) => [input.seconds, input.earlier?.best])).toEqual([
    [60, undefined],
    [60, part.best],
    [240, part.best],
  ]);
});

test("a failure keeps the ranking, and can be tried again", async () => {
  for (const attempt of [0, 1]) {
    jobs()[attempt].reject(new Error("Out of memory."));
    await settle();
  }
  expect(state()).toMatchObject({ status: "failed", failure: "Out of memory." });
  expect(review().ranking).toHaveLength(2);
  page.reviewAgain();
  await settle();
  await reply(whole);
  expect([state().status, state().failure]).toEqual(["done", undefined]);
});

test("totals need no job, and removed results leave no review", async () => {
  await reply(whole);
  const runners = [{ name: "Di", status: "finished", official: { score: 90 } }];
  await edit((event) => setResults(event, { format: "Totals", runners }));
  expect([state().status, review().ranking[0].score, jobs().length]).toEqual(["done", 90, 1]);
  await edit(removeResults);
  expect(state().value).toBeUndefined();
});
