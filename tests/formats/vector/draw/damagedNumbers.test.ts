import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../../src/event/InputError";
import { drawingOf } from "../../../../src/formats/vector/draw/drawingOf";
import { sampleOf } from "../../../../src/formats/vector/draw/sampleOf";
import { runToEnd } from "../../../../src/work/work";
import { drawAll } from "../../../fuzz/drawAll";
import { recordPainting } from "./recordPainting";
import {
  area,
  dashes,
  dot,
  drawn,
  hatch,
  line,
  mapOf,
  path,
  point,
  repeats,
  sampler,
  scatter,
  square,
  stroke,
  text,
  type,
  yellow,
} from "./sampler";

const kilometre = path([0, 0], [1e6, 0]);
const short = path([0, 0], [10, 0]);

test.each([
  ["a kilometre of dashes", [line({ dashes: dashes() }), kilometre], "drawn solid"],
  ["dashes of no length", [line({ dashes: dashes({ length: 0 }) }), short], "drawn solid"],
  ["a billion dashes in a group", [line({ dashes: dashes({ inGroup: 1e9 }) }), short], "drawn solid"],
  ["a kilometre of ornaments", [line({ repeats: repeats() }), kilometre], "drawn without them"],
  ["ornaments with no spacing", [line({ repeats: repeats({ spacing: 0 }) }), short], "drawn without them"],
  [
    "a billion ornaments in a spot",
    [line({ repeats: repeats({ perSpot: 1e9 }) }), short],
    "drawn without them",
  ],
  ["a line as wide as a road", [line({ stroke: stroke(5000) }), short], "wider than 200 mm"],
  ["figures with no spacing", [area(yellow, scatter({ spacing: 0 })), square(0, 0, 9)], "no distance"],
  ["letters as high as a house", [type({ size: 9000 }), path([0, 0]), text("A")], "too large"],
])("a drawing says what it does about %s", (_, thing, note) => {
  const drawing = drawn(thing, [area(yellow), square(0, 0, 9)]);
  expect(drawing.notes).toEqual([expect.stringContaining(note)]);
  expect(recordPainting(drawing, { x: 0, y: -5, width: 10, height: 10 }).marks.length).toBeLessThan(4);
});

test.each([
  ["hatching that is finer than any press", hatch({ spacing: 1e-6, width: 5e-7 })],
  [
    "large figures that lie on top of each other",
    scatter({ figure: dot(50), spacing: 0.2, distanceInRow: 0.2 }),
  ],
])("%s is painted as one tint", (_, pattern) => {
  expect(recordPainting(drawn([area(undefined, pattern), square(0, 0, 20)])).marks).toHaveLength(1);
});

test("a heavy symbol that is used too often is left out in the end, and plain areas are still drawn", () => {
  const map = mapOf([point(new Array(1000).fill(dot()[0])), path([0, 0])], [area(yellow), square(0, 0, 9)]);
  map.objects.unshift(...new Array(1000).fill(map.objects[0]));
  const { layers, notes } = runToEnd(drawingOf(map));
  expect(layers.map(({ marks }) => marks.length)).toEqual([1, 233]);
  expect(notes).toEqual(["The map has more detail than can be drawn. Some symbols are left out."]);
});

/** The holder and the key of each number that a file could get wrong. Readers vouch for flags and symbols. */
function numbersIn(holder: object): [object, string][] {
  return Object.entries(holder).flatMap(([key, value]) => {
    if (key === "flags" || key === "symbol") return [];
    if (typeof value === "number") return [[holder, key]];
    return typeof value === "object" ? numbersIn(value) : [];
  });
}

test("any numbers in a map's symbols and objects can be drawn and printed", () => {
  const wild = fc.constantFrom(0, -1, 1e-9, 0.001, 0.01, 65_535, 2e6, -2e9, 1e300, Infinity, NaN);
  const anywhere = fc.noBias(fc.nat(2 ** 24));
  const changes = fc.array(fc.tuple(anywhere, fc.noBias(wild)), { minLength: 1, maxLength: 4 });
  const isDrawn = fc.property(anywhere, changes, (which, changes) => {
    const index = which % sampler.symbols.length;
    const [symbol, object] = JSON.parse(JSON.stringify([sampler.symbols[index], sampler.objects[index]]));
    const numbers = numbersIn([symbol, object]);
    for (const [at, value] of changes) {
      const [holder, key] = numbers[at % numbers.length];
      holder[key] = value;
    }
    const map = { ...sampler, symbols: [symbol], objects: [{ ...object, symbol: 0 }] };
    sampleOf(map, 0);
    try {
      drawAll(map);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  const [seed, times] = [process.env.FUZZ_SEED, process.env.FUZZ_TIMES].map((value) => Number(value ?? 1));
  fc.assert(isDrawn, { seed, numRuns: 150 * times });
});
