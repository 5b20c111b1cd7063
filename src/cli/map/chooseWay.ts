import type { Position } from "../../event/event";
import { InputError, reasonOf } from "../../event/InputError";
import { isLatLng } from "../../event/places";
import { refuseAt } from "../../formats/import/faultAt";
import { countOnSheets, middleOf } from "../../geo/placing/corners";
import { grids, webMercator } from "../../geo/placing/grids";
import { distinctWays, soleWay } from "../../geo/placing/soleWay";
import { doubtAdvice, waysToPlace, type Footing, type Way } from "../../geo/placing/waysToPlace";
import { projectionOf } from "../../geo/projections";

/** How a map is placed, with what the user should hear of that. */
export interface Choice {
  readonly way: Way;
  readonly note?: string;
  readonly warning?: string;
}

const systemAdvice = "give its coordinate system with --map-system, as an EPSG code or a proj string";

const epsgOf = ({ name }: Way): number | undefined => grids.find((grid) => name.endsWith(grid.name))?.epsg;

/** The page's advice is of no use without its preview. */
const doubtOf = ({ caution }: Way): string | undefined => caution?.replace(doubtAdvice, "").trim();

function whereabouts(positions: readonly Position[]): string {
  const middle = middleOf(positions);
  return isLatLng(middle)
    ? `latitude ${middle.lat.toFixed(3)}, longitude ${middle.lng.toFixed(3)}`
    : `x ${Math.round(middle.x)}, y ${Math.round(middle.y)}`;
}

export function refuseAsElsewhere(
  sheets: Footing["sheets"],
  places: readonly Position[],
  advice: string,
): never {
  const where = `The map lies around ${whereabouts(sheets.flat())}, and the event around ${whereabouts(places)}.`;
  throw new InputError(`None of the event's places lies on the map. ${where} ${advice}`);
}

function remedyFor({ sheets }: Footing, [place]: readonly Position[]): string {
  if (isLatLng(place)) return systemAdvice;
  if (isLatLng(sheets[0][0])) return "give the coordinate system of the event's metres with --map-system";
  return "the two do not share their coordinates: place it on the page (run time-o) by matching points to controls";
}

/** A KMZ is in degrees whatever is said, so there the system is that of the event's metres. */
async function wayInSystem(footing: Footing, places: readonly Position[], system: string): Promise<Way> {
  const { sheets } = footing;
  if (!isLatLng(sheets[0][0])) return (await waysToPlace({ ...footing, system }, places))[0];
  if (isLatLng(places[0]))
    throw new InputError("The map and the event are both in latitude and longitude, so leave it out.");
  const { name, toLatLng: tie, doubt } = await projectionOf(system);
  const onGlobe = places.map((place) => (isLatLng(place) ? place : tie(place)));
  return { name, sheets, tie, placesOn: countOnSheets(sheets, onGlobe), caution: doubt };
}

/** Where the page would show a list with a preview, the one system that puts the event on the map is taken. */
function onlyFit(ways: readonly Way[], places: readonly Position[]): Choice {
  const fits = distinctWays(ways, places);
  const [way] = fits;
  const doubt = doubtOf(way);
  if (doubt) throw new InputError(`${doubt} To settle it, ${systemAdvice} with +towgs84.`);
  if (way.isCertain) return { way };
  if (soleWay(fits, places)) {
    const names = ways.map((same) => `${same.name} (EPSG:${epsgOf(same)})`).join(", which here equals ");
    const only = "No other known coordinate system puts the event on the map.";
    return { way, note: `Taken: ${names}. ${only} To choose otherwise, use --map-system.` };
  }
  const answers = fits.map(
    (fit) =>
      `--map-system ${epsgOf(fit)} (${fit.name}: ${fit.placesOn} of ${places.length} places on the map)`,
  );
  throw new InputError(
    `The coordinate system is in doubt. Answer with ${answers.join(" or ")}, or with another EPSG code or a proj string.`,
  );
}

/** The way in which the page would place a map under these places. An InputError where it would have to ask. */
export async function chooseWay(
  { footing, doubt }: { readonly footing: Footing; readonly doubt?: string },
  places: readonly Position[],
  system: string | undefined,
): Promise<Choice> {
  if (system !== undefined) {
    const way = await wayInSystem(footing, places, system).catch((error) => refuseAt("--map-system", error));
    if (way.placesOn === 0) refuseAsElsewhere(way.sheets, places, "Check the map and --map-system.");
    return { way, warning: doubtOf(way) };
  }
  const ways = await waysToPlace(footing, places).catch((error) => {
    doubt = `The coordinate system that the file names cannot be used. ${reasonOf(error)}`;
    return waysToPlace({ ...footing, system: undefined }, places);
  });
  const fitting = ways.filter(({ placesOn }) => placesOn > 0);
  const way = fitting.at(0);
  if (way?.isCertain && !way.tie)
    return { way, warning: way.caution && `${way.caution} If so, add --map-system ${webMercator.epsg}.` };
  if (doubt) throw new InputError(`${doubt} To settle it, ${systemAdvice}.`);
  if (way) return onlyFit(fitting, places);

  const known = ways.find(({ isCertain }) => isCertain);
  if (known && isLatLng(places[0]))
    refuseAsElsewhere(known.sheets, places, "Check that it is this event's map.");
  return refuseAsElsewhere(
    footing.sheets,
    places,
    `If it is this event's map, ${remedyFor(footing, places)}.`,
  );
}
