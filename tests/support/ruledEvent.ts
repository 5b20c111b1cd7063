import { setLegs } from "../../src/event/edits/legEdits";
import { emptyEvent, type Control, type TimeOEvent } from "../../src/event/event";
import { replay, type Replay } from "../../src/rules/replay";
import { measuredRace } from "./measured";

const controls: Control[] = [
  { code: "31", points: 10, compulsory: true },
  { code: "32", points: 20 },
  { code: "33", points: 30 },
  { code: "34", points: 40 },
  { code: "35", points: 20, windows: [{ opens: 300, closes: 480, points: 50 }, { closes: 120 }] },
].map((control, index) => ({ ...control, position: { x: 300 * index, y: 400 + 300 * (index % 2) } }));
const codes = ["S", ...controls.map(({ code }) => code)];

/** A compulsory control, a pair bonus, an either-or and a control that opens twice. Every leg takes a minute. */
export const ruledEvent: TimeOEvent = setLegs(
  {
    ...emptyEvent("Ruled", { x: 600, y: 0 }),
    rules: { timeLimit: 600, penaltyPerMinute: 10 },
    controls,
    groups: [
      { name: "Pair", controls: ["31", "32"], bonus: 40 },
      { name: "Either", controls: ["33", "34"], countBest: 1 },
    ],
  },
  codes.flatMap((from) => codes.filter((to) => to !== from).map((to) => ({ from, to, seconds: 60 }))),
);

/** From the start through these controls and back, without a wait. */
export function runOn(event: TimeOEvent, order: readonly string[]): Replay {
  const race = measuredRace(event);
  return replay(
    race,
    ["S", ...order, "S"].map((code) => ({ place: race.legs.codes.indexOf(code), waits: false })),
  );
}
