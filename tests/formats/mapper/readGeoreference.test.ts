import { describe, expect, it } from "vitest";
import type { VectorMap } from "../../../src/formats/vector/vectorMap";
import { flattenAround } from "../../../src/geo/flatten";
import type { Point } from "../../../src/geo/plane";
import { projectionOf } from "../../../src/geo/projections";
import { omapFile } from "../../support/omapFile";
import { readSoundly } from "./everyKind";

const utm = "+proj=utm +datum=WGS84 +zone=32";
const place = { lat: 48.25195669, lng: 11.64973926 };

/** Paper (10, 35) is at `place`, where grid north is 1.98° from true north and the grid's scale is 1.000075. */
function read({
  spec = utm,
  id = "UTM",
  x = 696_686.399,
  y = 5_347_699.135,
  at = [20, 20],
  geographic = `<ref_point_deg lat="${place.lat}" lon="${place.lng}"/>`,
} = {}) {
  const georeferencing = `<georeferencing scale="4000" grid_scale_factor="1.25" auxiliary_scale_factor="1.249906"
    declination="31.98" grivation="30"><ref_point x="10" y="35"/>
    <projected_crs id="${id}"><spec>${spec}</spec><ref_point x="${x}" y="${y}"/></projected_crs>
    <geographic_crs>${geographic}</geographic_crs></georeferencing>`;
  return readSoundly(
    omapFile({
      georeferencing,
      symbols: [{ code: "204", radius: 1 }],
      objects: [{ code: "204", points: [at] }],
    }),
  );
}

function inGrid(
  { georeference: { origin, angle, metresPerMillimetre: metres } }: VectorMap,
  { x, y }: Point,
) {
  const [cos, sin] = [metres * Math.cos(angle), metres * Math.sin(angle)];
  return { x: origin.x + x * cos - y * sin, y: origin.y - y * cos - x * sin };
}

const inWorld = async (map: VectorMap, point: Point) =>
  (await projectionOf(map.georeference.system)).toLatLng(inGrid(map, point));

const metresBetween = (one, other) => Math.hypot(...Object.values(flattenAround(one).toMetres(other)));

describe("a Mapper file's place", () => {
  it("has its reference point where both its figures say, and turns and scales around it", async () => {
    const map = await read();
    expect(metresBetween(await inWorld(map, { x: 10, y: 35 }), place)).toBeLessThan(0.01);
    // 100 mm up the paper are 500 m on a bearing of 30°.
    expect(inGrid(map, { x: 10, y: -65 })).toEqual({
      x: expect.closeTo(696_936.399),
      y: expect.closeTo(5_348_132.148),
    });
  });

  it.each([
    ["+init=epsg:3006", 3006],
    ["EPSG:27700", 27700],
    [utm, 32632],
    ["+proj=utm +zone=5 +south +datum=WGS84 +units=m +no_defs", 32705],
    [
      "+proj=tmerc +lat_0=0 +lon_0=12 +k=1.000000 +x_0=4500000 +y_0=0 +ellps=bessel +datum=potsdam +units=m +no_defs",
      31468,
    ],
  ])("in %s is in EPSG:%i", async (spec, system) => {
    expect(await read({ spec })).toMatchObject({ georeference: { system }, notes: [] });
  });

  it("keeps a proj string that agrees with its latitude and longitude, and tells if it is a little out", async () => {
    const spec = "+proj=utm +zone=32 +ellps=GRS80";
    expect(await read({ spec })).toMatchObject({ georeference: { system: spec }, notes: [] });
    expect((await read({ spec, x: 696_786.399 })).notes).toEqual([
      expect.stringContaining("are 100 m apart"),
    ]);
  });

  it.each([
    { spec: "+init=epsg:99999" },
    { spec: "+proj=unheard +lon_0=9" },
    { spec: "+proj=utm +zone=32 +ellps=bessel +nadgrids=local.gsb" },
    { spec: "+init=epsg:99999", geographic: '<ref_point lat="0.8421555147" lon="0.2033263071"/>' },
  ])("is found by latitude and longitude for %o, within half a metre at 2 km", async (given) => {
    const [local, known] = await Promise.all([read(given), read()]);
    const corner = { x: 300, y: -250 };
    expect(metresBetween(await inWorld(local, corner), await inWorld(known, corner))).toBeLessThan(0.5);
    expect(local.notes).toEqual([expect.stringContaining("so it was placed by its latitude and longitude")]);
  });

  it("has figures but no system where an unknown grid's reference point is far from the map", async () => {
    const { georeference, notes } = await read({ spec: "+init=epsg:99999", at: [9000, 0] });
    expect(georeference).toEqual({ ...(await read()).georeference, system: undefined });
    expect(notes).toEqual(["The map's coordinate system (EPSG:99999) is not one that Time-O knows."]);
  });

  it("is none if it is local, unless its figures are those of a grid", async () => {
    expect((await read({ id: "Local", spec: "", x: 0, y: 0 })).georeference).toBeUndefined();
    expect((await read({ id: "Local", spec: "" })).georeference).toEqual({
      ...(await read()).georeference,
      system: undefined,
    });
  });

  it("is none if a system was chosen but no position given", async () => {
    const map = await read({ x: 0, y: 0, geographic: '<ref_point_deg lat="0" lon="4.51125612"/>' });
    expect(map).toMatchObject({
      georeference: undefined,
      notes: [expect.stringContaining("never given a position")],
    });
  });

  it("stays the same when a map that lies kilometres off its paper is brought back", async () => {
    const far = await read({ at: [300_000.5, -3_000_000.25] });
    expect(far.objects[0].paths[0].coordinates).toEqual([300_000.5, -0.25]);
    const { x, y } = inGrid(await read(), { x: 300_000.5, y: -3_000_000.25 });
    expect(inGrid(far, { x: 300_000.5, y: -0.25 })).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
  });
});
