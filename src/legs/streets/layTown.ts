import type { TerrainShape } from "../../event/event";
import type { GroundStreets } from "../../event/ground";
import { unpackNetwork, type StreetNetwork } from "../../event/streetNetwork";
import { flattenAround, type Flattening } from "../../geo/flatten";
import type { Point } from "../../geo/plane";
import { positionBetween } from "../../geo/shapeGeometry";
import type { Shape } from "../ground/Ground";

/** A street network where its corners put it, in metres east and north of its middle. */
export interface LaidTown extends Omit<StreetNetwork, "width" | "height"> {
  readonly flat: Flattening;
  readonly corners: readonly Point[];
  /** By symbol. Below 0 for what counts as nothing. */
  readonly speeds: readonly number[];
  readonly shapes: readonly Shape[];
}

export function layTown(
  streets: GroundStreets,
  speeds: readonly number[],
  terrain: readonly TerrainShape[],
): LaidTown {
  const { width, height, ...network } = unpackNetwork(streets.network, speeds.length);
  const flat = flattenAround(positionBetween(streets.corners[0], streets.corners[2], 0.5));
  const corners = streets.corners.map(flat.toMetres);
  const [first, right, far, below] = corners;
  const within = (share: number): number => Math.max(0, Math.min(1, share));
  // Blended between the corners. Unlike a view in perspective, that has no horizon for a far point to pass.
  const blend = (axis: "x" | "y", across: number, down: number): number =>
    first[axis] +
    across * (right[axis] - first[axis]) +
    down * (below[axis] - first[axis]) +
    within(across) * within(down) * (far[axis] - right[axis] - below[axis] + first[axis]);
  const laid = ({ x, y }: Point): Point => ({
    x: blend("x", x / width, y / height),
    y: blend("y", x / width, y / height),
  });
  const counts = ({ symbol }: { readonly symbol: number }): boolean => speeds[symbol] >= 0;
  return {
    flat,
    corners,
    speeds,
    shapes: terrain.map((shape) => ({ ...shape, points: shape.points.map(flat.toMetres) })),
    background: network.background,
    nodes: network.nodes.map(laid),
    ways: network.ways.filter(({ symbol }) => speeds[symbol] > 0),
    gates: network.gates.filter(counts),
    barriers: network.barriers.filter(counts).map((line) => ({ ...line, points: line.points.map(laid) })),
    areas: network.areas
      .filter(counts)
      .map((area) => ({ ...area, rings: area.rings.map((ring) => ring.map(laid)) })),
  };
}

/** Metres by which a point lies beyond the area in which the data is complete. Below 0 within it. */
export function gapBeyond({ corners }: LaidTown, { x, y }: Point): number {
  let gap = -Infinity;
  for (let side = 0; side < 4; side++) {
    const from = corners[side];
    const to = corners[(side + 1) % 4];
    const east = to.x - from.x;
    const north = to.y - from.y;
    // The middle is the origin, which tells the inner side whichever way round the corners go.
    const inward = Math.sign(north * from.x - east * from.y);
    const aside = (east * (y - from.y) - north * (x - from.x)) / Math.sqrt(east ** 2 + north ** 2);
    gap = Math.max(gap, -inward * aside);
  }
  return gap;
}
