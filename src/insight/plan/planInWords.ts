import type { Seconds, TimeOEvent } from "../../event/event";
import { formatDuration, type TimeStyle } from "../../event/times";
import { hasSeparateFinish, type Prize, type Race } from "../../route/race";
import type { Replay } from "../../route/replay";
import { windowOf } from "../../route/routeWords";
import type { ScoredChange } from "./bestChange";
import type { PlanQuestion } from "./planQuestion";
import type { PlanRow } from "./planRows";

export const signed = (score: number): string => String(score).replace("-", "−");

export const unitOf = (score: number): string => (Math.abs(score) === 1 ? "point" : "points");

const pointsInWords = (score: number): string => `${signed(score)} ${unitOf(score)}`;

export const codesOf = (race: Race, places: readonly number[]): string[] =>
  places.map((place) => race.legs.codes[place]);

export const listInWords = (codes: readonly string[]): string => new Intl.ListFormat("en-GB").format(codes);

function windowInWords({ opens, closes }: Prize, format: (moment: Seconds) => string): string {
  if (closes === Infinity) return opens > 0 ? `from ${format(opens)}` : "";
  return opens > 0 ? `${format(opens)}–${format(closes)}` : `until ${format(closes)}`;
}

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
export function remarkOn(row: PlanRow, { format }: TimeStyle): string {
  const { arrive, lateBy, end, isStop, prize, points } = row;
  if (arrive === undefined) return "no way there and on";
  if (lateBy !== undefined) {
    return end === "finish" ? `${formatDuration(lateBy)} late` : `missed by ${formatDuration(lateBy)}`;
  }
  if (!isStop) return end ? "" : "on the way";
  if (!prize) return "";
  return points < prize.points ? "punched earlier" : windowInWords(prize, format);
}

/** "330 − 10 late · back at 60:42", or why the route is not legal. */
export function resultInWords(race: Race, route: Replay, { format }: TimeStyle): string {
  const { fault, points, penalty, finishTime } = route;
  if (fault === "after-cutoff") return `Finishes at ${format(finishTime)}, past the cutoff`;
  if (fault) return "No legs lead to the finish";
  const sum = penalty > 0 ? `${points} − ${penalty} late` : "No penalty";
  return `${sum} · ${hasSeparateFinish(race) ? "finish" : "back"} at ${format(finishTime)}`;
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
  if (current.fault) return `scores ${pointsInWords(route.score)}`;
  const gain = route.score - current.score;
  if (gain !== 0) return `${gain > 0 ? "gains" : "costs"} ${pointsInWords(Math.abs(gain))}`;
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
