import FlatQueue from "flatqueue";
import { lengthBetween } from "../../geo/plane";
import type { Station, Stretch } from "./stretches";

export const isOffGround = ({ level }: Stretch): boolean => level === "bridge" || level === "tunnel";

interface Reach {
  readonly station: Station;
  /** Where the bridge or tunnel meets the ground, and how far along it that is. */
  readonly mouth: Station;
  readonly metres: number;
}

/**
 * The height of each station of a bridge or a tunnel, which runs evenly between its two nearest ends.
 * NaN where the heights do not say.
 */
export function deckHeights(
  stretches: readonly Stretch[],
  groundAt: (station: Station) => number,
): Map<Station, number> {
  const neighbours = new Map<Station, Station[]>();
  const meet = (one: Station, other: Station): unknown =>
    neighbours.get(one)?.push(other) ?? neighbours.set(one, [other]);
  for (const { from, to } of stretches.filter(isOffGround)) {
    meet(from, to);
    meet(to, from);
  }
  const queue = new FlatQueue<Reach>();
  for (const stretch of stretches) {
    for (const station of isOffGround(stretch) ? [] : [stretch.from, stretch.to])
      if (neighbours.has(station)) queue.push({ station, mouth: station, metres: 0 }, 0);
  }
  const nearest = new Map<Station, Reach[]>();
  for (let reach = queue.pop(); reach; reach = queue.pop()) {
    const { station, mouth, metres } = reach;
    const found = nearest.get(station) ?? [];
    if (found.length === 2 || found.at(0)?.mouth === mouth) continue;
    nearest.set(station, [...found, reach]);
    for (const next of neighbours.get(station) ?? []) {
      const further = metres + lengthBetween(station, next);
      queue.push({ station: next, mouth, metres: further }, further);
    }
  }
  const heightOf = ([one, other = one]: readonly Reach[]): number => {
    const share = one.metres / (one.metres + other.metres) || 0;
    return groundAt(one.mouth) + (share && share * (groundAt(other.mouth) - groundAt(one.mouth)));
  };
  return new Map([...nearest].map(([station, reaches]) => [station, heightOf(reaches)]));
}
