import type { Metres, VectorKind } from "../../event/event";
import { InputError, reasonOf } from "../../event/InputError";
import type { Georeference, VectorMap } from "../../formats/vector/vectorMap";
import { distance } from "../distance";
import { cornersOfBox, type Box, type Point } from "../plane";
import { projectionOf, type Projection } from "../projections";
import { middleOf, moveCorners, type Corners } from "./corners";
import { gridsCoded, webMercator } from "./grids";
import { reaches, type Footing } from "./waysToPlace";

/** All that placing needs to know of a vector map. */
export interface MapOutline extends Pick<VectorMap, "scale" | "georeference"> {
  readonly name: string;
  readonly kind: VectorKind;
  readonly paper: Box;
}

/** Where a vector map lies by its own file, whatever the event. */
export interface OwnPlace {
  /** On the globe if it can be, else in the file's grid, else in metres from the paper's origin. */
  readonly corners: Corners;
  /** Given where the file has the figures of a grid. Its system is left out unless that puts the map on the globe. */
  readonly footing?: Footing;
  /** Why the file's georeference is not used, or may be out. */
  readonly warning?: string;
}

/** A map this near to the zero of a grid was never given its place: grids have their zero far outside their land. */
const unsetMetres = 20_000;
/** No grid stretches its own land by more. Web Mercator does, but is right for any land. */
const mostStretch = 0.01;

/** A place on paper in the grid of a georeference. */
export function inGrid({ origin, angle, metresPerMillimetre }: Georeference, { x, y }: Point): Metres {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    x: origin.x + metresPerMillimetre * (x * cos - y * sin),
    y: origin.y - metresPerMillimetre * (y * cos + x * sin),
  };
}

/** With the top of the paper to the north, and its origin at 0, 0. */
export function cornersAtScale(paper: Box, scale: number): Corners<Metres> {
  return moveCorners(cornersOfBox(paper), ({ x, y }) => ({ x: (x * scale) / 1000, y: (-y * scale) / 1000 }));
}

const isAtZero = ({ x, y }: Metres): boolean => Math.hypot(x, y) < unsetMetres;

function suits(system: number | string, projection: Projection, middle: Metres): boolean {
  const known = gridsCoded(Number(system));
  const definition = known.at(0)?.proj ?? String(system);
  if (isAtZero(middle) && /utm|[xy]_0=-?[1-9]|3857/.test(definition)) return false;
  const { lat, lng } = projection.toLatLng(middle);
  // Countries use a grid well past its edges, as Norway does UTM zone 33.
  const isNear = (value: number, from: number, to: number): boolean =>
    Math.abs(value - (from + to) / 2) <= to - from;
  if (known.length > 0)
    return known.some(({ area }) => isNear(lng, area[0], area[2]) && isNear(lat, area[1], area[3]));
  const metre = distance({ lat, lng }, projection.toLatLng({ x: middle.x, y: middle.y + 1 }));
  return (
    Math.abs(metre - 1) <= mostStretch || definition.includes("=merc") || definition === webMercator.proj
  );
}

async function throughSystem(
  map: MapOutline,
  sheet: Corners<Metres>,
  system: number | string,
): Promise<OwnPlace> {
  const projection = await projectionOf(system);
  const middle = middleOf(sheet) as Metres;
  const corners = moveCorners(sheet, projection.toLatLng);
  // A street map's grid is made up by its reader, and means nothing to any event.
  if (map.kind === "osm") return { corners, footing: { sheets: [corners] } };
  if (sheet.every((corner) => reaches(projection, corner)) && suits(system, projection, middle))
    return { corners, footing: { sheets: [sheet], system }, warning: projection.doubt };
  const name = gridsCoded(Number(system)).length > 0 ? ` (${projection.name})` : "";
  throw new InputError(
    `It puts the map at ${Math.round(middle.x)} east, ${Math.round(middle.y)} north, which is outside the area of its grid${name}.`,
  );
}

/** Leg lengths never rest on a georeference that is plainly wrong: the map then has only its scale. */
export async function ownPlaceOf(map: MapOutline, chosenSystem?: string): Promise<OwnPlace> {
  const { georeference, paper, scale } = map;
  const atScale = { corners: cornersAtScale(paper, scale) };
  const sheet = georeference && moveCorners(cornersOfBox(paper), (corner) => inGrid(georeference, corner));
  const hasFigures = sheet !== undefined && !isAtZero(middleOf(sheet) as Metres);
  if (chosenSystem !== undefined && map.kind !== "osm") {
    if (!sheet) throw new InputError("The map has no grid figures for a coordinate system to apply to.");
    return throughSystem(map, sheet, /^(?:EPSG\W*)?(\d+)$/i.exec(chosenSystem.trim())?.[1] ?? chosenSystem);
  }
  if (!sheet) return atScale;
  const unnamed = { corners: sheet, footing: { sheets: [sheet] } };
  const { system, metresPerMillimetre } = georeference;
  if (system === undefined)
    return hasFigures ? unnamed : { corners: cornersAtScale(paper, 1000 * metresPerMillimetre) };

  const unknown = await projectionOf(system).then(() => undefined, reasonOf);
  if (unknown) {
    const warning = `The coordinate system that the file names cannot be used. ${unknown}`;
    return { ...(hasFigures ? unnamed : atScale), warning };
  }
  return throughSystem(map, sheet, system).catch((error: unknown) => ({
    ...atScale,
    // The figures may be right, and only the grid's name wrong.
    footing: hasFigures ? unnamed.footing : undefined,
    warning: `The file's georeference is wrong, so only its scale is used. ${reasonOf(error)}`,
  }));
}
