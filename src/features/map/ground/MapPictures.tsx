import { memo, type ReactElement } from "react";
import type { MapSheet } from "../../../event/event";
import { homography } from "../../../geo/homography";
import { lengthBetween } from "../../../geo/plane";
import { useEventStore } from "../../../session/eventStore";
import type { Project } from "../view/DrawingPane";
import { markUndecodable, usePictureAddresses } from "./pictureAddresses";
import "./MapPictures.css";

function MapPicture({ sheet, project }: { sheet: MapSheet; project: Project }): ReactElement | null {
  const corners = sheet.corners.map(project);
  // Laid out at the size that it is seen at, a vector picture stays sharp.
  const size = {
    width: Math.ceil(lengthBetween(corners[0], corners[1])),
    height: Math.ceil(lengthBetween(corners[0], corners[3])),
  };
  const address = usePictureAddresses((addresses) => addresses.get(sheet.image));
  const rows = homography(size, corners);
  if (address === undefined || !rows) return null;
  const column = (index: number): number[] => [rows[0][index], rows[1][index], 0, rows[2][index]];
  const transform = `matrix3d(${[column(0), column(1), [0, 0, 1, 0], column(2)].join()})`;
  const style = { ...size, transform };
  if (address === null) return <div className="map-sheet-missing" style={style} />;
  return (
    <img
      className="map-sheet"
      src={address}
      alt=""
      draggable={false}
      style={style}
      onError={() => markUndecodable(sheet.image)}
    />
  );
}

/** The pictures of an event's own map, each stretched between its four corners. */
export const MapPictures = memo(function MapPictures(props: {
  readonly sheets: readonly MapSheet[];
  readonly project: Project;
}): ReactElement {
  const opacity = useEventStore((state) => state.event.map?.opacity);
  return (
    <div className="map-sheets" style={{ opacity }}>
      {props.sheets.map((sheet, index) => (
        <MapPicture key={index} sheet={sheet} project={props.project} />
      ))}
    </div>
  );
});
