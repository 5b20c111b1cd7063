import { describe, expect, test } from "vitest";
import { pointFlags } from "../../../../src/formats/vector/vectorMap";
import { recordPainting } from "./recordPainting";
import { dashes, dot, drawn, line, path, repeats, square, stroke } from "./sampler";

const { corner, dash, gap, handle, noLeftEdge } = pointFlags;
const east = (length: number) => path([0, 0], [length, 0]);
const strokesOf = (...thing) =>
  recordPainting(drawn(thing)).marks.flatMap(({ kind, lines }) => (kind === "stroke" ? lines : []));
/** From where to where each stroke runs, along x. */
const spansOf = (...thing) => strokesOf(...thing).map((points) => [points[0][0], points.at(-1)[0]]);
/** The x, y and degrees of each ornament. */
function ornamentsOf(...thing) {
  const places = drawn(thing).layers.flatMap(({ marks }) => marks.flatMap(({ places = [] }) => places));
  const round = (value: number) => Math.round(100 * value) / 100 + 0;
  return places.flatMap((x, at) =>
    at % 3 === 0 ? [[x, places[at + 1], (places[at + 2] * 180) / Math.PI].map(round)] : [],
  );
}
const spotsOf = (...thing) => ornamentsOf(...thing).map(([x]) => x);

describe("dashes", () => {
  const dashed = (more = {}) => line({ dashes: dashes(more) });

  test("are stretched, so that a line begins and ends with a whole one", () => {
    expect(spansOf(dashed(), east(8.6)).flat()).toEqual([0, 2.2, 3.2, 5.4, 6.4, 8.6]);
  });

  test("come in groups", () => {
    const double = dashed({ length: 1, inGroup: 2, gapInGroup: 0.5 });
    expect(spansOf(double, east(6)).flat()).toEqual([0, 1, 1.5, 2.5, 3.5, 4.5, 5, 6]);
  });

  test("are shorter at the ends where the symbol says so", () => {
    expect(spansOf(dashed({ endShare: 0.5 }), east(6)).flat()).toEqual([0, 1, 2, 4, 5, 6]);
    expect(spansOf(dashed({ endShare: 0 }), east(7)).flat()).toEqual([1, 3, 4, 6]);
  });

  test("have their middle on a dash point", () => {
    expect(spansOf(dashed(), path([0, 0], [4, 0, dash], [8, 0])).flat()).toEqual([0, 2, 3, 5, 6, 8]);
  });

  test("meet whole at a corner, and go round it in one piece", () => {
    expect(strokesOf(dashed(), path([0, 0], [5, 0, corner], [5, 5]))[1].flat()).toEqual([3, 0, 5, 0, 5, 2]);
  });

  test("go round a ring without a seam", () => {
    const pieces = strokesOf(dashed(), square(0, 0, 3));
    expect(pieces).toHaveLength(4);
    expect(pieces[0].flat()).toEqual([0, 1, 0, 0, 1, 0]);
  });

  test("of a curve are curves that lie on it", () => {
    const reach = 5.5228;
    const quarter = path([10, 0], [10, reach, handle], [reach, 10, handle], [0, 10]);
    const [{ paths }] = drawn([dashed(), quarter]).layers[0].marks;
    expect(paths.map(({ flags }) => flags.join())).toEqual(new Array(6).fill("0,1,1,0"));
    for (const [x, y] of strokesOf(dashed(), quarter).flat()) expect(Math.hypot(x, y)).toBeCloseTo(10, 2);
  });

  test.each([1, 0])("leave a line that is too short for a gap solid (ends of %d)", (endShare) => {
    expect(spansOf(dashed({ endShare }), east(0.8))).toEqual([[0, 0.8]]);
  });
});

describe("a line", () => {
  test("is broken where it has a gap", () => {
    expect(spansOf(line(), path([0, 0], [2, 0, gap], [3, 0], [5, 0])).flat()).toEqual([0, 2, 3, 5]);
  });

  test("round a ring with a gap goes on through its first point", () => {
    const ring = path([0, 0], [2, 0, gap], [2, 2], [0, 2], [0, 0]);
    expect(strokesOf(line(), ring).map((points) => points.flat())).toEqual([[2, 2, 0, 2, 0, 0, 2, 0]]);
  });

  test("stops short of its ends, and keeps its gaps", () => {
    const inset = line({ inset: { start: 1, end: 0.5 } });
    expect(spansOf(inset, path([0, 0], [2, 0, gap], [3, 0], [5, 0])).flat()).toEqual([1, 2, 3, 4.5]);
  });

  test("narrows to a point", () => {
    const { marks } = recordPainting(
      drawn([line({ stroke: stroke(1), taper: { start: 2, end: 0 } }), east(6)]),
    );
    expect(marks[0].lines[0].flat()).toEqual([0, 0, 2.01, -0.5, 2.01, 0.5, 0, 0, 0, 0]);
    expect(marks[1].lines[0].flat()).toEqual([2, 0, 6, 0]);
  });
});

describe("the edges of a double line", () => {
  const edge = (side: string) => line({ edge: { side, distance: 1 } });

  test("lie to each side, and meet at a bend", () => {
    const bend = path([0, 0], [5, 0], [5, 5]);
    expect(strokesOf(edge("left"), bend)[0].flat()).toEqual([0, -1, 6, -1, 6, 5]);
    expect(strokesOf(edge("right"), bend)[0].flat()).toEqual([0, 1, 4, 1, 4, 5]);
  });

  test("open on one side only", () => {
    const road = path([0, 0], [2, 0, noLeftEdge], [3, 0], [5, 0]);
    expect(spansOf(edge("left"), road).flat()).toEqual([0, 2, 3, 5]);
    expect(spansOf(edge("right"), road).flat()).toEqual([0, 5]);
  });
});

describe("ornaments", () => {
  const adorned = (more = {}, others = {}) => line({ repeats: repeats(more), ...others });

  test("are spread evenly, clear of the ends", () => {
    expect(spotsOf(adorned(), east(6.6))).toEqual([1.1, 3.3, 5.5]);
  });

  test("stand on the ends and once on a corner, as the dots of a boundary do", () => {
    expect(spotsOf(adorned({ endLength: 0 }), path([0, 0], [3.6, 0, corner], [5.6, 0]))).toEqual([
      0, 1.8, 3.6, 5.6,
    ]);
  });

  test("come in pairs, with others between", () => {
    const pairs = adorned({ perSpot: 2, distanceInSpot: 0.5, between: dot() });
    expect(spotsOf(pairs, east(4))).toEqual([0.75, 1.25, 2.75, 3.25, 2]);
  });

  test("are left off a short line, unless the symbol wants one", () => {
    expect(spotsOf(adorned(), east(1))).toEqual([]);
    expect(spotsOf(adorned({ isAtLeastOne: true }), east(1))).toEqual([0.5]);
  });

  test("of a dashed line stand in its dashes or its gaps", () => {
    expect(spotsOf(adorned({}, { dashes: dashes() }), path([0, 0], [4, 0, dash], [8, 0]))).toEqual([1, 4, 7]);
    expect(spotsOf(adorned({ onDashes: "gap" }, { dashes: dashes() }), east(8))).toEqual([2.5, 5.5]);
  });

  test("at corners and ends turn with the line", () => {
    const powerLine = line({ atCorners: dot(), atStart: dot(), atEnd: dot() });
    expect(ornamentsOf(powerLine, path([0, 0], [5, 0, corner], [5, 5]))).toEqual([
      [5, 0, 45],
      [0, 0, 0],
      [5, 5, 90],
    ]);
  });
});
