import { Download } from "lucide-react";
import { Fragment, useState, type ReactElement } from "react";
import { InputError } from "../../event/InputError";
import { positionKindOf } from "../../event/places";
import { exportEvent, exportFormats, type ExportFormat } from "../../formats/export/exportEvent";
import { exportNotes } from "../../formats/export/exportNotes";
import { useEventRace } from "../../session/derived/derivedStore";
import { closeDialog } from "../../session/dialogStore";
import { useEventStore, useWholeEvent } from "../../session/eventStore";
import { notify } from "../../session/noticeStore";
import { useViewStore } from "../../session/viewStore";
import { download } from "../../storage/download";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Choice } from "../../ui/kit/Choice";
import { Dialog } from "../../ui/kit/Dialog";
import { useShownRoute } from "../likely/shownRoute";
import { saveEventText } from "../myEvents/askAboutNames";
import { noticeMissingPart } from "../offline/updateStore";
import "./ExportDialog.css";

const uses: Record<ExportFormat["id"], string> = {
  json: "The whole event with its map, to open in Time-O.",
  iof: "Controls and scores, for course setting and timing programs.",
  kml: "Start, controls and finish, for MapRun or Google Earth.",
  gpx: "Waypoints, and the route that is shown.",
  geojson: "Controls, and the route that is shown.",
  "controls-csv": "Codes, points, windows and positions.",
  "legs-csv": "The leg times.",
  "route-csv": "The route that is shown, visit by visit.",
};

export function ExportDialog(): ReactElement {
  const event = useWholeEvent();
  const course = useEventStore((state) => state.course);
  const { shown, isCurrent } = useShownRoute();
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const legs = useEventRace()?.legs;
  const route = legs && isCurrent && !isBestHidden ? shown?.route : undefined;

  function obstacleTo({ needsLatLng, needsRoute }: ExportFormat): string | undefined {
    if (needsLatLng && positionKindOf(event) === "metres") {
      return "Needs latitude and longitude. This event is in metres, and does not know where on Earth it lies.";
    }
    if (!needsRoute || route) return undefined;
    return isBestHidden ? "The best route is hidden." : "There is no route to write.";
  }

  const lacksLegs = ({ needsLegs }: ExportFormat): boolean => !!needsLegs && !legs;
  const [format, setFormat] = useState(exportFormats.find(({ id }) => id === "iof") ?? exportFormats[0]);

  async function save(): Promise<void> {
    try {
      const text = await exportEvent(event, format.id, { course, legs, route });
      // Three formats end in .csv, so their names tell them apart.
      const part = format.id.endsWith("-csv") ? ` ${format.id.replace("-csv", "")}` : "";
      const title = course === undefined || format.id === "iof" ? event.name : `${event.name} ${course}`;
      closeDialog();
      if (format.id === "json") saveEventText({ name: event.name, text });
      else download(new Blob([text], { type: format.mediaType }), title + part, format.ending.slice(1));
    } catch (error) {
      if (error instanceof InputError) notify({ key: "export", text: error.message, tone: "problem" });
      else noticeMissingPart();
    }
  }

  const actions = (
    <Button
      look="primary"
      icon={Download}
      disabled={obstacleTo(format) !== undefined || lacksLegs(format)}
      onClick={() => void save()}
    >
      Export
    </Button>
  );
  return (
    <Dialog title="Export" actions={actions} onClose={closeDialog}>
      <div className="export-formats" role="radiogroup" aria-label="Format">
        {exportFormats.map((offered) => (
          <Fragment key={offered.id}>
            <Choice
              type="radio"
              name="format"
              label={`${offered.label} (${offered.ending})`}
              hint={
                obstacleTo(offered) ??
                (lacksLegs(offered) ? "Ready once the legs are worked out." : uses[offered.id])
              }
              disabled={obstacleTo(offered) !== undefined}
              checked={offered === format}
              onChange={() => setFormat(offered)}
            />
            {offered === format &&
              exportNotes(event, format.id, course).map((note) => <Caution key={note}>{note}</Caution>)}
          </Fragment>
        ))}
      </div>
    </Dialog>
  );
}
