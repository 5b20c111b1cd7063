import { expect, it } from "vitest";
import { pointsFromCodes } from "../../../src/event/edits/pointsFromCodes";
import { emptyEvent, type TimeOEvent } from "../../../src/event/event";

const withCodes = (...codes: string[]) => ({
  ...emptyEvent("Codes"),
  controls: codes.map((code) => ({ code, points: 7 })),
});
const pointsOf = ({ controls }: TimeOEvent) => controls.map(({ points }) => points);
const event = withCodes("57", "104", "A60", "Oak");

it("rounds codes down or up to tens, and leaves a code without a number alone", () => {
  expect(pointsOf(pointsFromCodes(event, "tens-down"))).toEqual([50, 100, 60, 7]);
  expect(pointsOf(pointsFromCodes(event, "tens-up"))).toEqual([60, 110, 60, 7]);
});

it("changes only the controls that are named", () => {
  expect(pointsOf(pointsFromCodes(event, "tens-down", ["104"]))).toEqual([7, 100, 7, 7]);
  expect(pointsFromCodes(event, "tens-down", ["Oak"])).toBe(event);
});

it("names a control that would pass the limit", () => {
  expect(() => pointsFromCodes(withCodes("100001"), "tens-up")).toThrow(/100001.*100,000 points/);
});
