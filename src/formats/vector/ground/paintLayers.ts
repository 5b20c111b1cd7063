// What the runner sees is what counts, so layers are painted in the order of the map's colours. Lengths are millimetres.
import { groundClasses, type GroundClass, type MapStyle } from "../../../event/ground";
import type { Work } from "../../../work/work";
import { tableOf } from "../../ground/planes";
import { Brush, type Plane } from "./Brush";
import { isClosed } from "./features";
import type { Layer } from "./layers";
import { boxAt, figureBox, linesOf, ringsOf } from "./outlines";
import { pathCrossings } from "./pathCrossings";
import { spansBetween } from "./spans";

/** A layer that is ground, and the number that its cells get. */
export interface Coat extends Layer {
  readonly meaning: GroundClass;
  readonly value: number;
}

export interface Painting {
  readonly plane: Plane;
  readonly style: MapStyle;
  readonly metresPerMillimetre: number;
  /** By the number in a cell. The first few belong to no layer. */
  readonly byValue: readonly (Pick<Coat, "meaning"> & Partial<Pick<Coat, "look">>)[];
}

/** An outline of this width hides the slivers between two buildings, so they must be closed too. */
const sliver = 0.12;
/** The crosses of a forbidden route are far wider than the road that they close. */
const closedRouteWidth = 0.6;
/** A gate's two bars are drawn closer than the opening that they stand for. */
const narrowestGate = 0.5;
const longestTunnelMetres = 80;

const speedOf = (meaning: GroundClass): number => groundClasses[meaning].speeds.sprint;

const isWay = (meaning: GroundClass): boolean =>
  ["road", "path", "faintPath", "steps", "passage"].includes(meaning);
const isOpener = ({ meaning, feature }: Coat): boolean => meaning === "passage" && feature !== "canopy";

/** Some maps put the overprint beneath the black, but what it closes is closed all the same. */
function rankOf(coat: Coat): number[] {
  const { look, meaning } = coat;
  const inColour = look.kind === "area" ? 0 : isWay(meaning) ? 1 : 2;
  return [Number(look.ink === "purple"), Number(isOpener(coat)), -look.colour, inColour, -speedOf(meaning)];
}

function inOrder(coats: readonly Coat[]): Coat[] {
  return coats.toSorted((one, other) => {
    const otherRank = rankOf(other);
    return rankOf(one).reduce((order, step, at) => order || step - otherRank[at], 0);
  });
}

/** By the number in a cell, whether a coat may cover it. Undefined where it covers all. */
function coverage(coat: Coat, { byValue }: Painting): Uint8Array | undefined {
  const where = (isCovered: (beneath: Painting["byValue"][number]) => boolean): Uint8Array =>
    tableOf((value) => value < byValue.length && isCovered(byValue[value]));
  const { meaning, look, feature } = coat;
  if (isOpener(coat)) {
    const opens = (beneath: GroundClass): boolean => beneath !== "building" || feature !== "gate";
    return where(
      (beneath) => beneath.meaning === "fence" || (isClosed(beneath.meaning) && opens(beneath.meaning)),
    );
  }
  if (isClosed(meaning) || meaning === "offMap") return undefined;
  // Stripes or dots leave the ground beneath them in view, so the slower of the two counts.
  if (look.kind === "area" && !look.isSolid && speedOf(meaning) < 1)
    return where((beneath) => !isWay(beneath.meaning) && speedOf(beneath.meaning) > speedOf(meaning));
  // Black on black shows no gap, and a thin line none at all.
  if (look.kind === "line" && (look.ink === "black" || meaning === "fence")) {
    const isDark = (beneath: Painting["byValue"][number]): boolean =>
      beneath.meaning === "building" || beneath.look?.ink === "black";
    return where((beneath) => !isClosed(beneath.meaning) || (isWay(meaning) && !isDark(beneath)));
  }
  return undefined;
}

/** A line of one cell's width cannot leak. A way needs two, for a straight line at an angle to stay on it. */
function widthOf({ look, meaning, feature }: Coat, { side }: Plane): number {
  if (feature === "closedRoute") return closedRouteWidth;
  return Math.max(look.width, (isWay(meaning) ? 2 : 1.01) * side);
}

function* paintCoat(coat: Coat, painting: Painting): Work {
  const { plane, byValue } = painting;
  const { symbol, look, meaning, feature, objects, value } = coat;
  const brush = new Brush(plane, value, coverage(coat, painting));
  const seam = Math.max(sliver, 1.01 * plane.side);
  // A canopy that ends on a building's outline must get through the seam there.
  const mouthBrush = new Brush(
    plane,
    value,
    tableOf((beneath) => byValue.at(beneath)?.meaning === "building"),
  );
  const box =
    look.kind === "point" ? figureBox(symbol, isOpener(coat) ? narrowestGate : plane.side) : undefined;
  for (const object of objects) {
    if (box) {
      brush.fill([boxAt(box, object)]);
    } else if (look.kind === "line") {
      // A fence that ends on another must meet it.
      const overshoot = isClosed(meaning) || isWay(meaning) ? plane.side / 2 : 0;
      for (const line of linesOf(object)) brush.stroke(line, widthOf(coat, plane), overshoot);
    } else {
      const rings = ringsOf(object);
      brush.fill(rings);
      if (isClosed(meaning)) for (const ring of rings) brush.stroke(ring, seam, seam / 2);
      if (meaning === "passage") for (const ring of rings) mouthBrush.stroke(ring, 1.5 * seam);
    }
    yield brush.takeEffort() + mouthBrush.takeEffort();
  }
  if (!isOpener(coat) || look.kind !== "line" || look.hasEdges) return;
  const longest = longestTunnelMetres / painting.metresPerMillimetre;
  for (const span of spansBetween(objects.flatMap(linesOf), longest, feature === "tunnel")) {
    brush.fill([span]);
    yield brush.takeEffort();
  }
}

/** A forest mapper seldom draws the gate where a path goes through a high fence. A sprint mapper must. */
function* openWherePathsCross(coats: readonly Coat[], { plane, byValue }: Painting): Work {
  const lines = coats.filter(({ look }) => look.kind === "line" && look.ink !== "purple");
  const barriers = lines.filter(({ meaning }) => meaning === "barrier");
  const barrierLines = barriers.flatMap(({ objects }) => objects.flatMap(linesOf));
  const radius = Math.max(0, ...barriers.map((coat) => widthOf(coat, plane))) / 2 + 1.5 * plane.side;
  const isOver = tableOf(
    (value) => byValue.at(value)?.meaning === "barrier" && byValue[value].look?.ink !== "purple",
  );
  const ways = lines.filter(({ meaning }) => isWay(meaning) && meaning !== "passage");
  const crossings = yield* pathCrossings(
    ways.map(({ objects }) => objects.flatMap(linesOf)),
    barrierLines,
  );
  ways.forEach(({ value }, index) => {
    const brush = new Brush(plane, value, isOver);
    for (const crossing of crossings[index]) brush.disc(crossing, radius);
  });
}

export function* paintLayers(coats: readonly Coat[], painting: Painting): Work {
  for (const coat of inOrder(coats)) yield* paintCoat(coat, painting);
  if (painting.style === "forest") yield* openWherePathsCross(coats, painting);
}
