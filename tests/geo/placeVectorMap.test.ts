import { describe, expect, it } from "vitest";
import { emptyEvent, type Position, type TimeOEvent } from "../../src/event/event";
import { distance } from "../../src/geo/distance";
import type { MapOutline } from "../../src/geo/placing/ownPlace";
import { paperFrame } from "../../src/geo/placing/paperSheet";
import { placeVectorMap } from "../../src/geo/placing/placeVectorMap";
import { tieToWorld } from "../../src/geo/placing/tieToWorld";
import { projectionOf } from "../../src/geo/projections";

const paper = { x: 0, y: -100, width: 100, height: 100 };
const plain: MapOutline = { name: "Park", kind: "ocad", scale: 10_000, paper };
const georeference = {
  origin: { x: 480_000, y: 7_463_000 },
  angle: 0,
  metresPerMillimetre: 10,
  system: 32633,
};
const mapWith = (change = {}): MapOutline => ({ ...plain, georeference: { ...georeference, ...change } });

function eventAt(start: Position, control: Position, more: Partial<TimeOEvent> = {}): TimeOEvent {
  return {
    ...emptyEvent("Night", start),
    controls: [{ code: "31", points: 10, position: control }],
    ...more,
  };
}
/** At 20, 30 and 50, 70 mm on paper, which are 50 mm apart. */
const atScale = (scale: number, more = {}) =>
  eventAt({ x: 0.02 * scale, y: 0.03 * scale }, { x: 0.05 * scale, y: 0.07 * scale }, more);
const course = (scale = 10_000) => atScale(scale, { onPaper: { scale } });

async function inDegrees() {
  const { toLatLng } = await projectionOf(32633);
  return eventAt(toLatLng({ x: 480_200, y: 7_463_300 }), toLatLng({ x: 480_500, y: 7_463_700 }));
}

/** Places the map, and holds that the start is then at 20, 30 on its paper. */
async function placed(map: MapOutline, given: TimeOEvent, system?: string) {
  const { settled, warning } = await placeVectorMap(map, given, system);
  const event = settled.tie ? tieToWorld(given, settled.tie) : given;
  const start = event.start.position;
  const { x, y } = paperFrame({ paper, corners: settled.corners }).toPaper(start);
  expect(Math.hypot(x - 20, y + 30)).toBeLessThan(0.02);
  return {
    event,
    start,
    warning,
    note: settled.note,
    metres: Math.round(distance(start, event.controls[0].position)),
  };
}

describe("a course on paper", () => {
  it("gains its place on the globe where the map names its grid", async () => {
    const { start, metres, event } = await placed(mapWith(), course());
    expect(distance(start, (await inDegrees()).start.position)).toBeLessThan(0.2);
    expect([metres, event.onPaper]).toEqual([500, undefined]);
  });

  it("turns with the paper", async () => {
    const { start } = await placed(mapWith({ angle: Math.PI / 2, system: undefined }), course());
    expect(start).toEqual({ x: 480_300, y: 7_462_800 });
  });

  it("takes the map's scale where its own file gave another", async () => {
    const { metres, note } = await placed(plain, course(4000));
    expect(metres).toBe(500);
    expect(note).toContain("read at 1:4,000, but on the ground the map is at 1:10,000");
  });

  it("is measured on the ground where the grid factor belies the scale", async () => {
    expect((await placed(mapWith({ metresPerMillimetre: 7.2 }), course())).metres).toBe(360);
  });

  it.each([
    ["at the zero of its grid", { origin: { x: 0, y: 0 } }],
    ["outside its grid's land", { system: 2169 }],
    ["where its projection is out of shape", { origin: { x: 3e6, y: 1e6 }, system: "+proj=utm +zone=33" }],
  ])("keeps to the scale of a map that lies %s", async (_, change) => {
    const { start, metres, warning } = await placed(mapWith({ ...change, metresPerMillimetre: 3 }), course());
    expect([start, metres]).toEqual([{ x: 200, y: 300 }, 500]);
    expect(warning).toContain("georeference is wrong");
  });

  it("lands in the figures of a grid that is not known, or by the system that is chosen", async () => {
    const map = mapWith({ system: 99_999 });
    const { start, warning } = await placed(map, course());
    expect(start).toEqual({ x: 480_200, y: 7_463_300 });
    expect(warning).toContain("EPSG:99999");
    expect((await placed(map, course(), "EPSG:32633")).start).toHaveProperty("lat");
  });

  it("keeps its metres for the sake of its heights", async () => {
    const heights = { source: "Survey", southWest: { x: 0, y: 0 }, spacing: 10, rows: ["1 1"] };
    expect((await placed(mapWith(), { ...course(), heights })).event.heights).toBe(heights);
  });

  it("is not settled by a map that it misses, nor by a street map", async () => {
    for (const map of [
      { ...plain, paper: { ...paper, x: 500 } },
      { ...mapWith(), kind: "osm" as const },
    ])
      expect((await placeVectorMap(map, course())).settled).toBeUndefined();
  });
});

describe("an event that is not on paper", () => {
  it("keeps plain metres that lie on the paper or in the file's grid", async () => {
    const inGrid = eventAt({ x: 480_200, y: 7_463_300 }, { x: 480_500, y: 7_463_700 });
    for (const event of [atScale(10_000), inGrid]) expect((await placed(mapWith(), event)).event).toBe(event);
  });

  it("has its metres put right where the ground differs from the scale", async () => {
    expect((await placed(mapWith({ metresPerMillimetre: 7.2 }), atScale(10_000))).metres).toBe(360);
  });

  it("settles a grid that has no name by its degrees", async () => {
    const event = await inDegrees();
    expect((await placed(mapWith(), event)).note).toBeUndefined();
    expect((await placed(mapWith({ system: undefined }), event)).note).toContain(
      "No other known coordinate system",
    );
  });

  it("is left to be placed by hand in degrees on a map without georeference, but only once", async () => {
    const event = await inDegrees();
    expect((await placeVectorMap(plain, event)).settled).toBeUndefined();
    const { corners } = await placeVectorMap(mapWith(), event);
    const withMap = (name: string) => ({
      ...event,
      map: { name, sheets: [{ image: "old", corners, paper }] },
    });
    expect((await placed(plain, withMap("Park"))).metres).toBe(500);
    expect((await placeVectorMap(plain, withMap("Another park"))).settled).toBeUndefined();
  });

  it("takes the map where it lies while it has no positions", async () => {
    const { settled } = await placeVectorMap(plain, emptyEvent("New"));
    expect(settled.corners[1]).toEqual({ x: 1000, y: 1000 });
  });
});
