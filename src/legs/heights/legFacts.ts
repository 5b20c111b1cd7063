import type { TimeOEvent } from "../../event/event";
import { findPlace } from "../../event/places";
import { distance } from "../../geo/distance";
import { legPath, type GroundWays } from "../groundWays";
import { legEffort } from "../legEffort";
import { gridOf, type ProfilePoint } from "./HeightGrid";

export interface LegFacts {
  /** Metres along the leg's line. Infinity where the ground leaves no way. */
  readonly length: number;
  readonly straight: number;
  /** The metres that the estimates count, there and back. Undefined where no heights are known. */
  readonly climb: readonly [there: number, back: number] | undefined;
  /** The stretches of the line that the event's heights cover. */
  readonly profile: readonly (readonly ProfilePoint[])[];
  readonly isPartlyCovered: boolean;
}

function stretchesOf(points: readonly ProfilePoint[], longestStep: number): ProfilePoint[][] {
  const stretches: ProfilePoint[][] = [];
  points.forEach((point, index) => {
    if (index === 0 || point.along - points[index - 1].along > longestStep) stretches.push([]);
    stretches.at(-1)?.push(point);
  });
  return stretches;
}

/** What the ground does to a leg. Undefined where an end has no position. */
export function legFacts(
  event: TimeOEvent,
  fromCode: string,
  toCode: string,
  ways: GroundWays,
): LegFacts | undefined {
  const [from, to] = [findPlace(event, fromCode), findPlace(event, toCode)];
  if (!from?.position || !to?.position) return undefined;
  const [there, back] = [legEffort(event, from, to, ways), legEffort(event, to, from, ways)];
  if (!there || !back) return undefined;
  const straight = distance(from.position, to.position);
  if (there.metres === Infinity) {
    return { length: Infinity, straight, climb: undefined, profile: [], isPartlyCovered: false };
  }
  const line = legPath(event, ways, fromCode, toCode);
  const length = line.slice(1).reduce((sum, corner, index) => sum + distance(line[index], corner), 0);
  const points = event.heights ? gridOf(event.heights).profileAlong(line) : [];
  const longestStep = 1.01 * Math.max(event.heights?.spacing ?? 0, length / 2000);
  const profile = points.length > 1 ? stretchesOf(points, longestStep) : [];
  const [first, last] = [points.at(0)?.along ?? 0, points.at(-1)?.along ?? 0];
  const isKnown = profile.length > 0 || (from.height !== undefined && to.height !== undefined);
  return {
    length,
    straight,
    climb: isKnown ? [there.ascent, back.ascent] : undefined,
    profile,
    isPartlyCovered: profile.length > 1 || (profile.length > 0 && last - first < length - 0.01),
  };
}
