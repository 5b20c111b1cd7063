import { setLegs } from "../../src/event/edits/legEdits";
import { emptyEvent, type Control, type TimeOEvent } from "../../src/event/event";

const controls: Control[] = [
  {
    code: "31",
    points: 20,
    closes: 300,
    position: { x: -250, y: 200 },
    description: "Closes at 5:00, so it has to come first.",
  },
  {
    code: "32",
    points: 40,
    opens: 420,
    closes: 540,
    position: { x: -200, y: 520 },
    description: "A wait: the runner is here before it opens at 7:00, and it is worth waiting for.",
  },
  {
    code: "33",
    points: 40,
    position: { x: 120, y: 640 },
    description: "A marsh lies between here and 35, so that leg is typed as 9:00. See the Legs tab.",
  },
  {
    code: "34",
    points: 10,
    closes: 480,
    position: { x: 400, y: 660 },
    description: "A detour: closed by now, but the way round by here beats crossing the marsh.",
  },
  {
    code: "35",
    points: 40,
    position: { x: 430, y: 380 },
    description: "Straight home from here would be in time.",
  },
  {
    code: "36",
    points: 50,
    opens: 900,
    position: { x: 520, y: 60 },
    description: "A late finish that pays: 50 points for a penalty of 20. Try making it worth 10.",
  },
];

export function lesson(): TimeOEvent {
  const event: TimeOEvent = {
    ...emptyEvent("Lesson"),
    rules: { timeLimit: 1200, penaltyPerMinute: 10 },
    start: { code: "S", position: { x: 0, y: 0 }, description: "Start and finish. Be back within 20:00." },
    controls,
  };
  return setLegs(event, [
    { from: "33", to: "35", seconds: 540 },
    { from: "35", to: "33", seconds: 540 },
  ]);
}
