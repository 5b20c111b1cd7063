import type { TimeOEvent } from "../../event/event";
import { atPace, raceOf } from "../../rules/race";
import { punchedCodes } from "../../rules/solution";
import { codesOf } from "../../event/places";
import { bestOfRunner } from "./bestOfRunner";
import { lossesOf } from "./losses";
import { ownRace } from "./ownRace";
import type { Comparison, RankedRunner, Review } from "./review";
import { runLegs } from "./runLegs";

/** Undefined until the runner has a pace and a best route at it. It searches nothing, and takes a few milliseconds. */
export function compareRunner(
  event: TimeOEvent,
  review: Review,
  ranked: RankedRunner,
): Comparison | undefined {
  const { run, result, runner } = ranked;
  const [{ splits }, { factor, best }] = [review, bestOfRunner(review, ranked)];
  if (!splits || !run || run.fault === "unfinished" || result.status === "unfinished") return undefined;
  if (factor === undefined || !best) return undefined;
  const own = splits.ownFactors[runner] ?? factor;
  const paced = atPace(ownRace(raceOf(event, splits.legs), run), own);
  const [theirs, bests] = [punchedCodes(run), punchedCodes(best)];
  const comparison = {
    ranked,
    run,
    factor,
    againstField: splits.medianFactor && own / splits.medianFactor,
    best,
    gap: Math.max(0, best.score - run.score),
    legs: runLegs(event, result, run, paced),
    missed: bests.filter((code) => !theirs.includes(code)),
    missedCompulsory: codesOf(
      event.controls.filter(({ code, compulsory }) => compulsory && !theirs.includes(code)),
    ),
    extra: theirs.filter((code) => !bests.includes(code)),
  };
  return { ...comparison, losses: lossesOf(event, paced, comparison) };
}
