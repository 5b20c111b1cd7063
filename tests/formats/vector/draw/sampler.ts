// Small vector maps, built by hand. Lengths are millimetres on paper, with y downwards.
import { drawingOf } from "../../../../src/formats/vector/draw/drawingOf";
import { runToEnd } from "../../../../src/work/work";

const black = 1;
export const [purple, blue, yellow, white] = [0, 2, 3, 4];
const colours = [
  { name: "Purple", cmyk: [0.35, 0.85, 0, 0], screen: "#a626ff", opacity: 0.5 },
  { name: "Black", cmyk: [0, 0, 0, 1], screen: "#000000", opacity: 1 },
  { name: "Blue", cmyk: [1, 0, 0, 0], screen: "#00ccff", opacity: 1 },
  { name: "Yellow", cmyk: [0, 0.27, 0.79, 0], screen: "#ffba36", opacity: 1 },
  { name: "White", cmyk: [0, 0, 0, 0], screen: "#ffffff", opacity: 1 },
];

/** Each point is x, y and its flags if any. A path that ends where it began is closed. */
export const path = (...points: number[][]) => ({
  coordinates: points.flatMap(([x, y]) => [x, y]),
  flags: points.map(([, , flags = 0]) => flags),
  isClosed: points.length > 2 && points[0].slice(0, 2).join() === points.at(-1).slice(0, 2).join(),
});
export const square = (x: number, y: number, side: number) =>
  path([x, y], [x + side, y], [x + side, y + side], [x, y + side], [x, y]);

export const stroke = (width = 0.2, colour = black) => ({ colour, width, cap: "flat", join: "mitre" });
export const dot = (radius = 0.2, centre = { x: 0, y: 0 }) => [
  { kind: "dot", colour: black, centre, radius },
];
export const point = (figure = dot()) => ({ kind: "point", figure });
export const line = (more = {}) => ({ kind: "line", stroke: stroke(), ...more });
export const area = (colour?: number, ...patterns: object[]) => ({ kind: "area", colour, patterns });
export const dashes = (more = {}) => ({ length: 2, gap: 1, inGroup: 1, gapInGroup: 0, endShare: 1, ...more });
export const repeats = (more = {}) => ({
  figure: dot(),
  spacing: 2,
  endLength: 1,
  perSpot: 1,
  distanceInSpot: 0,
  isAtLeastOne: false,
  onDashes: "dash",
  ...more,
});
const rows = { angle: 0, spacing: 1, offset: 0, isTurnable: false };
export const hatch = (more = {}) => ({ kind: "hatch", ...rows, colour: blue, width: 0.25, ...more });
export const scatter = (more = {}) => ({
  kind: "scatter",
  ...rows,
  figure: dot(),
  distanceInRow: 1,
  offsetInRow: 0,
  figureAngle: 0,
  atOutline: "cut",
  ...more,
});
export const type = (more = {}) => ({
  kind: "text",
  colour: black,
  family: "Arial",
  size: 2,
  isBold: false,
  isItalic: false,
  lineSpacing: 1.2,
  letterSpacing: 0,
  ...more,
});
export const text = (content: string, more = {}) => ({
  text: { content, across: "left", down: "baseline", ...more },
});

/** Each thing is a symbol's part or parts, its object's path or paths, and whatever else the object has. */
export function mapOf(...things) {
  const symbols = things.map(([given]) => {
    const parts = [given].flat();
    const kind = parts.some(({ kind }) => kind === "area") ? "area" : parts[0].kind;
    return { code: "1", name: "", kind, parts, isHidden: false };
  });
  const objects = things.map(([, paths, more], symbol) => ({
    symbol,
    paths: [paths].flat(),
    angle: 0,
    ...more,
  }));
  return { format: "Test", scale: 10_000, colours, symbols, objects, objectCount: objects.length, notes: [] };
}

export const drawn = (...things) => runToEnd(drawingOf(mapOf(...things)));

const wave = (y: number) =>
  path([0, y], [5, y - 5, 1], [10, y + 5, 1], [15, y], [20, y, 2], [17, y + 3, 4], [26, y + 2]);
const tag = [{ kind: "line", stroke: stroke(0.14), paths: [path([0, 0], [0.3, 0.6])] }];
const edge = (side: string, more = {}) => line({ edge: { side, distance: 0.5 }, ...more });
const ring = path([35, 0], [38, 0, 1], [40, 2, 1], [40, 5], [35, 9], [30, 5], [35, 0]);

/** One of every kind of mark. */
export const sampler = mapOf(
  [line({ dashes: dashes({ gap: 0.4 }), repeats: repeats({ figure: tag }) }), [wave(2), ring]],
  [
    line({ dashes: dashes({ length: 1, inGroup: 2, gapInGroup: 0.25 }), inset: { start: 1, end: 1 } }),
    wave(8),
  ],
  [
    [line({ stroke: stroke(1, yellow) }), edge("left"), edge("right", { dashes: dashes() })],
    [wave(14), square(31, 12, 7)],
  ],
  [
    line({ stroke: stroke(0.8, purple), taper: { start: 6, end: 3 }, atEnd: dot(), atCorners: tag }),
    wave(20),
  ],
  [line({ repeats: repeats({ figure: tag, between: dot(), perSpot: 2, distanceInSpot: 0.5 }) }), wave(26)],
  [area(yellow, hatch({ angle: 0.5 }), scatter()), [square(0, 32, 10), square(3, 35, 4)]],
  ...["allInside", "middleInside", "partInside"].map((atOutline, index) => [
    area(yellow, scatter({ figure: dot(0.35, { x: 0.3, y: 2.4 }), angle: 0.3, atOutline })),
    square(12 + 10 * index, 32, 8),
  ]),
  [
    point([...dot(), { kind: "ring", colour: blue, centre: { x: 0, y: 0 }, radius: 1, width: 0.2 }]),
    path([35, 25]),
  ],
  [
    type({ halo: { colour: blue, width: 0.5 }, isBold: true }),
    path([0, 47]),
    { ...text("Åsen\n1\t2   3"), angle: -0.2 },
  ],
  [
    type({ isItalic: true }),
    path([20, 47]),
    text("Keep out of the gardens", { across: "right", down: "middle", box: { width: 12, height: 8 } }),
  ],
  [type({ letterSpacing: 0.1 }), wave(56), text("Улица Ленина", { across: "left", down: "middle" })],
);
