import type { Seconds } from "../../event/event";
import { formatDuration } from "../../event/times";
import { listed, listInWords } from "../../report/words";
import type { Race } from "../../rules/race";
import { earliestPunch, reachesOf } from "../reach";
import { whyNeverScores } from "../whyNeverScores";
import type { Clash, NoRouteCause } from "./noRouteCause";

export interface NoRouteWords {
  /** One sentence, short enough for the score card. */
  readonly brief: string;
  /** The cause in full. */
  readonly text: string;
  /** What to do. It names no part of the page, so it serves in a terminal too. */
  readonly advice: string;
  /** The compulsory controls at fault. None where it is the finish that cannot be reached. */
  readonly codes: readonly string[];
}

interface Wording {
  readonly format: (moment: Seconds) => string;
  /** The places that the ground bars. */
  readonly cutOff: ReadonlySet<string>;
}

function ofFinish(race: Race, earliest: Seconds, { format, cutOff }: Wording): NoRouteWords {
  const said = (text: string, advice: string): NoRouteWords => ({ brief: text, text, advice, codes: [] });
  if (earliest < Infinity) {
    const cutoff = format(race.rules.cutoff ?? earliest);
    return said(
      `The earliest finish is ${format(earliest)}, past the cutoff at ${cutoff}.`,
      "Set a later cutoff.",
    );
  }
  return cutOff.has(race.legs.codes[race.finish])
    ? said(
        "Ground that cannot be crossed cuts the finish off from the start.",
        "Move the finish, or correct the ground.",
      )
    : said("No legs lead from the start to the finish.", "Type a time for one, or reopen one.");
}

function remedyAt(race: Race, place: number): string {
  const [prize, { arrival, wayHome }] = [race.prizes[place], reachesOf(race)[place]];
  if (!prize || arrival + wayHome === Infinity) return "Move it or type times for its legs";
  if (arrival > prize.closes) return "Keep it open for longer";
  const isOnlyWaiting =
    earliestPunch(prize, arrival) > arrival && arrival + wayHome <= (race.rules.cutoff ?? 0);
  return isOnlyWaiting ? "Open it earlier, set a later cutoff" : "Set a later cutoff, move it nearer";
}

function ofOutOfReach(race: Race, places: readonly number[], { format, cutOff }: Wording): NoRouteWords {
  const codes = places.map((place) => race.legs.codes[place]);
  const reason = whyNeverScores(race, format, cutOff).get(codes[0]);
  const [first, others] = [`Compulsory control ${codes[0]} cannot be punched`, codes.slice(1)];
  return {
    brief: others.length > 0 ? `Compulsory controls ${listed(codes)} cannot be punched.` : `${first}.`,
    text: `${first}: ${reason}.${others.length > 0 ? ` Nor can ${listInWords(others)}.` : ""}`,
    advice: `${remedyAt(race, places[0])}, or make it optional.`,
    codes,
  };
}

function ofClash(race: Race, { places, isMinimal, obstacle }: Clash, { format }: Wording): NoRouteWords {
  const codes = places.map((place) => race.legs.codes[place]);
  const fault = `cannot ${codes.length === 2 ? "both" : "all"} be punched`;
  const [why, remedy] = {
    cutoff: [` before the cutoff at ${format(race.rules.cutoff ?? 0)}`, "set a later cutoff"],
    windows: [" while they are open", "widen their windows"],
    legs: [", as the legs do not join them up", "type or reopen legs between them"],
    unknown: ["", "allow more time for them"],
  }[obstacle ?? "unknown"];
  const doubt = isMinimal ? "" : " Fewer of them may be the cause: that could not be narrowed down.";
  return {
    brief: `Compulsory controls ${listed(codes)} ${fault}.`,
    text: `Compulsory controls ${listInWords(codes)} ${fault}${why}.${doubt}`,
    advice: `Make ${isMinimal ? "one" : "some"} of them optional, or ${remedy}.`,
    codes,
  };
}

export function noRouteInWords(
  race: Race,
  cause: NoRouteCause,
  { format = formatDuration, cutOff = new Set() }: Partial<Wording> = {},
): NoRouteWords {
  if (cause.kind === "finish") return ofFinish(race, cause.earliest, { format, cutOff });
  if (cause.kind === "clash") return ofClash(race, cause, { format, cutOff });
  return ofOutOfReach(race, cause.places, { format, cutOff });
}
