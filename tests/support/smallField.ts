import { setResults } from "../../src/event/edits/resultEdits";
import type { RunnerResult } from "../../src/event/results";
import { eventFromJson } from "../../src/formats/eventJson";
import { reviewResults } from "../../src/insight/review/reviewResults";

const places = ["S", "31", "32", "33"];

/** Every leg is typed as 100 s, so the limit allows all three controls at that pace, and two at 1.2 times it. */
export const smallFieldJson = {
  format: "time-o-event",
  version: 1,
  name: "Park sprint",
  rules: { timeLimit: 400, penaltyPerMinute: 15 },
  start: { code: "S", position: { x: 0, y: 0 } },
  controls: [
    { code: "31", points: 10, position: { x: 300, y: 0 } },
    { code: "32", points: 20, position: { x: 300, y: 300 } },
    { code: "33", points: 30, position: { x: 0, y: 300 } },
  ],
  legs: Object.fromEntries(
    places.map((from) => [
      from,
      Object.fromEntries(places.filter((to) => to !== from).map((to) => [to, 100])),
    ]),
  ),
};

/** One who takes the same time on every leg. */
export function steadyRunner(name: string, codes: string[], leg: number, more = {}): RunnerResult {
  const punches = codes.map((code, index) => ({ code, time: leg * (index + 1) }));
  return { name, status: "finished", punches, finishTime: leg * (codes.length + 1), ...more };
}

export const smallField = [
  steadyRunner("Bruno", ["31", "32"], 100),
  steadyRunner("Astrid", ["31", "32", "33"], 100),
  steadyRunner("Chloe", ["31", "32", "33"], 120),
];

/** The event with these runners as its results, and their whole review. */
export async function reviewed(runners = smallField, changes = {}, { madeUp = false } = {}) {
  const event = setResults(eventFromJson({ ...smallFieldJson, ...changes }), {
    format: "Test",
    madeUp,
    runners,
  });
  return { event, review: await reviewResults(event, runners) };
}
