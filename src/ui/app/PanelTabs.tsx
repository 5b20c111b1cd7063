import { EyeOff } from "lucide-react";
import { Tabs } from "radix-ui";
import { lazy, Suspense, type ComponentType, type ReactElement } from "react";
import { ControlsPanel } from "../../features/controls/ControlsPanel";
import { EventPanel } from "../../features/eventSettings/EventPanel";
import { LegsPanel } from "../../features/legs/LegsPanel";
import { RoutePanel } from "../../features/route/RoutePanel";
import { useEventStore } from "../../session/eventStore";
import { showTab, useViewStore, type PanelTab } from "../../session/viewStore";
import { Button } from "../kit/Button";
import { EmptyState } from "../kit/EmptyState";
import { ErrorBoundary } from "./ErrorBoundary";
import "./PanelTabs.css";

/** Stands in for a tab that would give the best route away. */
function BestHidden(): ReactElement {
  return (
    <EmptyState
      icon={EyeOff}
      title="This tab would give the best route away"
      actions={<Button onClick={() => showTab("plan")}>Go to Plan</Button>}
    >
      Draw your own plan first. When you are ready, choose “Show the best route” above.
    </EmptyState>
  );
}

const CheckPanel = lazy(async () => ({
  default: (await import("../../features/check/CheckPanel")).CheckPanel,
}));
const GroundPanel = lazy(async () => ({
  default: (await import("../../features/ground/GroundPanel")).GroundPanel,
}));
const PlanPanel = lazy(async () => ({ default: (await import("../../features/plan/PlanPanel")).PlanPanel }));
const ResultsPanel = lazy(async () => ({
  default: (await import("../../features/results/ResultsPanel")).ResultsPanel,
}));

const allTabs: readonly { tab: PanelTab; title: string; Panel: ComponentType; showsBest?: boolean }[] = [
  { tab: "controls", title: "Controls", Panel: ControlsPanel },
  { tab: "legs", title: "Legs", Panel: LegsPanel },
  { tab: "ground", title: "Ground", Panel: GroundPanel },
  { tab: "route", title: "Route", Panel: RoutePanel, showsBest: true },
  { tab: "check", title: "Check", Panel: CheckPanel, showsBest: true },
  { tab: "plan", title: "Plan", Panel: PlanPanel },
  { tab: "results", title: "Results", Panel: ResultsPanel, showsBest: true },
  { tab: "event", title: "Event", Panel: EventPanel },
];

export function PanelTabs(): ReactElement {
  const shown = useViewStore((state) => state.tab);
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  // Typing that was meant for one event must not linger in a field of the next.
  const eventId = useEventStore((state) => state.id);
  const hasGround = useEventStore(({ event }) => (event.map ?? event.ground) !== undefined);
  const hasResults = useEventStore(({ event }) => event.results !== undefined);
  const applies: Partial<Record<PanelTab, boolean>> = { ground: hasGround, results: hasResults };
  const tabs = allTabs.filter(({ tab }) => (applies[tab] ?? true) || tab === shown);
  return (
    <Tabs.Root className="panel-tabs" value={shown} onValueChange={(tab) => showTab(tab as PanelTab)}>
      <Tabs.List className="panel-tab-list" aria-label="Panel">
        {tabs.map(({ tab, title }) => (
          <Tabs.Trigger
            key={tab}
            value={tab}
            className="panel-tab"
            // Focus first, so that a field commits its typing before it is gone. A click needs no focus ring.
            onMouseDown={(press) => press.currentTarget.focus({ focusVisible: false })}
            onClick={() => showTab(tab)}
          >
            {title}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {tabs.map(({ tab, title, Panel, showsBest }) => (
        <Tabs.Content key={tab} value={tab} className="panel-tab-content">
          <ErrorBoundary key={eventId} part={`The ${title} tab`}>
            <Suspense>{showsBest && isBestHidden ? <BestHidden /> : <Panel />}</Suspense>
          </ErrorBoundary>
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
