import { describe, expect, test } from "vitest";
import { drawingOf } from "../../../../src/formats/vector/draw/drawingOf";
import { sampleOf } from "../../../../src/formats/vector/draw/sampleOf";
import { runToEnd } from "../../../../src/work/work";
import { recordPainting } from "./recordPainting";
import {
  area,
  blue,
  dot,
  drawn,
  hatch,
  line,
  mapOf,
  path,
  point,
  purple,
  sampler,
  scatter,
  square,
  stroke,
  text,
  type,
  yellow,
} from "./sampler";

const marksOf = (...things) => recordPainting(drawn(...things)).marks;

describe("a painting", () => {
  test("goes colour by colour from the last, whatever the order of the objects", () => {
    const marks = marksOf(
      [line({ stroke: stroke(0.2, purple) }), square(0, 0, 5)],
      [[line(), area(yellow)], square(0, 0, 5)],
      [area(blue), square(0, 0, 5)],
    );
    expect(marks.map(({ colour, opacity }) => `${colour} ${opacity}`)).toEqual([
      "#ffba36 1",
      "#00ccff 1",
      "#000000 1",
      "#a626ff 0.5",
    ]);
  });

  test("lies on white paper, and leaves the canvas as it was", () => {
    const { paper, unrestored } = recordPainting(drawn([area(yellow), square(0, 0, 5)]), {
      x: -9,
      y: -9,
      width: 30,
      height: 30,
    });
    expect(paper.colour).toBe("#ffffff");
    expect(paper.lines[0].flat()).toEqual([-2, -2, 7, -2, 7, 7, -2, 7, -2, -2]);
    expect(unrestored).toBe(0);
  });

  test("fills an area and its hole in one go", () => {
    expect(
      marksOf([area(yellow), [square(0, 0, 9), square(3, 3, 3)]]).map(({ lines }) => lines.length),
    ).toEqual([2]);
  });

  test("leaves out a hidden symbol", () => {
    const map = mapOf([area(yellow), square(0, 0, 5)], [area(blue), square(0, 0, 5)]);
    map.symbols[1].isHidden = true;
    expect(runToEnd(drawingOf(map)).layers.map(({ colour }) => colour.name)).toEqual(["Yellow"]);
  });

  test("turns a point symbol clockwise", () => {
    const tag = point([{ kind: "line", stroke: stroke(), paths: [path([0, 0], [2, 0])] }]);
    expect(marksOf([tag, path([5, 5]), { angle: Math.PI / 2 }])[0].lines[0].flat()).toEqual([5, 5, 5, 7]);
  });

  test("of a tile has only what shows in it, even of a long line", () => {
    const zigzag = path(...Array.from({ length: 200 }, (_, x) => [x, x % 2]));
    const drawing = drawn([line(), zigzag], [area(yellow), square(0, 0, 5)]);
    const { marks } = recordPainting(drawing, { x: 100, y: 0, width: 2, height: 2 });
    expect(marks.map(({ lines }) => lines[0].map(([x]) => x))).toEqual([[0, 99, 100, 101, 102, 103, 199]]);
  });

  test("from afar keeps a thin line half a pixel wide", () => {
    const drawing = drawn([line({ stroke: stroke(0.1) }), square(0, 0, 90)]);
    expect([20, 1].map((zoom) => recordPainting(drawing, drawing.box, zoom).marks[0].width)).toEqual([
      0.1, 0.5,
    ]);
  });
});

