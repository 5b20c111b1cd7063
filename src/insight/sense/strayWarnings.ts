import type { TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { keyOf } from "../../legs/groundWays";
import type { MeasuredLegs } from "../../legs/legTable";
import type { Stray } from "../../legs/survey";
import { listed } from "../../report/words";
import { lengthInWords, type Warning } from "./warning";

interface Wording extends Pick<Warning, "kind" | "advice"> {
  readonly where: (length: string) => string;
}

const wordings: Readonly<Record<Stray["kind"], Wording>> = {
  outside: {
    kind: "outside-streets",
    where: (length) => `${length} outside the area of the street map`,
    advice: "Check the positions, or open a street map of a larger area.",
  },
  far: {
    kind: "far-from-streets",
    where: (length) => `${length} from the nearest street or path that runners can use`,
    advice: "Check the positions, draw a path where there is one, or allow private ways in the map's legend.",
  },
  walledIn: {
    kind: "walled-in",
    where: () => "cut off from the streets by buildings, water or barriers",
    advice: "Check the positions, or draw a path where there is a way in.",
  },
};

/** Places that do not join the streets well. Those that are `misplaced` have their warning. */
export function strayWarnings(
  event: TimeOEvent,
  { ways: { strays } }: MeasuredLegs,
  misplaced: ReadonlySet<string>,
): Warning[] {
  const all = placesOf(event).flatMap(({ code, position }) => {
    const stray = position && !misplaced.has(code) && strays?.get(keyOf(position));
    return stray ? { code, ...stray } : [];
  });
  return Object.entries(wordings).flatMap(([strayKind, { kind, where, advice }]): Warning[] => {
    const found = all.filter((stray) => stray.kind === strayKind);
    if (found.length === 0) return [];
    const codes = found.map(({ code }) => code);
    const [verb, upTo, whose] = codes.length === 1 ? ["is", "", "its"] : ["are", "up to ", "their"];
    const length = upTo + lengthInWords(Math.max(...found.map(({ metres }) => metres)));
    const text = `${listed(codes)} ${verb} ${where(length)}, so ${whose} leg times are a guess.`;
    return [{ kind, text, advice, part: "controls", codes }];
  });
}
