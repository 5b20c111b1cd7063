import { correctionsOf } from "../../event/edits/groundSymbolEdits";
import type { TimeOEvent } from "../../event/event";
import { codesOf, isLatLng, placesOf } from "../../event/places";
import { otherMapNote } from "../../formats/import/layOnMap";
import { commaList } from "../../formats/import/notes";
import type { VectorMap } from "../../formats/vector/vectorMap";
import { distance } from "../../geo/distance";
import { countOnSheets } from "../../geo/placing/corners";
import type { MapOutline, OwnPlace } from "../../geo/placing/ownPlace";

interface VectorMapNews {
  readonly lines: readonly string[];
  readonly isProblem: boolean;
  /** The event is in the metres of a grid that the file does not name. */
  readonly lacksGrid: boolean;
}

/** What the user should hear once a vector map is under the event. */
export function vectorMapNews(
  own: OwnPlace | undefined,
  map: MapOutline & Pick<VectorMap, "notes" | "remarks">,
  before: TimeOEvent,
  after: TimeOEvent,
): VectorMapNews {
  const sheets = after.map?.sheets.map(({ corners }) => corners) ?? [];
  const [[corner]] = sheets;
  const outside = placesOf(after).filter(
    ({ position }) => position && countOnSheets(sheets, [position]) === 0,
  );

  const problems = [
    own?.warning,
    map.kind !== "osm" && otherMapNote(before.onPaper?.mapFile, map.name),
    outside.length > 0 && `These places lie outside the map: ${commaList(codesOf(outside))}.`,
    before.heights &&
      !after.heights &&
      "The event’s height model is dropped with its metres. Load it again from the Map menu.",

    ...map.notes,
  ].filter((line) => typeof line === "string");

  const figures = own?.footing?.system === undefined ? own?.footing?.sheets[0][0] : undefined;
  const lacksGrid =
    figures !== undefined && !isLatLng(figures) && !isLatLng(corner) && distance(figures, corner) < 1;
  const grid = "The file names no known grid, which only a base map and GPS files need.";
  const isCorrected = before.ground && correctionsOf(before.ground).size > 0;
  const kept = isCorrected ? ["Your corrections stay for the symbols that have the same names."] : [];
  const remarks = [...kept, ...(lacksGrid ? [grid] : []), ...(map.remarks ?? [])];
  return { lines: [...problems, ...remarks], isProblem: problems.length > 0, lacksGrid };
}
