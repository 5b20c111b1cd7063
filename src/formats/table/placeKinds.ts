import type { TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import type { Contents, FoundPlace } from "../import/contents";
import { kindOfName, type PlaceKind } from "../import/placeWords";

export interface KnownPlace {
  readonly code: string;
  readonly kind: PlaceKind;
}

/** Finds the open event's place for a code: exactly, in another letter case, or as "Start" for its start. */
export function placeFinder(event: TimeOEvent | undefined): (code: string) => KnownPlace | undefined {
  if (!event) return () => undefined;
  const places = placesOf(event).map((place): KnownPlace => ({
    code: place.code,
    kind: place === event.start ? "start" : place === event.finish ? "finish" : "control",
  }));
  const exact = new Map(places.map((place) => [place.code, place]));
  return (code) => {
    if (exact.has(code)) return exact.get(code);
    const alike = places.filter((place) => place.code.toLowerCase() === code.toLowerCase());
    const kind = kindOfName(code);
    return alike.length === 1 ? alike[0] : places.find((place) => place.kind === kind);
  };
}

export type Found = Pick<Contents, "starts" | "finishes" | "controls" | "groups" | "legs" | "rules">;

export function gatherPlaces(
  places: readonly { readonly kind: PlaceKind; readonly place: FoundPlace }[],
): Found {
  const ofKind = (wanted: PlaceKind): FoundPlace[] =>
    places.filter(({ kind }) => kind === wanted).map(({ place }) => place);
  return { starts: ofKind("start"), finishes: ofKind("finish"), controls: ofKind("control") };
}
