import type { ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import type { LegTable } from "../../legs/legTable";
import { routeRows } from "../../report/routeRows";
import type { ScoredRoute } from "../../rules/solution";
import { useResult } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { LeftOut } from "./LeftOut";
import { NoRoute } from "./NoRoute";
import { RouteTable } from "./RouteTable";
import "./RoutePanel.css";

/** Says how far the route's times can be trusted. */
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

export function RoutePanel(): ReactElement {
  const { controls } = useEvent();
  const { result, isCurrent } = useResult();
  if (controls.length === 0 || !result?.solution) return <NoRoute />;
  const { event, legs, solution } = result;
  return (
    <div className="answers route-panel" aria-busy={!isCurrent}>
      <p className="small-print route-note">{noteOn(event, legs, solution)}</p>
      <RouteTable event={event} legs={legs} route={solution} />
      <LeftOut scoredOn={result} route={solution} />
    </div>
  );
}
