import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readMapperMap } from "../../../src/formats/mapper/readMapperMap";
import { pointFlags } from "../../../src/formats/vector/vectorMap";
import { runToEnd } from "../../../src/work/work";
import { omapText, rectangle, type Omap } from "../../support/omapFile";
import { dot, everything, readSoundly, spelledOut } from "./everyKind";

const readText = (text: string) => runToEnd(readMapperMap(Buffer.from(text)));
const read = (map: Partial<Omap>) =>
  readText(omapText({ symbols: [{ code: "101", width: 0.2 }], objects: [], ...map }));
const partsOf = (body: string) => read({ symbols: [{ code: "1", body }] }).symbols[0].parts;
const line = (coords: string, symbol = 0) =>
  `<object type="1" symbol="${symbol}"><coords>${coords}</coords></object>`;

const text = omapText(everything);
const map = readText(text);
const partsNamed = (name: string) => map.symbols.find((symbol) => symbol.name === name).parts;
// Registration black comes before the file's own colours.
const [black, blue, brown, paving, green, yellow] = [1, 2, 3, 5, 7, 8];
const dotFigure = [{ kind: "dot", colour: black, centre: { x: 0, y: 0 }, radius: 0.2 }];

describe("a Mapper file", () => {
  it("reads the same as .omap and as .xmap", () => expect(readText(spelledOut(text))).toEqual(map));

  it("reads the same from Windows, in UTF-16, and without barriers", () => {
    const saved = `\uFEFF${text.replace(/<\/?barrier[^>]*>/g, "").replaceAll("\n", "\r\n")}`;
    expect(runToEnd(readMapperMap(Buffer.from(saved, "utf16le")))).toEqual(map);
  });

  it("has the objects of all its parts, and none of its undo history", () => {
    const more = `<part><objects>${line("0 0;1 1;", 1)}</objects></part></parts>`;
    const history = `<undo><step><objects>${line("0 0;1 1;", 1)}</objects></step></undo>`;
    expect(readText(text.replace("</parts>", more + history)).objectCount).toBe(7);
  });

  it("has names without Mapper's markup", () => {
    const name = "Wall &lt;span style=&quot;color:magenta&quot;&gt;(forbidden)&lt;/span&gt; &lt;1 m";
    expect(read({ symbols: [{ code: "1", name }] }).symbols[0].name).toBe("Wall (forbidden) <1 m");
  });

  it("names its templates, other maps first", () => {
    const names = ["a.jpg", "b.jpg", "c.jpg", "d.jpg", "e.gpx", "north.omap"];
    const after = `<templates>${names.map((name) => `<template path="C:\\maps\\${name}"/>`).join("")}</templates>`;
    expect(read({ after }).remarks).toEqual([
      "The map's templates are other files, and are not shown: north.omap, a.jpg, b.jpg, c.jpg, d.jpg and 1 more.",
    ]);
  });

  it("is read with a warning if it is from a newer Mapper", () => {
    expect(readText(text.replace('version="9"', 'version="10"')).notes[0]).toContain("newer Mapper");
  });
});

describe("colours", () => {
  it("have registration black on top where it is used", () => {
    expect(map.colours.slice(0, 2).map(({ name }) => name)).toEqual(["Registration black", "black"]);
    expect(read({}).colours[0].name).toBe("black");
  });

  it("look as the file says, or as their inks do in the oldest files", () => {
    const colours = `<colors><color priority="1" name="Old" c="0.2" m="1" y="0" k="0.5"/>
      <color priority="0" name="New" c="1" m="0" y="0" k="0" opacity="0.5"><rgb r="0" g="0.6" b="1"/></color></colors>`;
    expect(readText(text.replace(/<colors.*<\/colors>/, colours)).colours.slice(1)).toEqual([
      { name: "New", cmyk: [1, 0, 0, 0], screen: "#0099ff", opacity: 0.5 },
      { name: "Old", cmyk: [0.2, 1, 0, 0.5], screen: "#660080", opacity: 1 },
    ]);
  });
});

