import { checkEvent } from "../../event/checkEvent";
import { removeGround, setGround } from "../../event/edits/groundEdits";
import { figuresToOffer } from "../../event/edits/groundSymbolEdits";
import { runnerOf, type TimeOEvent } from "../../event/event";
import { labelOf, type MapGround } from "../../event/ground";
import { InputError } from "../../event/InputError";
import { codesOf, isLatLng, placesOf, positionsOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import { faultAt, refuseAt } from "../../formats/import/faultAt";
import { commaList } from "../../formats/import/notes";
import { NoGround } from "../../formats/vector/ground/NoGround";
import { vectorKindOf } from "../../formats/vector/vectorKindOf";
import { tidied } from "../../geo/flatten";
import { countOnSheets, moveCorners, type Corners } from "../../geo/placing/corners";
import { tieToWorld } from "../../geo/placing/tieToWorld";
import { readInTime, tellOf, type MapOptions, type OpenedMap } from "./openedMap";
import { readMapFiles } from "./readMapFiles";

/** A map whose place under an event is settled. */
interface PlacedMap extends OpenedMap {
  readonly sheets: readonly Corners[];
}

export async function openMap(paths: readonly string[], options: MapOptions): Promise<OpenedMap> {
  const files = await readMapFiles(paths);
  for (const file of files) {
    const kind = vectorKindOf(file.bytes);
    if (!kind) continue;
    if (paths.length > 1)
      throw new InputError(`${file.name}: This is a whole map. Give no other with --map.`);
    return (await import("./loadVectorMap")).openVectorMap(file, kind, options);
  }
  return (await import("./loadPictures")).openPictures(files, commaList(paths), options);
}

/** Finds where the map lies. The event comes back without any map that it had, and perhaps in the map's positions. */
export async function placeMap(
  given: TimeOEvent,
  map: OpenedMap,
  { heights }: MapOptions,
): Promise<{ event: TimeOEvent; map: PlacedMap }> {
  const tell = tellOf(map.label);
  const { tie, ...way } = await map.place(given).catch((error) => refuseAt(map.label, error));
  const sheets = way.sheets.map((sheet) => moveCorners(sheet, tidied));
  const units = isLatLng(sheets[0][0]) ? "latitude and longitude" : "the map's metres";
  if (given.map) tell("note", `It takes the place of the event's map "${given.map.name}".`);
  if (tie) tell("note", `The event's places and terrain are converted to ${units}.`);
  if (tie && given.heights && heights === undefined)
    tell("warning", "The event's height model is dropped with its metres. Give it again with --heights.");

  const event = tie ? tieToWorld(given, tie) : given;
  const outside = placesOf(event).filter(
    ({ position }) => position && countOnSheets(sheets, [position]) === 0,
  );
  if (outside.length > 0)
    tell("warning", `These places lie outside the map: ${commaList(codesOf(outside))}.`);
  return { event: { ...event, map: undefined, pictures: undefined }, map: { ...map, sheets } };
}

/** The event with the map's pictures or its own file in it. */
export async function withPictures(event: TimeOEvent, map: PlacedMap): Promise<TimeOEvent> {
  try {
    return await map.withAssets(event, map.sheets);
  } catch (error) {
    return refuseAt(map.label, error);
  }
}

const mostDoubtsTold = 10;

function doubtsInWords({ symbols }: MapGround): string[] {
  const lines = symbols.flatMap(({ name, read, doubt }) =>
    doubt ? `"${name}" is read as ${labelOf(read).toLowerCase()}. ${doubt}` : [],
  );
  if (lines.length === 0) return [];
  const which =
    lines.length > mostDoubtsTold ? `these and ${lines.length - mostDoubtsTold} more` : "a symbol";
  const advice = `To correct ${which}, open the map on the page (run time-o), and save the event.`;
  return [...lines.slice(0, mostDoubtsTold), advice];
}

/** The event with the ground that the map shows, if that is read within the command's seconds and before Ctrl-C. */
export async function withGround(
  event: TimeOEvent,
  map: PlacedMap,
  options: MapOptions,
): Promise<TimeOEvent> {
  const tell = tellOf(map.label);
  const { mapStyle: style } = options;
  const reading = await readInTime(
    (onProgress) => map.readGround(map.sheets, { style, places: positionsOf(event), onProgress }),
    options,
  ).catch((error: unknown) => (error instanceof NoGround ? error : refuseAt(map.label, error)));
  if (reading instanceof NoGround) {
    const lost = event.ground ? " The event's own ground goes with its map." : "";
    tell("warning", `${reading.message} Legs do not follow the map.${lost}`);
    return event.ground ? removeGround(event) : event;
  }
  const { ground, notes } = reading;
  const changed = setGround(event, ground);
  // What could not be read from a file again must not get into the event.
  faultAt(map.label, () => checkEvent(changed, event));

  const isStreet = ground.style === "street";
  if (isStreet && style) tell("warning", "--map-style has no effect on a street map.");
  const { pace, punch } = runnerOf(changed);
  const choice = isStreet
    ? !options.streetsOnly &&
      " Parks and other open ground are crossed. To keep off them, use --streets-only."
    : !style && " To choose otherwise, use --map-style.";
  const summary = [
    `Read as a ${ground.style} map.${choice || ""}`,
    ...notes,
    ...(event.ground ? ["This ground takes the place of the event's, and of any corrections to that."] : []),
    `The runner takes ${formatDuration(Math.round(pace))} a kilometre in ${isStreet ? "a street" : "white forest"}, and ${punch} s at each control.`,
  ];
  for (const text of summary) tell("note", text);
  for (const text of doubtsInWords(ground)) tell("note", text);
  const real = figuresToOffer(changed);
  if (real) {
    const usual = `Real runners on a read map have a "pace" near ${real.pace} and a "punch" near ${real.punch}`;
    tell("warning", `The event's own "runner" is kept, and may be meant for straight lines. ${usual}.`);
  }
  return changed;
}
