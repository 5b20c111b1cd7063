import { limits } from "../../event/limits";
import { penaltyAt } from "../../rules/penalty";
import type { Race, RaceGroup } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import type { Solution } from "../../rules/solution";
import { capOn, Tally } from "../../rules/Tally";
import { isInReach, reachesOf } from "../reach";
import { BestTaking } from "./BestTaking";
import type { BonusWorth, ControlWorth, CourseCheck } from "./courseCheck";
import type { Inquiry, Task } from "./Inquiry";

/** Advised points are a multiple of the first of these that all the event's points are multiples of. */
const roundSteps = [10, 5];

/** Where a score stops at 0, more points first go to pay off the rest of the penalty. */
const unflooredScore = ({ rules }: Race, route: Replay): number =>
  route.points - penaltyAt(rules, route.finishTime);

/** How far a control's worth must rise on a route before all of any further rise counts, as it may not under a cap. */
function uncountedRise(race: Race, place: number, { held }: Replay): number {
  if (!capOn(race, place)) return 0;
  const tally = new Tally({ ...race, origin: { ...race.origin, held } });
  return limits.points - tally.claim(place, (held.get(place) ?? 0) + limits.points).points;
}

/** The best score of a route that takes each control, and of one that earns each group's bonus. */
export class Worths {
  private readonly race: Race;
  private readonly step: number;
  private readonly controls: readonly BestTaking[];
  private readonly bonuses: ReadonlyMap<RaceGroup, BestTaking>;

  constructor(inquiry: Inquiry) {
    const { race } = inquiry;
    const { prizes, groups = [] } = race;
    const reaches = reachesOf(race);
    const canPunch = prizes.map((prize, place) => !!prize && isInReach(race, prize, reaches[place]));
    const taking = (places: readonly number[]): BestTaking =>
      new BestTaking(
        inquiry,
        places,
        places.every((place) => canPunch[place]),
      );
    this.race = race;
    this.step = roundSteps.find((round) => prizes.every((prize) => (prize?.points ?? 0) % round === 0)) ?? 1;
    this.controls = prizes.flatMap((prize, place) => (prize ? taking([place]) : []));
    this.bonuses = new Map(groups.filter(({ bonus }) => bonus).map((group) => [group, taking(group.places)]));
  }

  note(route: Replay): void {
    for (const taking of this.all) taking.note(route);
  }

  list(best: Solution): Pick<CourseCheck, "controls" | "bonuses"> {
    return {
      controls: this.controls.map((taking) => this.controlWorth(taking, best)),
      bonuses: [...this.bonuses].map(([group, taking]) => this.bonusWorth(group, taking, best)),
    };
  }

  tasks(): Task[] {
    return this.all.map((taking) => (allowance) => taking.search(allowance));
  }

  private get all(): BestTaking[] {
    return [...this.controls, ...this.bonuses.values()];
  }

  private controlWorth(taking: BestTaking, best: Solution): ControlWorth {
    const [{ race }, { route }, [place]] = [this, taking, taking.places];
    const [code, isProven] = [race.legs.codes[place], taking.isProven(best)];
    if (!route) return { code, bestWith: null, isProven };
    const points = (race.prizes[place]?.points ?? 0) + uncountedRise(race, place, route);
    return { code, bestWith: route.score, isProven, route, advisedPoints: this.advised(points, route, best) };
  }

  private bonusWorth({ name, places, bonus = 0 }: RaceGroup, taking: BestTaking, best: Solution): BonusWorth {
    const { route } = taking;
    return {
      name,
      codes: places.map((place) => this.race.legs.codes[place]),
      bonus,
      bestWith: route?.score ?? null,
      isProven: taking.isProven(best),
      advisedBonus: route ? this.advised(bonus, route, best) : undefined,
    };
  }

  /** More of these points raise `route`, and no route without them. Just past the gap, it beats all of those. */
  private advised(points: number, route: Replay, best: Solution): number | undefined {
    const gap = best.score - unflooredScore(this.race, route);
    const advised = (Math.floor((points + gap) / this.step) + 1) * this.step;
    return route.score < best.score && advised <= limits.points ? advised : undefined;
  }
}
