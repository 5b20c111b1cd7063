import type { Map as LeafletMap } from "leaflet";
import { useLayoutEffect } from "react";
import { useEventStore } from "../../../session/eventStore";
import { useSelectionStore } from "../../../session/selectionStore";
import { useMapStore } from "../mapStore";
import { bringIntoView, fitToCourse } from "./framing";

/** Fits the map to each event or map that opens, keeps it fitted until the user steers, and follows the selection. */
export function useFraming(map: LeafletMap): void {
  const id = useEventStore((state) => state.id);
  const sheets = useEventStore((state) => state.event.map?.sheets);

  useLayoutEffect(() => {
    let isUntouched = true;
    const release = (): void => void (isUntouched = false);
    const refit = (): void => {
      map.invalidateSize({ animate: false });
      if (!isUntouched) return;
      fitToCourse(map, useEventStore.getState().whole);
      isUntouched = true;
    };
    refit();
    const observer = new ResizeObserver(refit);
    const container = map.getContainer();
    observer.observe(container);
    container.addEventListener("pointerdown", release);
    map.on("movestart", release);
    return () => {
      observer.disconnect();
      container.removeEventListener("pointerdown", release);
      map.off("movestart", release);
    };
  }, [map, id, sheets]);

  const codes = useSelectionStore((state) => state.codes);
  const leg = useSelectionStore((state) => state.leg);
  useLayoutEffect(() => {
    // What was picked on the map is in view, and its card sees that it stays so.
    if (codes === useMapStore.getState().picked) return;
    bringIntoView(map, useEventStore.getState().event, leg ? [leg.from, leg.to] : codes);
  }, [map, codes, leg]);
}
