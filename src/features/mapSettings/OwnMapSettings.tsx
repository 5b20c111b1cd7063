import { ImagePlus, Trash2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { EventMap } from "../../event/event";
import { closeDialog } from "../../session/dialogStore";
import { notify } from "../../session/noticeStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { pickFiles } from "../import/openFiles";
import { missingPictureNote, usePictureAddresses } from "../map/ground/pictureAddresses";
import { removeEventMap, setMapOpacity } from "../placing/eventMapEdits";

function OpacitySlider({ opacity }: { readonly opacity: number }): ReactElement {
  const [dragged, setDragged] = useState<number>();
  const percent = dragged ?? Math.round(100 * opacity);
  // A whole drag is one undo step.
  function commit(): void {
    if (dragged !== undefined) setMapOpacity(dragged / 100);
    setDragged(undefined);
  }
  return (
    <label className="map-settings-row">
      Opacity
      <input
        type="range"
        min={0}
        max={100}
        step={5}
        value={percent}
        aria-valuetext={`${percent}%`}
        onChange={(change) => setDragged(change.target.valueAsNumber)}
        onPointerUp={commit}
        onKeyUp={commit}
        onBlur={commit}
      />
      <span aria-hidden>{percent}%</span>
    </label>
  );
}

function pickMap(): void {
  closeDialog();
  pickFiles();
}

function remove(): void {
  removeEventMap();
  closeDialog();
  notify({ text: "The map is removed. Undo brings it back.", tone: "news" });
}

export function OwnMapSettings({ map }: { readonly map: EventMap | undefined }): ReactElement {
  usePictureAddresses();
  const missingNote = map && missingPictureNote(map);
  return (
    <section className="map-settings">
      <h3>The event’s map</h3>
      <p>{map ? map.name : "This event has no map of its own yet."}</p>
      {missingNote && <Caution>{missingNote}</Caution>}
      {map && <OpacitySlider opacity={map.opacity ?? 1} />}
      <div className="map-settings-row">
        <Button icon={ImagePlus} onClick={pickMap}>
          {map ? "Replace…" : "Open a map…"}
        </Button>
        {map && (
          <Button icon={Trash2} onClick={remove}>
            Remove
          </Button>
        )}
      </div>
    </section>
  );
}
