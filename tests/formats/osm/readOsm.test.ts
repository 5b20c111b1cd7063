import { describe, expect, it } from "vitest";
import { unpackNetwork } from "../../../src/event/streetNetwork";
import { readStreetMap } from "../../../src/formats/osm/readStreetMap";
import { areaKindOf, gateKindOf, wayKindOf } from "../../../src/formats/osm/tags";
import { NoGround } from "../../../src/formats/vector/ground/NoGround";
import { paperBoxOf } from "../../../src/formats/vector/paperBoxOf";
import { distance } from "../../../src/geo/distance";
import { projectionOf } from "../../../src/geo/projections";
import { runToEnd } from "../../../src/work/work";
import {
  box,
  multipolygon,
  osmFile,
  osmText,
  positionAt,
  street,
  streetReading,
  village,
  way,
} from "../../support/osmFile";

const bytesOf = (text) => new TextEncoder().encode(text);
const mapOf = (file) => runToEnd(readStreetMap(typeof file === "string" ? bytesOf(file) : file));
const drawnAs = (map, name) => map.objects.filter(({ symbol }) => map.symbols[symbol].name === name);
const frameOf = (map) => drawnAs(map, "Frame")[0].paths[0].coordinates.slice(0, 6).map(Math.round);
const tagsOf = (text) => Object.fromEntries(text.split(" ").map((tag) => tag.split("=")));
const mainStreet = street([-100, 0], [100, 0]);

describe("an OpenStreetMap file", () => {
  it.each(["waysFirst", "geometry", "negative"])("gives the same ground in the form %s", (form) => {
    expect(streetReading(osmFile(village, { form }))).toEqual(streetReading(osmFile(village)));
  });

  it("keeps the tags of a way that Overpass lists again without them", () => {
    const text = osmText([mainStreet]).replace(
      "</osm>",
      '<way id="1"><nd ref="1"/><nd ref="2"/></way></osm>',
    );
    expect(drawnAs(mapOf(text), "Street")).toHaveLength(1);
  });

  it.each(['action="delete"', 'visible="false"'])("leaves out a way with %s", (mark) => {
    const text = osmText([mainStreet, street([0, 50], [9, 50])]).replace(
      '<way id="2"',
      `<way id="2" ${mark}`,
    );
    expect(drawnAs(mapOf(text), "Street")).toHaveLength(1);
  });

  it("parts a way where its nodes are missing, and says so", () => {
    const long = street([0, 0], [10, 0], [20, 0], [30, 0], [40, 0]);
    const map = mapOf(osmFile([long], { missing: [[20, 0]] }));
    expect(drawnAs(map, "Street")).toHaveLength(2);
    expect(map.notes).toEqual(["1 way has nodes that are not in the file, and is broken off there."]);
  });

  it.each([
    [
      "</osm>",
      "<remark> runtime error: Query timed out </remark></osm>",
      /only a part of its area.*timed out/,
    ],
    ['lat="51.0000000"', 'lat="91"', /^line 4: "91" is no latitude\.$/],
    ['<nd ref="1"', '<nd ref="one"', /^line 6: "one" is no valid id\.$/],
    ["</osm>", "", /cut short/],
    [/<node.*\n/g, "", /has ways, but not their nodes/],
    [/<way.*\n/g, "", /has no streets or other ways/],
  ])("is refused with %s as %s", (sound, damaged, message) => {
    expect(() => mapOf(osmText([mainStreet]).replace(sound, damaged))).toThrow(message);
  });

  it("passes over a remark that is no error", () => {
    const text = osmText([mainStreet]).replace(
      "</osm>",
      "<remark>runtime remark: Timeout is 180</remark></osm>",
    );
    expect(drawnAs(mapOf(text), "Street")).toHaveLength(1);
  });

  it("is refused where its area is too large", () => {
    const file = osmFile([mainStreet, street([70_000, 0], [70_100, 0])], { bounds: null });
    expect(() => mapOf(file)).toThrow("The area of the file is 71 km across, more than the limit of 50 km.");
  });

  it("has a map but no ground where it has no ways to run on", () => {
    const file = osmFile([box("building=yes", 0, 0, 20, 20)]);
    expect(drawnAs(mapOf(file), "Building")).toHaveLength(1);
    expect(() => streetReading(file)).toThrow(NoGround);
  });
});

describe("a street map", () => {
  it("lies on its paper as stored sheets expect", async () => {
    const map = mapOf(osmFile([street([1000, 2000], [4000, 5000])], { bounds: [0, 1000, 5000, 6000] }));
    expect(map).toMatchObject({ scale: 10_000, credit: "© OpenStreetMap contributors" });
    expect(map.georeference).toEqual({
      origin: { x: 0, y: 0 },
      angle: 0,
      metresPerMillimetre: 10,
      system: "+proj=eqc +lat_ts=51.031 +lat_0=51.031 +lon_0=-2.964 +datum=WGS84 +units=m",
    });
    const { coordinates } = drawnAs(map, "Street")[0].paths[0];
    expect(coordinates.map((figure) => figure.toFixed(2))).toEqual([
      "-152.61",
      "144.87",
      "147.19",
      "-155.13",
    ]);

    const projection = await projectionOf(map.georeference.system);
    const end = projection.toLatLng({ x: 10 * coordinates[2], y: -10 * coordinates[3] });
    expect(projection.doubt).toBeUndefined();
    expect(distance(end, positionAt([4000, 5000]))).toBeLessThan(0.02);
  });

  it("is cut at its bounds, however far a way runs", () => {
    const map = mapOf(osmFile([mainStreet, way("waterway=river", [-90_000, 50], [90_000, 50])]));
    expect(frameOf(map)).toEqual([-50, -50, 50, -50, 50, 50]);
    expect(paperBoxOf(map).width).toBeLessThan(106);
  });

  it("is cut to where the streets are if it has no bounds", () => {
    const rungs = Array.from({ length: 30 }, (_, rung) =>
      street([-50, 20 * rung - 290], [50, 20 * rung - 290]),
    );
    const map = mapOf(
      osmFile([...rungs, way("highway=primary", [0, -30_000], [0, 40_000])], { bounds: null }),
    );
    expect(paperBoxOf(map).height).toBeGreaterThan(58);
    expect(paperBoxOf(map).height).toBeLessThan(130);
  });

  it("tells bridges, tunnels and closed ways from the rest", () => {
    expect(mapOf(osmFile(village)).symbols.map(({ name }) => name)).toEqual(
      expect.arrayContaining([
        "Footway or cycleway, on a bridge",
        "Footway or cycleway, in a tunnel",
        "Private road",
        "Locked or private gate",
      ]),
    );
  });
});

