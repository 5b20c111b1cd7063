import { point, type Map as LeafletMap, type Point } from "leaflet";
import {
  useRef,
  type DOMAttributes,
  type KeyboardEvent,
  type PointerEvent,
  type SyntheticEvent,
} from "react";
import { movePlace } from "../../../event/edits/placeEdits";
import { findPlace, type PositionKind } from "../../../event/places";
import { edit, useEventStore } from "../../../session/eventStore";
import { noticeRefusal } from "../../../session/noticeStore";
import { useMapStore } from "../mapStore";
import { fromLeaflet, toLeaflet } from "../view/leafletPosition";
import { holdMapStill, isDrag, nudgeOf } from "./gestures";
import { currentSituation, tools } from "./tools";

interface Grip {
  readonly code: string;
  readonly pointerId: number;
  readonly pressedAt: Point;
  /** From the pointer to the place's centre. */
  readonly offset: Point;
  state: "pressed" | "dragging" | "ended";
}

export function placeCodeAt(target: EventTarget | null): string | undefined {
  return target instanceof Element ? target.closest<SVGElement>("[data-place]")?.dataset.place : undefined;
}

function drop(): void {
  const { move } = useMapStore.getState();
  if (!move) return;
  useMapStore.setState({ move: undefined });
  const { code, position } = move;
  noticeRefusal(() =>
    edit(`Move ${code}`, (event) => (findPlace(event, code) ? movePlace(event, code, position) : event)),
  );
}

function activate(press: SyntheticEvent & Pick<KeyboardEvent, "shiftKey" | "ctrlKey" | "metaKey">): void {
  const code = placeCodeAt(press.target);
  if (code === undefined) return;
  const isAdding = press.shiftKey || press.ctrlKey || press.metaKey;
  noticeRefusal(() => tools[useMapStore.getState().tool].onPlace(currentSituation(), code, isAdding));
}

/** Handlers for an element around the places: click, drag and nudge. A drag or a held arrow key is one edit. */
export function usePlaceGestures(map: LeafletMap, kind: PositionKind): DOMAttributes<Element> {
  const grip = useRef<Grip>(undefined);

  function pixelOf(code: string): Point | undefined {
    const { move } = useMapStore.getState();
    const position =
      move?.code === code ? move.position : findPlace(useEventStore.getState().event, code)?.position;
    return position && map.project(toLeaflet(position, map.getCenter().lng));
  }

  function moveTo(code: string, pixel: Point): void {
    useMapStore.setState({ move: { code, position: fromLeaflet(map.unproject(pixel), kind) } });
  }

  /** Held to the map's edge, so that a place is never dropped out of sight. */
  function pointerPixel({ nativeEvent }: PointerEvent): Point {
    const [{ x, y }, size] = [map.mouseEventToContainerPoint(nativeEvent), map.getSize()];
    const inside = point(Math.max(0, Math.min(size.x, x)), Math.max(0, Math.min(size.y, y)));
    return map.containerPointToLayerPoint(inside).add(map.getPixelOrigin());
  }

  function cancel(): void {
    if (grip.current) grip.current.state = "ended";
    useMapStore.setState({ move: undefined });
  }

  return {
    // In the capture phase, to come before Leaflet takes the press for a pan.
    onPointerDownCapture(press) {
      const code = placeCodeAt(press.target);
      const centre = code === undefined ? undefined : pixelOf(code);
      if (code === undefined || !centre || press.button !== 0 || !press.isPrimary) return;
      const pressedAt = pointerPixel(press);
      const { pointerId } = press;
      grip.current = { code, pointerId, pressedAt, offset: centre.subtract(pressedAt), state: "pressed" };
      (press.target as Element).closest("[data-place]")?.setPointerCapture(pointerId);
      holdMapStill(map);
    },
    onPointerMove(motion) {
      const held = grip.current;
      if (held?.pointerId !== motion.pointerId || held.state === "ended" || motion.buttons === 0) return;
      const pixel = pointerPixel(motion);
      if (held.state === "pressed" && !isDrag(motion, pixel.subtract(held.pressedAt))) return;
      held.state = "dragging";
      moveTo(held.code, pixel.add(held.offset));
    },
    onPointerUp({ pointerId }) {
      if (grip.current?.pointerId !== pointerId) return;
      if (grip.current.state === "pressed") grip.current = undefined;
      else grip.current.state = "ended";
      drop();
    },
    onPointerCancel: cancel,
    onClick(click) {
      const endsDrag = grip.current !== undefined && click.detail > 0;
      grip.current = undefined;
      if (!endsDrag) activate(click);
    },
    onKeyDown(press) {
      const code = placeCodeAt(press.target);
      const nudge = nudgeOf(press);
      const pixel = code === undefined ? undefined : pixelOf(code);
      if (code !== undefined && nudge && pixel) {
        const nudged = pixel.add(nudge);
        moveTo(code, nudged);
        map.panInside(map.unproject(nudged), { padding: [30, 30], animate: false });
      } else if (press.key === "Enter" || press.key === " ") activate(press);
      else if (press.key === "Escape" && useMapStore.getState().move) cancel();
      else return;
      press.preventDefault();
      press.stopPropagation();
    },
    onKeyUp(release) {
      if (release.key.startsWith("Arrow")) drop();
    },
    onBlur() {
      if (grip.current?.state !== "dragging") drop();
    },
  };
}
