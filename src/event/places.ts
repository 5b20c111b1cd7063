import type { Control, LatLng, Place, Position, TimeOEvent } from "./event";

export type PositionKind = "latLng" | "metres";

/** The start, the controls, then a separate finish. Tables and routes number places in this order. */
export function placesOf(event: Pick<TimeOEvent, "start" | "controls" | "finish">): Place[] {
  return [event.start, ...event.controls, ...(event.finish ? [event.finish] : [])];
}

export function findPlace(event: TimeOEvent, code: string): Place | undefined {
  return placesOf(event).find((place) => place.code === code);
}

export function findControl(event: TimeOEvent, code: string): Control | undefined {
  return event.controls.find((control) => control.code === code);
}

export function isLatLng(position: Position): position is LatLng {
  return "lat" in position;
}

/** Where the ground that was read from a map lies. */
export function groundPositionsOf({ ground }: TimeOEvent): readonly Position[] {
  return (ground?.grid ?? ground?.streets)?.corners ?? ground?.ways?.positions ?? [];
}

/** Undefined while nothing in the event has a position. */
export function positionKindOf(event: TimeOEvent): PositionKind | undefined {
  const position =
    placesOf(event).find((place) => place.position)?.position ??
    event.map?.sheets[0]?.corners[0] ??
    event.terrain?.[0]?.points[0] ??
    groundPositionsOf(event).at(0);
  return position && (isLatLng(position) ? "latLng" : "metres");
}

/** Control codes begin at 31, so that none is mistaken for a number in a line course. */
export function nextFreeCode(event: TimeOEvent): string {
  const taken = new Set(placesOf(event).map((place) => place.code));
  let code = 31;
  while (taken.has(String(code))) code++;
  return String(code);
}

/** The positions of the places that have one. */
export const positionsOf = (event: TimeOEvent): Position[] =>
  placesOf(event).flatMap(({ position }) => position ?? []);

export const codesOf = (places: readonly Pick<Place, "code">[]): string[] => places.map(({ code }) => code);

export const controlsByCode = (controls: readonly Control[]): Map<string, Control> =>
  new Map(controls.map((control) => [control.code, control]));
