import type { Contents, FoundPlace } from "../import/contents";
import type { PlaceKind } from "./placeKinds";

export type Found = Pick<Contents, "starts" | "finishes" | "controls" | "legs" | "rules">;

export function gatherPlaces(
  places: readonly { readonly kind: PlaceKind; readonly place: FoundPlace }[],
): Found {
  const ofKind = (wanted: PlaceKind): FoundPlace[] =>
    places.filter(({ kind }) => kind === wanted).map(({ place }) => place);
  return { starts: ofKind("start"), finishes: ofKind("finish"), controls: ofKind("control") };
}
