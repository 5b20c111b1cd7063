import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { renamePlace } from "../../src/event/edits/placeEdits";
import { planKeyOf } from "../../src/features/plan/planStorage";
import { changePlan, scorePlan, undoPlan, usePlanStore } from "../../src/features/plan/planStore";
import { toggleStop } from "../../src/insight/plan/planEdits";
import { continueAsCopy, edit, showEvent, undo, useEventStore } from "../../src/session/eventStore";
import { useNoticeStore } from "../../src/session/noticeStore";
import { setBestHidden, useViewStore } from "../../src/session/viewStore";
import { wireStores } from "../../src/wireStores";
import { measuredRace } from "../support/measured";
import { twoControls } from "../support/twoControls";

const stored = new Map();
const storage = { getItem: (key) => stored.get(key) ?? null, setItem: (key, text) => stored.set(key, text) };
const stops = () => usePlanStore.getState().plan.stops;
const pick = (...codes) => codes.forEach((code) => changePlan((plan) => toggleStop(plan, code)));
let id;

vi.mock("../../src/jobs/runJob", () => ({ runJob: () => new Promise(() => undefined) }));
wireStores();

beforeEach(({ task }) => {
  vi.stubGlobal("localStorage", storage);
  showEvent((id = task.id), twoControls());
});
afterEach(() => vi.unstubAllGlobals());

test("my plan is scored at my pace, and is no part of the event's history", () => {
  pick("32");
  changePlan((plan) => ({ ...plan, paceFactor: 1.5 }));
  expect(scorePlan(measuredRace(twoControls()), usePlanStore.getState().plan).route).toMatchObject({
    score: 30,
    finishTime: 600,
  });
  expect(useEventStore.getState().past).toEqual([]);
});

test("each event keeps its own plan, and whether its best route is hidden", () => {
  pick("31");
  setBestHidden(true);
  showEvent("another", twoControls());
  expect([stops(), useViewStore.getState().isBestHidden]).toEqual([[], false]);
  showEvent(id, twoControls());
  expect([stops(), useViewStore.getState().isBestHidden]).toEqual([["31"], true]);
});

test("the plan and its history follow a renaming, and the undo of one", () => {
  pick("31", "32");
  edit("Rename", (event) => renamePlace(event, "31", "A"));
  undoPlan();
  expect(stops()).toEqual(["A"]);
  undo();
  expect(stops()).toEqual(["31"]);
});

test("a conflicting copy takes the plan along", () => {
  pick("31");
  edit("Rename", (event) => renamePlace(event, "32", "B"));
  continueAsCopy("copy", useEventStore.getState().event);
  expect(JSON.parse(stored.get(planKeyOf("copy"))).plan.stops).toEqual(["31"]);
});

test("a damaged record gives an empty plan", () => {
  stored.set(planKeyOf("damaged"), '{"plan":{"stops":7}}');
  showEvent("damaged", twoControls());
  expect(stops()).toEqual([]);
});

test("says so when storage refuses, and holds the plan while the page is open", () => {
  vi.stubGlobal("localStorage", undefined);
  pick("31");
  expect(useNoticeStore.getState().notices).toMatchObject([{ tone: "problem" }]);
  showEvent("another", twoControls());
  showEvent(id, twoControls());
  expect(stops()).toEqual(["31"]);
});
