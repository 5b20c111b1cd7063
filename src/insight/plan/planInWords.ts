import type { TimeOEvent } from "../../event/event";
import { formatDuration, type TimeStyle } from "../../event/times";
import { windowOf } from "../../report/routeWords";
import { counted, listInWords } from "../../report/words";
import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import type { ScoredChange } from "./bestChange";
import type { PlanQuestion } from "./plan";
import type { PlanRow } from "./planRows";

export const codesOf = (race: Race, places: readonly number[]): string[] =>
  places.map((place) => race.legs.codes[place]);

/** By code, the window of each control that has one and is still to be punched. */
export function windowsInWords(
  { controls }: TimeOEvent,
  punched: readonly string[],
  style: TimeStyle,
): Map<string, string> {
  const windows = controls
    .filter(({ code }) => !punched.includes(code))
    .map((control) => [control.code, windowOf(control, style)] as const);
  return new Map(windows.filter(([, words]) => words !== ""));
}

/** What goes wrong at a line of the plan, or else its window. */
export function remarkOn(row: PlanRow, style: TimeStyle): string {
  const { arrive, lateBy, end, isStop, prize, points } = row;
  if (arrive === undefined) return "no way there and on";
  if (lateBy !== undefined) {
    return end === "finish" ? `${formatDuration(lateBy)} late` : `missed by ${formatDuration(lateBy)}`;
  }
  if (!isStop) return end ? "" : "on the way";
  if (!prize) return "";
  return points < prize.points ? "punched earlier" : windowOf(prize, style);
}

export function changeInWords({ legs }: Race, { kind, place, other }: ScoredChange): string {
  const [code, otherCode] = [legs.codes[place], other === undefined ? undefined : legs.codes[other]];
  if (kind === "drop") return `Drop ${code}`;
  if (kind === "swap") return `Take ${otherCode} instead of ${code}`;
  if (kind === "reverse") return `Run the stretch from ${code} to ${otherCode} the other way`;
  if (otherCode === undefined) return `Go to ${code} first`;
  return `${kind === "add" ? "Add" : "Move"} ${code} after ${otherCode}`;
}

/** What `route` does for a runner who has `current`. */
export function gainInWords(route: Replay, current: Replay): string {
  if (current.fault) return `scores ${counted(route.score, "point")}`;
  const gain = route.score - current.score;
  if (gain !== 0) return `${gain > 0 ? "gains" : "costs"} ${counted(Math.abs(gain), "point")}`;
  const saved = current.finishTime - route.finishTime;
  return saved > 0 ? `scores the same, ${formatDuration(saved)} sooner` : "scores the same";
}

/** What the runner should know about a plan, beside its score. */
export function warningsOn({ race, stops, mustTake }: PlanQuestion, route: Replay): string[] {
  const unpunched = (places: readonly number[]): string =>
    listInWords(
      codesOf(
        race,
        places.filter((place) => !route.punched.includes(place)),
      ),
    );
  const [missed, owed] = [unpunched(stops), unpunched(mustTake)];
  return [missed && `No points at ${missed}.`, owed && `Still to take: ${owed}.`].filter(Boolean);
}
