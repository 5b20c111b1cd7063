import type { ReactElement } from "react";
import type { MapSheet } from "../../../event/event";
import type { PositionKind } from "../../../event/places";
import { DrawingPane } from "../view/DrawingPane";
import { MapPictures } from "./MapPictures";
import { MetreGrid } from "./MetreGrid";
import { StreetMap } from "./StreetMap";

interface GroundLayersProps {
  readonly kind: PositionKind | undefined;
  readonly sheets: readonly MapSheet[] | undefined;
  readonly onTileTrouble?: (hasFailed: boolean) => void;
}

/** What lies under the course: the street map or a grid of metres, and the event's own map. */
export function GroundLayers({ kind, sheets, onTileTrouble }: GroundLayersProps): ReactElement {
  return (
    <>
      {kind === "latLng" && <StreetMap onTrouble={onTileTrouble} />}
      <DrawingPane name="ground" zIndex={250}>
        {(project) => (
          <>
            {kind === "metres" && <MetreGrid project={project} />}
            {sheets && <MapPictures sheets={sheets} project={project} />}
          </>
        )}
      </DrawingPane>
    </>
  );
}
