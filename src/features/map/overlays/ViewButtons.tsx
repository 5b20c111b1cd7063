import type { Map as LeafletMap } from "leaflet";
import { Minus, Plus, Scan, Search } from "lucide-react";
import type { ReactElement } from "react";
import { useEventStore } from "../../../session/eventStore";
import { IconButton } from "../../../ui/kit/Button";
import { fitToCourse } from "../view/framing";

interface ViewButtonsProps {
  readonly map: LeafletMap;
  readonly isFinding: boolean;
  /** Undefined while the event has no position: there is no course to fit, and the box is open anyway. */
  readonly onFind: (() => void) | undefined;
}

export function ViewButtons({ map, isFinding, onFind }: ViewButtonsProps): ReactElement {
  return (
    <div className="raised map-view-buttons" role="group" aria-label="View">
      <IconButton className="map-zoom" label="Zoom in" icon={Plus} onClick={() => map.zoomIn()} />
      <IconButton className="map-zoom" label="Zoom out" icon={Minus} onClick={() => map.zoomOut()} />
      <IconButton
        label="Fit to course"
        icon={Scan}
        disabled={!onFind}
        onClick={() => fitToCourse(map, useEventStore.getState().whole)}
      />
      <IconButton
        label="Go to a position"
        icon={Search}
        disabled={!onFind}
        aria-pressed={isFinding}
        onClick={onFind}
      />
    </div>
  );
}
