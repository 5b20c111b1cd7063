import { fastestWays, type FastestWays } from "../../rules/fastestWays";
import type { Race } from "../../rules/race";
import type { SolverOptions } from "../../solver/solver";
import { runCooperatively, type Limits } from "../../work/runCooperatively";
import { millisecond, until, type Work } from "../../work/work";
import { legalRoute } from "../legalRoute";
import { earliestPunch } from "../reach";
import { compulsoryPlaces, plainCause, type Clash, type NoRouteCause } from "./noRouteCause";

/** For one question, and for all together. A volunteer is waiting, and a longer list is still a true one. */
const mostForOne = 400 * millisecond;
const mostForAll = 4000 * millisecond;

/** Only whether a route is legal is asked of it. */
function demanding(race: Race, places: readonly number[]): Race {
  const prizes = race.prizes.map((prize, place) => (places.includes(place) ? prize : undefined));
  return { ...race, prizes, groups: undefined };
}

const withoutCutoff = (race: Race): Race => ({ ...race, rules: { ...race.rules, cutoff: undefined } });

function withoutWindows(race: Race): Race {
  const open = { opens: 0, closes: Infinity, windows: undefined };
  return { ...race, prizes: race.prizes.map((prize) => prize && { ...prize, ...open }) };
}

function isLegalOrder(race: Race, { places, seconds }: FastestWays, order: readonly number[]): boolean {
  let { place: at, time } = race.origin;
  for (const place of [...order, race.finish]) {
    const prize = race.prizes[place];
    time += seconds[at * places + place];
    if (prize) time = earliestPunch(prize, time);
    at = place;
  }
  return time < Infinity && time <= (race.rules.cutoff ?? Infinity);
}

/** Two that clash are the easiest cause to grasp, and need no search. */
function* clashingPair(race: Race, ways: FastestWays, places: readonly number[]): Work<number[] | undefined> {
  for (const [index, one] of places.entries()) {
    const clashes = (other: number): boolean =>
      !isLegalOrder(race, ways, [one, other]) && !isLegalOrder(race, ways, [other, one]);
    const other = places.slice(index + 1).find(clashes);
    if (other !== undefined) return [one, other];
    yield 200 * places.length;
  }
  return undefined;
}

/** Lets one control after another off, and keeps those without which a route becomes legal. */
function* narrow(race: Race, options: SolverOptions, tell: (clash: Partial<Clash>) => void): Work {
  const ways = yield* fastestWays(race);
  function* hasRoute(asked: Race): Work<boolean | undefined> {
    const route = yield* legalRoute(asked, ways, options, (effort) => effort > mostForOne);
    return route === undefined ? undefined : route !== null;
  }

  const pair = yield* clashingPair(race, ways, compulsoryPlaces(race));
  let places = pair ?? compulsoryPlaces(race);
  let isMinimal = true;
  for (const place of pair ? [] : places) {
    const others = places.filter((other) => other !== place);
    const isLegal = yield* hasRoute(demanding(race, others));
    if (isLegal === false) tell({ places: (places = others) });
    if (isLegal === undefined) isMinimal = false;
  }
  tell({ places, isMinimal });

  const unhurried = withoutCutoff(demanding(race, places));
  const isLegalUnhurried = race.rules.cutoff !== undefined && (yield* hasRoute(unhurried));
  if (isLegalUnhurried !== false) return tell({ obstacle: isLegalUnhurried && "cutoff" });
  const isLegalOpen = yield* hasRoute(withoutWindows(unhurried));
  if (isLegalOpen !== undefined) tell({ obstacle: isLegalOpen ? "windows" : "legs" });
}

/** Tells the cause, and then each sharper one, for a race in which it is proven that no route is legal. */
export function* searchCause(race: Race, options: SolverOptions, tell: (cause: NoRouteCause) => void): Work {
  const plain = plainCause(race);
  tell(plain);
  if (plain.kind !== "clash") return;
  let clash = plain;
  const narrowing = narrow(race, options, (news) => tell((clash = { ...clash, ...news })));
  yield* until(narrowing, (effort) => effort > mostForAll);
}

/** The cause, for a race in which it is proven that no route is legal. It is true wherever it is stopped. */
export async function whyNoRoute(race: Race, options: Limits & SolverOptions = {}): Promise<NoRouteCause> {
  let cause: NoRouteCause | undefined;
  await runCooperatively(
    searchCause(race, options, (sharper) => (cause = sharper)),
    options,
  );
  return cause ?? plainCause(race);
}
