import { Hourglass } from "lucide-react";
import type { ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { legSourceWords } from "../../legs/legSource";
import type { LegTable } from "../../legs/legTable";
import { risksInWords } from "../../report/likelyWords";
import { routeRows } from "../../report/routeRows";
import { listInWords } from "../../report/words";
import { isPlain, scoringOf } from "../../rules/race";
import type { ScoredRoute } from "../../rules/solution";
import { useEvent } from "../../session/eventStore";
import { EmptyState } from "../../ui/kit/EmptyState";
import { estimateMarks } from "../legs/LegTime";
import { useOutlook, useShownRoute } from "../likely/shownRoute";
import { useSpareStore } from "../likely/spareStore";
import { LeftOut } from "./LeftOut";
import { NoRoute } from "./NoRoute";
import { OnOffer } from "./OnOffer";
import { RouteTable } from "./RouteTable";
import "./RoutePanel.css";

/** Says how far the route's times can be trusted. */
function noteOn(event: TimeOEvent, table: LegTable, route: ScoredRoute): string {
  const legs = routeRows(event, table, route).flatMap((row) => row.leg ?? []);
  if (legs.length === 0) {
    return "This route stays at the start. Check the time limit, the windows and the times under Legs.";
  }
  const estimated = legs.filter((leg) => leg.kind === "estimated" && leg.source !== "results");
  const estimates = estimated.length;
  const moved = legs.some((leg) => leg.moved)
    ? " Those with a warning were typed before a control moved."
    : "";
  const learnedCount = legs.filter((leg) => leg.source === "results").length;
  const learned =
    learnedCount > 0
      ? `${learnedCount} of ${legs.length} legs ${learnedCount === 1 ? "is" : "are"} learned from results, marked ${estimateMarks.results}. `
      : "";
  if (estimates === 0) return `${learned.trim() || "Every leg of this route has a typed time."}${moved}`;
  const count = `${estimates} of ${legs.length} legs ${estimates === 1 ? "is an estimate" : "are estimates"}`;
  const marks = new Set(
    estimated.map(({ source }) => `${estimateMarks[source]} (${legSourceWords[source]})`),
  );
  return `${learned}${count}, marked ${listInWords([...marks])}. These are the ones worth test-running: type your time over them.${moved}`;
}

function NoSpareRoute(): ReactElement {
  return (
    <EmptyState icon={Hourglass} title="No route with time to spare">
      It has to be in time four runs out of five. “Back to the best” shows the best route again.
    </EmptyState>
  );
}

export function RoutePanel(): ReactElement {
  const { controls } = useEvent();
  const { shown, isCurrent } = useShownRoute();
  const isSparing = useSpareStore(({ answer }) => answer !== undefined);
  const outlook = useOutlook(shown?.event, shown?.route);
  if (isSparing && !shown) return <NoSpareRoute />;
  if (controls.length === 0 || !shown) return <NoRoute />;
  const { event, legs, route } = shown;
  return (
    <div className="answers route-panel" aria-busy={!isCurrent}>
      <p className="small-print route-note">
        {noteOn(event, legs, route)} {outlook && <strong>{risksInWords(outlook)}</strong>}
      </p>
      <RouteTable event={event} legs={legs} route={route} outlook={outlook} />
      <LeftOut scoredOn={shown} route={route} />
      {!isPlain(scoringOf(event)) && <OnOffer event={event} route={route} />}
    </div>
  );
}
