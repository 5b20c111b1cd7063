import { useMemo } from "react";
import { create } from "zustand";
import type { Position, TimeOEvent } from "../../event/event";
import { positionKindOf } from "../../event/places";
import { bestOrientation, frameFor, type Frame, type FrameOptions } from "../../print/map/frame";
import type { Paper } from "../../print/paper";
import { useEvent, type EventFollower } from "../../session/eventStore";

export type SheetKind = "competitor" | "answer" | "card";

/** What is undefined is chosen to suit the event. None of it is part of the event. */
export interface PrintSettings {
  readonly sheet: SheetKind;
  /** Otherwise only the open course is printed. */
  readonly isAllCourses?: boolean;
  readonly size: Paper["size"];
  readonly orientation?: Paper["orientation"];
  readonly scale?: number;
  readonly centre?: Position;
  readonly hasNorthLines?: boolean;
}

const fitted = { orientation: undefined, scale: undefined, centre: undefined };

export const usePrintStore = create<PrintSettings>(() => ({
  sheet: "competitor",
  size: /-(US|CA)$/.test(globalThis.navigator?.language ?? "") ? "Letter" : "A4",
}));

export function changePrintSettings(change: Partial<PrintSettings>): void {
  usePrintStore.setState(change);
}

export const hasSeveralCourses = ({ courses = [] }: TimeOEvent): boolean => courses.length > 1;

export function fitFrameToCourse(): void {
  changePrintSettings(fitted);
}

export function frameOptionsOf(
  event: TimeOEvent,
  { size, orientation, scale, centre }: PrintSettings,
): FrameOptions {
  return { paper: { size, orientation: orientation ?? bestOrientation(event, size, scale) }, scale, centre };
}

/** Undefined where the chosen sheet has no map. */
export function usePrintFrame(): Frame | undefined {
  const [event, settings] = [useEvent(), usePrintStore()];
  return useMemo(
    () => (settings.sheet === "card" ? undefined : frameFor(event, frameOptionsOf(event, settings))),
    [event, settings],
  );
}

/** A frame belongs to one event, and to one kind of position. */
export const printFollowsEvent: EventFollower = ({ id, event }, before) => {
  if (id !== before.id || positionKindOf(event) !== positionKindOf(before.event)) fitFrameToCourse();
};
