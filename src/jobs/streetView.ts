// What the page needs to show a ground's streets, and to tell what a click on them means.
import { polygonContains } from "d3-polygon";
import { unitsPerMetre, unpackNetwork, type StreetNetwork } from "../event/streetNetwork";
import { boxOfPaths, outlineOfBox } from "../formats/vector/draw/boxes";
import type { Drawing, Layer, Mark } from "../formats/vector/draw/drawing";
import { paintInTurns } from "../formats/vector/draw/paintDrawing";
import type { Path } from "../formats/vector/vectorMap";
import { moveCorners } from "../geo/placing/corners";
import { growBox, lengthBetween, type Point, type Size } from "../geo/plane";
import { segmentsOf } from "../geo/routeLines";
import { nearestOn } from "../geo/shapeGeometry";
import type { JobOptions } from "./job";
import { paintedView, type PaperView } from "./paperCanvas";

/** Warm state. */
let latest: { readonly letters: string; readonly network: StreetNetwork } | undefined;

/** The event has been checked, so its symbols need no counting. */
function networkIn(letters: string): StreetNetwork {
  if (latest?.letters !== letters) latest = { letters, network: unpackNetwork(letters, Infinity) };
  return latest.network;
}

/** The colours of a symbol's things. Those without one are not drawn. */
export interface StreetInk {
  readonly area?: string;
  readonly way?: string;
  readonly barrier?: string;
  readonly gate?: string;
}

export interface StreetPaintRequest {
  readonly network: string;
  /** Of each symbol in turn. */
  readonly inks: readonly StreetInk[];
  /** Between the corners of the streets, in the units of the view. */
  readonly paper: Size;
  readonly view: PaperView;
}

/** Metres across, and the pixels that a thing keeps from afar. */
const widths = { way: [3, 2], barrier: [1, 1], gate: [6, 5] } as const;

function pathOf(points: readonly Point[], isClosed = false): Path {
  const all = isClosed ? [...points, points[0]] : points;
  return { coordinates: all.flatMap(({ x, y }) => [x, y]), flags: all.map(() => 0), isClosed };
}

function drawingOfStreets(
  network: StreetNetwork,
  inks: readonly StreetInk[],
  unitsPerPixel: number,
): Drawing {
  const { width, height, background, nodes, ways, gates, barriers, areas } = network;
  const box = { x: 0, y: 0, width, height };
  const layers: (Layer & { marks: Mark[] })[] = [];
  function add(screen: string | undefined, paths: Path[], line?: keyof typeof widths): void {
    if (!screen) return;
    if (layers.at(-1)?.colour.screen !== screen)
      layers.push({ colour: { name: "", cmyk: [0, 0, 0, 0], screen, opacity: 1 }, marks: [] });
    const across = line ? Math.max(widths[line][0] * unitsPerMetre, widths[line][1] * unitsPerPixel) : 0;
    const stroke = line && ({ width: across, cap: "round", join: "round" } as const);
    layers[layers.length - 1].marks.push({
      kind: "shape",
      box: growBox(boxOfPaths(paths), across),
      paths,
      stroke,
    });
  }
  add(inks[background].area, [outlineOfBox(box)]);
  for (const { symbol, rings } of areas)
    add(
      inks[symbol].area,
      rings.map((ring) => pathOf(ring, true)),
    );
  for (const { symbol, points } of barriers) add(inks[symbol].barrier, [pathOf(points)], "barrier");
  for (const way of ways) add(inks[way.symbol].way, [pathOf(way.nodes.map((node) => nodes[node]))], "way");
  for (const { symbol, node } of gates) {
    // A canvas leaves out a line of no length.
    const { x, y } = nodes[node];
    add(
      inks[symbol].gate,
      [
        pathOf([
          { x, y },
          { x: x + 1, y },
        ]),
      ],
      "gate",
    );
  }
  return { box, layers, notes: [] };
}

/** Undefined where it is stopped. */
export function paintStreets(
  { network: letters, inks, paper, view: { size, corners: given } }: StreetPaintRequest,
  { signal }: JobOptions<never>,
): Promise<ImageBitmap | undefined> {
  const network = networkIn(letters);
  const [across, down] = [network.width / paper.width, network.height / paper.height];
  const corners = moveCorners(given, ({ x, y }) => ({ x: x * across, y: y * down }));
  const drawing = drawingOfStreets(network, inks, lengthBetween(corners[0], corners[1]) / size.width);
  return paintedView({ size, corners }, (context, view) => paintInTurns(context, drawing, view), signal);
}

export interface StreetClick {
  readonly network: string;
  /** From 0 to 1 across and down. */
  readonly at: Point;
  /** As a share of the width. */
  readonly reach: number;
}

/** The symbol of a gate within reach, else of the nearest line within it, else of the land. Undefined off the map. */
export function streetSymbolAt({ network: letters, at, reach: share }: StreetClick): number | undefined {
  if (!(at.x >= 0 && at.x <= 1 && at.y >= 0 && at.y <= 1)) return undefined;
  const { width, height, background, nodes, ways, gates, barriers, areas } = networkIn(letters);
  const point = { x: at.x * width, y: at.y * height };
  const gate = gates.find(({ node }) => lengthBetween(nodes[node], point) <= share * width);
  if (gate) return gate.symbol;

  let nearest: { symbol?: number; gap: number } = { gap: share * width };
  const lines = ways.map((way) => ({ symbol: way.symbol, points: way.nodes.map((node) => nodes[node]) }));
  for (const { symbol, points } of [...lines, ...barriers]) {
    for (const segment of segmentsOf(points)) {
      const { gap } = nearestOn(segment, point);
      if (gap < nearest.gap) nearest = { symbol, gap };
    }
  }
  const isIn = (ring: readonly Point[]): boolean =>
    polygonContains(
      ring.map(({ x, y }) => [x, y]),
      [point.x, point.y],
    );
  return (
    nearest.symbol ?? areas.findLast(({ rings }) => rings.filter(isIn).length % 2 === 1)?.symbol ?? background
  );
}
