// Small vector maps, and events on them.
import { assetName } from "../../src/formats/assetName";
import { paperFrame } from "../../src/geo/placing/paperSheet";
import { flattenAround } from "../../src/geo/flatten";
import { omapFile, rectangle } from "../support/omapFile";

/** A lawn with a building in its middle, a pond, a contour, and a line of the club's own. */
export const campusFile = omapFile({
  symbols: [
    { code: "401", name: "Open land", colour: "yellow" },
    { code: "521", name: "Building", colour: "grey" },
    { code: "301", name: "Uncrossable body of water", colour: "blue" },
    { code: "101", name: "Contour", colour: "brown", width: 0.21 },
    { code: "990", name: "Club line", colour: "black", width: 0.4 },
  ],
  objects: [
    { code: "401", points: rectangle(0, 0, 100, 80) },
    { code: "521", points: rectangle(40, 20, 20, 40) },
    { code: "301", points: rectangle(5, 5, 15, 10) },
    {
      code: "101",
      points: [
        [5, 74],
        [95, 74],
      ],
    },
    {
      code: "990",
      points: [
        [75, 8],
        [95, 8],
      ],
    },
  ],
});

/** Millimetres on the campus's paper. The building lies between the start and 31. */
export const campusPlaces = { S: { x: 20, y: 50 }, 31: { x: 80, y: 50 }, 32: { x: 80, y: 20 } };

/** At 1:4,000, turned by `angle` round its top left corner, which lies at `origin`. */
export function campusEvent({ origin = { x: 0, y: 0 } as object, angle = 0, file = campusFile } = {}) {
  const paper = { x: -2, y: -2, width: 104, height: 84 };
  const [cos, sin] = [4 * Math.cos(angle), 4 * Math.sin(angle)];
  const corners = rectangle(0, 0, paper.width, paper.height).map(([x, y]) =>
    flattenAround(origin).toPosition({ x: x * cos + y * sin, y: x * sin - y * cos }),
  );
  const { toPosition } = paperFrame({ corners, paper });
  const image = assetName(file);
  return {
    format: "time-o-event",
    version: 1,
    name: "Campus sprint",
    rules: { timeLimit: 3600, penaltyPerMinute: 10 },
    start: { code: "S", position: toPosition(campusPlaces.S) },
    controls: ["31", "32"].map((code) => ({ code, points: 10, position: toPosition(campusPlaces[code]) })),
    map: { name: "Campus", kind: "mapper", sheets: [{ image, corners, paper }] },
    mapFiles: { [image]: Buffer.from(file).toString("base64") },
  };
}

/** Streets round a park of 400 m a side. */
export const parkFile = `<?xml version="1.0"?>
<osm version="0.6">
  <bounds minlat="47.999" minlon="14.9985" maxlat="48.0046" maxlon="15.0069"/>
  <node id="1" lat="48" lon="15"/><node id="2" lat="48" lon="15.0054"/>
  <node id="3" lat="48.0036" lon="15.0054"/><node id="4" lat="48.0036" lon="15"/>
  <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/><tag k="highway" v="residential"/></way>
  <way id="2"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/><tag k="leisure" v="park"/></way>
</osm>`;

/** From one corner of the park to the far one. */
export const parkEvent = {
  format: "time-o-event",
  version: 1,
  name: "Round the park",
  rules: { timeLimit: 3600, penaltyPerMinute: 10 },
  start: { code: "S", position: { lat: 48, lng: 15 } },
  controls: [{ code: "31", points: 10, position: { lat: 48.0036, lng: 15.0054 } }],
};