describe("a multipolygon", () => {
  const [outer, hole] = [box("", -300, 100, 300, 400), box("", -50, 200, 50, 300)];
  const ringCounts = (map, name) => drawnAs(map, name).map(({ paths }) => paths.length);

  it("is joined from its ways, and has its holes", () => {
    expect(ringCounts(mapOf(osmFile(village)), "Park or playground")).toEqual([2]);
  });

  it("may have its tags on its outer way", () => {
    const old = multipolygon("", [{ ...outer, tags: "landuse=forest" }], [hole]);
    expect(ringCounts(mapOf(osmFile([mainStreet, old])), "Wood")).toEqual([2]);
  });

  it("does without a hole that the file lacks", () => {
    const map = mapOf(osmFile([mainStreet, multipolygon("landuse=forest", [outer], [way("")])]));
    expect([ringCounts(map, "Wood"), map.notes]).toEqual([[1], []]);
  });

  it("is left out, and its hole not taken for it, where the file lacks its outer way", () => {
    const map = mapOf(osmFile([mainStreet, multipolygon("landuse=forest", [way("")], [hole])]));
    expect(ringCounts(map, "Wood")).toEqual([]);
    expect(map.notes).toEqual(["1 area is left out, as the file has only a part of its outline."]);
  });

  const shore = (tags, north) => way(tags, [-900, north], [900, north]);
  it.each([
    ["between two banks", multipolygon("natural=water", [shore("", 100), shore("", 200), way("")]), 150, 300],
    ["north of a coast", shore("natural=coastline", 100), 400, 50],
    ["south of a coast", shore("natural=coastline", -100), -400, -50],
  ])("of water that runs out of the file lies away from the streets: %s", (_, water, wet, dry) => {
    const { ground } = streetReading(osmFile([mainStreet, water]));
    const [{ rings }] = unpackNetwork(ground.streets.network, ground.symbols.length).areas;
    // Crossings of a line due north from a point in the middle column.
    const isWet = (north) =>
      rings.flatMap((ring) =>
        ring.filter((to, index) => ring.at(index - 1).x < 5001 !== to.x < 5001 && to.y < 5000 - 10 * north),
      ).length %
        2 ===
      1;
    expect([isWet(wet), isWet(dry)]).toEqual([true, false]);
  });
});

describe("tags", () => {
  it.each([
    ["highway=residential oneway=yes", "street"],
    ["highway=motorway", "motorway"],
    ["highway=primary motorroad=yes", "motorway"],
    ["highway=trunk", "trunkRoad"],
    ["highway=trunk sidewalk=both", "mainRoad"],
    ["highway=trunk foot=yes", "mainRoad"],
    ["highway=primary foot=use_sidepath", "roadWithoutWalkers"],
    ["highway=cycleway foot=no", "pathWithoutWalkers"],
    ["highway=service access=private", "privateRoad"],
    ["highway=track access=no foot=permissive", "track"],
    ["highway=proposed", undefined],
    ["highway=constructor", undefined],
  ])("%s make a way of the kind %s", (tags, kind) => expect(wayKindOf(tagsOf(tags))).toBe(kind));

  it.each([
    ["highway=pedestrian area=yes", "square"],
    ["highway=pedestrian", undefined],
    ["highway=pedestrian area=yes layer=1", undefined],
    ["leisure=park access=private", "closedLand"],
    ["leisure=garden", "closedLand"],
    ["amenity=parking parking=underground", undefined],
    ["building=roof", "canopy"],
    ["building=yes location=underground", undefined],
  ])("%s make an area of the kind %s", (tags, kind) => expect(areaKindOf(tagsOf(tags))).toBe(kind));

  it.each([
    ["barrier=gate", "gate"],
    ["barrier=gate locked=yes", "lockedGate"],
    ["barrier=gate access=private foot=yes", "gate"],
    ["barrier=bollard access=no", "gate"],
    ["barrier=fence", "lockedGate"],
  ])("%s make a node of the kind %s", (tags, kind) => expect(gateKindOf(tagsOf(tags))).toBe(kind));
});

describe("a street ground", () => {
  it("lists the kinds in use, with a doubt on trunk roads and the user's corrections", () => {
    const corrections = new Map([["Trunk road", "road"]]);
    const { ground } = streetReading(osmFile([mainStreet, way("highway=trunk", [0, 9], [9, 9])]), {
      corrections,
    });
    expect(ground.symbols).toMatchObject([
      { name: "Street", read: "road" },
      {
        name: "Trunk road",
        read: "outOfBounds",
        corrected: "road",
        doubt: expect.stringContaining("pavements"),
      },
      { name: "Land that is not mapped", read: "outOfBounds" },
    ]);
  });
});
