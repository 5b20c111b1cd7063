import type { ReactElement } from "react";
import { MapView } from "../../features/map/MapView";
import { HiddenScoreCard, ScoreCard } from "../../features/score/ScoreCard";
import { useViewStore } from "../../session/viewStore";
import { useIsPhone } from "../kit/browserHooks";
import { Notices } from "../kit/Notices";
import { DrawerHandle } from "./DrawerHandle";
import { ErrorBoundary } from "./ErrorBoundary";
import { PanelTabs } from "./PanelTabs";
import { Splitter } from "./Splitter";
import { TimelineFold } from "./TimelineFold";
import "./Workspace.css";

// Made once, so that dragging the splitter does not render them again.
const map = (
  <ErrorBoundary part="The map">
    <MapView />
  </ErrorBoundary>
);
const scoreCard = (
  <ErrorBoundary part="The score">
    <ScoreCard />
  </ErrorBoundary>
);
const tabs = <PanelTabs />;
const timeline = <TimelineFold />;

/** The map, the panel and the timeline. On a phone the panel is a drawer under the map. */
export function Workspace(): ReactElement {
  const isPhone = useIsPhone();
  const panelWidth = useViewStore((state) => state.panelWidth);
  const drawer = useViewStore((state) => state.drawer);
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  return (
    <main className="workspace" data-drawer={isPhone ? drawer : undefined}>
      <div className="workspace-map">{map}</div>
      <section className="workspace-panel" aria-label="Planner" style={isPhone ? {} : { width: panelWidth }}>
        {isPhone ? <DrawerHandle /> : <Splitter />}
        {isBestHidden ? <HiddenScoreCard /> : scoreCard}
        {tabs}
      </section>
      {timeline}
      <Notices place="page" />
    </main>
  );
}
