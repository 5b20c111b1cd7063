import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readOcadMap } from "../../../src/formats/ocad/readOcadMap";
import { pointFlags } from "../../../src/formats/vector/vectorMap";
import { runToEnd } from "../../../src/work/work";
import { colourNumber, ocadFile, type Ocad } from "../../support/ocadFile";
import { clubMap, clubProject, expectValidMap, square } from "./ocadSamples";

const read = (changes: Partial<Ocad> = {}) => runToEnd(readOcadMap(ocadFile({ ...clubMap, ...changes })));
const boulder = { code: "206", points: [[0, 0]] };
const { handle, corner, dash, gap, noLeftEdge, noRightEdge } = pointFlags;
const inCyrillic = (text) => Uint8Array.from([...text], (it) => it.charCodeAt(0) - (it > "z" ? 0x350 : 0));

describe.each([8, 9, 10, 11, 12, 2018])("a map of OCAD %i", (version) => {
  const map = read({ version });

  test("has its scale, its colours in order, and its symbols' numbers and names", () => {
    expectValidMap(map);
    expect(map).toMatchObject({ format: `OCAD ${version}`, scale: 10_000, objectCount: 9 });
    expect(map.colours[2]).toEqual({
      name: "brown",
      cmyk: [0, 0.56, 1, 0.18],
      screen: "#d15c00",
      opacity: 1,
    });
    expect(map.symbols.slice(0, 8).map(({ code, name, kind }) => `${code} ${name}: ${kind}`)).toEqual([
      "526.1 Building: area",
      "524 High fence: line",
      "206 Boulder: point",
      "412 Orchard: area",
      "503 Road: line",
      "900 Title: text",
      "901 River name: text",
      "902 Punch boxes: line",
    ]);
  });

  test("has closed rings, curves, turned points and text", () => {
    const [building, fence, stone, , , title, river] = map.objects;
    expect(building.paths.map(({ coordinates }) => coordinates)).toEqual([
      [10, 30, 30, 30, 30, 10, 10, 10, 10, 30],
      [15, 20, 20, 20, 20, 15, 15, 15, 15, 20],
    ]);
    expect(fence.paths).toMatchObject([{ flags: [0, handle, handle, corner, 0], isClosed: false }]);
    expect(stone).toMatchObject({ paths: [{ coordinates: [-12.34, 56.78] }], angle: -Math.PI / 2 });
    expect(title).toMatchObject({
      paths: [{ coordinates: [5, -5] }],
      text: { content: "Skogen\nÅs", down: "baseline" },
    });
    expect(river).toMatchObject({ paths: [{ coordinates: [0, 50, 30, 55] }], text: { content: "Å" } });
  });

  test("lies on its grid, which version 8 cannot name", () => {
    expect(map.georeference).toEqual({
      origin: { x: 500_000, y: 6_000_000 },
      angle: expect.closeTo(0.04363, 5),
      metresPerMillimetre: 10,
      system: version > 8 ? 32632 : undefined,
    });
  });
});

