import type { ControlScoring, Rules } from "../event/event";
import { formatDuration, type TimeStyle } from "../event/times";
import { penaltyAt } from "../rules/penalty";
import { hasSeparateFinish, type Race } from "../rules/race";
import type { Replay } from "../rules/replay";
import { punchedCodes, type ScoredRoute } from "../rules/solution";
import { eachWindowOf, timesOf } from "./controlWords";
import type { RouteRow } from "./routeRows";
import { listed } from "./words";

/** All of a control's windows, with their values where they differ. Empty for a control that is always open. */
export function windowOf(control: ControlScoring, style: TimeStyle): string {
  return eachWindowOf(control, style).join(", ");
}

export type RouteCells = Record<"leg" | "arrive" | "wait" | "window" | "spare" | "bonus" | "total", string>;

/** A line of the route table, as the page, the sheets and the terminal all word it. */
export function routeCells(
  { leg, arrive, wait, window, spare, bonus, total }: RouteRow,
  style: TimeStyle,
): RouteCells {
  return {
    leg: leg ? formatDuration(leg.seconds) : "",
    arrive: style.format(arrive),
    wait: wait > 0 ? formatDuration(wait) : "",
    window: window ? timesOf(window, style) : "",
    spare: spare === undefined ? "" : formatDuration(Math.abs(spare)) + (spare < 0 ? " late" : ""),
    bonus: bonus ? `+${bonus}` : "",
    total: String(total),
  };
}

/** What the points of a line do not say: "Compulsory", why a punch adds less than its worth, what a bonus is for. */
export function routeNotes({ kind, control, worth, bonus, isBettered, cap, completes }: RouteRow): string[] {
  const notes = kind === "punch" && control?.compulsory ? ["Compulsory"] : [];
  if (worth !== undefined) {
    const best =
      cap?.countBest === 1
        ? `one of group ${cap.name} counts`
        : `${cap?.countBest} of group ${cap?.name} count`;
    const reasons = [
      ...(isBettered ? ["in place of the earlier punch"] : []),
      ...(cap ? [`only the best ${best}`] : []),
    ];
    notes.push(`Worth ${worth}, ${reasons.join(", and ") || "in place of an earlier punch"}`);
  }
  if (bonus) {
    const names = completes.map(({ name }) => name);
    const groups =
      names.length > 2
        ? `${names.length} groups`
        : `${names.length === 1 ? "group" : "groups"} ${listed(names)}`;
    notes.push(`${bonus} bonus for ${kind === "finish" ? "finishing early" : groups}`);
  }
  return notes;
}

/** "290 + 40 bonus − 10 late". Empty where the score is just the points of the punches. */
export function sumInWords(
  rules: Rules,
  { points, bonus, penalty, finishTime }: Omit<ScoredRoute, "visits">,
  figure: (count: number) => string = String,
): string {
  const cost = penaltyAt(rules, finishTime);
  const isHeldAtZero = !!rules.neverNegative && cost > penalty;
  const terms = [
    ...(bonus > 0 ? [`+ ${figure(bonus)} bonus`] : []),
    ...(isHeldAtZero
      ? [`− ${figure(cost)} late, held at 0`]
      : penalty > 0
        ? [`− ${figure(penalty)} late`]
        : []),
  ];
  return terms.length > 0 ? [figure(points - bonus), ...terms].join(" ") : "";
}

/** "330 − 10 late · back at 60:42", however the route ended. */
export function endInWords(rules: Rules, route: ScoredRoute, { format }: TimeStyle, end = "finish"): string {
  return `${sumInWords(rules, route) || "No penalty"} · ${end} at ${format(route.finishTime)}`;
}

/** The codes of the compulsory controls that a route does not punch. */
function missedCompulsory({ prizes, legs, origin }: Race, route: ScoredRoute): string[] {
  const punched = new Set(punchedCodes(route));
  return legs.codes.filter(
    (code, place) => prizes[place]?.compulsory && !punched.has(code) && !origin.held?.has(place),
  );
}

/** "330 − 10 late · back at 60:42", or why the route is not legal. */
export function resultInWords(
  race: Race,
  route: ScoredRoute & Pick<Replay, "fault">,
  style: TimeStyle,
): string {
  const { fault, finishTime } = route;
  if (fault === "after-cutoff") return `Finishes at ${style.format(finishTime)}, past the cutoff`;
  if (fault === "misses-compulsory") {
    const missed = missedCompulsory(race, route);
    return `Misses compulsory ${missed.length === 1 ? "control" : "controls"} ${listed(missed)}`;
  }
  if (fault) return "No legs lead to the finish";
  return endInWords(race.rules, route, style, hasSeparateFinish(race) ? "finish" : "back");
}
