import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { changeFieldRunner } from "../../src/event/edits/runnerFieldEdits";
import { setTimeLimit } from "../../src/event/edits/ruleEdits";
import { twoControls } from "../support/twoControls";
import { answer, derivedPage, fence, found, settle } from "./derivedPage";

let page, close;
const proven = found(40);
const unproven = found(30, 50);
const whole = { best: proven, isComplete: true };
const state = () => page.derived().check;
const checks = () => page.jobsOf("check");
const isCurrent = () => state().value?.event === page.event();
const reply = (check) => answer(checks().at(-1), check);

async function mainSays(solution, isSearching = false) {
  await settle();
  const search = page.jobsOf("solve").at(-1);
  if (isSearching) search.onProgress(solution);
  else search.resolve(solution);
  await settle();
}

beforeEach(async () => {
  page = await derivedPage(twoControls());
  vi.useFakeTimers();
  close = page.wantCheck();
});
afterEach(() => vi.useRealTimers());

test("no check is made of provisional legs, and the old answer is not current meanwhile", async () => {
  await mainSays(proven);
  await reply(whole);
  page.edit("Draw a fence", (event) => ({ ...event, terrain: [fence] }));
  await settle(10_000);
  expect(checks()).toHaveLength(1);
  expect([state().status, isCurrent()]).toEqual(["waiting", false]);
});

test("the check waits for the main search, and starts from its route", async () => {
  await mainSays(unproven, true);
  expect(checks()).toHaveLength(0);
  await mainSays(proven);
  expect(checks()).toMatchObject([{ input: { best: proven } }]);
});

test("beside a long search it starts after a while, and again when that search finds more", async () => {
  await mainSays(unproven, true);
  await settle(3000);
  await reply({ best: unproven, isComplete: true });
  expect(checks()).toHaveLength(1);
  await mainSays(proven);
  expect(state().value).toBeUndefined();
  expect(checks()[1].input.best).toEqual(proven);
});

test("an edit cancels the check, and its late answer is not taken for current", async () => {
  await mainSays(proven);
  checks()[0].onProgress({ best: proven });
  expect(isCurrent()).toBe(true);
  page.edit("Limit", (event) => setTimeLimit(event, 700));
  expect(checks()[0].signal.aborted).toBe(true);
  await reply(whole);
  expect(isCurrent()).toBe(false);
  await mainSays(proven);
  expect(checks()[1].input.race.rules.timeLimit).toBe(700);
});

test("a runner's new name keeps the answer, and a new factor does not", async () => {
  await mainSays(proven);
  await reply(whole);
  page.edit("Name", (event) => changeFieldRunner(event, 0, { name: "Elite" }));
  expect(isCurrent()).toBe(true);
  page.edit("Factor", (event) => changeFieldRunner(event, 0, { factor: 0.7 }));
  expect(isCurrent()).toBe(false);
});

test("closing the tab stops the check; it is run again on return, unless it had finished", async () => {
  await mainSays(proven);
  close();
  expect(checks()[0].signal.aborted).toBe(true);
  await reply({ best: proven, isComplete: false });
  expect(state().status).toBe("waiting");
  close = page.wantCheck();
  await settle();
  await reply(whole);
  close();
  page.wantCheck();
  await settle(5000);
  expect(checks()).toHaveLength(2);
  expect(state()).toMatchObject({ status: "done", value: { check: whole } });
});

test("a longer check leaves the whole answer on show, even when it is stopped", async () => {
  await mainSays(proven);
  await reply(whole);
  page.checkAgain();
  await settle();
  expect(checks()[1].input.seconds).toBe(4 * checks()[0].input.seconds);
  checks()[1].onProgress({ best: proven });
  page.stopCheck();
  await reply({ best: proven, isComplete: false });
  expect(state().value.check).toBe(whole);
});

test("a check that breaks off twice shows the failure, and waits for the user", async () => {
  await mainSays(proven);
  for (const attempt of [0, 1]) {
    checks()[attempt].reject(new Error("The background worker failed."));
    await settle(5000);
  }
  expect(state()).toMatchObject({ status: "failed", failure: "The background worker failed." });
  expect(checks()).toHaveLength(2);
});
