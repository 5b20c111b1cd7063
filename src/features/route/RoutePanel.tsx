import type { ReactElement } from "react";
import { useEvent } from "../../session/eventStore";
import { useResult } from "../../session/derived/derivedStore";
import { LeftOut } from "./LeftOut";
import { NoRoute } from "./NoRoute";
import { RouteNote } from "./RouteNote";
import "./RoutePanel.css";
import { RouteTable } from "./RouteTable";

export function RoutePanel(): ReactElement {
  const { controls } = useEvent();
  const { result, isCurrent } = useResult();
  if (controls.length === 0 || !result?.solution) return <NoRoute />;
  const { event, legs, solution } = result;
  return (
    <div className="route-panel" aria-busy={!isCurrent}>
      <RouteNote event={event} legs={legs} route={solution} />
      <RouteTable event={event} legs={legs} route={solution} />
      <LeftOut scoredOn={result} route={solution} />
    </div>
  );
}
