import { omapText, rectangle, type Omap } from "./omapFile";

/** In Munich, in UTM zone 32. */
export const blockGrid = { epsg: 32632, x: 690_000, y: 5_335_000, angle: 3 };

/** A paved square of 60 mm at 1:4,000, with one long building across its middle. */
export const blockMap = (more: Partial<Omap> = {}): string =>
  omapText({
    scale: 4000,
    grid: blockGrid,
    symbols: [
      { code: "529", name: "Paved area", colour: "paving" },
      { code: "526.1", name: "Building", colour: "grey" },
    ],
    objects: [
      { code: "529", points: rectangle(0, -60, 60, 60) },
      { code: "526.1", points: rectangle(10, -32, 40, 4) },
    ],
    ...more,
  });

/** Millimetres on paper, y up. The building lies between the start and 31. */
const blockPlaces = { STA1: [30, 20], 31: [30, 40], 32: [40, 10] };

/** From the start to 31 at 1:4,000: straight, and round either end of the building. */
export const blockMetres = { straight: 80, round: 4 * (2 * Math.hypot(20, 8) + 4) };

/** A Purple Pen file with those places. A scale of 0 states none. */
export function blockCourse({ scale = 4000, mapFile = "..\\Maps\\Block.omap", shift = 0 } = {}): string {
  const controls = Object.entries(blockPlaces).map(
    ([code, [x, y]], index) =>
      `<control id="${index + 1}" kind="${code === "STA1" ? "start" : "normal"}"><code>${code}</code><location x="${x + shift}" y="${y}"/></control>`,
  );
  const map = `<map kind="OCAD"${scale ? ` scale="${scale}"` : ""}>${mapFile}</map>`;
  return `<course-scribe-event><event id="1"><title>Block sprint</title>${map}</event>${controls.join("")}</course-scribe-event>`;
}

/** Two streets along the sides of a park, from its south-west corner to its north-east one. */
export const parkStreets = `<?xml version="1.0"?><osm version="0.6">
<bounds minlat="47.999" minlon="10.999" maxlat="48.003" maxlon="11.004"/>
<node id="1" lat="48" lon="11"/><node id="2" lat="48" lon="11.003"/>
<node id="3" lat="48.002" lon="11.003"/><node id="4" lat="48.002" lon="11"/>
<way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
<way id="2"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/><tag k="leisure" v="park"/></way>
</osm>`;

export const parkControls = "code,lat,lng,points\nS,48,11,0\n31,48.002,11.003,10\n";
