import { eventFromJson } from "../../src/formats/eventJson";

/** The example of docs/reference/event-format.md. Its best route is S, 31 (wait until 4:00), 32, S at 10:10: 50 − 10 = 40. */
export const twoControlsJson = {
  format: "time-o-event",
  version: 1,
  name: "Club night",
  rules: { timeLimit: 600, penaltyPerMinute: 10 },
  start: { code: "S", position: { x: 0, y: 0 } },
  controls: [
    { code: "31", points: 20, opens: 240, closes: 300, position: { x: 300, y: 100 } },
    { code: "32", points: 30, position: { x: 100, y: 400 } },
  ],
  legs: { S: { 31: 180, 32: 200 }, 31: { S: 150, 32: 170 }, 32: { S: 200, 31: null } },
};

/** The example, with some of its top-level fields replaced. */
export const twoControls = (changes = {}) => eventFromJson({ ...twoControlsJson, ...changes });
