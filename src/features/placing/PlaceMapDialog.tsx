import { FolderOpen, Globe, Move } from "lucide-react";
import type { ReactElement } from "react";
import { positionKindOf } from "../../event/places";
import { closeDialog } from "../../session/dialogStore";
import { useWholeEvent } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { Dialog } from "../../ui/kit/Dialog";
import { pickMapFiles } from "../import/openFiles";
import { noticeMissingPart } from "../offline/updateStore";
import { PlacingSteps } from "./PlacingSteps";
import { beginMovingMap, beginTying, usePlacingStore } from "./placingStore";
import "./PlaceMapDialog.css";

function Beginnings(): ReactElement {
  const event = useWholeEvent();
  return (
    <div className="placing-beginnings">
      <Button look="primary" icon={FolderOpen} onClick={pickMapFiles} data-autofocus>
        Choose map files…
      </Button>
      <p className="muted">
        {event.onPaper?.mapFile && `This course is set on ${event.onPaper.mapFile}. `}
        An OCAD, OpenOrienteering Mapper or OpenStreetMap file, a KMZ, a GeoTIFF, a picture together with its
        world file, or a plain PNG, JPEG, WebP or PDF.
      </p>
      {event.map && (
        <>
          <Button icon={Move} onClick={beginMovingMap}>
            Place the map again
          </Button>
          <p className="muted">Moves the map under the controls, which stay where they are.</p>
        </>
      )}
      {positionKindOf(event) === "metres" && (
        <>
          <Button icon={Globe} onClick={() => void beginTying().catch(noticeMissingPart)}>
            Tie the event to the world
          </Button>
          <p className="muted">
            Turns its metres into latitude and longitude, for the base map and for GPS files.
          </p>
        </>
      )}
    </div>
  );
}

export function PlaceMapDialog(): ReactElement {
  const placing = usePlacingStore((state) => state.placing);
  const title = placing?.purpose === "tie" ? "Tie the event to the world" : "Place a map";
  return (
    <Dialog title={title} description={placing?.name} onClose={closeDialog}>
      {placing ? <PlacingSteps key={placing.images[0]} placing={placing} /> : <Beginnings />}
    </Dialog>
  );
}
