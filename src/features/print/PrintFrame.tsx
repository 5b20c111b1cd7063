import { DomEvent, latLngBounds, type Point as LeafletPoint } from "leaflet";
import {
  useEffect,
  useEffectEvent,
  useRef,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from "react";
import { useMap } from "react-leaflet";
import { isLatLng } from "../../event/places";
import type { Point } from "../../geo/plane";
import { cornersOf, type Frame } from "../../print/map/frame";
import { groundAround } from "../../print/map/groundAround";
import { formatScale } from "../../print/map/scales";
import type { Project } from "../map/view/DrawingPane";
import { fromLeaflet, toLeaflet } from "../map/view/leafletPosition";
import { changePrintSettings, usePrintFrame, usePrintStore } from "./printStore";
import "./PrintFrame.css";

/** Millimetres on paper, east and north. */
const steps: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -2, y: 0 },
  ArrowRight: { x: 2, y: 0 },
  ArrowUp: { x: 0, y: 2 },
  ArrowDown: { x: 0, y: -2 },
};
const tab = { width: 190, height: 26 };
const shadeReach = 20_000;

function MovableFrame({
  frame,
  project,
}: {
  readonly frame: Frame;
  readonly project: Project;
}): ReactElement {
  const map = useMap();
  const handle = useRef<SVGGElement>(null);
  const grab = useRef<LeafletPoint>(undefined);
  const { paper, scale, centre } = frame;
  const isCentred = usePrintStore((settings) => settings.centre === undefined);

  const showWhole = useEffectEvent(() => {
    if (grab.current || map.getSize().y === 0) return;
    const { lng } = toLeaflet(centre, map.getCenter().lng);
    const bounds = latLngBounds(cornersOf(frame).map((corner) => toLeaflet(corner, lng)));
    map.fitBounds(bounds, { paddingTopLeft: [16, 84], paddingBottomRight: [16, 16], animate: false });
  });
  useEffect(() => showWhole(), [paper.size, paper.orientation, scale, isCentred]);
  useEffect(() => {
    // Leaflet would pan the map under the frame.
    if (handle.current) DomEvent.disableClickPropagation(handle.current as Element as HTMLElement);
  }, []);

  function take(press: PointerEvent): void {
    press.currentTarget.setPointerCapture(press.pointerId);
    const { x, y } = project(centre);
    grab.current = map.mouseEventToLayerPoint(press.nativeEvent).subtract([x, y]);
  }

  function drag(move: PointerEvent): void {
    if (!grab.current) return;
    const reached = map.layerPointToLatLng(
      map.mouseEventToLayerPoint(move.nativeEvent).subtract(grab.current),
    );
    changePrintSettings({ centre: fromLeaflet(reached, isLatLng(centre) ? "latLng" : "metres") });
  }

  function nudge(press: KeyboardEvent): void {
    const step = steps[press.key];
    if (!step) return;
    press.preventDefault();
    const metres = (scale / 1000) * (press.shiftKey ? 5 : 1);
    changePrintSettings({
      centre: groundAround(centre).toPosition({ x: step.x * metres, y: step.y * metres }),
    });
  }

  const caption = `${paper.size} ${formatScale(scale)} · drag to move`;
  const corners = cornersOf(frame).map(project);
  const outline = `M${corners.map(({ x, y }) => `${x} ${y}`).join("L")}Z`;
  const top = { x: (corners[0].x + corners[1].x) / 2, y: corners[0].y };
  const around = `M${top.x - shadeReach} ${top.y - shadeReach}h${2 * shadeReach}v${2 * shadeReach}h${-2 * shadeReach}Z`;
  return (
    <svg className="print-frame">
      <path className="print-frame-shade" d={around + outline} />
      <g
        ref={handle}
        className="print-frame-handle"
        role="button"
        aria-label={`Page frame: ${caption}, or use the arrow keys`}
        tabIndex={0}
        onPointerDownCapture={take}
        onPointerMove={drag}
        onLostPointerCapture={() => (grab.current = undefined)}
        onKeyDown={nudge}
      >
        <path className="print-frame-grip" d={outline} />
        <path className="print-frame-edge" d={outline} />
        <rect x={top.x - tab.width / 2} y={top.y - tab.height} rx={4} {...tab} />
        <text x={top.x} y={top.y - tab.height / 2}>
          {caption}
        </text>
      </g>
    </svg>
  );
}

/** What the printed map will show, drawn on the map. */
export function PrintFrame({ project }: { readonly project: Project }): ReactElement | undefined {
  const frame = usePrintFrame();
  return frame && <MovableFrame frame={frame} project={project} />;
}
