import { expect, test } from "vitest";
import {
  addControl,
  changeControls,
  changePlaces,
  movePlace,
  placeFinish,
  removePlaces,
  renamePlace,
} from "../../../src/event/edits/placeEdits";
import { eventToJson } from "../../../src/formats/eventJson";
import { twoControls } from "../../support/twoControls";

const spot = { x: 5, y: 5 };

test("a new control takes the first free code from 31 and the points of the last", () => {
  expect(addControl(twoControls(), spot).controls.at(-1)).toEqual({ code: "33", points: 30, position: spot });
  expect(addControl(removePlaces(twoControls(), ["31"])).controls.at(-1).code).toBe("31");
});

test("a removed control takes its legs along, and the start stays", () => {
  const event = removePlaces(twoControls(), ["S", "31"]);
  expect(event.controls.map(({ code }) => code)).toEqual(["32"]);
  expect(eventToJson(event).legs).toEqual({ S: { 32: 200 }, 32: { S: 200 } });
});

test("a renamed control keeps its legs and their marks", () => {
  const json = eventToJson(renamePlace(movePlace(twoControls(), "32", spot), "32", "B"));
  expect(json.legs).toEqual({ S: { 31: 180, B: 200 }, 31: { S: 150, B: 170 }, B: { S: 200, 31: null } });
  expect(json.movedLegs).toEqual({ S: ["B"], 31: ["B"], B: ["S"] });
});

test("a new code must be free and not empty", () => {
  expect(() => renamePlace(twoControls(), "31", "S")).toThrow("already in use");
  expect(() => renamePlace(twoControls(), "31", " ")).toThrow("cannot be empty");
});

test("placing a control for the first time does not mark its legs", () => {
  const unplaced = twoControls({ controls: [{ code: "31", points: 1 }], legs: { S: { 31: 60 } } });
  const placed = movePlace(unplaced, "31", spot);
  expect(placed.controls[0].position).toEqual(spot);
  expect(placed.movedLegs.size).toBe(0);
});

test("putting a control down where it stood is no edit", () => {
  const event = twoControls();
  expect(movePlace(event, "31", { x: 300, y: 100 })).toBe(event);
});

test("changes several places at once, and clears a field given as undefined", () => {
  const changed = changeControls(twoControls(), ["31", "32"], { points: 5, opens: undefined });
  const { start, controls } = eventToJson(changePlaces(changed, ["S", "32"], { height: 12 }));
  expect(start.height).toBe(12);
  expect(controls).toEqual([
    { code: "31", points: 5, closes: 300, position: { x: 300, y: 100 } },
    { code: "32", points: 5, height: 12, position: { x: 100, y: 400 } },
  ]);
});

test("a finish takes a free code, is moved when placed again, and can be removed", () => {
  const event = placeFinish(placeFinish(renamePlace(twoControls(), "32", "F")), spot);
  expect(event.finish).toEqual({ code: "F1", position: spot });
  expect(removePlaces(event, ["F1"]).finish).toBeUndefined();
});
