import { expect, test } from "vitest";
import { removeGround, setGround } from "../../src/event/edits/groundEdits";
import { removeLearned, setLearned } from "../../src/event/edits/learnedEdits";
import { movePlace, removePlaces, renamePlace } from "../../src/event/edits/placeEdits";
import { learnedLossFollowsEvent } from "../../src/features/legs/learnedLossFollowsEvent";
import { readEventText, writeEventText } from "../../src/formats/eventJson";
import { exportEvent } from "../../src/formats/export/exportEvent";
import { importFiles } from "../../src/formats/import/importFiles";
import { exportNotes } from "../../src/formats/export/exportNotes";
import { readEventFragment, writeEventFragment } from "../../src/formats/link/eventLink";
import { withCarriedWays } from "../../src/formats/link/withCarriedWays";
import { basisOf, legErrors } from "../../src/insight/likely/legErrors";
import { fitRunner } from "../../src/legs/fitRunner";
import { legSource } from "../../src/legs/legSource";
import { edit, redo, showEvent, undo, useEventStore } from "../../src/session/eventStore";
import { dismissNotice, useNoticeStore } from "../../src/session/noticeStore";
import { legSeconds } from "../support/eventAt";
import { lakeEvent, lakeGround, linkedLakeEvent } from "../support/groundEvent";
import { learnedEvent, learnedJson } from "../support/learnedEvent";
import { legsOf } from "../support/measured";

const event = learnedEvent();
const { learned } = learnedJson;
const legNames = (changed) => changed.learned.legs.map(({ from, to }) => `${from}-${to}`);

test("a leg's time is the first of typed, learned and estimated", () => {
  const typed = learnedEvent({ legs: { S: { 31: 99 }, 32: { S: null } } });
  expect([...legsOf(typed).seconds]).toEqual([
    Infinity,
    99,
    440,
    165,
    Infinity,
    222,
    Infinity,
    413,
    Infinity,
  ]);
  const sources = [legSource(typed, "S", "31"), legSource(typed, "31", "32"), legSource(typed, "31", "S")];
  expect(sources).toEqual(["typed", "results", "straight"]);
});

test("a learned leg follows the pace, and needs no position", () => {
  expect(legSeconds(learnedEvent({ runner: { pace: 750 }, start: { code: "S" } }), "31", "32")).toBe(333);
  expect(legSeconds(learnedEvent({ start: { code: "S" } }), "S", "31")).toBe(111);
});

test("learned legs follow a new code, and go with a place that is removed or moved", () => {
  const renamed = renamePlace(event, "32", "__proto__");
  expect(legsOf(renamed).seconds).toEqual(legsOf(event).seconds);
  expect(legNames(removePlaces(event, ["31"]))).toEqual(["32-S"]);
  const moved = movePlace(event, "32", { x: 0, y: 500 });
  expect([legNames(moved), moved.learned.places]).toEqual([["S-31"], []]);
});

test("the user is told once of the legs that a move drops", () => {
  const texts = () => useNoticeStore.getState().notices.map(({ text }) => text);
  showEvent("learned", event);
  const stop = useEventStore.subscribe(learnedLossFollowsEvent);
  edit("Move", (open) => movePlace(open, "32", { x: 0, y: 500 }));
  expect(texts()).toEqual(["Moving 32 dropped 2 learned legs. Undo brings back what was learned."]);
  dismissNotice("learned-legs");
  undo();
  redo();
  edit("Move", (open) => movePlace(open, "32", { x: 0, y: 600 }));
  edit("Remove", (open) => removePlaces(open, ["31"]));
  stop();
  expect(texts()).toEqual([]);
});

test.each([500, 750])(
  "gaining and losing a ground leaves the learned times at pace %i as they are",
  (pace) => {
    const before = learnedEvent({ runner: { pace } });
    const read = setGround(before, lakeGround);
    for (const changed of [read, removeGround(read)]) {
      expect(legSeconds(changed, "31", "32")).toBe(legSeconds(before, "31", "32"));
      expect(changed.learned).toMatchObject({ caution: 1, places: [] });
    }
    expect(basisOf(read, "31", "S")).toBe("map");
  },
);