describe("symbols", () => {
  it("of a point have a dot, a ring outside it, and their elements", () => {
    expect(partsNamed("tower")[0]).toMatchObject({
      figure: [
        { kind: "dot", colour: blue, radius: 0.4 },
        { kind: "ring", colour: black, radius: 0.5, width: 0.2 },
        {
          kind: "line",
          stroke: { width: 0.1, cap: "round", join: "round" },
          paths: [{ coordinates: [0, 0, 0, -1] }],
        },
        { kind: "area", colour: brown, paths: [{ coordinates: [0, 0, 1, 0, 0, 1, 0, 0], isClosed: true }] },
        { kind: "dot", centre: { x: 0.5, y: -0.25 }, radius: 0.1 },
      ],
    });
  });

  it("of a line have pointed ends, and ornaments spaced from middle to middle", () => {
    expect(partsNamed("wall")).toMatchObject([
      {
        taper: { start: 0.5, end: 0.75 },
        repeats: {
          figure: dotFigure,
          spacing: 4,
          endLength: 2,
          perSpot: 2,
          distanceInSpot: 1,
          isAtLeastOne: true,
        },
        atDashPoints: dotFigure,
        atStart: dotFigure,
        atEnd: undefined,
      },
    ]);
  });

  it.each([
    ['cap_style="3" pointed_cap_length="1000"', { taper: { start: 1, end: 1 } }],
    ['cap_style="0" start_offset="250" end_offset="0"', { inset: { start: 0.25, end: 0 } }],
    ['dashed="true" dash_length="1000" half_outer_dashes="true"', { dashes: { endShare: 0.5 } }],
    ['dashed="true" dash_length="1000" mid_symbol_placement="2"', { repeats: { onDashes: "gap" } }],
    ['dashed="true" dash_length="1000" mid_symbol_placement="99"', { repeats: undefined }],
    ['dashed="true" dash_length="0" segment_length="0"', { dashes: undefined, repeats: undefined }],
  ])("of a line follow %s", (settings, part) => {
    const body = `<line_symbol color="0" line_width="100" ${settings}><mid_symbol>${dot}</mid_symbol></line_symbol>`;
    expect(partsOf(body)).toMatchObject([part]);
  });

  it("of a road have borders that break with it, or by their own dashes", () => {
    const dashes = { length: 2, gap: 1, inGroup: 2, gapInGroup: 0.25, endShare: 1 };
    expect(partsNamed("road")).toMatchObject([
      { stroke: { colour: paving, width: 0.5 }, dashes },
      { stroke: { colour: black, width: 0.2 }, edge: { side: "left", distance: 0.375 }, dashes },
      {
        stroke: { colour: blue },
        edge: { side: "right", distance: 0.25 },
        dashes: { length: 0.5, inGroup: 1 },
      },
    ]);
  });

  it("have one border on both sides", () => {
    const parts = partsOf(
      '<line_symbol color="-1" line_width="600"><borders><border color="0" width="100"/></borders></line_symbol>',
    );
    expect(parts).toMatchObject([
      { stroke: undefined },
      { edge: { side: "left", distance: 0.3 } },
      { edge: { side: "right", distance: 0.3 } },
    ]);
  });

  it("of an area have hatching and rows of figures", () => {
    expect(partsNamed("orchard")[0]).toMatchObject({
      colour: yellow,
      patterns: [
        {
          kind: "hatch",
          angle: -0.5,
          spacing: 0.6,
          offset: 0.3,
          colour: green,
          width: 0.12,
          isTurnable: false,
        },
        {
          kind: "scatter",
          figure: dotFigure,
          distanceInRow: 0.9,
          offsetInRow: 0.45,
          atOutline: "middleInside",
          isTurnable: true,
        },
      ],
    });
  });

  it("of a text have their font, spacing and outline", () => {
    expect(partsNamed("title")).toMatchObject([
      {
        family: "Arial",
        size: 4,
        isBold: true,
        lineSpacing: expect.closeTo(2.4),
        letterSpacing: 0.278,
        halo: { colour: yellow, width: 0.3 },
      },
    ]);
  });

  it("that are combined have the parts of others and their own, and are areas if any part is", () => {
    expect(map.symbols[5]).toMatchObject({
      kind: "area",
      parts: [...partsNamed("road"), { kind: "area", colour: 0 }],
    });
  });

  it("are hidden if the mapper hid them, or keeps them as helpers", () => {
    const hidden = text
      .replace('name="wall"', 'is_hidden="true"')
      .replace('name="road"', 'is_helper_symbol="true"');
    expect(readText(hidden).symbols.map(({ isHidden }) => isHidden)).toEqual([
      false,
      true,
      true,
      false,
      false,
      false,
    ]);
  });
});

