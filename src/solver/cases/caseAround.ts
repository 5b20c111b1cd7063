import type { FastestWays } from "../../rules/fastestWays";
import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { earlyBonusAt } from "../../rules/Tally";
import { punchesOf, type Punch } from "./punches";
import { demanding, firstCases, type RuleCase } from "./RuleCase";

/** Leaves each control one spell: that in which a route scores there, or else its most valuable. */
export function withSpellsOf(ruleCase: RuleCase, punches: readonly Punch[]): RuleCase {
  const spells = ruleCase.spells.map((own, place) => {
    const time = punches.find((punch) => punch.place === place)?.time ?? -1;
    const used = own.filter(({ opens, closes }) => opens <= time && time <= closes);
    return used.length > 0 ? used : own.toSorted((one, other) => other.points - one.points).slice(0, 1);
  });
  return { ...ruleCase, spells };
}

/** A case that holds a legal route with all its points, and in which nothing is left to settle. */
export function caseAround(race: Race, ways: FastestWays, route: Replay): RuleCase {
  const [usual, early] = firstCases(race, ways, []);
  const { held, finishTime } = route;
  const isEarly =
    earlyBonusAt(race.rules, finishTime) > 0 &&
    race.prizes.every((prize, place) => !prize || held.has(place));
  const open = withSpellsOf(isEarly ? early : usual, punchesOf(race, route));
  const bonuses = open.bonuses.filter(({ places }) => places.every((place) => held.has(place)));
  const uncounted = open.caps.flatMap(({ undecided, room }) =>
    undecided.toSorted((one, other) => (held.get(other) ?? -1) - (held.get(one) ?? -1)).slice(room),
  );
  const settled = { ...open, bonuses, caps: [], uncounted: new Set([...open.uncounted, ...uncounted]) };
  return demanding(
    race,
    settled,
    bonuses.flatMap(({ places }) => places),
  );
}
