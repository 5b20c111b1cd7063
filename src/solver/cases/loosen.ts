import type { Rules, Seconds } from "../../event/event";
import type { FastestWays } from "../../rules/fastestWays";
import type { Race, RaceGroup } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { earlyBonusAt, Tally } from "../../rules/Tally";
import { spanOf, spellsOf, type FullWindow } from "../../rules/windows";
import { punchesOf, type Punch } from "./punches";
import { scoreStepOf, type RuleCase } from "./RuleCase";

/** A control of the loosened race. It stands for some spells of a real one, which carry what they add to the score. */
export interface Copy {
  readonly place: number;
  readonly spells: readonly FullWindow[];
}

/** A plain race in which every route of a case scores at least what it claims. */
export interface Loosened {
  /** Its places are the origin, the copies in order, and the finish. */
  readonly race: Race;
  readonly ways: FastestWays;
  readonly mustTake: readonly number[];
  readonly copies: readonly Copy[];
  /** For each bonus that is not yet sure, the part of it that each control carries. */
  readonly shares: ReadonlyMap<RaceGroup, ReadonlyMap<number, number>>;
}

/** Beyond this many copies in all, neighbouring spells share one. */
const usualCopies = 500;

/** A route that claims the bonus takes every control, and so collects it in full. Whole steps keep bounds rounding down. */
function shareOut(bonus: number, places: readonly number[], step: number): Map<number, number> {
  const upTo = (count: number): number => step * Math.floor(((bonus / step) * count) / places.length);
  return new Map(places.map((place, index) => [place, upTo(index + 1) - upTo(index)]));
}

/** What a punch of some worth counts for. Under a cap, no more than `room` lose the price, and it is given back that often. */
function countedIn({ uncounted, caps }: RuleCase, place: number, worth: number): number {
  if (uncounted.has(place)) return 0;
  return Math.max(0, worth - (caps.find(({ undecided }) => undecided.includes(place))?.price ?? 0));
}

/** The points at the origin, with the punches held counted as the case counts them. */
function pointsInHand(race: Race, ruleCase: RuleCase): number {
  const groups = race.groups?.map((group) => ({ ...group, bonus: 0 }));
  const tally = new Tally({ ...race, groups, origin: { ...race.origin, points: 0, held: undefined } });
  let points = race.origin.points;
  for (const [place, worth] of race.origin.held ?? []) {
    points += countedIn(ruleCase, place, worth) - tally.claim(place, worth).points;
  }
  return points;
}

function inRuns<Item>(items: readonly Item[], most: number): Item[][] {
  const length = Math.ceil(items.length / most);
  return Array.from({ length: Math.ceil(items.length / length) || 0 }, (_, run) =>
    items.slice(run * length, (run + 1) * length),
  );
}

/**
 * Each spell of a control is a copy of it, and a route may take them all. A control that must be taken has one copy,
 * open from its first spell to its last at its highest value.
 */
function copiesOf(race: Race, ruleCase: RuleCase, shares: Loosened["shares"], most: number): Copy[] {
  const mostEach = Math.max(1, Math.floor(most / ruleCase.spells.length));
  return ruleCase.spells.flatMap((own, place) => {
    if (own.length === 0) return [];
    const held = race.origin.held?.get(place) ?? 0;
    const share = [...shares.values()].reduce((sum, parts) => sum + (parts.get(place) ?? 0), 0);
    const gain = (worth: number): number =>
      share + countedIn(ruleCase, place, Math.max(worth, held)) - countedIn(ruleCase, place, held);
    const spells = spellsOf({ windows: own.map((spell) => ({ ...spell, points: gain(spell.points) })) });
    const runs = ruleCase.mustTake.has(place)
      ? [spells]
      : inRuns(
          spells.filter(({ points }) => points > 0),
          mostEach,
        );
    return runs.map((run) => ({ place, spells: run }));
  });
}

/**
 * No route of the case goes from one copy of a control to another. That leg takes as long as the quickest way round by
 * another place, which is the most that it can take while no detour is a shortcut.
 */
