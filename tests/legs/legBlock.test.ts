import { expect, it } from "vitest";
import { setLegs } from "../../src/event/edits/legEdits";
import { movePlace } from "../../src/event/edits/placeEdits";
import { emptyEvent, type TimeOEvent } from "../../src/event/event";
import { confirmed, legsInBlock, movedLegsOf, reversed } from "../../src/legs/legBlock";
import { enterLegs, parseLegEntry } from "../../src/legs/legEntry";
import { legsOf } from "../support/measured";

const event = setLegs(
  {
    ...emptyEvent("Legs", { x: 0, y: 0 }),
    controls: [
      { code: "31", points: 10, position: { x: 1000, y: 0 } },
      { code: "32", points: 10, position: { x: 0, y: 1000 } },
    ],
  },
  [
    { from: "S", to: "31", seconds: 100 },
    { from: "31", to: "S", seconds: 200 },
    { from: "31", to: "32", seconds: null },
  ],
);
const blockOf = (of: TimeOEvent, [from, to]: number[], [lastFrom, lastTo] = [from, to]) =>
  legsInBlock(of, legsOf(of), [
    { from: lastFrom, to: lastTo },
    { from, to },
  ]);

it("has no leg from a place to itself in a block", () => {
  expect(blockOf(event, [0, 0], [1, 1]).map(({ from, to }) => `${from}>${to}`)).toEqual(["S>31", "31>S"]);
});

it("copies one leg over the way back, an estimate too", () => {
  expect(reversed(event, blockOf(event, [0, 1]))).toEqual([{ from: "31", to: "S", seconds: 100 }]);
  // A kilometre at 480 s, and 10 s to punch.
  expect(reversed(event, blockOf(event, [0, 2]))).toEqual([{ from: "32", to: "S", seconds: 490 }]);
});

it("mirrors a whole grid without swapping legs that are typed both ways", () => {
  expect(reversed(event, blockOf(event, [0, 0], [2, 2]))).toEqual([{ from: "32", to: "31", seconds: null }]);
});

it("confirms a moved leg, keeping its time and the other marks", () => {
  const moved = movePlace(event, "31", { x: 900, y: 0 });
  const after = enterLegs(moved, confirmed(blockOf(moved, [0, 1])));
  expect(after.legs).toEqual(event.legs);
  expect(movedLegsOf(after, legsOf(after))).toEqual([{ from: 1, to: 0 }]);
});

it("leaves nothing to undo when an estimate is cleared", () => {
  expect(enterLegs(event, [{ from: "S", to: "32", seconds: undefined }])).toBe(event);
});

it("reads a time, x or nothing as a leg, and refuses 0", () => {
  expect(["3", "X", "closed", " "].map(parseLegEntry)).toEqual([180, null, null, undefined]);
  expect(() => parseLegEntry("0:00")).toThrow("at least 1 second");
});
