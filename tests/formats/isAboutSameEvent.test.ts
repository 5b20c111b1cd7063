import { expect, test } from "vitest";
import { isAboutSameEvent } from "../../src/formats/import/previewImport";
import { twoControls } from "../support/twoControls";

const found = (...controls) =>
  twoControls({
    start: { code: "S" },
    controls: controls.map(([code, position]) => ({ code, position, points: 10 })),
    legs: {},
  });

// The open event has 31 at 300, 100 and 32 at 100, 400.
test.each([
  ["a list of its codes", found(["31"], ["32"], ["99"]), true],
  ["a course with one control moved", found(["31", { x: 300, y: 100 }], ["32", { x: 900, y: 0 }]), true],
  ["the same codes elsewhere", found(["31", { x: 0, y: 900 }], ["32", { x: 900, y: 0 }]), false],
  ["the same codes in degrees", found(["31", { lat: 60, lng: 10 }]), false],
  ["other codes", found(["41"], ["42"]), false],
])("tells whether %s belongs to the open event", (_, event, belongs) => {
  expect(isAboutSameEvent(event, twoControls())).toBe(belongs);
});
