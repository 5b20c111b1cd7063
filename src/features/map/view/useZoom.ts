import type { Map as LeafletMap } from "leaflet";
import { useCallback, useSyncExternalStore } from "react";

export function useZoom(map: LeafletMap): number {
  const subscribe = useCallback(
    (onChange: () => void) => {
      map.on("zoomend", onChange);
      return () => void map.off("zoomend", onChange);
    },
    [map],
  );
  return useSyncExternalStore(subscribe, () => map.getZoom());
}
