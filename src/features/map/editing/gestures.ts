import { point, type Map as LeafletMap, type Point } from "leaflet";
import type { KeyboardEvent, PointerEvent } from "react";

/** Pixels that a pointer may wander in what is still a click. */
const wobble = { mouse: 4, touch: 8 };
const nudgePixels = { plain: 2, withShift: 20 };
const arrows = new Map([
  ["ArrowLeft", point(-1, 0)],
  ["ArrowRight", point(1, 0)],
  ["ArrowUp", point(0, -1)],
  ["ArrowDown", point(0, 1)],
]);

export function isDrag({ pointerType }: PointerEvent, { x, y }: Point): boolean {
  return Math.hypot(x, y) >= (pointerType === "mouse" ? wobble.mouse : wobble.touch);
}

/** The pixels by which an arrow key moves something. */
export function nudgeOf({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): Point | undefined {
  if (altKey || ctrlKey || metaKey) return undefined;
  return arrows.get(key)?.multiplyBy(shiftKey ? nudgePixels.withShift : nudgePixels.plain);
}

/** Keeps the map from panning until the pointer is let go. */
export function holdMapStill(map: LeafletMap): void {
  map.dragging.disable();
  for (const end of ["pointerup", "pointercancel"]) {
    window.addEventListener(end, () => map.getPane("mapPane") && map.dragging.enable(), { once: true });
  }
}
