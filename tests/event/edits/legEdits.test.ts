import { expect, test } from "vitest";
import { markLegsMoved, setLegs } from "../../../src/event/edits/legEdits";
import { eventToJson } from "../../../src/formats/eventJson";
import { twoControls } from "../../support/twoControls";

test("types, closes and clears legs one direction at a time", () => {
  const event = twoControls();
  const changed = setLegs(event, [
    { from: "S", to: "31", seconds: 99 },
    { from: "S", to: "32", seconds: null },
    { from: "32", to: "S", seconds: undefined },
    { from: "32", to: "31", seconds: undefined },
  ]);
  expect(eventToJson(changed).legs).toEqual({ S: { 31: 99, 32: null }, 31: { S: 150, 32: 170 } });
  expect(changed.legs.get("31")).toBe(event.legs.get("31"));
  expect(event).toEqual(twoControls());
});

test("marks the typed times to and from a place, but not a closed leg", () => {
  expect(eventToJson(markLegsMoved(twoControls(), "31")).movedLegs).toEqual({ S: ["31"], 31: ["S", "32"] });
});

test("a leg that is typed anew loses its mark", () => {
  const retyped = setLegs(markLegsMoved(twoControls(), "31"), [{ from: "S", to: "31", seconds: 180 }]);
  expect(eventToJson(retyped).movedLegs).toEqual({ 31: ["S", "32"] });
});