describe("a pattern", () => {
  /** The middle of each dot, whose outline begins at its right. */
  const dotsOf = (pattern, outline) =>
    marksOf([area(undefined, pattern), outline]).map(
      ({ lines: [points] }) => `${points[1][0]},${points[0][1]}`,
    );

  test("of lines is laid out from the paper's origin, and cut at the outline", () => {
    const [{ lines, clips, width }] = marksOf([area(undefined, hatch({ offset: 0.25 })), square(10, 10, 3)]);
    expect(lines.map(([[, y]]) => y)).toEqual([10.25, 11.25, 12.25]);
    expect([clips, width]).toEqual([1, 0.25]);
  });

  test("turns with its object only if it may", () => {
    const firstLine = (isTurnable: boolean) =>
      marksOf([
        area(undefined, hatch({ isTurnable })),
        square(0.5, 0.5, 1),
        { angle: Math.PI / 2 },
      ])[0].lines[0].flat();
    expect(firstLine(false)).toEqual([0.5, 1, 1.5, 1]);
    expect(firstLine(true)).toEqual([1, 0.5, 1, 1.5]);
  });

  test.each([
    ["allInside", ["1,1"]],
    ["middleInside", ["1,1", "2,1", "1,2", "2,2"]],
    ["partInside", ["0,0", "1,0", "2,0", "0,1", "1,1", "2,1", "0,2", "1,2", "2,2"]],
  ])("of figures that are %s has just those", (atOutline, dots) => {
    expect(dotsOf(scatter({ atOutline }), square(0.1, 0.1, 2))).toEqual(dots);
  });

  test("keeps each dot of a large figure inside its area, and out of its holes", () => {
    const figure = [...dot(), ...dot(0.2, { x: 2, y: 2 })];
    const broken = scatter({ figure, spacing: 4, distanceInRow: 4, atOutline: "middleInside" });
    expect(dotsOf(broken, [square(1, 1, 4), square(3.5, 3.5, 1)])).toEqual(["2,2"]);
  });

  test("in an area of a square kilometre of paper is laid out only where it is seen", () => {
    const drawing = drawn([area(undefined, scatter()), square(0, 0, 1e6)]);
    expect(recordPainting(drawing, { x: 5000.5, y: 5000.5, width: 10, height: 10 }).marks).toHaveLength(100);
  });

  test("that is too fine to see becomes a tint of the same weight", () => {
    const drawing = drawn([area(undefined, hatch()), square(0, 0, 50)]);
    expect(recordPainting(drawing, drawing.box, 1).marks).toMatchObject([{ kind: "fill", opacity: 0.25 }]);
  });
});

describe("text", () => {
  const set = (content: string, more = {}, style = {}, along = path([10, 10])) =>
    marksOf([type(style), along, text(content, more)]).map(({ text, at }) => `${text} at ${at.join()}`);

  test("stands on its point, line under line", () => {
    expect(set("Long\nCU", { across: "centre" })).toEqual(["Long at 8,10", "CU at 9,12.4"]);
    expect(set("Long", { across: "right", down: "top" })).toEqual(["Long at 6,11.81"]);
    expect(set("Long", { down: "middle" })).toEqual(["Long at 10,10.905"]);
  });

  test("wraps in its box", () => {
    expect(set("Keep out of north-east gardens", { down: "top", box: { width: 10, height: 6 } })).toEqual([
      "Keep out at 5,8.81",
      "of north- at 5,11.21",
      "east at 5,13.61",
      "gardens at 5,16.01",
    ]);
  });

  test("keeps its columns and the room between its letters", () => {
    expect(set("a\tb   c")).toEqual(["a at 10,10", "b at 18,10", "c at 22,10"]);
    expect(set("ab", {}, { letterSpacing: 0.5 })).toEqual(["a at 10,10", "b at 12,10"]);
  });

  test("follows a line round its bend, and goes on past its end", () => {
    expect(set("abcd", {}, {}, path([0, 0], [2, 0], [2, 1]))).toEqual([
      "a at 0,0",
      "b at 1,0",
      "c at 2,0",
      "d at 2,1",
    ]);
  });

  test("in a script whose letters join is not taken apart", () => {
    expect(set("شارع", { across: "centre" }, {}, path([0, 0], [10, 0]))).toEqual(["شارع at 3,0"]);
  });

  test("has its halo in the halo's colour", () => {
    const marks = marksOf([type({ halo: { colour: yellow, width: 0.5 } }), path([0, 0]), text("A")]);
    expect(marks.map(({ kind, colour }) => `${kind} ${colour}`)).toEqual(["halo #ffba36", "text #000000"]);
  });
});

test("the sample of every symbol is a square with something in it", () => {
  for (const index of sampler.symbols.keys()) {
    const sample = sampleOf(sampler, index);
    expect(sample.box.width).toBeCloseTo(sample.box.height);
    expect(recordPainting(sample).marks.length).toBeGreaterThan(0);
  }
});