describe("objects", () => {
  test("count when they are hidden and not when they are deleted, and neither is drawn", () => {
    const map = read({
      objects: [0, 1, 2, 3].map((status) => ({ ...boulder, points: [[status, 0]], status })),
    });
    expect(map).toMatchObject({ objectCount: 2, objects: [{ paths: [{ coordinates: [1, 0] }] }], notes: [] });
  });

  test("are followed through an index of several blocks", () => {
    expect(read({ objects: Array(600).fill(boulder) }).objects).toHaveLength(600);
  });

  test("of an unknown symbol are counted and named, and the rest is drawn", () => {
    const map = read({
      objects: [boulder, ...["999.5", "999.5", "998", -1].map((code) => ({ ...boulder, code }))],
    });
    expect(map).toMatchObject({ objectCount: 5, objects: [{ symbol: 2 }] });
    expect(map.notes).toEqual([
      "Left out 3 objects whose symbol is unknown or damaged: 999.5 and 998.",
      "Left out 1 object without a symbol.",
    ]);
  });

  // prettier-ignore
  test.each([
    ["keep the flags of their points", "524", [[0, 0, 8], [1, 0, 4, 8], [2, 0, 0, 4], [3, 0]], [gap, noLeftEdge | dash, noRightEdge, 0]],
    ["lose handles that are no pair", "524", [[0, 0, 1], [1, 0, 2], [2, 0], [3, 0, 1], [4, 0, 2]], [0, 0, 0, 0, 0]],
    ["close an area by the curve that it ends in", "526.1", [[0, 0], [5, 0], [5, 5, 1], [0, 5, 2]], [0, 0, handle, handle, 0]],
  ])("%s", (_, code, points, flags) => {
    expect(read({ objects: [{ code, points }] }).objects[0].paths[0].flags).toEqual(flags);
  });

  test("with four points and a text are a box around its middle", () => {
    const [text] = read({
      objects: [{ code: "900", points: square(10, 20, 8), text: "\r\nLegend" }],
    }).objects;
    expect(text.paths[0].coordinates).toEqual([14, 24]);
    expect(text.text).toEqual({
      content: "Legend",
      across: "left",
      down: "top",
      box: { width: 8, height: 8 },
    });
  });

  test("that are punch boxes get round corners, rules and numbers", () => {
    const symbols = [
      {
        code: "902",
        type: "rectangle",
        width: 0.3,
        fields: { 4: 100, 6: 7, 8: 1000, 10: 1000, 16: 1, 18: 0x5201 },
      },
    ] as const;
    const [frame, rules, ...labels] = read({
      symbols,
      objects: [{ code: "902", points: square(0, 0, 20) }],
    }).objects;
    expect(frame.paths[0].coordinates.slice(0, 8)).toEqual(
      [0, 19, 0, 19.5523, 0.4477, 20, 1, 20].map((it) => expect.closeTo(it)),
    );
    expect(rules.paths.map(({ coordinates }) => String(coordinates))).toEqual(["10,0,10,20", "0,10,20,10"]);
    expect(labels.map(({ text, paths }) => `${text.content} at ${paths[0].coordinates}`)).toEqual([
      "1 at 0.5,10.5",
      "2 at 10.5,10.5",
      "3 at 0.5,0.5",
      "R at 10.5,0.5",
    ]);
  });
});

describe.each([11, 12])("artwork in OCAD %i", (version) => {
  const patch = (code, colour) =>
    ({ code, type: "area", points: square(0, 0, 5), look: { colour } }) as const;
  const partsOf = (map) => map.objects.map(({ symbol }) => map.symbols[symbol].parts[0]);

  test("that is a graphic has one of the map's colours and its own width, and is no ground", () => {
    const look = { colour: colourNumber("blue"), width: 0.25 };
    const map = read({ version, objects: [{ code: -2, type: "line", points: square(0, 0, 5), look }] });
    expect(map.symbols.at(-1)).toMatchObject({
      code: "",
      isArtwork: true,
      parts: [{ stroke: { colour: 1, width: 0.25 } }],
    });
  });

  test("lies under the map as an image and over it as layout, each in its own order", () => {
    const [cyan, black] = [0xff, 0xff << 24];
    const objects = [
      patch(-3, cyan),
      patch(-3, black),
      patch(-3, cyan),
      patch(-4, cyan),
      patch(-4, black),
      patch(-4, 0),
      patch(-2, 10),
    ];
    const strings = [
      [27, "Top\tn4"],
      [27, "Under\tn5"],
      [27, "Hidden\tn6\ts0"],
      [27, `C:\\logo.png\tr1\tF${"A".repeat(200_000)}`],
    ] as const;
    const map = read({ version, objects, strings });
    expect(partsOf(map).map(({ colour }) => `${colour} ${map.colours[colour].screen}`)).toEqual([
      "12 #00ffff",
      "11 #000000",
      "10 #00ffff",
      "0 #00ffff",
      "1 #000000",
      "2 #000000",
    ]);
    expect(map.notes).toEqual(["Pictures in the layout are not drawn: logo.png."]);
  });

  test("of thousands of colours is drawn in fewer", () => {
    const map = read({ version, objects: Array.from({ length: 6000 }, (_, index) => patch(-3, 11 * index)) });
    expect([map.objects.length, map.colours.length]).toEqual([6000, 8 + 36]);
  });

  test("that is a text has the font that it names, or else the size of its outline", () => {
    const title = {
      code: -4,
      type: "text",
      points: [[0, 0], ...square(0, 0, 6)],
      text: "Title",
      fields: "Georgia\ts18\tb1",
    } as const;
    const font =
      version >= 12 ? { family: "Georgia", size: expect.closeTo(6.35), isBold: true } : { size: 5 };
    expect(partsOf(read({ version, objects: [title] }))).toMatchObject([font]);
  });
});

