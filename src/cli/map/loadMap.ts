import { basename } from "node:path";
import { checkEvent } from "../../event/checkEvent";
import { setGround } from "../../event/edits/groundEdits";
import { figuresToOffer } from "../../event/edits/groundSymbolEdits";
import { runnerOf, type TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { codesOf, placesOf, positionsOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import { assetName } from "../../formats/assetName";
import { readGround } from "../../formats/ground/readGround";
import type { GroundReading } from "../../formats/ground/reading";
import { faultAt, refuseAt } from "../../formats/import/faultAt";
import { commaList } from "../../formats/import/notes";
import { checkPictures } from "../../formats/json/picturesJson";
import { pngOf } from "../../formats/map/pngOf";
import { rasterOf } from "../../formats/map/rasterOf";
import { readMap, type MapReading } from "../../formats/map/readMap";
import { tidied } from "../../geo/flatten";
import { countOnSheets, moveCorners, type Corners } from "../../geo/placing/corners";
import { tieToWorld } from "../../geo/placing/tieToWorld";
import { runCooperatively } from "../../work/runCooperatively";
import type { ImportOptions } from "../importOptions";
import { secondsLeft, untilInterrupted } from "../searching";
import { printMessage, printProgress } from "../terminal/print";
import { chooseWay } from "./chooseWay";
import { readMapFiles } from "./readMapFiles";

/** A map whose place under an event is settled. */
interface PlacedMap extends Pick<MapReading, "name" | "pictures"> {
  /** Its files, for messages. */
  readonly label: string;
  /** Of each picture. */
  readonly corners: readonly Corners[];
}

/** Finds where the files of `--map` lie. The event comes back without any map that it had, and perhaps in degrees. */
export async function placeMap(
  given: TimeOEvent,
  paths: readonly string[],
  { mapSystem, heights }: ImportOptions,
): Promise<{ event: TimeOEvent; map: PlacedMap }> {
  const label = commaList(paths);
  const tell = (kind: "note" | "warning", text: string | undefined): void => {
    if (text) printMessage(`${kind}: ${label}: ${text}`);
  };
  const { name, pictures, footing, doubt } = await readMap(await readMapFiles(paths));
  const places = positionsOf(given);
  if (!footing || places.length === 0)
    throw new InputError(`${label}: No place of the event has a position, so none lies on the map.`);
  const { way, note, warning } = await chooseWay({ footing, doubt }, places, mapSystem).catch((error) =>
    refuseAt(label, error),
  );
  tell("note", note);
  tell("warning", warning);
  if (given.map) tell("note", `It takes the place of the event's map "${given.map.name}".`);
  if (way.tie) tell("note", "The event's places and terrain are converted to latitude and longitude.");
  if (way.tie && given.heights && heights === undefined)
    tell("warning", "The event's height model is dropped with its metres. Give it again with --heights.");

  const event = way.tie ? tieToWorld(given, way.tie) : given;
  const corners = way.sheets.map((sheet) => moveCorners(sheet, tidied));
  const outside = placesOf(event).filter(
    ({ position }) => position && countOnSheets(corners, [position]) === 0,
  );
  if (outside.length > 0)
    tell("warning", `These places lie outside the map: ${commaList(codesOf(outside))}.`);
  return {
    event: { ...event, map: undefined, pictures: undefined },
    map: { label, name: basename(name), pictures, corners },
  };
}

/** The event with the map's pictures in it, as the page saves them. */
export async function withPictures(event: TimeOEvent, map: PlacedMap): Promise<TimeOEvent> {
  const files: Uint8Array[] = [];
  for (const picture of map.pictures) {
    files.push(
      "bytes" in picture ? picture.bytes : await pngOf(picture).catch((error) => refuseAt(map.label, error)),
    );
  }
  faultAt(map.label, () => checkPictures(files));
  const sheets = files.map((file, index) => ({ image: assetName(file), corners: map.corners[index] }));
  const pictures = new Map(sheets.map(({ image }, index) => [image, files[index]]));
  return { ...event, map: { name: map.name, sheets }, pictures };
}

type GroundOptions = ImportOptions & { readonly seconds: number };

function readInTime(
  event: TimeOEvent,
  { pictures, corners }: PlacedMap,
  { mapStyle, seconds }: GroundOptions,
): Promise<GroundReading> {
  const sheets = pictures.map((picture, index) => ({
    picture: "bytes" in picture ? rasterOf(picture) : picture,
    corners: corners[index],
  }));
  let percent = -1;
  function onProgress(share: number): void {
    if (Math.floor(100 * share) === percent) return;
    percent = Math.floor(100 * share);
    printProgress(`Reading the map: ${percent}%. Ctrl-C stops.`);
  }
  return untilInterrupted(async (signal) => {
    onProgress(0);
    const work = readGround(sheets, { style: mapStyle, places: positionsOf(event), onProgress });
    const reading = await runCooperatively(work, { signal, seconds: secondsLeft(seconds) });
    if (reading) return reading;
    throw new InputError(
      signal.aborted
        ? "Stopped before the map was read."
        : `The map was not read within --seconds ${seconds}. Allow more with --seconds.`,
    );
  });
}

/** The event with the ground that the map shows, if that is read within the command's seconds and before Ctrl-C. */
export async function withGround(
  event: TimeOEvent,
  map: PlacedMap,
  options: GroundOptions,
): Promise<TimeOEvent> {
  const { ground, notes } = await readInTime(event, map, options).catch((error) =>
    refuseAt(map.label, error),
  );
  const changed = setGround(event, ground);
  // What could not be read from a file again must not get into the event.
  faultAt(map.label, () => checkEvent(changed, event));
  const { pace, punch } = runnerOf(changed);
  const summary = [
    `Read as a ${ground.style} map.${options.mapStyle ? "" : " To choose otherwise, use --map-style."}`,
    ...notes,
    ...(event.ground ? ["This ground takes the place of the event's, and of any corrections to that."] : []),
    `The runner takes ${formatDuration(Math.round(pace))} a kilometre in white forest, and ${punch} s at each control.`,
  ];
  for (const text of summary) printMessage(`note: ${map.label}: ${text}`);
  const real = figuresToOffer(changed);
  if (real) {
    const usual = `Real runners on a read map have a "pace" near ${real.pace} and a "punch" near ${real.punch}`;
    printMessage(
      `warning: ${map.label}: The event's own "runner" is kept, and may be meant for straight lines. ${usual}.`,
    );
  }
  return changed;
}
