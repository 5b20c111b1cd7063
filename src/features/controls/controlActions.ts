import { enterField, type FieldEntry } from "../../event/controlFields";
import { addControl, placeFinish, removePlaces, renamePlace } from "../../event/edits/placeEdits";
import { numberInCode, pointsFromCodes, type PointsScheme } from "../../event/edits/pointsFromCodes";
import { addWindow, removeWindow, setCompulsory, type WindowAddress } from "../../event/edits/windowEdits";
import type { TimeOEvent } from "../../event/event";
import { findPlace, nextFreeCode } from "../../event/places";
import type { TimeStyle } from "../../event/times";
import { edit, useEventStore } from "../../session/eventStore";
import { notify } from "../../session/noticeStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";

const openEvent = (): TimeOEvent => useEventStore.getState().event;
export const nameOf = (codes: readonly string[]): string =>
  codes.length === 1 ? codes[0] : `${codes.length} controls`;

export function typeField(entry: FieldEntry, style: TimeStyle): void {
  const what = entry.field === "opens" || entry.field === "closes" ? "window" : entry.field;
  edit(`Change ${what} of ${nameOf(entry.codes)}`, (event) => enterField(event, entry, style));
}

export function addWindowTo(code: string): void {
  edit(`Add a window to ${code}`, (event) => addWindow(event, code));
}

export function removeWindowAt(window: WindowAddress): void {
  edit(`Remove a window of ${window.code}`, (event) => removeWindow(event, window));
}

export function makeCompulsory(codes: readonly string[], isOn: boolean): void {
  const label = `Make ${nameOf(codes)} ${isOn ? "compulsory" : "optional"}`;
  edit(label, (event) => setCompulsory(event, codes, isOn));
}

export function typeCode(code: string, text: string): void {
  const newCode = text.trim();
  const { codes } = useSelectionStore.getState();
  edit(`Rename ${code}`, (event) => renamePlace(event, code, newCode));
  selectPlaces(codes.map((other) => (other === code ? newCode : other)));
}

/** Adds a control that has no position, and selects it. */
export function addUnplacedControl(code = nextFreeCode(useEventStore.getState().whole)): void {
  edit(`Add control ${code}`, (event) => renamePlace(addControl(event), nextFreeCode(event), code));
  selectPlaces([code]);
}

export function addUnplacedFinish(): void {
  edit("Add a separate finish", (event) => placeFinish(event));
  const { finish } = openEvent();
  if (finish) selectPlaces([finish.code]);
}

export function removeCodes(codes: readonly string[]): void {
  const removable = codes.filter((code) => code !== openEvent().start.code && findPlace(openEvent(), code));
  edit(`Remove ${nameOf(removable)}`, (event) => removePlaces(event, removable));
}

export function takePointsFromCodes(scheme: PointsScheme, codes: readonly string[]): void {
  edit("Take points from codes", (event) => pointsFromCodes(event, scheme, codes));
  const kept = codes.filter((code) => numberInCode(code) === undefined);
  if (kept.length === 0) return;
  notify({
    text: `The points of ${nameOf(kept)} stay as they were: a code needs one number to round.`,
    tone: "news",
  });
}
