import { changeControls, changePlaces } from "./edits/placeEdits";
import type { Control, Place, TimeOEvent } from "./event";
import { parseNumber, parsePoints } from "./numbers";
import { placesOf } from "./places";
import type { TimeStyle } from "./times";

/** What can be typed for several places at once. A code cannot. */
export type ControlField = "points" | "opens" | "closes" | "height" | "description";

/** A control, or the start or the finish, which have no points and no window. */
export type AnyPlace = Place & Partial<Control>;

export function hasField(place: AnyPlace, field: ControlField): boolean {
  return place.points !== undefined || field === "height" || field === "description";
}

/** A field as it is shown and typed over; empty where it is not set. */
export function fieldText(place: AnyPlace, field: ControlField, style: TimeStyle): string {
  const value = place[field];
  if (typeof value !== "number") return value ?? "";
  return field === "opens" || field === "closes" ? style.format(value) : String(value);
}

/** A comma or a space before exactly three digits sets off thousands, as in 1,200. */
function ungrouped(text: string): string {
  return /^[1-9]\d{0,2}[,\s]\d{3}(?!\d)/.test(text) ? text.replace(/[,\s]/, "") : text;
}

function parseField(field: ControlField, text: string, style: TimeStyle): Partial<Control> {
  if (text === "") return { [field]: field === "points" ? 0 : undefined };
  if (field === "points") return { points: parsePoints(ungrouped(text)) };
  if (field === "height") return { height: parseNumber(ungrouped(text.replace(/(?<=\d)\s*m$/i, ""))) };
  return { [field]: field === "description" ? text : style.parse(text) };
}

export interface FieldEntry {
  readonly codes: readonly string[];
  readonly field: ControlField;
  /** Empty text clears the field, and makes points 0. */
  readonly text: string;
}

/** Sets a field of all the places that have it. Where nothing changes, the same event comes back. */
export function enterField(
  event: TimeOEvent,
  { codes, field, text }: FieldEntry,
  style: TimeStyle,
): TimeOEvent {
  const change = parseField(field, text.trim(), style);
  const chosen = new Set(codes);
  const changing = placesOf(event)
    .filter(
      (place: AnyPlace) => chosen.has(place.code) && hasField(place, field) && place[field] !== change[field],
    )
    .map((place) => place.code);
  if (changing.length === 0) return event;
  return hasField(event.start, field)
    ? changePlaces(event, changing, change)
    : changeControls(event, changing, change);
}
