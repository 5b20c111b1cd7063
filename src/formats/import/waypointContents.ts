import type { Contents, Note } from "./contents";
import { gridNote, isGrid, positionFrom, type Pair } from "./degreesOrMetres";
import { found } from "./notes";
import { sortMarks, type Mark } from "./sortMarks";

/** A point of a KML, GPX or GeoJSON file. */
export interface Waypoint extends Mark {
  readonly pair?: Pair;
}

/** The places among some waypoints, which are in degrees unless the file or their size says otherwise. */
export function waypointContents(
  waypoints: readonly Waypoint[],
  notes: readonly Note[],
  saysMetres = false,
): Omit<Contents, "format"> {
  const looksLikeGrid = !saysMetres && isGrid(waypoints.flatMap(({ pair }) => pair ?? []));
  const places = sortMarks(
    waypoints.map(({ pair, ...mark }) => ({
      ...mark,
      position: pair && positionFrom(pair, saysMetres || looksLikeGrid),
    })),
  );
  const hasHeights = waypoints.some(({ height }) => height !== undefined);
  return {
    ...places,
    notes: [
      ...notes,
      ...(looksLikeGrid ? [gridNote] : []),
      ...(hasHeights ? [found("The file has heights, so climb counts in estimated legs.")] : []),
      ...places.notes,
    ],
  };
}
