import { create } from "zustand";
import { placesOf } from "../event/places";
import type { EventFollower } from "./eventStore";

export interface LegEnds {
  readonly from: string;
  readonly to: string;
}

/** The one selection that the map, the tables and the timeline share. */
interface SelectionState {
  /** Selected places, in the order in which they were picked. */
  readonly codes: readonly string[];
  /** The leg in focus in a table, which the map draws. */
  readonly leg: LegEnds | undefined;
}

export const useSelectionStore = create<SelectionState>(() => ({ codes: [], leg: undefined }));

export function selectPlaces(codes: readonly string[]): void {
  useSelectionStore.setState({ codes, leg: undefined });
}

export function togglePlace(code: string): void {
  const { codes } = useSelectionStore.getState();
  selectPlaces(codes.includes(code) ? codes.filter((other) => other !== code) : [...codes, code]);
}

export function focusLeg(leg: LegEnds | undefined): void {
  useSelectionStore.setState(leg ? { codes: [], leg } : { leg });
}

/** The selection never names a place that the event lacks. */
export const selectionFollowsEvent: EventFollower = ({ id, event }, before) => {
  if (id !== before.id) return selectPlaces([]);
  const present = new Set(placesOf(event).map((place) => place.code));
  const { codes, leg } = useSelectionStore.getState();
  if (leg && !(present.has(leg.from) && present.has(leg.to))) focusLeg(undefined);
  if (codes.some((code) => !present.has(code))) selectPlaces(codes.filter((code) => present.has(code)));
};
