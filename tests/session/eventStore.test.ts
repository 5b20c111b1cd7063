import { beforeEach, expect, test } from "vitest";
import { changeControls } from "../../src/event/edits/placeEdits";
import { InputError } from "../../src/event/InputError";
import { edit, redo, showEvent, undo, useEventStore } from "../../src/session/eventStore";
import { twoControls } from "../support/twoControls";

const change31 = (change) => edit("Change 31", (event) => changeControls(event, ["31"], change));
const points = () => useEventStore.getState().event.controls[0].points;

beforeEach(() => showEvent("one", twoControls()));

test("undo and redo step through the edits, and a new edit ends what could be redone", () => {
  change31({ points: 1 });
  change31({ points: 2 });
  undo();
  undo();
  expect(points()).toBe(20);
  redo();
  expect(points()).toBe(1);
  change31({ points: 3 });
  redo();
  expect(points()).toBe(3);
});

test("an edit that would break the event changes nothing", () => {
  const before = useEventStore.getState();
  expect(() => change31({ closes: 10 })).toThrow(InputError);
  expect(useEventStore.getState()).toBe(before);
});
