import type { StreetArea } from "./streetArea";

/** The server gives up after so long. Asking for less than its usual 180 gets a place in its queue sooner. */
export const querySeconds = 90;

/** What osm/tags.ts makes something of. The natural features left out can be the size of a country. */
const features = [
  "[highway]",
  "[building]",
  "[barrier]",
  "[railway]",
  "[waterway]",
  "[landuse]",
  "[leisure]",
  "[amenity]",
  '[natural][natural!~"^(bay|strait|peninsula|mountain_range|valley)$"]',
  "[place=square]",
];

/** In Overpass QL. Ways come whole and with their nodes' tags, since gates are nodes. */
export function streetQuery({ south, west, north, east }: StreetArea): string {
  const box = [south, west, north, east].map((degrees) => degrees.toFixed(3)).join(",");
  const wanted = features.map((feature) => `way${feature};relation[type=multipolygon]${feature};`);
  return `[out:xml][timeout:${querySeconds}][bbox:${box}];(${wanted.join("")});(._;>;);out body qt;`;
}
