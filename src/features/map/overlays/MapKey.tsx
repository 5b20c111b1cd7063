import type { PropsWithChildren, ReactElement } from "react";
import { createPortal } from "react-dom";
import { useMap } from "react-leaflet";
import "./MapKey.css";

/** Says what the map shows besides a plain course and its best route. It holds still as the map moves. */
export function MapKey({ children }: PropsWithChildren): ReactElement {
  return createPortal(
    <ul className="map-note map-key" aria-label="On the map">
      {children}
    </ul>,
    useMap().getContainer(),
  );
}
