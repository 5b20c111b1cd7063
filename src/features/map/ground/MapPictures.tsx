import { memo, type ReactElement } from "react";
import type { MapSheet } from "../../../event/event";
import { useEventStore } from "../../../session/eventStore";
import type { Project } from "../view/DrawingPane";
import { markUndecodable, usePictureAddresses } from "./pictureAddresses";
import { sheetStyle } from "./sheetStyle";
import { VectorSheet } from "./VectorSheet";
import "./MapPictures.css";

function MapPicture({ sheet, project }: { sheet: MapSheet; project: Project }): ReactElement | null {
  const address = usePictureAddresses((addresses) => addresses.get(sheet.image));
  const style = sheetStyle(sheet.corners, project);
  if (address === undefined || !style) return null;
  if (address === null) return <div className="map-sheet-missing" style={style} />;
  const { image, corners, paper } = sheet;
  if (paper) {
    return (
      <VectorSheet
        key={address}
        image={image}
        address={address}
        sheet={{ corners, paper }}
        project={project}
      />
    );
  }
  return (
    <img
      className="map-sheet"
      src={address}
      alt=""
      draggable={false}
      style={style}
      onError={() => markUndecodable(image)}
    />
  );
}

/** The sheets of an event's own map, each stretched between its four corners. */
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
