import type { ControlWindow } from "../event/event";
import { formatDuration, type TimeStyle } from "../event/times";
import { hasSeparateFinish, type Race } from "../rules/race";
import type { Replay } from "../rules/replay";
import type { ScoredRoute } from "../rules/solution";
import type { RouteRow } from "./routeRows";

/** Empty for a control that is always open. */
export function windowOf({ opens = 0, closes = Infinity }: ControlWindow, { format }: TimeStyle): string {
  if (closes === Infinity) return opens > 0 ? `from ${format(opens)}` : "";
  return opens > 0 ? `${format(opens)}–${format(closes)}` : `until ${format(closes)}`;
}

export type RouteCells = Record<"leg" | "arrive" | "wait" | "window" | "spare" | "total", string>;

/** A line of the route table, as the page, the sheets and the terminal all word it. */
export function routeCells(
  { leg, arrive, wait, control, spare, total }: RouteRow,
  style: TimeStyle,
): RouteCells {
  return {
    leg: leg ? formatDuration(leg.seconds) : "",
    arrive: style.format(arrive),
    wait: wait > 0 ? formatDuration(wait) : "",
    window: windowOf(control ?? {}, style),
    spare: spare === undefined ? "" : formatDuration(Math.abs(spare)) + (spare < 0 ? " late" : ""),
    total: String(total),
  };
}

/** "330 − 10 late · back at 60:42", or why the route is not legal. */
export function resultInWords(
  race: Race,
  route: ScoredRoute & Pick<Replay, "fault">,
  { format }: TimeStyle,
): string {
  const { fault, points, penalty, finishTime } = route;
  if (fault === "after-cutoff") return `Finishes at ${format(finishTime)}, past the cutoff`;
  if (fault === "misses-compulsory") return "Misses a compulsory control";
  if (fault) return "No legs lead to the finish";
  const sum = penalty > 0 ? `${points} − ${penalty} late` : "No penalty";
  return `${sum} · ${hasSeparateFinish(race) ? "finish" : "back"} at ${format(finishTime)}`;
}
