import type { ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import type { LegTable } from "../../legs/legTable";
import { routeRows } from "../../report/routeRows";
import type { RouteOnLegs, ScoredRoute } from "../../rules/solution";

function noteOn(event: TimeOEvent, table: LegTable, route: ScoredRoute): string {
  const legs = routeRows(event, table, route).flatMap((row) => row.leg ?? []);
  if (legs.length === 0) {
    return "This route stays at the start. Check the time limit, the windows and the times under Legs.";
  }
  const estimates = legs.filter((leg) => leg.kind === "estimated").length;
  const moved = legs.some((leg) => leg.moved)
    ? " Those with a warning were typed before a control moved."
    : "";
  if (estimates === 0) return `Every leg of this route has a typed time.${moved}`;
  const count = `${estimates} of ${legs.length} legs ${estimates === 1 ? "is an estimate" : "are estimates"}`;
  return `${count}, marked ~. These are the ones worth test-running: type your time over them.${moved}`;
}

/** Says how far the route's times can be trusted. */
export function RouteNote({
  event,
  legs,
  route,
}: RouteOnLegs & { readonly event: TimeOEvent }): ReactElement {
  return <p className="route-note">{noteOn(event, legs, route)}</p>;
}
