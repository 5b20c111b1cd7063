import type { Seconds } from "../../event/event";
import type { Race } from "../../rules/race";
import { spanOf, worthAt } from "../../rules/windows";
import type { Loosened, LoosePunch } from "./loosen";
import type { Punch } from "./punches";
import { demanding, scoreStepOf, withCap, type Cap, type RuleCase } from "./RuleCase";

/** Points that a route of the loosened race has and the real route has not, and cases in which it cannot have them. */
interface Flaw {
  readonly excess: number;
  /** Together they hold every route and claim of the case. */
  readonly cases: () => RuleCase[];
}

/** A cap on more controls than this has its price tuned before it is split. */
const mostToSplitAtOnce = 6;

/** A control is taken in a spell that opens at some time or later. Or else it is taken in an earlier one, or not at all. */
function splitSpells(race: Race, ruleCase: RuleCase, place: number, time: Seconds): RuleCase[] {
  const [before, after] = [true, false].map((isBefore) => ({
    ...ruleCase,
    spells: ruleCase.spells.with(
      place,
      ruleCase.spells[place].filter(({ opens }) => opens < time === isBefore),
    ),
  }));
  return [before, demanding(race, after, [place])];
}

function windowFlaws(race: Race, ruleCase: RuleCase, punches: readonly LoosePunch[]): Flaw[] {
  return punches.flatMap(({ place, time, copy: { spells } }, index) => {
    const { points, opens } = spanOf(spells);
    const earlier = punches.slice(0, index).find((other) => other.place === place);
    if (earlier) {
      const excess = Math.min(points, spanOf(earlier.copy.spells).points);
      return [{ excess, cases: () => splitSpells(race, ruleCase, place, opens) }];
    }
    const worth = worthAt({ windows: spells }, time) ?? (ruleCase.mustTake.has(place) ? -Infinity : 0);
    if (worth === points) return [];
    const next = spells.find((spell) => spell.opens > time) ?? spells[spells.length - 1];
    return [{ excess: points - worth, cases: () => splitSpells(race, ruleCase, place, next.opens) }];
  });
}

/** A bonus is claimed, and then all its controls are taken, or it is not. */
function bonusFlaws(race: Race, ruleCase: RuleCase, { shares }: Loosened, punches: readonly Punch[]): Flaw[] {
  const taken = new Set(punches.map(({ place }) => place));
  return [...shares].flatMap(([group, parts]) => {
    if ([...parts.keys()].every((place) => taken.has(place))) return [];
    const excess = [...taken].reduce((sum, place) => sum + (parts.get(place) ?? 0), 0);
    const without = { ...ruleCase, bonuses: ruleCase.bonuses.filter((other) => other !== group) };
    return [{ excess, cases: () => [without, demanding(race, ruleCase, group.places)] }];
  });
}

/** The same routes under a price that is higher where too many were taken, and lower where too few. */
function repriced(cap: Cap, worths: readonly number[], step: number): Cap | undefined {
  const isCrowded = worths.length > cap.room;
  const [least, most] = isCrowded ? [cap.price + step, cap.prices[1]] : [cap.prices[0], cap.price - step];
  if (least > most || cap.undecided.length <= mostToSplitAtOnce) return undefined;
  const guess = isCrowded ? worths[cap.room] : step * Math.floor((least + most) / (2 * step));
  return { ...cap, price: Math.min(most, Math.max(least, guess)), prices: [least, most] };
}

/** A control of a capped group counts, and then it is taken, or it does not. */
function capFlaw(race: Race, ruleCase: RuleCase, cap: Cap, punches: readonly Punch[]): Flaw {
  const { undecided, room, price } = cap;
  const worthOf = (place: number): number =>
    Math.max(
      race.origin.held?.get(place) ?? 0,
      ...punches.map(
        (punch) => (punch.place === place && worthAt({ windows: ruleCase.spells[place] }, punch.time)) || 0,
      ),
    );
  const ranked = undecided
    .map((place) => ({ place, worth: worthOf(place) }))
    .sort((one, other) => other.worth - one.worth);
  const worths = ranked.map(({ worth }) => worth).filter((worth) => worth > price);
  const beyondRoom = worths.slice(room).reduce((sum, worth) => sum + worth - price, 0);
  const cases = (): RuleCase[] => {
    const step = scoreStepOf(race);
    const others = { ...ruleCase, caps: ruleCase.caps.filter((other) => other !== cap) };
    const tuned = repriced(cap, worths, step);
    if (tuned) return [withCap(others, tuned)];
    const { place } = ranked[0];
    const prices = [Math.max(0, price - step), price + step] as const;
    const rest = { ...cap, undecided: undecided.filter((other) => other !== place), prices };
    return [
      withCap({ ...others, uncounted: new Set([...others.uncounted, place]) }, rest),
      withCap(demanding(race, others, [place]), { ...rest, room: room - 1 }),
    ];
  };
  return { excess: beyondRoom + price * Math.max(0, room - worths.length), cases };
}

/**
 * Splits a case where a route of its loosened race gains most by the loosening. Undefined where it gains nothing:
 * then the real route scores at least as much.
 */
export function split(
  race: Race,
  ruleCase: RuleCase,
  loosened: Loosened,
  punches: readonly LoosePunch[],
): RuleCase[] | undefined {
  const flaws = [
    ...windowFlaws(race, ruleCase, punches),
    ...bonusFlaws(race, ruleCase, loosened, punches),
    ...ruleCase.caps.map((cap) => capFlaw(race, ruleCase, cap, punches)),
  ];
  return flaws
    .filter(({ excess }) => excess > 0)
    .sort((one, other) => other.excess - one.excess || 0)
    .at(0)
    ?.cases();
}
