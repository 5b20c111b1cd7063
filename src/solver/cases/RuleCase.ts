// A route's score is the best of its claims: one window for each punch, the controls that count in each capped
// group, and the bonuses. A case is a set of routes with their claims. Cases are split until each is a plain race.
import type { FastestWays } from "../../rules/fastestWays";
import { ratesOf } from "../../rules/penalty";
import type { Race, RaceGroup } from "../../rules/race";
import { spellsOf, windowsOf, type FullWindow } from "../../rules/windows";
import { greatestCommonDivisor } from "../problem";

/** A group of which only the best count, as far as the case has not settled which. */
export interface Cap {
  readonly undecided: readonly number[];
  /** How many of those may still count: at least one, and fewer than there are. */
  readonly room: number;
  /** Taken off each of them, and given back once for each that there is room for. Any price gives a true bound. */
  readonly price: number;
  /** The prices that may still give a lower bound. */
  readonly prices: readonly [number, number];
}

export interface RuleCase {
  /** By place: when it may be punched, in windows that do not overlap. */
  readonly spells: readonly (readonly FullWindow[])[];
  readonly mustTake: ReadonlySet<number>;
  /** The groups whose bonus may be claimed. It is sure once all their controls must be taken. */
  readonly bonuses: readonly RaceGroup[];
  readonly caps: readonly Cap[];
  /** The controls of capped groups whose points are not claimed. */
  readonly uncounted: ReadonlySet<number>;
  /** The route punches everything, and is home at least a minute early. */
  readonly isEarly: boolean;
}

/** With a control held from before the origin, there is nothing left to demand. */
export function demanding({ origin }: Race, ruleCase: RuleCase, places: readonly number[]): RuleCase {
  const mustTake = new Set([...ruleCase.mustTake, ...places.filter((place) => !origin.held?.has(place))]);
  return { ...ruleCase, mustTake };
}

/** Adds a cap, unless it is settled: with room for all, all count, and with no room, none does. */
export function withCap(ruleCase: RuleCase, cap: Cap): RuleCase {
  if (cap.room >= cap.undecided.length) return ruleCase;
  if (cap.room > 0) return { ...ruleCase, caps: [...ruleCase.caps, cap] };
  return { ...ruleCase, uncounted: new Set([...ruleCase.uncounted, ...cap.undecided]) };
}

/** Leaves out the spells that no legal route can use: they are over before it gets there, or too late to get home from. */
function usableSpells(
  { prizes, origin, finish, rules }: Race,
  ways: FastestWays,
  place: number,
): FullWindow[] {
  const prize = prizes[place];
  const arrive = origin.time + ways.seconds[origin.place * ways.places + place];
  const home = ways.seconds[place * ways.places + finish];
  if (!prize || arrive + home === Infinity) return [];
  return spellsOf(prize).filter(
    ({ opens, closes }) => arrive <= closes && Math.max(arrive, opens) + home <= (rules.cutoff ?? Infinity),
  );
}

/** All the routes that punch `mustTake`: those that claim no bonus for being early, and then any that do. */
export function firstCases(race: Race, ways: FastestWays, mustTake: readonly number[]): RuleCase[] {
  const { prizes, groups = [], origin, rules } = race;
  const spells = prizes.map((_, place) => usableSpells(race, ways, place));
  const isHeld = (place: number): boolean => origin.held?.has(place) ?? false;
  const canHave = (place: number): boolean => isHeld(place) || spells[place].length > 0;
  const bonuses = groups.filter(
    ({ bonus, places }) => bonus && places.every(canHave) && !places.every(isHeld),
  );
  let all: RuleCase = {
    spells,
    mustTake: new Set(),
    bonuses,
    caps: [],
    uncounted: new Set(),
    isEarly: false,
  };
  for (const { places, countBest = Infinity } of groups) {
    const most = Math.max(...places.map((place) => prizes[place]?.points ?? origin.held?.get(place) ?? 0));
    all = withCap(all, { undecided: places.filter(canHave), room: countBest, price: 0, prices: [0, most] });
  }
  const controls = [...prizes.keys()].filter((place) => prizes[place]);
  all = demanding(race, all, [...mustTake, ...controls.filter((place) => prizes[place]?.compulsory)]);
  return rules.earlyBonusPerMinute ? [all, demanding(race, { ...all, isEarly: true }, controls)] : [all];
}

/** Every score of the race is a multiple of this, but for a bonus for being early. */
export function scoreStepOf({ prizes, groups = [], origin, rules }: Race): number {
  const values = [
    ...prizes.flatMap((prize) => (prize ? windowsOf(prize).map(({ points }) => points) : [])),
    ...groups.map(({ bonus = 0 }) => bonus),
    ...ratesOf(rules).map(({ points }) => points),
    ...(origin.held?.values() ?? []),
    origin.points,
  ];
  return values.reduce(greatestCommonDivisor, 0) || 1;
}
