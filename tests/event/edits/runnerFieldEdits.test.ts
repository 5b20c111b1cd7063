import { expect, test } from "vitest";
import { checkEvent } from "../../../src/event/checkEvent";
import {
  addFieldRunner,
  changeFieldRunner,
  removeFieldRunner,
} from "../../../src/event/edits/runnerFieldEdits";
import { twoControls } from "../../support/twoControls";

test("an added runner is slower than the default three, and has a name of their own", () => {
  const event = addFieldRunner(removeFieldRunner(addFieldRunner(twoControls()), 0));
  expect(event.field.slice(2)).toEqual([
    { name: "Runner 4", factor: 1.8 },
    { name: "Runner 5", factor: 2 },
  ]);
});

test("typing a runner's factor again is no edit", () => {
  const event = twoControls();
  expect(changeFieldRunner(event, 1, { factor: 1 })).toBe(event);
});

test("a bad runner is refused by number and cause", () => {
  const checked = (change) => () => checkEvent(changeFieldRunner(twoControls(), 1, change));
  expect(checked({ factor: 0 })).toThrow("The factor of runner 2 must be a number from 0.1 to 10, not 0.");
  expect(checked({ name: " " })).toThrow("The name of runner 2 must be at least one letter or digit");
  expect(() => twoControls({ field: Array(9).fill({ name: "A", factor: 1 }) })).toThrow("at most 8 runners");
});
