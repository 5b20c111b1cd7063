import { useMemo } from "react";
import type { GroundSymbol } from "../../event/ground";
import { useMapStore } from "../map/mapStore";
import { useGroundStore } from "./groundStore";

/** What is singled out is in an ink that neither maps nor courses use, and the rest lies under a white veil. */
export const litInk = "#005454";
export const veilOpacity = 0.725;

/** The names of the symbols that the map singles out, if any. */
export function useLit(symbols: readonly GroundSymbol[]): readonly string[] | undefined {
  const pointed = useGroundStore((state) => state.pointed);
  const picked = useGroundStore(({ picked }) => (picked?.isLit ? picked.name : undefined));
  const isSelecting = useMapStore((state) => state.tool === "select");
  return useMemo(() => {
    const isLit = isSelecting && picked !== undefined && symbols.some(({ name }) => name === picked);
    return pointed ?? (isLit ? [picked] : undefined);
  }, [picked, pointed, isSelecting, symbols]);
}
