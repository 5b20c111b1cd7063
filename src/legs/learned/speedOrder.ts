// A fit sees only times, and may make a darker green the faster. The mapper has seen the ground.
import type { GroundClass, MapGround } from "../../event/ground";

type Speeds = MapGround["speeds"];

/** In each, no class is faster than the one before it. */
const orders: readonly (readonly GroundClass[])[] = [
  ["forest", "slowGreen", "walkGreen", "fightGreen"],
  ["forest", "undergrowth"],
  ["forest", "marsh", "shallowWater"],
  ["path", "faintPath"],
  ["open", "roughOpen"],
];

/** Of a class that was not fitted, so that it gives way to any that was. */
const leastWeight = 1e-6;

/** Neighbours in an order that share one speed. */
interface Pool {
  readonly names: readonly GroundClass[];
  readonly log: number;
  readonly weight: number;
}

/** Without what is closed, and without what the user has put out of order. */
function heldIn(order: readonly GroundClass[], given: Speeds): GroundClass[] {
  const held: GroundClass[] = [];
  for (const name of order) if (given[name] > 0 && given[name] <= given[held.at(-1) ?? name]) held.push(name);
  return held;
}

function joined(one: Pool, other: Pool): Pool {
  const weight = one.weight + other.weight;
  const log = one.log + ((other.log - one.log) * other.weight) / weight;
  return { names: [...one.names, ...other.names], log, weight };
}

/**
 * The nearest speeds to the fitted ones that keep the order of the given ones. Two that are out of order meet,
 * nearer to the one with the larger share of what was run. White forest, which the others are held to, stays.
 */
export function inMappersOrder(
  given: Speeds,
  fitted: ReadonlyMap<GroundClass, number>,
  shareOf: (name: GroundClass) => number,
): Map<GroundClass, number> {
  const speeds = new Map(fitted);
  const speedOf = (name: GroundClass): number => speeds.get(name) ?? given[name];
  for (const order of orders.map((each) => heldIn(each, given))) {
    const most = order.includes("forest") ? speedOf("forest") : Infinity;
    const pools: Pool[] = [];
    for (const name of order.filter((each) => each !== "forest")) {
      let pool: Pool = {
        names: [name],
        log: Math.log(speedOf(name)),
        weight: fitted.has(name) ? shareOf(name) : leastWeight,
      };
      for (let last = pools.at(-1); last && last.log < pool.log; last = pools.at(-1)) {
        pool = joined(last, pool);
        pools.pop();
      }
      pools.push(pool);
    }
    for (const { names, log } of pools) {
      if (names.length === 1 && speedOf(names[0]) <= most) continue;
      for (const name of names) speeds.set(name, Math.min(most, Math.exp(log)));
    }
  }
  return speeds;
}
