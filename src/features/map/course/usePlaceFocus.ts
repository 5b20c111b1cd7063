import { useState, type FocusEvent } from "react";
import { useMap } from "react-leaflet";
import type { TimeOEvent } from "../../../event/event";
import { placeCodeAt } from "../editing/usePlaceGestures";
import { bringIntoView } from "../view/framing";
/** Follows the keyboard's focus among the places of a course, and keeps the one that has it in view. */
export function usePlaceFocus(event: TimeOEvent): {
  lastFocused: string | undefined;
  onFocus: (focus: FocusEvent) => void;
} {
  const map = useMap();
  const [lastFocused, setLastFocused] = useState<string>();
  function onFocus({ target }: FocusEvent): void {
    const code = placeCodeAt(target);
    setLastFocused(code);
    if (code !== undefined && target.matches(":focus-visible")) bringIntoView(map, event, [code]);
  }
  return { lastFocused, onFocus };
}