function waysBetween(places: readonly number[], { seconds, places: size }: FastestWays): FastestWays {
  const count = places.length;
  const roundTrip = (place: number): Seconds =>
    Math.min(
      ...places.map((via) =>
        via === place ? Infinity : seconds[place * size + via] + seconds[via * size + place],
      ),
    );
  const ways = {
    places: count,
    seconds: new Float64Array(count * count).fill(Infinity),
    firstStop: new Int16Array(count * count),
  };
  for (let from = 0; from < count - 1; from++) {
    for (let to = 1; to < count; to++) {
      const isBetweenCopies = from !== to && from > 0 && to < count - 1 && places[from] === places[to];
      ways.seconds[from * count + to] = isBetweenCopies
        ? roundTrip(places[to])
        : seconds[places[from] * size + places[to]];
      ways.firstStop[from * count + to] = to;
    }
  }
  ways.seconds[0] = ways.seconds[count * count - 1] = 0;
  return ways;
}

/** The bonus for each whole minute early is the most that it can be, less a penalty for each started minute used. */
function earlyRules({ timeLimit, cutoff = Infinity, earlyBonusPerMinute = 0 }: Rules): Rules {
  return {
    timeLimit: timeLimit % 60,
    penaltyPerMinute: earlyBonusPerMinute,
    cutoff: Math.min(cutoff, timeLimit - 60),
  };
}

/** Undefined where a control that must be taken cannot be. However few `mostCopies` is, each control gets one. */
export function loosen(
  race: Race,
  ways: FastestWays,
  ruleCase: RuleCase,
  mostCopies = usualCopies,
): Loosened | undefined {
  const { spells, mustTake, bonuses, caps, isEarly } = ruleCase;
  if ([...mustTake].some((place) => !spells[place]?.length)) return undefined;
  const step = scoreStepOf(race);
  const shares = new Map<RaceGroup, Map<number, number>>();
  let points = pointsInHand(race, ruleCase) + (isEarly ? earlyBonusAt(race.rules, 0) : 0);
  for (const { room, price } of caps) points += room * price;
  for (const group of bonuses) {
    const unsure = group.places.filter((place) => !mustTake.has(place) && !race.origin.held?.has(place));
    if (unsure.length > 0) shares.set(group, shareOut(group.bonus ?? 0, unsure, step));
    else points += group.bonus ?? 0;
  }

  const copies = copiesOf(race, ruleCase, shares, mostCopies);
  const own = waysBetween([race.origin.place, ...copies.map(({ place }) => place), race.finish], ways);
  // A warm start knows controls by their codes, so a copy's code says which of its control's copies it is.
  const codes = copies.map(({ place, spells: [{ opens }] }) =>
    JSON.stringify([race.legs.codes[place], race.prizes[place]?.windows && opens]),
  );
  const rules = isEarly
    ? earlyRules(race.rules)
    : { ...race.rules, earlyBonusPerMinute: 0, neverNegative: false };
  return {
    race: {
      rules,
      legs: { codes: ["origin", ...codes, "finish"], seconds: own.seconds },
      prizes: [undefined, ...copies.map((copy) => spanOf(copy.spells)), undefined],
      origin: { place: 0, time: race.origin.time, points },
      finish: copies.length + 1,
    },
    ways: own,
    mustTake: copies.flatMap(({ place }, index) => (mustTake.has(place) ? [index + 1] : [])),
    copies,
    shares,
  };
}

/** The order of the loosened race that comes nearest to some real punches. */
export function nearestOrder({ copies }: Loosened, punches: readonly Punch[]): number[] {
  const order = punches.map(({ place, time }) => {
    const open = copies.findIndex((copy) => copy.place === place && time <= spanOf(copy.spells).closes);
    return 1 + (open >= 0 ? open : copies.findLastIndex((copy) => copy.place === place));
  });
  return [...new Set(order)].filter((place) => place > 0);
}

export interface LoosePunch extends Punch {
  readonly copy: Copy;
}

/** A route of the loosened race, as the real controls that it goes to. */
export function punchesIn({ race, copies }: Loosened, route: Replay): LoosePunch[] {
  return punchesOf(race, route).map(({ place, time }) => ({
    place: copies[place - 1].place,
    time,
    copy: copies[place - 1],
  }));
}

/** Whether the loosened race is the case itself. */
export function isExact({ caps }: RuleCase, { copies, shares }: Loosened): boolean {
  const hasOneSpell = ({ place, spells }: Copy, index: number): boolean =>
    spells.length === 1 && copies[index - 1]?.place !== place;
  return caps.length === 0 && shares.size === 0 && copies.every(hasOneSpell);
}
