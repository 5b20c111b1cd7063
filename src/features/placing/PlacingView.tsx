import { CRS } from "leaflet";
import { useEffect, useEffectEvent, type ReactElement } from "react";
import { MapContainer, ScaleControl, useMap, useMapEvents } from "react-leaflet";
import type { MapSheet, Position, TimeOEvent } from "../../event/event";
import { isLatLng, placesOf, type PositionKind } from "../../event/places";
import type { Corners } from "../../geo/placing/corners";
import type { Tie } from "../../geo/placing/tieToWorld";
import { MapPictures } from "../map/ground/MapPictures";
import { StreetMap } from "../map/ground/StreetMap";
import { DrawingPane } from "../map/view/DrawingPane";
import { boundsOf, fromLeaflet, toLeaflet } from "../map/view/leafletPosition";
import type { Placing } from "./placingStore";

export interface Mark {
  readonly label: string;
  readonly position: Position;
  /** Set by the user, as opposed to a place of the event. */
  readonly isPin?: boolean;
}

interface PlacingViewProps {
  readonly label: string;
  readonly kind: PositionKind;
  readonly sheets: readonly MapSheet[];
  readonly marks: readonly Mark[];
  /** The view is fitted to these whenever they change. */
  readonly framed: readonly Position[];
  /** False where the units are a picture's pixels. */
  readonly isGround: boolean;
  readonly onPick?: (position: Position) => void;
}

const snapPixels = 12;

function Layers({ label, kind, sheets, marks, framed, isGround, onPick }: PlacingViewProps): ReactElement {
  const map = useMap();
  const shown = marks.filter(({ position }) => isLatLng(position) === (kind === "latLng"));
  const fit = useEffectEvent(() => {
    if (framed.length === 0) return;

    map.invalidateSize().fitBounds(boundsOf(framed), {
      padding: [16, 16],
      maxZoom: kind === "latLng" ? 17 : 1,
      animate: false,
    });
  });
  const frame = JSON.stringify(framed);
  useEffect(() => fit(), [frame]);
  useEffect(() => {
    map.attributionControl.setPrefix(false);
    map.getContainer().setAttribute("role", "application");
    map.getContainer().setAttribute("aria-label", label);
  }, [map, label]);
  useMapEvents({
    click({ latlng, containerPoint }) {
      const gapTo = ({ position }: Mark): number =>
        map.latLngToContainerPoint(toLeaflet(position, latlng.lng)).distanceTo(containerPoint);
      const near = shown.filter((mark) => !mark.isPin && gapTo(mark) < snapPixels);
      onPick?.(
        near.sort((one, other) => gapTo(one) - gapTo(other)).at(0)?.position ?? fromLeaflet(latlng, kind),
      );
    },
    keydown({ originalEvent: { key, target } }) {
      if (key === "Enter" && target === map.getContainer()) onPick?.(fromLeaflet(map.getCenter(), kind));
    },
  });

  return (
    <>
      {kind === "latLng" && <StreetMap />}
      <DrawingPane name="ground" zIndex={250}>
        {(project) => <MapPictures sheets={sheets} project={project} />}
      </DrawingPane>
      <DrawingPane name="marks" zIndex={450}>
        {(project) => (
          <svg aria-hidden>
            {shown.map(({ label: words, position, isPin }, index) => (
              <g
                key={index}
                className="placing-mark"
                data-pin={isPin}
                transform={`translate(${project(position).x} ${project(position).y})`}
              >
                {isPin ? <path d="M-10 0H10M0 -10V10" /> : <circle r={6} />}
                <text x={7} y={isPin ? 17 : -7}>
                  {words}
                </text>
              </g>
            ))}
          </svg>
        )}
      </DrawingPane>
      {isGround && <ScaleControl position="bottomleft" imperial={false} />}
    </>
  );
}

/** A small map to look at or to pick points on. A click beside a place picks that place. */
export function PlacingView(props: PlacingViewProps): ReactElement {
  const { kind, label, onPick } = props;
  return (
    <div className="field">
      <span className="field-label">{label}</span>
      <div className="placing-view" data-picks={onPick && ""}>
        <MapContainer
          key={kind}
          className="map-canvas"
          center={[30, 10]}
          zoom={1}
          zoomSnap={0}
          doubleClickZoom={false}
          // The dialog may close in the middle of a zoom, which Leaflet does not survive.
          zoomAnimation={false}
          {...(kind === "metres" ? { crs: CRS.Simple, minZoom: -14, maxZoom: 4 } : { maxZoom: 21 })}
        >
          <Layers {...props} />
        </MapContainer>
      </div>
    </div>
  );
}

export const kindOf = (position: Position): PositionKind => (isLatLng(position) ? "latLng" : "metres");

export function sheetsOf({ images, paper }: Placing, sheets: readonly Corners[]): MapSheet[] {
  return sheets.map((corners, index) => ({ image: images[index], corners, paper }));
}

/** The event's places, where a tie would put them. */
export function marksOf(event: TimeOEvent, tie?: Tie): Mark[] {
  return placesOf(event).flatMap(({ code, position }) =>
    position ? { label: code, position: tie && !isLatLng(position) ? tie(position) : position } : [],
  );
}
