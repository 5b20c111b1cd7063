import {
  curveCatmullRom,
  curveCatmullRomClosed,
  curveLinear,
  curveLinearClosed,
  line,
  type CurveFactory,
} from "d3-shape";
import { contourInterval, contourLines } from "./contourLines";
import { ground, mapSize, type GroundShape, type Point } from "./ground";
import { crags, groundFeatures } from "./groundFeatures";

// The colours of an orienteering map, a little paler than in print so that the course stands out.
const ink = {
  black: "#2b2b2b",
  brown: "#cf8440",
  road: "#eec39a",
  blue: "#1ba3dd",
  water: "#9fdcf5",
  yellow: "#ffcf73",
  paleYellow: "#ffe9b8",
  green: "#8fd384",
  paleGreen: "#d2eec6",
};

const { width, height } = mapSize;

/** One unit is a metre on the ground. */
function paths(shapes: Point[][], curve: CurveFactory, style: string): string {
  const trace = line()
    .y(([, y]) => height - y)
    .curve(curve)
    .digits(0);
  return `<path d="${shapes.map((points) => trace(points)).join("")}" ${style}/>`;
}

const shapesOf = (kind: GroundShape["kind"]): Point[][] =>
  ground.filter((shape) => shape.kind === kind).map((shape) => shape.points);
const stroke = (colour: string, thickness: number): string =>
  `stroke="${colour}" stroke-width="${thickness}"`;
const areas = (kind: GroundShape["kind"], style: string): string =>
  paths(shapesOf(kind), curveCatmullRomClosed, style);
const lines = (kind: GroundShape["kind"], style: string): string =>
  paths(shapesOf(kind), curveCatmullRom, style);

/** The same small outline, drawn from each point. */
function symbols(points: Point[], outline: string, style: string): string {
  return `<path d="${points.map(([x, y]) => `M${x},${height - y}${outline}`).join("")}" ${style}/>`;
}

/** Short strokes on the right of a line, as on a crag or a fence. */
function tags(points: Point[], spacing: number, slant: number): Point[][] {
  return points.slice(1).flatMap(([toX, toY], index) => {
    const [x, y] = points[index];
    const count = Math.round(Math.hypot(toX - x, toY - y) / spacing);
    const heading = Math.atan2(toY - y, toX - x) - slant;
    return Array.from({ length: count }, (_, tag): Point[] => {
      const share = (tag + 0.5) / count;
      const root: Point = [x + (toX - x) * share, y + (toY - y) * share];
      return [root, [root[0] + 12 * Math.cos(heading), root[1] + 12 * Math.sin(heading)]];
    });
  });
}

function vegetation(): string[] {
  return [
    areas("slow-forest", `fill="${ink.paleGreen}"`),
    areas("thicket", `fill="${ink.green}"`),
    areas("rough-open", `fill="${ink.paleYellow}"`),
    paths(shapesOf("field"), curveLinearClosed, `fill="${ink.yellow}" ${stroke(ink.black, 1.2)}`),
  ];
}

function landforms(): string[] {
  const isIndex = (level: number): boolean => level % (5 * contourInterval) === 0;
  return [
    ...contourLines().map((contour) =>
      paths(contour.rings, curveCatmullRomClosed, stroke(ink.brown, isIndex(contour.height) ? 3.8 : 2)),
    ),
    symbols(groundFeatures.knolls, "h.1", `${stroke(ink.brown, 12)} stroke-linecap="round"`),
    symbols(groundFeatures.pits, "m-7,-7l7,15l7,-15", stroke(ink.brown, 3)),
    symbols(groundFeatures.hollows, "m-8,-4a8,8 0 0 0 16,0", stroke(ink.brown, 3)),
  ];
}

function water(): string[] {
  const northLines = Array.from({ length: width / 300 }, (_, index): Point => [150 + index * 300, height]);
  return [
    areas("marsh", 'fill="url(#marsh)"'),
    lines("stream", stroke(ink.blue, 4.5)),
    areas("lake", `fill="${ink.water}" ${stroke(ink.black, 2.6)}`),
    symbols(northLines, `v${height}`, `${stroke(ink.blue, 1.6)} opacity=".7"`),
    symbols(northLines, "m0,8l9,30h-18z", `fill="${ink.blue}"`),
  ];
}

function rockAndBuilt(): string[] {
  const fences = shapesOf("fence");
  return [
    lines("path", `${stroke(ink.black, 3)} stroke-dasharray="17 8"`),
    lines("track", `${stroke(ink.black, 4.6)} stroke-dasharray="42 9"`),
    lines("road", stroke(ink.black, 16)),
    lines("road", stroke(ink.road, 11)),
    paths(
      [...fences, ...fences.flatMap((fence) => tags(fence, 36, Math.PI / 3))],
      curveLinear,
      stroke(ink.black, 2.6),
    ),
    paths(crags, curveCatmullRom, stroke(ink.black, 5)),
    paths(
      crags.flatMap((crag) => tags(crag, 12, Math.PI / 2)),
      curveLinear,
      stroke(ink.black, 2.2),
    ),
    symbols(groundFeatures.boulders, "h.1", `${stroke(ink.black, 10)} stroke-linecap="round"`),
    symbols(groundFeatures.buildings, "m-16,-6l30,-5l3,18l-30,5z", `fill="${ink.black}"`),
  ];
}

/** The club night's map as SVG. */
export function drawMap(): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" fill="none" stroke-linejoin="round">`,
    `<pattern id="marsh" width="400" height="9" patternUnits="userSpaceOnUse"><path d="M0,4h400" ${stroke(ink.blue, 2.4)}/></pattern>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...vegetation(),
    ...landforms(),
    ...water(),
    ...rockAndBuilt(),
    `<rect width="${width}" height="${height}" ${stroke(ink.black, 5)}/>`,
    "</svg>\n",
  ].join("\n");
}
