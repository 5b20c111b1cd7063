import { useMemo } from "react";
import { create } from "zustand";
import { timeStyleOf, type TimeStyle } from "../event/times";
import { useEventStore } from "./eventStore";

export type PanelTab = "controls" | "legs" | "ground" | "route" | "check" | "plan" | "results" | "event";

const drawerStops = ["lowered", "half", "raised"] as const;
/** On a wide screen the map can spare room for the descriptions. */
export const defaultPanelWidth = globalThis.innerWidth >= 1400 ? 540 : 480;

/** How the user looks at the event. None of it is part of the event or of its undo history. */
interface ViewState {
  readonly tab: PanelTab;
  /** Show and type times of day, where the event has a mass start. */
  readonly wantsClock: boolean;
  /** Pixels. */
  readonly panelWidth: number;
  /** How far up the panel is on a phone. */
  readonly drawer: (typeof drawerStops)[number];
  /** Undefined until the user folds or unfolds it. */
  readonly wantsTimeline: boolean | undefined;
  /** For an exercise: while it is set, nothing on the page gives the best route or its score away. */
  readonly isBestHidden: boolean;
}

export const useViewStore = create<ViewState>(() => ({
  tab: "controls",
  wantsClock: false,
  panelWidth: defaultPanelWidth,
  drawer: "half",
  wantsTimeline: undefined,
  isBestHidden: false,
}));

/** On a phone this also raises a lowered drawer, so that the tab can be seen. */
export function showTab(tab: PanelTab): void {
  useViewStore.setState(({ drawer }) => ({ tab, drawer: drawer === "lowered" ? "half" : drawer }));
}

/** Holds for the open event, and is kept with its plan. */
export function setBestHidden(isBestHidden: boolean): void {
  useViewStore.setState({ isBestHidden });
}

/** Whether the map and the timeline show my plan in place of the best route. */
export function useIsPlanning(): boolean {
  return useViewStore((state) => state.tab === "plan" || state.isBestHidden);
}

export function moveDrawer(direction: "up" | "down"): void {
  useViewStore.setState(({ drawer }) => ({
    drawer: drawerStops[drawerStops.indexOf(drawer) + (direction === "up" ? 1 : -1)] ?? drawer,
  }));
}

export function useTimeStyle(): TimeStyle {
  const startClock = useEventStore((state) => state.event.rules.startClock);
  const wantsClock = useViewStore((state) => state.wantsClock);
  return useMemo(() => timeStyleOf(startClock, wantsClock), [startClock, wantsClock]);
}
