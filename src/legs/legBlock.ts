import type { LegChange } from "../event/edits/legEdits";
import type { TimeOEvent, TypedLeg } from "../event/event";
import { legAt, type Leg, type LegTable } from "./legTable";

/** A leg by the numbers of its places. */
export interface LegAddress {
  readonly from: number;
  readonly to: number;
}

/** A rectangle of the from/to grid, by two opposite corners. */
export type LegBlock = readonly [LegAddress, LegAddress];

interface BlockLeg extends Leg {
  readonly from: string;
  readonly to: string;
}

const isBetween = (value: number, one: number, other: number): boolean =>
  (value - one) * (value - other) <= 0;

export function isInBlock([one, other]: LegBlock, { from, to }: LegAddress): boolean {
  return isBetween(from, one.from, other.from) && isBetween(to, one.to, other.to);
}

export function legsInBlock(event: TimeOEvent, table: LegTable, [one, other]: LegBlock): BlockLeg[] {
  const legs: BlockLeg[] = [];
  for (let from = Math.min(one.from, other.from); from <= Math.max(one.from, other.from); from++) {
    for (let to = Math.min(one.to, other.to); to <= Math.max(one.to, other.to); to++) {
      if (from === to) continue;
      const { kind, seconds, moved } = legAt(event, table, from, to);
      legs.push({ from: table.codes[from], to: table.codes[to], kind, seconds, moved });
    }
  }
  return legs;
}

export function filledWith(legs: readonly BlockLeg[], seconds: TypedLeg | undefined): LegChange[] {
  return legs.map(({ from, to }) => ({ from, to, seconds }));
}

/** Keeps the typed times of legs whose control has moved, and so drops their marks. */
export function confirmed(legs: readonly BlockLeg[]): LegChange[] {
  return legs.filter((leg) => leg.moved).map(({ from, to, seconds }) => ({ from, to, seconds }));
}

/**
 * Gives the way back each leg's time, or closes it too. One leg is copied even if it is an estimate. Of
 * many, only what was entered is, and never over a way back that was entered and is among them.
 */
export function reversed(event: TimeOEvent, legs: readonly BlockLeg[]): LegChange[] {
  const [froms, tos] = [new Set(legs.map((leg) => leg.from)), new Set(legs.map((leg) => leg.to))];
  const isCopied = ({ from, to, kind }: BlockLeg): boolean => {
    if (kind === "none" || to === event.finish?.code) return false;
    if (legs.length === 1) return true;
    return kind !== "estimated" && !(froms.has(to) && tos.has(from) && event.legs.get(to)?.has(from));
  };
  return legs.filter(isCopied).map(({ from, to, kind, seconds }) => ({
    from: to,
    to: from,
    seconds: kind === "closed" ? null : seconds,
  }));
}

/** The marked legs that a route can use, in the order of the grid. */
export function movedLegsOf(event: TimeOEvent, { codes }: LegTable): LegAddress[] {
  return codes.flatMap((code, from) => {
    const moved = code === event.finish?.code ? undefined : event.movedLegs.get(code);
    return moved ? codes.flatMap((other, to) => (moved.has(other) ? [{ from, to }] : [])) : [];
  });
}
