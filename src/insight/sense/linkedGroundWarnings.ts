import type { TimeOEvent } from "../../event/event";
import { codesOf, placesOf } from "../../event/places";
import { carriedCodes, waysThatHold } from "../../legs/carriedWays";
import { learnedLeg } from "../../legs/learned/learnedTimes";
import { listed } from "../../report/words";
import type { Warning } from "./warning";

/** An event from a link has the ways between its places, but not the ground over which to find others. */
export function linkedGroundWarnings(event: TimeOEvent): Warning[] {
  if (!event.ground?.ways) return [];
  const pace = event.ground.style === "street" ? "at the pace in a street" : "at the pace in white forest";
  const fallback = `${pace}, whatever the map shows`;
  const ways = waysThatHold(event);
  const placed = placesOf(event).filter(({ position }) => position);
  const isEstimated = (from: string, to: string): boolean =>
    from !== to && !event.legs.get(from)?.has(to) && !learnedLeg(event, from, to);
  const codes = codesOf(placed.filter(({ code }) => !carriedCodes(event).has(code))).filter((code) =>
    placed.some((other) => isEstimated(code, other.code) || isEstimated(other.code, code)),
  );
  if (codes.length === 0) return [];
  const text = ways
    ? `The link that this event came by has no leg times for where ${listed(codes)} now ${codes.length > 1 ? "lie" : "lies"}. Those legs are estimated ${fallback}.`
    : `The terrain, the heights or the speeds have changed, so the leg times that came by link no longer hold. Legs are estimated ${fallback}.`;
  const advice = "Undo the change, ask for the event as a file, or open the map and read it.";
  return [{ kind: "linked-ground", text, advice, part: "legs", codes: ways ? codes : [] }];
}
