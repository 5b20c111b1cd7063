import { useEffect, type DOMAttributes, type KeyboardEvent } from "react";
import { useMap, useMapEvent } from "react-leaflet";
import type { TimeOEvent } from "../../../event/event";
import { placeCodeAt } from "../editing/usePlaceGestures";
import { usePlaceFocus } from "./usePlaceFocus";

const steps = new Map([
  ...["ArrowRight", "ArrowDown", "PageDown", "n"].map((key) => [key, 1] as const),
  ...["ArrowLeft", "ArrowUp", "PageUp", "p"].map((key) => [key, -1] as const),
]);

/** For a course whose places can be picked, but not changed. They share one tab stop, and `handlers` go around them. */
export function usePlacePicking(
  event: TimeOEvent,
  pickable: readonly string[],
  onPick: (code: string) => void,
): { tabStop: string | undefined; handlers: DOMAttributes<HTMLDivElement> } {
  const map = useMap();
  const { lastFocused, onFocus } = usePlaceFocus(event);

  function pick(target: EventTarget | null): void {
    const code = placeCodeAt(target);
    if (code !== undefined && pickable.includes(code)) onPick(code);
  }

  // Leaflet's click, unlike the browser's, does not come at the end of a pan that began on a control.
  useMapEvent("click", ({ originalEvent }) => pick(originalEvent.target));

  // Quick taps on two controls would be taken for a double tap.
  useEffect(() => {
    map.doubleClickZoom.disable();
    return () => void map.doubleClickZoom.enable();
  }, [map]);

  function onKeyDown(press: KeyboardEvent<HTMLDivElement>): void {
    if (press.ctrlKey || press.metaKey || press.altKey) return;
    const controls = [...press.currentTarget.querySelectorAll<SVGElement>("[role=button]")];
    const step = steps.get(press.key);
    if (step !== undefined) {
      const next = controls.findIndex((control) => control === press.target) + step;
      controls.at(next % controls.length)?.focus({ preventScroll: true });
    } else if (press.key === "Enter" || press.key === " ") pick(press.target);
    else return;
    press.preventDefault();
    press.stopPropagation();
  }

  const tabStop = pickable.find((code) => code === lastFocused) ?? pickable[0];
  return { tabStop, handlers: { onKeyDown, onFocus } };
}
