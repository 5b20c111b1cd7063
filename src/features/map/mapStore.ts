import { create } from "zustand";
import { emptyEvent, type Position, type TimeOEvent } from "../../event/event";
import { positionKindOf, type PositionKind } from "../../event/places";
import type { EventFollower } from "../../session/eventStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";

export type ToolName = "select" | "control" | "start" | "finish" | "leg" | "terrain";

/** A place on its way to a new position. The event changes only when it is dropped. */
export interface Move {
  readonly code: string;
  readonly position: Position;
}

interface MapState {
  readonly tool: ToolName;
  /** The kind of map that the user wants while no position in the event settles it. */
  readonly chosenKind: PositionKind | undefined;
  /** The selection as it was last made on the map. One made in a table is edited there, and gets no card. */
  readonly picked: readonly string[] | undefined;
  /** Counts the picks, so that each gets a fresh card. */
  readonly pickCount: number;
  readonly move: Move | undefined;
}

function firstState(event: TimeOEvent): MapState {
  const isBlank = event.controls.length === 0;
  return {
    tool: !isBlank ? "select" : event.start.position ? "control" : "start",
    chosenKind: positionKindOf(event) ?? (isBlank ? "latLng" : undefined),
    picked: undefined,
    pickCount: 0,
    move: undefined,
  };
}

export const useMapStore = create<MapState>(() => firstState(emptyEvent("")));

export const mapFollowsEvent: EventFollower = ({ id, event }, before) => {
  if (id !== before.id) useMapStore.setState(firstState(event));
};

export function chooseTool(tool: ToolName): void {
  useMapStore.setState(tool === "select" || tool === "leg" ? { tool } : { tool, picked: undefined });
}

export function chooseKind(chosenKind: PositionKind): void {
  useMapStore.setState({ chosenKind, tool: "start" });
}

/** Selects places and opens their card. */
export function pickPlaces(codes: readonly string[]): void {
  selectPlaces(codes);
  useMapStore.setState(({ pickCount }) => ({ picked: codes, pickCount: pickCount + 1 }));
}

/** Hands the open card, with the focus in it, to the selection as it now is: a renamed place, say. */
export function keepCardOpen(): void {
  useMapStore.setState({ picked: useSelectionStore.getState().codes });
}

/** The places whose card is open. */
export function usePicked(): readonly string[] | undefined {
  const picked = useMapStore((state) => state.picked);
  return useSelectionStore(({ codes }) => (codes === picked && codes.length > 0 ? codes : undefined));
}
