import type { Metres, Position, TimeOEvent } from "../../event/event";
import { isLatLng } from "../../event/places";
import { scaleInWords } from "../../formats/import/mapScale";
import { distance } from "../distance";
import { tidied } from "../flatten";
import { cornersOfBox } from "../plane";
import { countOnSheets, middleOf, moveCorners, type Corners } from "./corners";
import { groundOf } from "./groundOf";
import { cornersAtScale, ownPlaceOf, type MapOutline, type OwnPlace } from "./ownPlace";
import { coursePaperOf, fromCoursePaper, paperFrame, scaleOfSheet } from "./paperSheet";
import { distinctWays, soleWay } from "./soleWay";
import type { Tie } from "./tieToWorld";
import { waysToPlace } from "./waysToPlace";

/** How a vector map and an event lie on one another. */
export interface Settled {
  readonly corners: Corners;
  /** Given where the event's metres have to be converted. */
  readonly tie?: Tie;
  /** What was taken to be so, where that does not go without saying. */
  readonly note?: string;
}

export interface VectorPlacing extends OwnPlace {
  /** Undefined where the user has to be asked. */
  readonly settled?: Settled;
}

/** Scales that differ by less give the same legs for a runner. Grids differ from the ground by up to a third of it. */
const sameScale = 0.005;
/** A revised map keeps its outline to within this share of its size. */
const sameOutline = 0.1;

const widthOf = (corners: Corners): number => distance(corners[0], corners[1]);
const isSameSize = (one: Corners, other: Corners): boolean =>
  Math.abs(widthOf(one) / widthOf(other) - 1) < sameScale;

/** A new edition of the event's map goes where the last one lay, which may have been by hand. */
function asRevision({ name, paper }: MapOutline, event: TimeOEvent): Settled | undefined {
  const old = coursePaperOf(event);
  if (!old || event.map?.name !== name) return undefined;
  const slack = sameOutline * Math.max(paper.width, paper.height);
  const sides = ["x", "y", "width", "height"] as const;
  if (sides.some((side) => Math.abs(paper[side] - old.paper[side]) > slack)) return undefined;
  return { corners: moveCorners(cornersOfBox(paper), paperFrame(old).toPosition) };
}

/** The event's metres as paper at a scale, moved to where the map lies. */
function onPaperAt(scale: number, { paper }: MapOutline, { corners }: OwnPlace): Settled {
  const sheet = { paper, corners: moveCorners(corners, tidied) };
  const note = isSameSize(cornersAtScale(paper, scale), corners)
    ? undefined
    : `The positions were read at ${scaleInWords(scale)}, but on the ground the map is at ${scaleInWords(scaleOfSheet(sheet))}. Legs are measured by the map.`;
  return { corners, tie: fromCoursePaper(sheet, scale), note };
}

const placesOn = ({ corners, tie }: Settled, places: readonly Metres[]): number =>
  countOnSheets([corners], tie ? places.map(tie) : places);

/** Metres that do not say what they are: paper at the map's scale, or the file's grid. They stay, if they are true. */
function asPlainMetres(map: MapOutline, own: OwnPlace, places: readonly Metres[]): Settled | undefined {
  const onPaper = cornersAtScale(map.paper, map.scale);
  const grid = own.footing?.sheets[0];
  const isGridLikelier = (sheet: Corners): boolean => {
    const gap = (corners: Corners): number => distance(middleOf(corners), middleOf(places));
    const lead = countOnSheets([sheet], places) - countOnSheets([onPaper], places);
    return lead === 0 ? gap(sheet) < gap(onPaper) : lead > 0;
  };
  if (grid && isGridLikelier(grid)) return undefined;
  const settled: Settled = isSameSize(onPaper, own.corners)
    ? { corners: onPaper }
    : onPaperAt(map.scale, map, own);
  const note = `The event's metres were taken as those of the map's paper. ${settled.note ?? ""}`.trim();
  // Small figures are common, so a stray place on the map proves nothing.
  return 2 * placesOn(settled, places) >= places.length ? { ...settled, note } : undefined;
}

function byPaper(
  map: MapOutline,
  own: OwnPlace,
  event: TimeOEvent,
  places: readonly Metres[],
): Settled | undefined {
  const { onPaper, heights } = event;
  if (!onPaper) return asPlainMetres(map, own, places);
  // Heights cannot be moved, and are worth more than a base map.
  const asItIs = cornersAtScale(map.paper, onPaper.scale);
  const settled =
    heights && isSameSize(asItIs, own.corners) ? { corners: asItIs } : onPaperAt(onPaper.scale, map, own);
  const count = placesOn(settled, places);
  if (2 * count >= places.length) return settled;
  return asPlainMetres(map, own, places) ?? (count > 0 ? settled : undefined);
}

async function byFigures({ footing }: OwnPlace, places: readonly Position[]): Promise<Settled | undefined> {
  if (!footing) return undefined;
  const fitting = (await waysToPlace(footing, places)).filter((way) => way.placesOn > 0);
  const [first] = fitting;
  if (first?.isCertain && !first.tie && !first.caution) return { corners: first.sheets[0] };
  // The event's own metres cannot be compared with a place on the globe.
  if (fitting.some(({ sheets }) => !isLatLng(sheets[0][0]))) return undefined;
  const way = soleWay(distinctWays(fitting, places), places);
  if (!way) return undefined;
  const note = `Taken: ${way.name}. No other known coordinate system puts the event on the map.`;
  return { corners: way.sheets[0], tie: way.tie, note: way.isCertain ? undefined : note };
}

/** Lays a vector map under an event, if the two settle how. `chosenSystem` overrules the one that the file names. */
export async function placeVectorMap(
  map: MapOutline,
  event: TimeOEvent,
  chosenSystem?: string,
): Promise<VectorPlacing> {
  const own = await ownPlaceOf(map, chosenSystem);
  const places = groundOf(event);
  const hasPaper = map.kind !== "osm";
  const isInMetres = places.every((place): place is Metres => !isLatLng(place));
  const revised = hasPaper && chosenSystem === undefined ? asRevision(map, event) : undefined;
  const settled =
    revised ??
    (places.length === 0 ? { corners: own.corners } : undefined) ??
    (hasPaper && isInMetres ? byPaper(map, own, event, places) : undefined) ??
    (hasPaper || chosenSystem === undefined ? await byFigures(own, places) : undefined);
  return { ...own, settled };
}
