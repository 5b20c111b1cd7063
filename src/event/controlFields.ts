import { changePlaces } from "./edits/placeEdits";
import {
  changeWindow,
  listedWindows,
  setFirstOpening,
  setLastClosing,
  setPoints,
  type WindowAddress,
} from "./edits/windowEdits";
import type { Control, Place, TimeOEvent } from "./event";
import { parseNumber, parsePoints } from "./numbers";
import { codesOf, placesOf } from "./places";
import type { TimeStyle } from "./times";

/** What can be typed for several places at once. A code cannot. */
export type ControlField = "points" | "opens" | "closes" | "height" | "description";

/** A control, or the start or the finish, which have no points and no window. */
export type AnyPlace = Place & Partial<Control>;

/** Whether each of a control's windows has its own. */
export function isWindowField(field: ControlField | "code"): field is "points" | "opens" | "closes" {
  return field === "points" || field === "opens" || field === "closes";
}

const isControl = (place: AnyPlace): place is Control => place.points !== undefined;

export function hasField(place: AnyPlace, field: ControlField): boolean {
  return isControl(place) || !isWindowField(field);
}

/** A field as it is shown and typed over; empty where it is not set. `window` says of which window. */
export function fieldText(place: AnyPlace, field: ControlField, style: TimeStyle, window = 0): string {
  const value = isControl(place) && isWindowField(field) ? listedWindows(place)[window][field] : place[field];
  if (typeof value !== "number") return value ?? "";
  return field === "opens" || field === "closes" ? style.format(value) : String(value);
}

/** What these controls agree on in all their windows, or undefined where they differ. */
export function sharedText(
  controls: readonly Control[],
  field: ControlField,
  style: TimeStyle,
): string | undefined {
  const texts = new Set(
    controls.flatMap((control) =>
      listedWindows(control).map((_, window) => fieldText(control, field, style, window)),
    ),
  );
  return texts.size > 1 ? undefined : ([...texts][0] ?? "");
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
  /** The window in which it was typed. Its control's other windows stay as they are. */
  readonly window?: WindowAddress;
}

/**
 * Sets a field of all the places that have it. Of several windows, points are those of all, and the times
 * are the first opening and the last closing. Where nothing changes, the same event comes back.
 */
export function enterField(
  event: TimeOEvent,
  { codes, field, text, window }: FieldEntry,
  style: TimeStyle,
): TimeOEvent {
  const change = parseField(field, text.trim(), style);
  if (isWindowField(field)) {
    const typed = window ? changeWindow(event, window, change) : event;
    const others = codes.filter((code) => code !== window?.code);
    if (field === "opens") return setFirstOpening(typed, others, change.opens);
    if (field === "closes") return setLastClosing(typed, others, change.closes);
    return setPoints(typed, others, change.points ?? 0);
  }
  const chosen = new Set(codes);
  const changing = placesOf(event).filter(
    (place) => chosen.has(place.code) && place[field] !== change[field],
  );
  return changing.length > 0 ? changePlaces(event, codesOf(changing), change) : event;
}
