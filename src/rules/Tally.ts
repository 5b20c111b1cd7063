import type { Rules, Seconds } from "../event/event";
import { penaltyAt } from "./penalty";
import type { Held, RaceGroup, Scoring } from "./race";
import type { ScoredRoute, Visit } from "./solution";
import { worthAt } from "./windows";

type Earnings = Omit<Visit, "code" | "arrive" | "depart">;

/** What finishing at `finishTime` with every control punched earns. */
export function earlyBonusAt({ timeLimit, earlyBonusPerMinute = 0 }: Rules, finishTime: Seconds): number {
  return earlyBonusPerMinute * Math.floor(Math.max(0, timeLimit - finishTime) / 60);
}

/** The penalty that is charged to a runner with these points. */
export function penaltyOn(rules: Rules, points: number, finishTime: Seconds): number {
  return Math.min(penaltyAt(rules, finishTime), rules.neverNegative ? points : Infinity);
}

/** Whether punching a control does something besides earning its own points. */
export function isNeeded({ rules, prizes, groups = [] }: Scoring, place: number): boolean {
  if (prizes[place]?.compulsory || rules.earlyBonusPerMinute) return true;
  return groups.some(({ bonus, places }) => bonus && places.includes(place));
}

/** The group of which only the best count, if a control is in one. */
export function capOn({ groups }: Scoring, place: number): RaceGroup | undefined {
  return groups?.find(({ countBest, places }) => countBest !== undefined && places.includes(place));
}

/** The points of one runner as the controls are punched. Planned routes and real runs are both counted here. */
export class Tally {
  points: number;
  /** The part of the points that is bonuses earned since the origin. */
  private bonus = 0;
  private readonly scoring: Scoring;
  /** In the order of punching. One that is punched again for more moves to the end. */
  private worths: Map<number, number>;

  constructor(scoring: Scoring) {
    this.scoring = scoring;
    this.points = scoring.origin.points;
    this.worths = new Map(scoring.origin.held);
  }

  get held(): Held {
    return this.worths;
  }

  /** The places that have scored since the origin, in order. */
  get punched(): number[] {
    const before = this.scoring.origin.held;
    const places = [...this.worths.keys()];
    return before ? places.filter((place) => this.worths.get(place) !== before.get(place)) : places;
  }

  /** Why a route that ends now is not legal. */
  faultAt(finishTime: Seconds): "after-cutoff" | "misses-compulsory" | undefined {
    const { rules, prizes } = this.scoring;
    if (finishTime > (rules.cutoff ?? Infinity)) return "after-cutoff";
    const isMissed = prizes.some((prize, place) => prize?.compulsory && !this.worths.has(place));
    return isMissed ? "misses-compulsory" : undefined;
  }

  copy(): Tally {
    const copy = new Tally(this.scoring);
    [copy.points, copy.bonus, copy.worths] = [this.points, this.bonus, new Map(this.worths)];
    return copy;
  }

  /** Counts a stay at a place. */
  visit(place: number, arrive: Seconds, depart: Seconds): Earnings {
    const prize = this.scoring.prizes[place];
    if (!prize) return this.nothing("pass");
    const miss = depart > prize.closes ? "too-late" : "too-early";
    return this.claim(place, worthAt(prize, arrive, depart), miss);
  }

  /** Counts a punch, if it is worth more than any before at its control. Without a worth, it is a `miss`. */
  claim(place: number, worth: number | undefined, miss: Visit["outcome"] = "pass"): Earnings {
    const before = this.worths.get(place);
    if (worth !== undefined && worth > (before ?? -1)) return this.punch(place, worth);
    if (before === undefined) return this.nothing(miss);
    return this.nothing(this.isOnlyPassed(place, before) ? "pass" : "again");
  }

  /** Counts the arrival at the finish. */
  finish(time: Seconds): Pick<Visit, "bonus" | "total"> {
    const { rules, prizes } = this.scoring;
    const bonus = earlyBonusAt(rules, time);
    return this.award(
      bonus > 0 && prizes.every((prize, place) => !prize || this.worths.has(place)) ? bonus : 0,
    );
  }

  totalsAt(finishTime: Seconds): Omit<ScoredRoute, "visits"> {
    const { points, bonus } = this;
    const penalty = penaltyOn(this.scoring.rules, points, finishTime);
    return { score: points - penalty, points, bonus, penalty, finishTime };
  }

  nothing(outcome: Visit["outcome"]): Earnings {
    return { points: 0, outcome, total: this.points };
  }

  private punch(place: number, worth: number): Earnings {
    const isFirst = !this.worths.has(place);
    const outcome = this.isOnlyPassed(place, worth) ? "pass" : "punch";
    if (isFirst && !this.scoring.groups) {
      // The usual case is kept short, as the likely finish replays a route hundreds of times after each edit.
      this.worths.set(place, worth);
      this.points += worth;
      return { points: worth, outcome, total: this.points };
    }
    const before = this.countedWith(place);
    this.worths.delete(place);
    this.worths.set(place, worth);
    const points = this.countedWith(place) - before;
    const bonus = isFirst ? this.bonusCompletedBy(place) : 0;
    this.points += points;
    return { points, outcome, ...this.award(bonus), ...(worth !== points && { worth }) };
  }

  private award(bonus: number): Pick<Visit, "bonus" | "total"> {
    this.points += bonus;
    this.bonus += bonus;
    return bonus > 0 ? { total: this.points, bonus } : { total: this.points };
  }

  private isOnlyPassed(place: number, worth: number): boolean {
    return worth === 0 && !isNeeded(this.scoring, place);
  }

  /** What counts of a control, together with those that it competes with. */
  private countedWith(place: number): number {
    const cap = capOn(this.scoring, place);
    if (!cap) return this.worths.get(place) ?? 0;
    const worths = cap.places.map((member) => this.worths.get(member) ?? 0).sort((one, other) => other - one);
    return worths.slice(0, cap.countBest).reduce((sum, worth) => sum + worth, 0);
  }

  private bonusCompletedBy(place: number): number {
    const isCompleted = ({ places }: RaceGroup): boolean =>
      places.includes(place) && places.every((member) => this.worths.has(member));
    return (this.scoring.groups ?? []).filter(isCompleted).reduce((sum, { bonus = 0 }) => sum + bonus, 0);
  }
}

/** The points for punching everything at its highest value, with every group's bonus but none for being early. */
export function mostPoints(scoring: Scoring): number {
  const tally = new Tally(scoring);
  scoring.prizes.forEach((prize, place) => tally.claim(place, prize?.points));
  return tally.points;
}
