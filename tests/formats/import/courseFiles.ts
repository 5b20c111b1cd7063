import { importFiles } from "../../../src/formats/import/importFiles";

export const fileOf = (content, name = "course") => ({
  name,
  bytes: typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content),
});

/** Imports texts or bytes, and adds all the notes as one text. */
export async function open(contents, choices = {}, into?) {
  const result = await importFiles(
    [contents].flat().map((content) => fileOf(content)),
    choices,
    into,
  );
  return { ...result, notes: result.files.flatMap(({ notes }) => notes.map(({ text }) => text)).join("\n") };
}

const control = (code, x, y, type?) =>
  `<Control${type ? ` type="${type}"` : ""}><Id>${code}</Id><MapPosition x="${x}" y="${y}"/></Control>`;

/** A stop is a code, or a code and its score. */
export function course(name, start, stops, finish) {
  const stop = (type, code, score?) =>
    `<CourseControl type="${type}"><Control>${code}</Control>${score ? `<Score>${score}</Score>` : ""}</CourseControl>`;
  const controls = stops.map((it) => stop("Control", ...([it].flat() as [string]))).join("");
  return `<Course><Name>${name}</Name>${stop("Start", start)}${controls}${stop("Finish", finish)}</Course>`;
}

/** In millimetres at 1:10,000. Only the course says that A is the start and M1 the finish. */
export const places = [
  ["31", 30, 10],
  ["A", 0, 0],
  ["32", 10.5, 40],
  ["X", 5, 5, "CrossingPoint"],
  ["M1", 0, -10],
];

export const iof3 = (controls = places, courses = [course("Long", "A", ["31", "X", "32"], "M1")]) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<CourseData xmlns="http://www.orienteering.org/datastandard/3.0" iofVersion="3.0">
<Event><Name>Søndag</Name></Event>
<RaceCourseData>
<Map><Scale>10000</Scale></Map>
${controls.map((it) => control(...(it as [string, number, number]))).join("\n")}
${courses.join("\n")}
</RaceCourseData>
</CourseData>`;

export const iof2 = `<?xml version="1.0"?><!DOCTYPE CourseData SYSTEM "IOFdata.dtd">
<CourseData><Map><Scale> 10000 </Scale></Map>
<Control><ControlCode> 31 </ControlCode><MapPosition x="30" y="10"/></Control>
<StartPoint><StartPointCode> A </StartPointCode><MapPosition x="0" y="0"/></StartPoint>
<Control><ControlCode>32</ControlCode><MapPosition x="10.5" y="40"/></Control>
<CrossingPoint><ControlCode>X</ControlCode><MapPosition x="5" y="5"/></CrossingPoint>
<FinishPoint><FinishPointCode>M1</FinishPointCode><MapPosition x="0" y="-10"/></FinishPoint>
</CourseData>`;

export const ppen = `<course-scribe-event>
<event><title>Night|sprint</title><map scale="4000">a.ocd</map><all-controls print-scale="5000"/></event>
<control id="2" kind="normal"><code>31</code><location x="25" y="50"/></control>
<control id="1" kind="start"><location x="0" y="0"/></control>
<control id="3" kind="normal"><code>32</code><location x="50" y="0"/></control>
<control id="4" kind="normal"><code>33</code><location x="75" y="0"/></control>
<control id="5" kind="crossing-point"><location x="5" y="5"/></control>
<control id="6" kind="finish"><location x="0" y="0"/></control>
<course id="1" kind="score"><name>Score</name><first course-control="1"/></course>
<course id="2" kind="normal"><name>Forked</name><first course-control="5"/></course>
<course-control id="1" control="1"><next course-control="2"/></course-control>
<course-control id="2" control="2" points="30"><next course-control="3"/></course-control>
<course-control id="3" control="3"><next course-control="4"/></course-control>
<course-control id="4" control="6"/>
<course-control id="5" control="1" variation="fork"><next course-control="7"/><variation course-control="5"/><variation course-control="6"/></course-control>
<course-control id="6" control="1"><next course-control="8"/><variation course-control="5"/></course-control>
<course-control id="7" control="2"/>
<course-control id="8" control="4"/>
</course-scribe-event>`;

const waypoints = [
  ["31", 10.01, 60],
  ["S1", 10, 60],
  ["32", 10, 60.01],
  ["F1", 10, 60],
];

export const kml = (points = waypoints) => `<kml><Document><name>Street</name><Folder><name>Controls</name>
${points.map(([name, lng, lat]) => `<Placemark><name>${name}</name><Point><gx:drawOrder>1</gx:drawOrder><coordinates> ${lng}, ${lat},0 </coordinates></Point></Placemark>`).join("\n")}
<Placemark><name>Border</name><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark>
</Folder></Document></kml>`;

export const gpx = `<gpx><metadata><name>Street</name></metadata>
${waypoints.map(([name, lng, lat]) => `<wpt lat="${lat}" lon="${lng}"><name>${name}</name></wpt>`).join("\n")}
<rte><rtept lat="1" lon="2"><name>99</name></rtept></rte></gpx>`;

export const geoJson = JSON.stringify({
  type: "FeatureCollection",
  name: "Street",
  features: waypoints.map(([Name, ...coordinates]) => ({
    type: "Feature",
    properties: { Name },
    geometry: { type: "Point", coordinates },
  })),
});