describe("8-bit text", () => {
  test("is read in the code page that all the names together suggest", () => {
    const symbols = ["Камень", "Яр"].map((name, index) => ({
      code: `20${6 + index}`,
      radius: 1,
      name: inCyrillic(name),
    }));
    expect(read({ version: 9, symbols, objects: [boulder] }).symbols.map(({ name }) => name)).toEqual([
      "Камень",
      "Яр",
    ]);
    const western = [{ code: "206", radius: 1, name: "Großer Fels" }];
    expect(read({ version: 9, symbols: western, objects: [boulder] }).symbols[0].name).toBe("Großer Fels");
  });

  test("is read in the alphabet that its symbol names", () => {
    const symbols = [{ code: "900", type: "text", fields: { 38: 186 << 8 } }] as const;
    const objects = [{ code: "900", points: [[0, 0]], text: Uint8Array.of(0x52, 0xee, 0x67, 0x61) }];
    expect(read({ version: 8, symbols, objects }).objects[0].text.content).toBe("Rīga");
  });
});

describe("a map's place", () => {
  test.each([
    [{ id: -2056 }, 32756],
    [{ id: 8003 }, 31467],
    [{ id: 13014 }, 3018],
    [{ id: 13002, epsg: 3007 }, 3007],
    [{ id: 1000 }, undefined],
    [{ id: 13015 }, undefined],
  ])("with %o is in the system %s", (grid, system) => {
    expect(read({ grid: { x: 400_000, y: 6e6, ...grid } }).georeference.system).toBe(system);
  });

  test("is unknown on paper only, and at the zero of a grid", () => {
    expect(read({ grid: undefined }).georeference).toBeUndefined();
    expect(read({ grid: { x: 0, y: 0, id: 33001 } }).georeference).toBeUndefined();
    const farOut = [{ ...boulder, points: [[8000, -7000]] }];
    expect(read({ grid: { x: 0, y: 0, id: 33001 }, objects: farOut }).georeference.system).toBe(2169);
  });

  test("is unknown without a scale, and the usual scale is said to be assumed", () => {
    const notes = ["The file states no scale, so 1:15,000 is assumed."];
    expect(read({ scale: 0 })).toMatchObject({ scale: 15_000, georeference: undefined, notes });
  });
});

test("a course project opens as a map, and its background maps are named", () => {
  const strings = [
    [8, "C:\\Kartor\\Flaten.ocd\ts1"],
    [8, "photo.jpg\ts0"],
  ] as const;
  const map = runToEnd(readOcadMap(clubProject({ strings })));
  expect(map.objects).toHaveLength(5);
  expect(map.remarks).toEqual([
    "Background maps are files of their own, and are not drawn: Flaten.ocd.",
    "The file also names background maps that are hidden in OCAD: photo.jpg.",
  ]);
});

const shared = join(process.env.TIME_O_DATA ?? "../shared", "maps");

describe.skipIf(!existsSync(join(shared, "README.md")))("real files (skipped without TIME_O_DATA)", () => {
  const open = (name) => runToEnd(readOcadMap(readFileSync(join(shared, `${name}.ocd`))));

  test.each([
    ["sprint-bodo-ocad12", 3963, 4000],
    ["park-barnaul-ocad9", 2342, 4000],
    ["courses-only-ocad2018", 3075, 15_000],
    ["tiny-georef-ocad2018", 3, 4000],
    ["forest-sample-ocad8", 539, 10_000],
    ["forest-grunewald-ocad11", 1877, 10_000],
  ])("%s has %i objects, none of which lacks its symbol", (name, objectCount, scale) => {
    const map = open(name);
    expectValidMap(map);
    expect([map.objectCount, map.scale]).toEqual([objectCount, scale]);
    const hasWrongPlace = name === "forest-grunewald-ocad11";
    expect(map.notes).toEqual(hasWrongPlace ? [expect.stringContaining("georeference is wrong")] : []);
  });

  test("paper (853, 263) of the tiny map is where OCAD says", () => {
    const { origin, angle, metresPerMillimetre, system } = open("tiny-georef-ocad2018").georeference;
    expect(system).toBe(3006);
    expect(origin.x + metresPerMillimetre * (853 * Math.cos(angle) + 263 * Math.sin(angle))).toBeCloseTo(
      721005.66,
      1,
    );
    expect(origin.y + metresPerMillimetre * (263 * Math.cos(angle) - 853 * Math.sin(angle))).toBeCloseTo(
      7535677.35,
      1,
    );
  });
});
