import { useMemo } from "react";
import { create } from "zustand";
import { timeStyleOf, type TimeStyle } from "../event/times";
import { useEventStore } from "./eventStore";

export type PanelTab = "controls" | "legs" | "route" | "event";

/** How the user looks at the event. None of it is part of the event or of its undo history. */
interface ViewState {
  readonly tab: PanelTab;
  /** Show and type times of day, where the event has a mass start. */
  readonly wantsClock: boolean;
}

export const useViewStore = create<ViewState>(() => ({ tab: "controls", wantsClock: false }));

export function useTimeStyle(): TimeStyle {
  const startClock = useEventStore((state) => state.event.rules.startClock);
  const wantsClock = useViewStore((state) => state.wantsClock);
  return useMemo(() => timeStyleOf(startClock, wantsClock), [startClock, wantsClock]);
}
