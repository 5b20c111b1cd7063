import type { AnyPlace } from "../../event/controlFields";
import type { Position, Seconds, TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";

/** What other formats have no field for. Every one of them carries these under the same names. */
export type PlaceFields = {
  readonly code: string;
  readonly kind: "start" | "finish" | "control";
  /** Keeps a finish apart from the start, however near it lies. */
  readonly separate?: true;
  readonly points?: number;
  readonly opens?: Seconds;
  readonly closes?: Seconds;
  readonly height?: number;
  readonly description?: string;
};

export interface ExportedPlace {
  readonly fields: PlaceFields;
  readonly position?: Position;
}

/** The start, the controls, then a separate finish. */
export function exportedPlaces(event: TimeOEvent): ExportedPlace[] {
  return placesOf(event).map((place: AnyPlace) => {
    const { code, points, opens, closes, height, description, position } = place;
    const kind = place === event.start ? "start" : place === event.finish ? "finish" : "control";
    const separate = kind === "finish" || undefined;
    return { fields: { code, kind, separate, points, opens, closes, height, description }, position };
  });
}

/** For programs that want a finish of its own: where the event has none, one is put on top of the start. */
export function exportedPlacesWithFinish(event: TimeOEvent): ExportedPlace[] {
  const places = exportedPlaces(event);
  const { position } = event.start;
  if (event.finish || !position) return places;
  const taken = new Set(places.map(({ fields }) => fields.code));
  let number = 1;
  while (taken.has(`F${number}`)) number++;
  return [...places, { fields: { code: `F${number}`, kind: "finish" }, position }];
}
