// In the review a second pick lets go of what was picked.
import { focusLeg, selectPlaces, useSelectionStore, type LegEnds } from "../../session/selectionStore";

export const isSameLeg = (one: LegEnds, other: LegEnds | undefined): boolean =>
  one.from === other?.from && one.to === other.to;

export function pickPlace(code: string): void {
  selectPlaces(useSelectionStore.getState().codes.includes(code) ? [] : [code]);
}

export function pickLeg({ from, to }: LegEnds): void {
  focusLeg(isSameLeg({ from, to }, useSelectionStore.getState().leg) ? undefined : { from, to });
}
