import type { Control, TimeOEvent } from "../../src/event/event";
import { clubNight, placeAt } from "./clubNight";

const controls: Control[] = [
  { ...placeAt("31", 660, 780, "Path bend"), points: 20 },
  {
    ...placeAt("32", 500, 400, "Pit. A safety check: no points, but everyone must call."),
    points: 0,
    compulsory: true,
  },
  { ...placeAt("33", 740, 1150, "Thicket, north side. Either this or 34 counts."), points: 30 },
  { ...placeAt("34", 940, 1180, "Path and stream crossing. Either this or 33 counts."), points: 40 },
  { ...placeAt("35", 1130, 1400, "Track and path junction"), points: 10 },
  { ...placeAt("36", 1610, 1200, "Path and stream crossing"), points: 30 },
  { ...placeAt("37", 1900, 880, "Boulder, west side"), points: 10 },
  { ...placeAt("38", 2020, 450, "North-western boulder"), points: 10 },
  {
    ...placeAt("39", 1290, 730, "Path bend. It opens twice, and is worth more the second time."),
    points: 20,
    windows: [{ closes: 300 }, { opens: 1800, closes: 2100, points: 50 }],
  },
];

/** On the club night's map. Without any one of its rules, the best route of the long course would be another. */
export function twoCourses(): TimeOEvent {
  return {
    ...clubNight(),
    name: "Two courses",
    rules: { timeLimit: 2100, penaltyPerMinute: 10, neverNegative: true },
    controls,
    groups: [
      { name: "Pair", controls: ["37", "38"], bonus: 50 },
      { name: "Either", controls: ["33", "34"], countBest: 1 },
    ],
    courses: [
      { name: "Long" },
      {
        name: "Short",
        rules: { timeLimit: 1500 },
        controls: new Map([
          ["37", null],
          ["38", null],
          ["39", { windows: [{ closes: 300 }, { opens: 1200, closes: 1500, points: 50 }] }],
        ]),
      },
    ],
  };
}
