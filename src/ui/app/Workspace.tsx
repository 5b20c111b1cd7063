import { ChevronDown, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { MapView } from "../../features/map/MapView";
import { useIsReviewing, useOpenRunner } from "../../features/results/resultsStore";
import { HiddenScoreCard, ScoreCard } from "../../features/score/ScoreCard";
import { Timeline } from "../../features/timeline/Timeline";
import { useViewStore } from "../../session/viewStore";
import { useIsPhone } from "../kit/browserHooks";
import { Notices } from "../kit/Notices";
import { DrawerHandle } from "./DrawerHandle";
import { ErrorBoundary } from "./ErrorBoundary";
import { PanelTabs } from "./PanelTabs";
import { Splitter } from "./Splitter";
import "./Workspace.css";

/** The timeline, under a bar that folds it away. It begins folded where room is short: on a phone, and under a ranking. */
function TimelineFold(): ReactElement {
  const isPhone = useIsPhone();
  const isReviewing = useIsReviewing();
  const isOpen = useViewStore((state) => state.wantsTimeline) ?? !(isPhone || isReviewing);
  const runner = useOpenRunner();
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <div className="timeline-fold">
      <button
        type="button"
        className="small-print timeline-fold-bar"
        aria-expanded={isOpen}
        onClick={() => useViewStore.setState({ wantsTimeline: !isOpen })}
      >
        <Chevron size={14} aria-hidden />
        Timeline
        {runner && <span className="timeline-fold-whose">of {runner.result.name}</span>}
      </button>
      {isOpen && (
        <div className="timeline-fold-content">
          <ErrorBoundary part="The timeline">
            <Timeline />
          </ErrorBoundary>
        </div>
      )}
    </div>
  );
}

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
