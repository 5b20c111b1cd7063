import { eventFromJson } from "../../src/formats/eventJson";

/** With no punch time and a second for every two metres, so that estimates are easy to work out. */
export const learnedJson = {
  format: "time-o-event",
  version: 2,
  name: "After the race",
  rules: { timeLimit: 1200, penaltyPerMinute: 10 },
  runner: { pace: 500, punch: 0 },
  start: { code: "S", position: { x: 0, y: 0 } },
  controls: [
    { code: "31", points: 20, position: { x: 300, y: 0 } },
    { code: "32", points: 30, position: { x: 0, y: 400 } },
  ],
  learned: {
    runners: 12,
    pace: 500,
    legs: [
      { from: "S", to: "31", seconds: 111, runners: 9 },
      { from: "31", to: "32", seconds: 222, runners: 7 },
      { from: "32", to: "S", seconds: 190, runners: 0 },
    ],
    places: [{ code: "32", leaving: 1.5, arriving: 2 }],
    caution: 1.1,
  },
};

export const learnedEvent = (changes = {}) => eventFromJson({ ...learnedJson, ...changes });
