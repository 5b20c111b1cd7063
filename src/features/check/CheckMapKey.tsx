import type { ReactElement } from "react";
import { MapKey } from "../map/overlays/MapKey";
import type { CheckPicture } from "./checkPicture";
import { CostKeyItems } from "./CostMark";
import "./CheckMapKey.css";

export function CheckMapKey({ picture }: { readonly picture: CheckPicture }): ReactElement | null {
  const { route, best, costs } = picture;
  if (!route && !costs) return null;
  return (
    <MapKey>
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
    </MapKey>
  );
}
