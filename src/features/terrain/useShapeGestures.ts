import type { Map as LeafletMap, Point } from "leaflet";
import { useRef, type DOMAttributes, type PointerEvent } from "react";
import { withPointAdded, withPointMoved } from "../../event/edits/terrainEdits";
import type { Position, TerrainShape } from "../../event/event";
import type { PositionKind } from "../../event/places";
import { outlineOf, positionBetween } from "../../geo/shapeGeometry";
import { noticeRefusal } from "../../session/noticeStore";
import { holdMapStill, isDrag, nudgeOf } from "../map/editing/gestures";
import { fromLeaflet, toLeaflet } from "../map/view/leafletPosition";
import { clickTerrain, snapped } from "./terrainInput";
import { changeShape, selectShape, useTerrainStore } from "./terrainStore";

interface Grip {
  readonly label: string;
  /** The shape as it was gripped: with a new point, if the middle of a side was. */
  readonly shape: TerrainShape;
  /** Undefined for the whole shape. */
  readonly point: number | undefined;
  readonly pressedAt: Point;
  isDragging: boolean;
}

const steps = new Map([
  ["n", 1],
  ["p", -1],
]);

/** Handlers for an element around the selected shape's grips. A drag or a held arrow key is one edit. */
export function useShapeGestures(
  map: LeafletMap,
  kind: PositionKind,
  shape: TerrainShape,
): DOMAttributes<SVGGElement> {
  const grip = useRef<Grip>(undefined);
  const project = (position: Position): Point => map.project(toLeaflet(position, map.getCenter().lng));
  const moved = (position: Position, by: Point): Position =>
    fromLeaflet(map.unproject(project(position).add(by)), kind);
  const pixelOf = ({ nativeEvent }: PointerEvent): Point => map.project(map.mouseEventToLatLng(nativeEvent));

  function gripOn({ dataset }: SVGElement): Pick<Grip, "label" | "shape" | "point"> {
    if (dataset.point) return { label: "Move a point", shape, point: Number(dataset.point) };
    if (!dataset.middle) return { label: "Move a shape", shape, point: undefined };
    const [point, outline] = [Number(dataset.middle), outlineOf(shape)];
    const middle = positionBetween(outline[point - 1], outline[point], 0.5);
    return { label: "Add a point", shape: withPointAdded(shape, point, middle), point };
  }

  function drop(label: string): void {
    const { dragged, point } = useTerrainStore.getState();
    if (dragged) noticeRefusal(() => changeShape(label, () => dragged, point));
    useTerrainStore.setState({ dragged: undefined });
  }

  return {
    // In the capture phase, to come before Leaflet takes the press for a pan.
    onPointerDownCapture(press) {
      if (press.button !== 0 || !press.isPrimary) return;
      const held = gripOn(press.target as SVGElement);
      grip.current = { ...held, pressedAt: pixelOf(press), isDragging: false };
      useTerrainStore.setState({ point: held.point, dragged: held.shape });
      press.currentTarget.setPointerCapture(press.pointerId);
      holdMapStill(map);
    },
    onPointerMove(motion) {
      const held = grip.current;
      if (!held || !motion.isPrimary) return;
      const by = pixelOf(motion).subtract(held.pressedAt);
      if (!(held.isDragging ||= isDrag(motion, by))) return;
      const { shape: gripped, point } = held;
      const to = point === undefined ? undefined : moved(gripped.points[point], by);
      useTerrainStore.setState({
        dragged:
          point !== undefined && to
            ? withPointMoved(gripped, point, snapped(to, project) ?? to)
            : { ...gripped, points: gripped.points.map((position) => moved(position, by)) },
      });
    },
    onPointerUp(release) {
      const held = grip.current;
      if (!held || !release.isPrimary) return;
      grip.current = undefined;
      if (held.isDragging || held.point !== undefined) drop(held.label);
      else clickTerrain(fromLeaflet(map.unproject(held.pressedAt), kind), { project, isByKeyboard: false });
      map.getContainer().focus({ preventScroll: true });
    },
    onPointerCancel() {
      grip.current = undefined;
      selectShape(useTerrainStore.getState().layer);
    },
    onFocus({ target }) {
      if (grip.current || useTerrainStore.getState().point !== undefined) return;
      useTerrainStore.setState({ point: Number(target.dataset.point ?? 0) });
    },
    onKeyDown(press) {
      const { point = 0, dragged = shape } = useTerrainStore.getState();
      const [nudge, step] = [
        nudgeOf(press),
        press.ctrlKey || press.metaKey ? undefined : steps.get(press.key),
      ];
      const count = dragged.points.length;
      const next = (point + (step ?? 0) + count) % count;
      if (!nudge && !step) return;
      const position = nudge ? moved(dragged.points[next], nudge) : dragged.points[next];
      useTerrainStore.setState(
        nudge ? { point, dragged: withPointMoved(dragged, point, position) } : { point: next },
      );
      map.panInside(map.unproject(project(position)), { padding: [30, 30], animate: false });
      press.preventDefault();
      press.stopPropagation();
    },
    onKeyUp: () => grip.current ?? drop("Move a point"),
    onBlur: () => grip.current ?? drop("Move a point"),
  };
}
