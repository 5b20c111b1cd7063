import { useState } from "react";
import type { Metres, Position } from "../../event/event";
import type { Match } from "../../geo/placing/fitPoints";
import type { HandMethod, Measures } from "../../geo/placing/placeByHand";

/** A point that a click can set: a match by its index, or an end of the known distance. */
export type Slot = 0 | 1 | 2 | "first end" | "second end";

interface Measuring {
  readonly measures: Measures;
  readonly slots: readonly Slot[];
  readonly slot: Slot;
  readonly choose: (slot: Slot) => void;
  readonly change: (change: Partial<Measures>) => void;
  readonly match: (index: number, half: Partial<Match>) => void;
  readonly pickOnDrawing: (point: Position) => void;
  readonly pickOnGround: (position: Position) => void;
}

const slotsByMethod: Record<HandMethod, readonly Slot[]> = {
  points: [0, 1, 2],
  scale: [0],
  distance: ["first end", "second end", 0],
};

/** Gathers the user's clicks. Once a point is complete, the next that is not takes the clicks. */
export function useMeasures(method: HandMethod, dotsPerInch: number | undefined): Measuring {
  const [measures, setMeasures] = useState<Measures>({
    matches: [{}, {}, {}],
    ends: [undefined, undefined],
    dotsPerInch,
  });
  const [chosen, choose] = useState<Slot>();
  const slots = slotsByMethod[method];
  const isOpen = (slot: Slot, { matches, ends }: Measures): boolean =>
    typeof slot === "number" ? !(matches[slot].from && matches[slot].to) : !ends[slots.indexOf(slot)];
  const slot =
    slots.find((it) => it === chosen) ?? slots.find((it) => isOpen(it, measures)) ?? slots[slots.length - 1];

  const change = (changed: Partial<Measures>): void => setMeasures({ ...measures, ...changed });
  function match(index: number, half: Partial<Match>): void {
    change({ matches: measures.matches.with(index, { ...measures.matches[index], ...half }) });
  }
  function pickOnDrawing(point: Position): void {
    if (typeof slot === "number") match(slot, { from: point as Metres });
    else change({ ends: measures.ends.with(slots.indexOf(slot), point as Metres) });
    if (isOpen(slot, measures)) choose(undefined);
  }
  function pickOnGround(to: Position): void {
    match(typeof slot === "number" ? slot : 0, { to });
    if (isOpen(slot, measures)) choose(undefined);
  }
  return { measures, slots, slot, choose, change, match, pickOnDrawing, pickOnGround };
}