describe("objects", () => {
  const [tower, wall, road, orchard, title, block] = map.objects;

  it("turn clockwise, and only if their symbol may turn", () => {
    expect(tower).toMatchObject({ angle: -0.25, paths: [{ coordinates: [1.5, -2.5] }] });
    expect(orchard).toMatchObject({ angle: -1, patternOrigin: { x: 0.5, y: -0.5 } });
    expect(readText(text.replaceAll(' rotatable="true"', "")).objects.map(({ angle }) => angle)).toEqual([
      0, 0, 0, 0, -0.5, 0,
    ]);
  });

  it("have handles and dash points, but none at ends that their symbol leaves bare", () => {
    expect(wall.paths[0].flags).toEqual([0, pointFlags.handle, pointFlags.handle, pointFlags.dash, 0]);
  });

  it("have several lines or rings, and an area's are always closed", () => {
    expect(road.paths.map(({ isClosed }) => isClosed)).toEqual([false, true]);
    expect(orchard.paths).toMatchObject([{ coordinates: [0, 0, 9, 0, 0, 9, 0, 0], isClosed: true }]);
    expect(block.paths.map(({ coordinates }) => coordinates.slice(0, 4))).toEqual([
      [0, 0, 9, 0],
      [1, 1, 3, 1],
    ]);
  });

  it("take a curve that was cut off as straight", () => {
    expect(read({ objects: [line("0 0 1;1 1;2 0;")] }).objects[0].paths[0].flags).toEqual([0, 0, 0]);
  });

  it("of text have a box in the old way or the new", () => {
    expect(title.text).toEqual({
      content: "Park &\nwood",
      across: "centre",
      down: "bottom",
      box: { width: 16, height: 9 },
    });
    expect(
      readText(text.replace("16000 9000;</coords>", '</coords><size width="16000" height="9000"/>')),
    ).toEqual(map);
  });

  it("that cannot be drawn are counted and told of, and the rest is drawn", () => {
    const { objects, objectCount, notes } = read({
      symbols: [
        { code: "101", width: 0.2 },
        { code: "102", body: "<future_symbol/>" },
      ],
      objects: [
        line("0 0;1 1;"),
        line("0 0;1 1;", -3),
        line("0 0;1 1;", 1),
        line("5 5;"),
        line("0 0;9000000000 0;"),
      ],
    });
    expect([objects.length, objectCount]).toEqual([1, 5]);
    expect(notes).toEqual([
      "2 objects with an unknown symbol were left out.",
      "1 object with too few points was left out.",
      "1 object far off the paper was left out.",
    ]);
  });

  it("are not turned by an angle that Mapper could not work out", () => {
    expect(readText(text.replace('rotation="0.25"', 'rotation="nan"')).objects[0].angle).toBe(0);
  });
});

describe("a file that cannot be used", () => {
  const combined = (...ids: number[]) =>
    `<combined_symbol>${ids.map((id) => `<part symbol="${id}"/>`).join("")}</combined_symbol>`;
  const doubling = Array.from({ length: 60 }, (_, id) => ({
    code: `${id}`,
    body: id ? combined(id - 1, id - 1) : undefined,
  }));
  const house = omapText({
    symbols: [{ code: "521" }],
    objects: [{ code: "521", points: rectangle(0, 0, 2, 1) }],
  });

  it.each([
    ["is binary", "OMAP\x17\0\0\0", "obsolete binary format"],
    ["is cut short", house.slice(0, house.indexOf("2000 1000")), "line 8: The file is cut short."],
    ["is another program's", '<map version="1.0"><node/></map>', "not a map of OpenOrienteering Mapper"],
    [
      "has a damaged point",
      house.replace("2000 1000", "2000 1o00"),
      'line 8: The file is damaged: "2000 1o00" is not a point.',
    ],
    ["has half a point", house.replace("2000 1000", "2000"), '"2000" is not a point.'],
    [
      "has a damaged symbol",
      text.replace('"250" cap', '"wide" cap'),
      'symbol 2: The file is damaged: <line_symbol> has "wide" for its line_width.',
    ],
    ["has no scale", house.replace('scale="4000"', 'scale="0"'), "The map has no scale"],
    [
      "has too many objects",
      house.replace('objects count="1"', 'objects count="500001"'),
      "line 7: A map can have at most 500,000 objects.",
    ],
    [
      "has too many points",
      house.replace('coords count="5"', 'coords count="4000000000"'),
      "at most 10,000,000 points.",
    ],
    [
      "has more symbols than it says",
      house.replace("</symbols>", `${"<symbol/>".repeat(5000)}</symbols>`),
      "at most 5,000 symbols.",
    ],
    [
      "has a symbol made of itself",
      omapText({ symbols: [{ code: "7", body: combined(0) }], objects: [] }),
      "symbol 7: It is combined from itself",
    ],
    [
      "has symbols that double and double",
      omapText({ symbols: doubling, objects: [] }),
      "symbol 7: A symbol can have at most 100 parts.",
    ],
  ])("says that it %s", (_, file, message) => expect(() => readText(file)).toThrow(message));
});

const shared = join(process.env.TIME_O_DATA ?? "../shared", "maps");

describe.skipIf(!existsSync(shared))("a real map", () => {
  it.each([
    ["sprint-garching.omap", 4446, 4000, 32632],
    ["forest-sample.xmap", 539, 10_000, undefined],
    ["forest-grunewald.omap", 1868, 10_000, 2169],
    ["forest-masnau.omap", 290, 10_000, 32631],
  ])("%s has all its %i objects", async (name, count, scale, system) => {
    const real = await readSoundly(readFileSync(join(shared, name)));
    expect([real.objectCount, real.objects.length, real.scale, real.georeference?.system]).toEqual([
      count,
      count,
      scale,
      system,
    ]);
  });
});
