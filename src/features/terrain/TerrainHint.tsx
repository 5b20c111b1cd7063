import type { ReactElement } from "react";
import { fewestPoints, terrainTypes } from "../../event/terrainTypes";
import { useEventStore } from "../../session/eventStore";
import { useTerrainStore } from "./terrainStore";

/** What a click does now in the terrain tool. */
export function TerrainHint(): ReactElement {
  const hasShapes = useEventStore((state) => !!state.event.terrain?.length);
  const hint = useTerrainStore(({ drawing, newPoints, layer, isDrawnByKeyboard }) => {
    if (layer !== undefined) return "Drag the shape or a point. A small dot adds a point.";
    if (!drawing) return hasShapes ? "Choose what to draw, or click a shape." : "Choose what to draw.";
    const { kind } = terrainTypes[drawing];
    if (newPoints.length < fewestPoints(kind))
      return kind === "area" ? "Click round its edge." : "Click along it.";
    return `${isDrawnByKeyboard ? "Enter twice" : "Enter or a double click"} ends it. Backspace takes back a point.`;
  });
  return <>{hint}</>;
}
