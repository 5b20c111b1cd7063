import { CloudDownload, FolderOpen, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { positionKindOf } from "../../event/places";
import { partsOfSource } from "../../formats/heights/cautions";
import { extentInWords, uncoveredInWords } from "../../formats/heights/heightsInWords";
import { uncoveredCodes } from "../../legs/heights/HeightGrid";
import { closeDialog } from "../../session/dialogStore";
import { useWholeEvent } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Dialog } from "../../ui/kit/Dialog";
import { showPicker } from "../import/openFiles";
import { cancelHeights, removeHeights, takeHeights, useHeightsStore } from "./heightsStore";
import "./HeightsDialog.css";

/** The heights that the event holds, where they came from, and what they leave out. */
function KeptHeights(): ReactElement {
  const event = useWholeEvent();
  if (!event.heights) return <p className="sunken heights-kept">This event has no height model yet.</p>;
  const { name, credit, caution } = partsOfSource(event.heights);
  const uncovered = uncoveredCodes(event);
  return (
    <>
      <div className="sunken heights-kept">
        <strong>{name}</strong>
        <p>
          {extentInWords(event.heights)} {uncovered.length === 0 && "Every control is covered."}
        </p>
        {credit && <p className="small-print">{credit}</p>}
      </div>
      {caution && <Caution>{caution}</Caution>}
      {uncovered.length > 0 && (
        <Caution>{uncoveredInWords(uncovered)} After a move, open the file or fetch the tiles again.</Caution>
      )}
    </>
  );
}

function close(): void {
  cancelHeights();
  closeDialog();
}

export function HeightsDialog(): ReactElement {
  const event = useWholeEvent();
  const { share, problem } = useHeightsStore();

  const isInMetres = positionKindOf(event) === "metres";

  return (
    <Dialog
      title="Heights"
      description="With a height model, an estimated leg counts every climb on its way. The heights around the controls are kept with the event."
      onClose={close}
      actions={
        <>
          {problem && <Caution>{problem}</Caution>}
          {share !== undefined && (
            <progress className="heights-progress" aria-label="Reading heights" value={share} />
          )}
          {share === undefined && event.heights && (
            <Button icon={Trash2} onClick={removeHeights}>
              Remove
            </Button>
          )}
          <Button
            look={share === undefined ? "primary" : "plain"}
            onClick={share === undefined ? close : cancelHeights}
          >
            {share === undefined ? "Done" : "Cancel"}
          </Button>
        </>
      }
    >
      <KeptHeights />
      <div className="heights-source">
        <Button icon={FolderOpen} onClick={() => showPicker(([file]) => takeHeights(file))}>
          Open a file…
        </Button>
        <p className="small-print">
          A GeoTIFF terrain model, as national surveys publish. It stays on this computer.
          {isInMetres && " It must be in the same grid as the controls."}
        </p>

        <Button icon={CloudDownload} disabled={isInMetres} onClick={() => takeHeights()}>
          Fetch tiles
        </Button>
        <p className="small-print">
          {isInMetres
            ? "Tiles need the event's place in the world, and this event is in metres."
            : "Worldwide, and often coarser. This asks Amazon S3 for Mapzen's Terrain Tiles, which tells it the area."}
        </p>
      </div>
    </Dialog>
  );
}
