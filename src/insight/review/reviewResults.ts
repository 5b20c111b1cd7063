import { removeLearned, setLearned } from "../../event/edits/learnedEdits";
import type { TimeOEvent } from "../../event/event";
import type { RunnerResult } from "../../event/results";
import { siteOf } from "../../legs/groundWays";
import { isLearnedFrom } from "../../legs/learned/isLearnedFrom";
import { learnLegs } from "../../legs/learned/learnLegs";
import { median } from "../../legs/learned/middles";
import { splitsOf } from "../../legs/learned/splitsOf";
import { LegMeasurer } from "../../legs/LegMeasurer";
import { buildLegTable } from "../../legs/legTable";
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

export interface ReviewOptions extends Limits, SolverOptions {
  readonly measurer?: LegMeasurer;
  /** An earlier review of the same event and runners, to go on from. */
  readonly earlier?: Review;
  readonly onProgress?: (review: Review) => void;
}

/** Fewer runners are no field to be faster or slower than. */
const smallestField = 3;

function* studySplits(
  event: TimeOEvent,
  runners: readonly RunnerResult[],
  ranking: readonly RankedRunner[],
  measurer: LegMeasurer,
): Work<Splits | undefined> {
  const splits = splitsOf(event, runners);
  if (splits.length === 0) return undefined;
  const unlearned = buildLegTable(removeLearned(event), yield* measurer.measure(siteOf(event)));
  const use = yield* legUse(unlearned, ranking, splits, event.learned !== undefined);
  // To learn twice from the same results would move the figures a little for no reason.
  const learning = isLearnedFrom(event, runners) ? undefined : yield* learnLegs(event, runners, measurer);
  const taught = learning ? setLearned(event, learning) : event;
  const legs = buildLegTable(taught, yield* measurer.measure(siteOf(taught)));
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
  const { earlier, measurer = new LegMeasurer(), onProgress } = options;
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
    const splits = review.splits ?? (yield* studySplits(event, runners, review.ranking, measurer));
    if (splits) yield* search(splits);
  }
  await runCooperatively(work(), options);
  return review;
}
