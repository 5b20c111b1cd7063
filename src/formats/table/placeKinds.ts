import type { TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import type { Contents, FoundPlace } from "../import/contents";
import { plainWords } from "./columnNames";

export type PlaceKind = "start" | "finish" | "control" | "crossing";

const startWords = "start|sta|depart|lahto|старт";
const finishWords = "finish|fin|goal|ziel|mal|maali|arrivee|cil|финиш";
const startName = new RegExp(`^((s|${startWords}) ?\\d?|(s|start) (f|finish)|hh|hash house)$`);
const finishName = new RegExp(`^(f|${finishWords}) ?\\d?$`);
const kindWords: readonly (readonly [PlaceKind, RegExp])[] = [
  ["start", new RegExp(`^(s|${startWords}|start (and )?finish)( ?point)?$`)],
  ["finish", new RegExp(`^(separate )?(f|end|${finishWords})( ?point)?$`)],
  ["control", /^(c|control|checkpoint|cp|normal|post|posten|kontroll?|кп)$/],
  ["crossing", /^crossing( ?point)?$/],
];

/** What a cell in a column of kinds says. */
export function kindOfWord(cell: string): PlaceKind | undefined {
  const words = plainWords(cell);
  return kindWords.find(([, pattern]) => pattern.test(words))?.[0];
}

/** What a code says by itself: S, S1, STA1 and Start are starts. */
export function kindOfName(code: string): "start" | "finish" | undefined {
  const words = plainWords(code);
  return startName.test(words) ? "start" : finishName.test(words) ? "finish" : undefined;
}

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

export type Found = Pick<Contents, "starts" | "finishes" | "controls" | "legs" | "rules">;

export function gatherPlaces(
  places: readonly { readonly kind: PlaceKind; readonly place: FoundPlace }[],
): Found {
  const ofKind = (wanted: PlaceKind): FoundPlace[] =>
    places.filter(({ kind }) => kind === wanted).map(({ place }) => place);
  return { starts: ofKind("start"), finishes: ofKind("finish"), controls: ofKind("control") };
}
