import type { Position } from "../event/event";
import type { Work } from "../work/work";
import { climbOf, type HeightGrid } from "./heights/HeightGrid";

/** A way from a place to one that was measured before it. */
export interface MeasuredWay {
  readonly metres: number;
  /** As in `GroundWays`. */
  readonly bends: ArrayLike<number>;
  /** Metres climbed on the way there, and on the way back. */
  readonly up: number;
  readonly down: number;
  /** The way back, from its own beginning. Without it, that is the same line and as long. */
  readonly back?: Pick<MeasuredWay, "metres" | "bends">;
  readonly crossesBarred?: boolean;
}

export const noWay: MeasuredWay = { metres: Infinity, bends: [], up: NaN, down: NaN };

/** Links carry these figures, and must give the same times. */
export const toDecimetre = (metres: number): number => Math.round(10 * metres) / 10;

/** Why the legs of a place on a street map are a guess. */
export interface Stray {
  /** Beyond the data, far from any way, or with no way to be reached but through something solid. */
  readonly kind: "outside" | "far" | "walledIn";
  /** Beyond the data, or else to the way that it joins. */
  readonly metres: number;
}

/** One kind of ground, made ready. `End` is what it keeps of a place. */
export interface Survey<End = unknown> {
  /** The order in which places are measured soonest. It changes no way. */
  inOrder?(positions: readonly Position[]): Position[];
  endAt(position: Position): End;
  strayOf?(end: End): Stray | undefined;
  waysFrom(end: End, others: readonly End[]): Work<MeasuredWay[]>;
}

/** The effort of reading one height along a way. */
const effortPerHeight = 40;

/** Metres up and down a line, or NaN where the heights do not say. */
export function* climbAlong(
  heights: HeightGrid | undefined,
  line: readonly Position[],
): Work<Pick<MeasuredWay, "up" | "down">> {
  const profile = heights?.profileAlong(line) ?? [];
  yield effortPerHeight * profile.length;
  return profile.length > 1 ? climbOf(profile) : { up: NaN, down: NaN };
}
