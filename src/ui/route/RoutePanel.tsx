import type { ReactElement } from "react";
import { useEvent } from "../../store/eventStore";
import { useResult } from "../../store/resultStore";
import { LeftOut } from "./LeftOut";
import { NoRoute } from "./NoRoute";
import { RouteNote } from "./RouteNote";
import "./RoutePanel.css";
import { RouteTable } from "./RouteTable";

export function RoutePanel(): ReactElement {
  const { controls } = useEvent();
  const { result, isCurrent } = useResult();
  if (controls.length === 0 || !result?.solution) return <NoRoute />;
  const { event, solution } = result;
  return (
    <div className="route-panel" aria-busy={!isCurrent}>
      <RouteNote event={event} route={solution} />
      <RouteTable event={event} route={solution} />
      <LeftOut event={event} route={solution} />
    </div>
  );
}
