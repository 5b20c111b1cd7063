import type { Control } from "../event/event";
import { formatDuration, type TimeStyle } from "../event/times";
import type { RouteRow } from "./routeRows";

/** Empty for a control that is always open. */
export function windowOf({ opens, closes }: Partial<Control>, { format }: TimeStyle): string {
  if (closes === undefined) return opens ? `from ${format(opens)}` : "";
  return opens ? `${format(opens)}–${format(closes)}` : `until ${format(closes)}`;
}

export function spareText({ spare }: RouteRow): string {
  if (spare === undefined) return "";
  return spare < 0 ? `${formatDuration(-spare)} late` : formatDuration(spare);
}
