import type { TimeOEvent } from "../../event/event";
import { limits } from "../../event/limits";
import { scoredOnlyBy } from "../../report/routeFacts";
import { counted, listed } from "../../report/words";
import { punchedCodes } from "../../rules/solution";
import type { Alternative, CourseCheck } from "../check/courseCheck";
import { highestValueOf, pointsFix, type Finding, type Fix } from "./finding";

/** A route is a rival when it is no further behind than this share of the best score. */
const rivalShare = 0.05;

/** The alternatives, led by the best route even where that was bettered after they were found. */
export function choicesOf({ best, alternatives }: CourseCheck): Alternative[] {
  return alternatives ? [{ route: best, behind: 0 }, ...alternatives.slice(1)] : [];
}

export function rivalsOf({ best, alternatives = [] }: CourseCheck): Alternative[] {
  return alternatives.slice(1).filter(({ behind }) => behind <= rivalShare * Math.abs(best.score));
}

/** More points for a control that only the second route takes make the two level. */
function levellingFix(event: TimeOEvent, codes: readonly string[], behind: number): Fix[] {
  // Under a cap, more points may not count.
  const capped = event.groups?.flatMap(({ controls, countBest }) =>
    countBest === undefined ? [] : controls,
  );
  const cheapest = event.controls
    .filter(({ code }) => codes.includes(code) && !capped?.includes(code))
    .sort((one, other) => highestValueOf(one) - highestValueOf(other))
    .at(0);
  if (!cheapest || highestValueOf(cheapest) + behind > limits.points) return [];
  return [pointsFix(cheapest, highestValueOf(cheapest) + behind)];
}

/** Never proven: the search for other routes is not exhaustive. */
export function loneRoute(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const { best, alternatives } = check;
  if (!alternatives || rivalsOf(check).length > 0 || punchedCodes(best).length === 0) return undefined;
  const finding = {
    topic: "choice",
    severity: "weakness",
    headline: "One route stands alone.",
    isProven: false,
  } as const;
  const second = alternatives.at(1);
  if (!second) {
    const advice =
      "No good route was found that truly differs from the best. Add controls in another direction, or widen the windows.";
    return { ...finding, advice, codes: punchedCodes(best), fixes: [] };
  }
  const gap = `The best truly different route found is ${counted(second.behind, "point")} behind.`;
  const itsOwn = scoredOnlyBy(second.route, best);
  const missed = scoredOnlyBy(best, second.route);
  let remedy = "Wider windows or a longer limit would let it finish as well.";
  if (itsOwn.length > 0)
    remedy = `More points for ${listed(itsOwn)}, which only it takes, would close the gap.`;
  else if (missed.length > 0)
    remedy = `Fewer points for ${listed(missed)}, which it misses, would narrow the gap.`;
  return {
    ...finding,
    advice: `${gap} ${remedy}`,
    codes: itsOwn.length > 0 ? itsOwn : missed,
    fixes: levellingFix(event, itsOwn, second.behind),
  };
}
