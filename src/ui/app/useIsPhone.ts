import { useSyncExternalStore } from "react";

const phoneQuery = matchMedia("(max-width: 760px)");

function subscribe(onChange: () => void): () => void {
  phoneQuery.addEventListener("change", onChange);
  return () => phoneQuery.removeEventListener("change", onChange);
}

/** Whether the screen is too narrow for the map and the panel to stand side by side. */
export function useIsPhone(): boolean {
  return useSyncExternalStore(subscribe, () => phoneQuery.matches);
}
