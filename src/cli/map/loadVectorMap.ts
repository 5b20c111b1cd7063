import { basename } from "node:path";
import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { isLatLng } from "../../event/places";
import { assetName } from "../../formats/assetName";
import type { InputFile } from "../../formats/import/contents";
import { refuseAt } from "../../formats/import/faultAt";
import { otherMapNote } from "../../formats/import/layOnMap";
import { stemOf } from "../../formats/map/stemOf";
import { mapInWords } from "../../formats/vector/mapInWords";
import { paperBoxOf } from "../../formats/vector/paperBoxOf";
import { readFileGround } from "../../formats/vector/readFileGround";
import { readVectorMap } from "../../formats/vector/readVectorMap";
import type { VectorKind } from "../../formats/vector/vectorKindOf";
import { groundOf } from "../../geo/placing/groundOf";
import type { MapOutline } from "../../geo/placing/ownPlace";
import { placeVectorMap, type Settled, type VectorPlacing } from "../../geo/placing/placeVectorMap";
import { chooseWay, refuseAsElsewhere } from "./chooseWay";
import { readInTime, tellOf, type MapOptions, type OpenedMap } from "./openedMap";

const byHandAdvice = "place it on the page (run time-o) by matching points to controls, and save the event";

/** Where the page would ask: an option may settle it, and else the error says how. */
async function settleByOptions(
  { corners, footing, warning }: VectorPlacing,
  event: TimeOEvent,
  system: string | undefined,
): Promise<Settled> {
  const places = groundOf(event);
  if (event.onPaper && !isLatLng(places[0]) && system === undefined) {
    throw new InputError(
      `The course is on paper, but none of its places lies on this map's paper. ${otherMapAdvice(event)}`,
    );
  }
  if (!footing && isLatLng(places[0])) {
    const cause = warning ?? "The file does not say where on the globe the map lies.";
    throw new InputError(`${cause} The event is in latitude and longitude, so ${byHandAdvice}.`);
  }
  if (!footing) refuseAsElsewhere([corners], places, `If it is this event's map, ${byHandAdvice}.`);
  const { way, note, warning: doubt } = await chooseWay({ footing }, places, system);
  return { corners: way.sheets[0], tie: way.tie, note: note ?? doubt };
}

const otherMapAdvice = ({ onPaper }: TimeOEvent): string =>
  onPaper?.mapFile ? `It was set on ${onPaper.mapFile}.` : "Check that it is this course's map.";

/** An OCAD, Mapper or OpenStreetMap file. */
export async function openVectorMap(
  file: InputFile,
  kind: VectorKind,
  options: MapOptions,
): Promise<OpenedMap> {
  const { name: label, bytes } = file;
  const tell = tellOf(label);
  const map = await readInTime(() => readVectorMap(bytes), options).catch((error) => refuseAt(label, error));
  const name = stemOf({ name: basename(label) });
  const outline: MapOutline = { ...map, name, kind, paper: paperBoxOf(map) };
  const { paper } = outline;
  tell("note", `${mapInWords(map)}.`);
  for (const note of map.notes) tell("warning", note);
  for (const remark of map.remarks ?? []) tell("note", remark);

  return {
    label,
    scale: kind === "osm" ? undefined : map.scale,
    async place(event) {
      const { mapSystem } = options;
      const placing = await placeVectorMap(outline, event, mapSystem).catch((error) =>
        refuseAt("--map-system", error),
      );
      const { corners, tie, note } = placing.settled ?? (await settleByOptions(placing, event, mapSystem));
      tell("warning", placing.warning);
      tell("warning", kind === "osm" ? undefined : otherMapNote(event.onPaper?.mapFile, name));
      tell("note", note);
      if (!placing.warning && placing.footing && !isLatLng(placing.corners[0]) && !isLatLng(corners[0]))
        tell(
          "note",
          "The file has grid figures, but names no grid. To put the map on the globe, use --map-system.",
        );
      return { sheets: [corners], tie };
    },
    readGround: ([corners], reading) => readFileGround({ bytes, map }, { corners, paper }, reading),
    withAssets(event, [corners]) {
      const image = assetName(bytes);
      const sheets = [{ image, corners, paper }];
      return {
        ...event,
        map: { name, kind, sheets },
        pictures: new Map([[image, bytes]]),
        onPaper: undefined,
      };
    },
  };
}
