import { DomUtil, type LatLng, type Map as LeafletMap, type Point as LeafletPoint } from "leaflet";
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { Pane, useMap } from "react-leaflet";
import type { Position } from "../../../event/event";
import type { Point } from "../../../geo/plane";
import { toLeaflet } from "./leafletPosition";

/** From the ground to the pixels of a drawing. */
export type Project = (position: Position) => Point;

interface Frame {
  readonly zoom: number;
  readonly origin: LeafletPoint;
  readonly project: Project;
}

function frameOf(map: LeafletMap): Frame {
  const [zoom, origin, { lng }] = [map.getZoom(), map.getPixelOrigin(), map.getCenter()];
  return {
    zoom,
    origin,
    project: (position) => map.project(toLeaflet(position, lng), zoom).subtract(origin),
  };
}

interface DrawingProps {
  readonly children: (project: Project) => ReactNode;
}

function Drawing({ children }: DrawingProps): ReactElement {
  const map = useMap();
  const element = useRef<HTMLDivElement>(null);
  const [frame, setFrame] = useState(() => frameOf(map));

  useEffect(() => {
    const follow = (): void =>
      setFrame((old) =>
        old.zoom === map.getZoom() && old.origin.equals(map.getPixelOrigin()) ? old : frameOf(map),
      );
    follow();
    map.on("zoomend viewreset", follow);
    return () => void map.off("zoomend viewreset", follow);
  }, [map]);

  useLayoutEffect(() => {
    const stretch = (zoom: number, origin: LeafletPoint): void => {
      const scale = map.getZoomScale(zoom, frame.zoom);
      const offset = frame.origin.multiplyBy(scale).subtract(origin);
      if (element.current) DomUtil.setTransform(element.current, offset, scale);
    };
    const onZoom = (): void => stretch(map.getZoom(), map.getPixelOrigin());
    const onZoomAnimation = ({ center, zoom }: { center: LatLng; zoom: number }): void => {
      const middle = map.containerPointToLayerPoint(map.getSize().divideBy(2));
      stretch(zoom, map.project(center, zoom).subtract(middle).round());
    };
    onZoom();
    map.on("zoom viewreset", onZoom).on("zoomanim", onZoomAnimation);
    return () => void map.off("zoom viewreset", onZoom).off("zoomanim", onZoomAnimation);
  }, [map, frame]);

  return (
    <div ref={element} className="map-drawing leaflet-zoom-animated">
      {children(frame.project)}
    </div>
  );
}

/**
 * A layer that React draws in pixels. It slides with a pan and stretches with a zoom, and is drawn anew only
 * when the zoom has come to rest. React writes users' text as text, which Leaflet's own labels do not.
 */
export function DrawingPane({
  name,
  zIndex,
  children,
}: DrawingProps & { readonly name: string; readonly zIndex: number }): ReactElement {
  return (
    <Pane name={name} style={{ zIndex }}>
      <Drawing>{children}</Drawing>
    </Pane>
  );
}
