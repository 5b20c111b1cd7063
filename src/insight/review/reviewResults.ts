import { removeLearned, setLearned } from "../../event/edits/learnedEdits";
import type { TimeOEvent } from "../../event/event";
import type { RunnerResult } from "../../event/results";
import { siteOf } from "../../legs/groundWays";
import { isLearnedFrom } from "../../legs/learned/isLearnedFrom";
import { learnLegs } from "../../legs/learned/learnLegs";
import { median } from "../../legs/learned/middles";
import { splitsOf } from "../../legs/learned/splitsOf";
import { splitsOnCourses } from "../../legs/learned/splitsOnCourses";
import { LegMeasurer } from "../../legs/LegMeasurer";
import { buildLegTable, legsOnCourse } from "../../legs/legTable";
import { raceOf } from "../../rules/race";
import type { SolverOptions } from "../../solver/solver";
import { runCooperatively, type Limits } from "../../work/runCooperatively";
import type { Work } from "../../work/work";
import { bestAtPaces } from "./bestAtPaces";
import { legUse } from "./courseUse";
import { firstReview } from "./firstReview";
import type { RankedRunner, Review, Splits } from "./review";
import { runnerFactors } from "./runnerFactors";
import { sharedFactors, withoutOutrunPaces } from "./sharedFactors";

/** What a review is of: the runners of one course, on legs that are learned from those of the whole event. */
export interface Reviewed {
  readonly event: TimeOEvent;
  readonly whole: TimeOEvent;
  readonly runners: readonly RunnerResult[];
}

export interface ReviewOptions extends Limits, SolverOptions {
  /** Where the event is one course of several: all of them, with all their results. */
  readonly whole?: TimeOEvent;
  readonly measurer?: LegMeasurer;
  /** An earlier review of the same event and runners, to go on from. */
  readonly earlier?: Review;
  readonly onProgress?: (review: Review) => void;
}

/** Fewer runners are no field to be faster or slower than. */
const smallestField = 3;

function* studySplits(
  { event, whole, runners }: Reviewed,
  ranking: readonly RankedRunner[],
  measurer: LegMeasurer,
): Work<Splits | undefined> {
  const splits = splitsOf(event, runners);
  const teachers = (whole.courses && whole.results?.runners) ?? runners;
  // A course that nobody ran can still learn from the others.
  if ((runners.length > 0 ? splits : splitsOnCourses(whole, teachers)).length === 0) return undefined;
  const ways = yield* measurer.measure(siteOf(whole));
  const unlearned = legsOnCourse(buildLegTable(removeLearned(whole), ways), event);
  const use = yield* legUse(unlearned, ranking, splits, event.learned !== undefined);
  // To learn twice from the same results would move the figures a little for no reason.
  const learning = isLearnedFrom(whole, teachers) ? undefined : yield* learnLegs(whole, teachers, measurer);
  const taught = learning ? setLearned(whole, learning) : whole;
  const legs = legsOnCourse(buildLegTable(taught, yield* measurer.measure(siteOf(taught))), event);
  const ownFactors = yield* runnerFactors(raceOf(event, legs), ranking, splits);
  const known = ownFactors.filter((factor) => factor !== undefined);
  return {
    legs,
    learning,
    ownFactors,
    factors: sharedFactors(ownFactors),
    medianFactor: known.length >= smallestField ? median(known) : undefined,
    ...use,
  };
}

/** The whole review, or as much as there is when it is stopped. */
export async function reviewResults(
  event: TimeOEvent,
  runners: readonly RunnerResult[],
  options: ReviewOptions = {},
): Promise<Review> {
  const { whole = event, earlier, measurer = new LegMeasurer(), onProgress } = options;
  let review = earlier ?? firstReview(event, runners);
  const tell = (news: Partial<Review>): void => {
    review = { ...review, ...news };
    onProgress?.(review);
  };
  function* search(splits: Splits): Work {
    tell({ splits });
    const routes = review.ranking.flatMap(({ runner, run }) => {
      const factor = splits.factors[runner];
      return run && factor !== undefined ? { factor, punched: run.punched } : [];
    });
    const factors = routes.map(({ factor }) => factor);
    const question = { race: raceOf(event, splits.legs), factors, routes, known: review.best };
    tell({ best: yield* bestAtPaces(question, options, (best) => tell({ best })) });
    const mended = withoutOutrunPaces(splits, review.ranking, review.best);
    if (mended) yield* search({ ...splits, factors: mended });
  }
  function* work(): Work {
    const splits = review.splits ?? (yield* studySplits({ event, whole, runners }, review.ranking, measurer));
    if (splits) yield* search(splits);
  }
  await runCooperatively(work(), options);
  return review;
}
