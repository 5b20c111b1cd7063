import {
  CirclePlus,
  Disc2,
  LandPlot,
  MousePointer2,
  MoveHorizontal,
  Triangle,
  type LucideIcon,
} from "lucide-react";
import { createElement, type KeyboardEvent, type ReactNode } from "react";
import { addControl, movePlace, placeFinish, removePlaces } from "../../../event/edits/placeEdits";
import type { Place, Position, TimeOEvent } from "../../../event/event";
import { findPlace, nextFreeCode, placesOf } from "../../../event/places";
import { edit, useEventStore } from "../../../session/eventStore";
import { selectPlaces, useSelectionStore } from "../../../session/selectionStore";
import { TerrainHint } from "../../terrain/TerrainHint";
import { clickTerrain, enterPosition, terrainKeyAction, type Pointing } from "../../terrain/terrainInput";
import { chooseTool, pickPlaces, type ToolName } from "../mapStore";

/** What a tool acts on. */
export interface Situation {
  readonly event: TimeOEvent;
  readonly codes: readonly string[];
}

export interface Tool {
  readonly label: string;
  readonly icon: LucideIcon;
  /** Chooses the tool while the map has the focus. */
  readonly shortcut: string;
  readonly hint: (situation: Situation) => ReactNode;
  /** Whether a click on the ground puts something there. */
  readonly places: (situation: Situation) => boolean;
  /** `pointing` is absent for a position that was typed. */
  readonly onGround: (situation: Situation, position: Position, pointing?: Pointing) => void;
  /** `isAdding` is true with Shift, Ctrl or Command. */
  readonly onPlace: (situation: Situation, code: string, isAdding: boolean) => void;
  /** What a key does in this tool alone. */
  readonly keyAction?: (press: KeyboardEvent) => (() => void) | undefined;
}

export function currentSituation(): Situation {
  return { event: useEventStore.getState().event, codes: useSelectionStore.getState().codes };
}

/** A control that the open course leaves out still has its code. */
const nextCode = (): string => nextFreeCode(useEventStore.getState().whole);

export function unplacedOf(event: TimeOEvent): Place[] {
  return placesOf(event).filter((place) => !place.position);
}

/** The selected place, if it is waiting for a position. */
function waitingPlace({ event, codes }: Situation): Place | undefined {
  const place = codes.length === 1 ? findPlace(event, codes[0]) : undefined;
  return place?.position ? undefined : place;
}

/** Selects the next place without a position, so that a table is put on the map click by click. */
export function selectNextUnplaced(): void {
  const next = unplacedOf(useEventStore.getState().event).at(0);
  selectPlaces(next ? [next.code] : []);
}

function placeAt(code: string, position: Position): void {
  edit(`Place ${code}`, (event) => movePlace(event, code, position));
  selectNextUnplaced();
}

function pick({ codes }: Situation, code: string, isAdding: boolean): void {
  if (!isAdding) pickPlaces([code]);
  else pickPlaces(codes.includes(code) ? codes.filter((other) => other !== code) : [...codes, code]);
}

const select: Tool = {
  label: "Select",
  icon: MousePointer2,
  shortcut: "v",
  hint(situation) {
    const waiting = waitingPlace(situation);
    if (waiting) return `${waiting.code} has no position. Click where it goes.`;
    if (situation.event.controls.length === 0) return "Choose Add control, then click the map.";
    return "Click a control to edit it, or drag it.";
  },
  places: (situation) => waitingPlace(situation) !== undefined,
  onGround(situation, position) {
    const waiting = waitingPlace(situation);
    if (waiting) placeAt(waiting.code, position);
    else selectPlaces([]);
  },
  onPlace: pick,
};

const control: Tool = {
  label: "Add control",
  icon: CirclePlus,
  shortcut: "c",
  hint: (situation) =>
    waitingPlace(situation) ? select.hint(situation) : `Click the map to add control ${nextCode()}.`,
  places: () => true,
  onGround(situation, position) {
    const waiting = waitingPlace(situation);
    if (waiting) return placeAt(waiting.code, position);
    edit(`Add control ${nextCode()}`, (event) => addControl(event, position));
    selectPlaces([]);
  },
  onPlace: pick,
};

const start: Tool = {
  label: "Start",
  icon: Triangle,
  shortcut: "s",
  hint: ({ event }) => `Click the map to ${event.start.position ? "move" : "place"} the start.`,
  places: () => true,
  onGround({ event }, position) {
    edit("Place the start", (current) => movePlace(current, event.start.code, position));
    chooseTool(event.controls.length === 0 ? "control" : "select");
    if (!event.start.position) selectNextUnplaced();
  },
  onPlace: pick,
};

const finish: Tool = {
  label: "Finish",
  icon: Disc2,
  shortcut: "f",
  hint: ({ event }) =>
    event.finish
      ? "Click the map to move the finish, or click the start to finish there."
      : "The finish is at the start. Click the map for a separate one.",
  places: () => true,
  onGround(_, position) {
    edit("Place the finish", (event) => placeFinish(event, position));
    chooseTool("select");
  },
  onPlace(situation, code, isAdding) {
    if (code !== situation.event.start.code) return pick(situation, code, isAdding);
    edit("Finish at the start", (event) => removePlaces(event, event.finish ? [event.finish.code] : []));
    chooseTool("select");
  },
};

const leg: Tool = {
  label: "Leg times",
  icon: MoveHorizontal,
  shortcut: "l",
  hint({ codes }) {
    if (codes.length === 1) return `Click the other end of the leg from ${codes[0]}.`;
    return codes.length === 2 ? "Type a time, or clear it for the estimate." : "Click both ends of a leg.";
  },
  places: () => false,
  onGround: () => selectPlaces([]),
  onPlace({ codes }, code) {
    if (codes.length === 1 && codes[0] !== code) pickPlaces([codes[0], code]);
    else selectPlaces([code]);
  },
};

const terrain: Tool = {
  label: "Terrain",
  icon: LandPlot,
  shortcut: "t",
  hint: () => createElement(TerrainHint),
  places: () => true,
  onGround: (_, position, pointing) =>
    pointing ? clickTerrain(position, pointing) : enterPosition(position),
  onPlace(situation, code, isAdding) {
    chooseTool("select");
    pick(situation, code, isAdding);
  },
  keyAction: terrainKeyAction,
};

export const tools: Readonly<Record<ToolName, Tool>> = { select, control, start, finish, leg, terrain };
export const toolNames = Object.keys(tools) as ToolName[];
