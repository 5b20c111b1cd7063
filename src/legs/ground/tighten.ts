import type { Point } from "../../geo/plane";
import type { Ground } from "./Ground";
import type { Waypoint } from "./waypointsOf";

export interface Way {
  readonly bends: readonly Point[];
  /** The metres of open ground that take as long. */
  readonly cost: number;
}

/** A way with the cost up to each of its points. */
export interface Trail {
  readonly points: readonly Waypoint[];
  readonly reached: readonly number[];
}

export function turned({ points, reached }: Trail): Trail {
  const total = reached[reached.length - 1];
  return { points: [...points].reverse(), reached: reached.map((cost) => total - cost).reverse() };
}

/** Drops each bend where the straight line past it is no slower. Gives the cost of each stretch. */
function straighten(ground: Ground, { points, reached }: Trail): { kept: Waypoint[]; costs: number[] } {
  const [kept, costs] = [[points[0]], [0]];
  for (let index = 1; index < points.length; index++) {
    let cost = reached[index] - reached[index - 1];
    while (kept.length > 1) {
      const shortCut = ground.cost(kept[kept.length - 2], points[index]);
      if (shortCut > cost + costs[costs.length - 1] + 1e-6) break;
      cost = shortCut;
      kept.pop();
      costs.pop();
    }
    kept.push(points[index]);
    costs.push(cost);
  }
  return { kept, costs };
}

/** Makes a way over the net faster still. Every step is costed on the ground, so it stays a real way. */
export function tighten(ground: Ground, trail: Trail, spacing: number): Way {
  const { kept, costs } = straighten(ground, trail);
  const total = (): number => costs.reduce((sum, each) => sum + each);
  // A bend is at most half a spacing from its best place, which matters less the longer the way is.
  const finest = Math.max(spacing / 20, total() / 150);
  for (let step = spacing / 2; step > finest; step /= 2) {
    for (let index = 1; index < kept.length - 1; index++) {
      const { x, y, piece } = kept[index];
      if (!piece) continue;
      for (const share of [step / piece.length, -step / piece.length]) {
        const slid = ground.spotAt({
          x: x + share * (piece.to.x - piece.from.x),
          y: y + share * (piece.to.y - piece.from.y),
        });
        const [into, onward] = [ground.cost(kept[index - 1], slid), ground.cost(slid, kept[index + 1])];
        if (!(into + onward < costs[index] + costs[index + 1])) continue;
        [kept[index], costs[index], costs[index + 1]] = [{ ...slid, piece }, into, onward];
        break;
      }
    }
  }
  return { bends: kept.slice(1, -1), cost: total() };
}
