// What a review of results finds. All of it is plain data, so that a worker can post it.
import type { Seconds } from "../../event/event";
import type { RunnerResult } from "../../event/results";
import type { Learning } from "../../legs/learned/learnLegs";
import type { MeasuredLegs } from "../../legs/legTable";
import type { RecordedRun } from "../../rules/recordedRun";
import type { Solution } from "../../rules/solution";

/** Only one who is "ranked" has a place. */
export type Standing =
  "ranked" | "after-cutoff" | "misses-compulsory" | "unfinished" | "disqualified" | "no-score";

/** A figure of the file that is not what the event's rules give. */
export interface Difference {
  readonly figure: "score" | "points" | "penalty" | "place";
  readonly official: number;
  readonly ours: number;
}

/** One line of the ranking. */
export interface RankedRunner {
  /** Their number among the results' runners. Names may repeat, so this is who they are. */
  readonly runner: number;
  readonly result: RunnerResult;
  readonly standing: Standing;
  /** Among all. Equal scores go by time, and equal times share a place. */
  readonly place?: number;
  readonly placeInClass?: number;
  /** Their punches by the event's rules. Left out where the file has totals only. */
  readonly run?: RecordedRun;
  /** Of the run, or without one as the file has them. One who is not ranked scores 0, whatever their points. */
  readonly score?: number;
  readonly points?: number;
  readonly penalty?: number;
  readonly finishTime?: Seconds;
  readonly differs?: Difference;
}

export interface ControlVisits {
  readonly code: string;
  /** Runners who were there, each counted once. */
  readonly visits: number;
  /** Those of them who earned its points. */
  readonly scored: number;
  readonly isCompulsory?: boolean;
}

export interface LegRuns {
  readonly from: string;
  readonly to: string;
  /** How many ran it. */
  readonly runners: number;
  /** The median runner's time by the splits alone. Left out where no split tells, as where all waited. */
  readonly seconds?: Seconds;
  /** What the event said without results, scaled as one to the field's speed. Left out where it had no time. */
  readonly estimate?: Seconds;
}

/** How the event's leg times, without results, compare with the splits. */
export interface EstimateCheck {
  /** Those that three or more ran. The errors are over these. */
  readonly legs: number;
  /** The median runner took this many times the event's leg times. */
  readonly scale: number;
  /** As shares, once that scale is taken out. */
  readonly medianError: number;
  readonly ninetiethError: number;
  /** The event's figures have been fitted to results, which flatters its estimates. */
  readonly isFitted: boolean;
}

/** What the splits say of the legs and the runners. It needs no search. */
export interface Splits {
  /** What the review stands on: typed times, else those learned from these results, else fitted estimates. */
  readonly legs: MeasuredLegs;
  /** What these results teach. Left out where they teach nothing, or where the event has learned from them already. */
  readonly learning?: Learning;
  /** By runner: they take this many times as long as `legs`, mistakes aside. Undefined with too few splits. */
  readonly ownFactors: readonly (number | undefined)[];
  /** By runner: the pace of the best route that they are held to. In a large field it is shared, and near their own. */
  readonly factors: readonly (number | undefined)[];
  /** The middle one of their own, where three or more have one. */
  readonly medianFactor?: number;
  /** Every leg that somebody ran, the most run first. */
  readonly legRuns: readonly LegRuns[];
  readonly estimates?: EstimateCheck;
}

/** By factor. Null where no route is legal at that pace. A factor is missing until something is known of it. */
export type BestAtPaces = ReadonlyMap<number, Solution | null>;

/** A review, or as much of it as there is so far. */
export interface Review {
  /** Best first. */
  readonly ranking: readonly RankedRunner[];
  /** In the event's order. */
  readonly controls: readonly ControlVisits[];
  /** Left out until the legs are learned, and where the results have no splits. */
  readonly splits?: Splits;
  readonly best: BestAtPaces;
}

export type LossKind = "slow-legs" | "lateness" | "windows" | "bonuses" | "order" | "choice";

export interface Loss {
  readonly kind: LossKind;
  /** More than 0. A runner's losses add up to their gap. */
  readonly points: number;
  /** The time that went on slow legs, lateness or order. For the choice, time that was left unused. */
  readonly seconds?: Seconds;
  /** The controls that it is about. For the choice, those that only the best route takes, the richest first. */
  readonly codes?: readonly string[];
  /** For windows: controls that they punched when they were worth less than on the best route. */
  readonly lesser?: readonly string[];
  /** For bonuses: the groups that only the best route completes, and whether it earns more for being early. */
  readonly groups?: readonly string[];
  readonly isForEarly?: boolean;
  /** For slow legs, the worst first. */
  readonly legs?: readonly RunLeg[];
}

/** One leg of a runner's route. */
export interface RunLeg {
  readonly from: string;
  readonly to: string;
  /** Left out where a punch has no time. */
  readonly seconds?: Seconds;
  /** What it takes at their pace. Left out where the leg has no time. */
  readonly norm?: Seconds;
  /** Far slower than the norm: more than ordinary scatter or a wait for the window explains. */
  readonly isMistake: boolean;
  /** What a mistake cost. */
  readonly lost?: Seconds;
}

/** One runner beside the best route at their pace. */
export interface Comparison {
  readonly ranked: RankedRunner;
  readonly run: RecordedRun;
  readonly factor: number;
  /** 0.9 for one who takes a tenth less time than the median runner. Left out where there is no field. */
  readonly againstField?: number;
  /** On the review's legs at `factor`. It is proven where its status is "optimal". */
  readonly best: Solution;
  /** The best score less theirs, and at least 0. */
  readonly gap: number;
  /** The largest first. */
  readonly losses: readonly Loss[];
  /** One for each visit of `run` after the first. */
  readonly legs: readonly RunLeg[];
  /** Controls that only the best route scores, and that only they scored. */
  readonly missed: readonly string[];
  readonly extra: readonly string[];
  readonly missedCompulsory: readonly string[];
}