test("a learning sets the runner and the speeds, and a link gives the same times", async () => {
  const legs = [{ from: lakeEvent.start.code, to: lakeEvent.controls[0].code, seconds: 77, runners: 3 }];
  const runner = { pace: 500, climb: 6, punch: 20 };
  const learning = { learned: { ...learned, legs, places: [] }, runner, speeds: { path: 1.5 } };
  const taught = setLearned(lakeEvent, learning);
  expect([taught.runner, taught.ground.speeds.path]).toEqual([runner, 1.5]);
  expect(setLearned(linkedLakeEvent(), learning).ground.speeds).toEqual(lakeGround.speeds);
  const { ways, seconds } = legsOf(taught);
  const link = await writeEventFragment({ event: withCarriedWays(taught, ways), isBestHidden: false });
  expect(legsOf((await readEventFragment(link)).event).seconds).toEqual(seconds);
});

test("the runner is fitted to what typed legs would take with the learned times and factors", () => {
  const typed = learnedEvent({ legs: { S: { 31: 222, 32: 880 } } });
  expect(fitRunner(typed, legsOf(typed).ways)).toMatchObject({ pace: 1000, miss: 0 });
});

test("a leg that nobody ran keeps its errors but not its bias", () => {
  expect(basisOf(event, "S", "31")).toBe("results");
  expect(legErrors[basisOf(event, "31", "S")]).toEqual({ ...legErrors.straight, bias: 1 });
});

test("a file has one learned leg a line, and is of version 2 only while it has them", () => {
  const text = writeEventText(event);
  expect(text).toContain('\n      { "from": "S", "to": "31", "seconds": 111, "runners": 9 },\n');
  expect(readEventText(text)).toEqual(event);
  expect(writeEventText(removeLearned(event))).toContain('"version": 1');
  expect(exportNotes(event, "gpx").join()).toContain("learned from results");
});

const fileOf = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

test("learned legs stay learned when their exported table is merged back", async () => {
  const table = await exportEvent(event, "legs-csv", { legs: legsOf(event) });
  expect(table).toContain("S,31,0:01:51,learned");
  const merged = await importFiles([fileOf("legs.csv", table)], {}, event);
  expect([merged.event.legs.size, merged.event.learned]).toEqual([0, learned]);
});

test("an import that moves a control says that its learned legs go", async () => {
  const merged = await importFiles([fileOf("moved.csv", "code,x,y\n31,300,0\n32,0,420")], {}, event);
  expect(legNames(merged.event)).toEqual(["S-31"]);
  expect(merged.files[0].notes.map(({ text }) => text).join()).toMatch(/Learned leg times are dropped.*32/);
});

test("in version 1 the field has no effect, and is written back", () => {
  const old = learnedEvent({ version: 1 });
  expect(legSeconds(old, "S", "31")).toBe(150);
  expect(JSON.parse(writeEventText(old))).toMatchObject({ version: 1, learned });
});

const [leg] = learned.legs;
test.each([
  [{ legs: [{ ...leg, to: "99" }] }, '(learned.legs[0].to): Learned leg 1 names "99", but no control'],
  [{ legs: [leg, leg] }, "(learned.legs[1]): The learned leg from S to 31 is listed twice."],
  [{ legs: [{ ...leg, to: "S" }] }, "must join two different places"],
  [{ legs: [{ ...leg, seconds: 0 }] }, "The seconds of leg 1 of the learned times must be at least 1 second"],
  [{ legs: Array(100_001).fill(0) }, "at most 100,000 learned legs"],
  [{ places: [...learned.places, ...learned.places] }, "The learned place 32 is listed twice."],
  [{ pace: 0 }, "The pace of the learned times must be more than 0"],
])("a fault in the learned times is refused with its place and cause (%#)", (change, message) => {
  const text = JSON.stringify({ ...learnedJson, learned: { ...learned, ...change } });
  expect(() => readEventText(text)).toThrow(message);
});
