import type { ReactElement } from "react";
import { createPortal } from "react-dom";
import { useMap } from "react-leaflet";
import type { CheckPicture } from "./checkPicture";
import { CostKeyItems } from "./CostMark";
import "./CheckMapKey.css";

/** Says what the map shows while that is not the best route. It holds still as the map moves. */
export function CheckMapKey({ picture }: { readonly picture: CheckPicture }): ReactElement | null {
  const map = useMap();
  const { route, best, costs } = picture;
  if (!route && !costs) return null;
  return createPortal(
    <ul className="map-note check-map-key" aria-label="On the map">
      {costs && <CostKeyItems shown={costs.map(({ band }) => band)} />}
      {route && (
        <li>
          <span className="check-key-line" /> {route.name}
        </li>
      )}
      {best && (
        <li>
          <span className="check-key-line" data-best /> Best route
        </li>
      )}
    </ul>,
    map.getContainer(),
  );
}
