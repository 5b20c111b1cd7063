import type { TimeOEvent } from "../../event/event";
import { formatDuration, type TimeStyle } from "../../event/times";
import { timesOf } from "../../report/controlWords";
import { windowOf } from "../../report/routeWords";
import { counted, listInWords } from "../../report/words";
import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { compulsoryPlaces } from "../noRoute/noRouteCause";
import type { ScoredChange } from "./bestChange";
import type { WayOnQuestion } from "./bestWayOn";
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
  const { arrive, lateBy, end, isStop, prize, window, outcome } = row;
  if (arrive === undefined) return isStop ? "no way there and on" : "not in the plan";
  if (lateBy !== undefined) {
    return end === "finish" ? `${formatDuration(lateBy)} late` : `missed by ${formatDuration(lateBy)}`;
  }
  if (!isStop) return end ? "" : "on the way";
  if (!prize) return "";
  if (window) return timesOf(window, style) || "any time";
  return outcome === "again" ? "punched earlier" : windowOf(prize, style);
}

/** What the points of a line do not say. */
export function notesOn({ prize, points, worth, bonus, completes = [], outcome, isOwed }: PlanRow): string[] {
  return [
    (isOwed || (prize?.compulsory && outcome === "punch")) && "compulsory",
    worth !== undefined && `worth ${worth}, adds ${points}`,
    !!bonus && `bonus for ${completes.length > 0 ? listInWords(completes) : "being early"}`,
  ].filter((note) => typeof note === "string");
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
  if (route.fault) return "one compulsory control fewer to fit in";
  if (current.fault) return `scores ${counted(route.score, "point")}`;
  const gain = route.score - current.score;
  if (gain !== 0) return `${gain > 0 ? "gains" : "costs"} ${counted(Math.abs(gain), "point")}`;
  const saved = current.finishTime - route.finishTime;
  return saved > 0 ? `scores the same, ${formatDuration(saved)} sooner` : "scores the same";
}

/** What the runner should know about a plan, beside its score. */
export function warningsOn(
  { race, stops, mustTake }: PlanQuestion,
  route: Replay,
  avoid: readonly string[] = [],
): string[] {
  const unpunched = (places: readonly number[]): string =>
    listInWords(
      codesOf(
        race,
        places.filter((place) => !route.held.has(place)),
      ),
    );
  const [missed, owed] = [unpunched(stops), unpunched(mustTake)];
  const [compulsory, avoided] = [unpunched(compulsoryPlaces(race)), avoidedCompulsory(race, avoid)];
  return [
    missed && `No points at ${missed}.`,
    owed && `Still to take: ${owed}.`,
    compulsory && `Compulsory, and not punched: ${compulsory}.`,
    avoided && `No route is legal while you avoid ${avoided}.`,
  ].filter(Boolean);
}

function avoidedCompulsory(race: Race, avoid: readonly string[]): string {
  return listInWords(codesOf(race, compulsoryPlaces(race)).filter((code) => avoid.includes(code)));
}

/** What a route has to take, to follow "takes". Empty where it is free to choose. */
export function demandsInWords({ race, mustTake }: PlanQuestion): string {
  const kinds = [
    compulsoryPlaces(race).length > 0 && "compulsory",
    mustTake.length > 0 && "must-take",
  ].filter(Boolean);
  return kinds.length > 0 ? `every ${kinds.join(" and ")} control` : "";
}

/** Why it is proven that I have no best route. */
export function noBestInWords(question: WayOnQuestion, avoid: readonly string[]): string {
  const [avoided, demands] = [avoidedCompulsory(question.race, avoid), demandsInWords(question)];
  if (avoided) return `You avoid what is compulsory: ${avoided}`;
  const aim = demands ? `takes ${demands}` : "reaches the finish";
  return `No legal route ${aim}${question.margin > 0 ? ` ${question.margin}% slower` : ""}`;
}
