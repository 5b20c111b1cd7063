// What results tell the setter, a sentence each.
import type { TimeOEvent } from "../event/event";
import { earlyBonusOf, worthsOf } from "../insight/punches";
import { bestOfRunner } from "../insight/review/bestOfRunner";
import type { EstimateCheck, Review } from "../insight/review/review";
import { median } from "../legs/learned/middles";
import { scoringOf } from "../rules/race";
import { mostPoints } from "../rules/Tally";
import { counted, listed, namedControls, wholePercent } from "./words";

function untakenInWords({ controls }: Review): string[] {
  const unvisited = controls.filter(({ visits }) => visits === 0).map(({ code }) => code);
  const unscored = controls
    .filter(({ visits, scored }) => visits > 0 && scored === 0)
    .map(({ code }) => code);
  const visited =
    unvisited.length > 0
      ? `Nobody went to ${unvisited.length === 1 ? "control" : "controls"} ${listed(unvisited)}.`
      : "Every control was visited.";
  if (unscored.length === 0) return [visited];
  return [
    visited,
    `${namedControls(unscored)} ${unscored.length === 1 ? "was" : "were"} shut for all who came.`,
  ];
}

function clearingInWords(event: TimeOEvent, { ranking }: Review): string[] {
  const [most, { length: controls }] = [mostPoints(scoringOf(event)), event.controls];
  const runs = ranking.flatMap(({ run, result }) =>
    run && run.fault !== "unfinished"
      ? { ...run, points: run.points - earlyBonusOf(run), name: result.name }
      : [],
  );
  if (runs.length === 0) return [];
  const cleared = runs.filter(({ points, fault }) => points === most && fault !== "misses-compulsory");
  if (cleared.length > 0) {
    const inTime = cleared.filter(({ finishTime }) => finishTime <= event.rules.timeLimit).length;
    const how =
      inTime === cleared.length
        ? "within the time limit"
        : inTime === 0
          ? "but late"
          : `${inTime} of them within the time limit`;
    return [`${counted(cleared.length, "runner")} cleared the course, ${how}.`];
  }
  const { name, points, punched } = runs.reduce((nearest, run) =>
    run.points > nearest.points ? run : nearest,
  );
  return [
    `Nobody cleared the course. ${name} came nearest, with ${punched.length} of ${counted(controls, "control")} and ${points} of ${counted(most, "point")}.`,
  ];
}

/** How many missed a compulsory control, and how many earned each bonus. */
function ruleUseInWords({ controls, groups = [], rules }: TimeOEvent, { ranking }: Review): string[] {
  const runs = ranking.flatMap(({ run }) => (run && run.fault !== "unfinished" ? run : []));
  const punches = runs.map(worthsOf);
  const howMany = (count: number): string => (count === 0 ? "Nobody" : counted(count, "runner"));
  const missing = (code: string): number => punches.filter((own) => !own.has(code)).length;
  const earning = (codes: readonly string[]): number =>
    punches.filter((own) => codes.every((code) => own.has(code))).length;
  const early = runs.filter((run) => earlyBonusOf(run) > 0).length;
  return [
    ...controls
      .filter(({ code, compulsory }) => compulsory && missing(code) > 0)
      .map(({ code }) => `${howMany(missing(code))} missed compulsory control ${code}.`),
    ...groups
      .filter(({ bonus }) => bonus)
      .map(({ name, controls: codes }) => `${howMany(earning(codes))} earned the bonus for ${name}.`),
    ...(rules.earlyBonusPerMinute ? [`${howMany(early)} earned a bonus for finishing early.`] : []),
  ];
}

/** Only once every runner's best is proven, as the share would fall while the search goes on. */
function shareInWords(review: Review): string[] {
  if (review.splits?.medianFactor === undefined) return [];
  const pairs = review.ranking.flatMap(({ runner, standing, score = 0 }) => {
    const { factor, best } = bestOfRunner(review, { runner });
    return standing === "ranked" && factor !== undefined ? { score, best } : [];
  });
  if (pairs.some((pair) => pair.best === undefined || pair.best?.status === "best-found")) return [];
  const shares = pairs.flatMap((pair) =>
    pair.best && pair.best.score > 0 ? Math.min(1, pair.score / pair.best.score) : [],
  );
  if (shares.length === 0) return [];
  return [
    `The median runner scored ${wholePercent(Math.max(0, median(shares)))} of the best possible at their own pace.`,
  ];
}

function estimatesInWords({ legs, scale, medianError, ninetiethError, isFitted }: EstimateCheck): string {
  const off = wholePercent(Math.abs(scale - 1));
  const pace = off === "0%" ? "as long as" : `${off} ${scale > 1 ? "longer" : "less time"} than`;
  const times = isFitted ? "estimates, which have been fitted to results" : "leg times";
  const errors =
    legs === 1
      ? ""
      : ` Allowing for that, half of the ${legs} legs that three or more ran were within ${wholePercent(medianError)}, and nine in ten within ${wholePercent(ninetiethError)}.`;
  return `The median runner took ${pace} the event's ${times}.${errors}`;
}

/** What nobody took, how near anyone came to clearing the course, and how good the estimates were. */
export function courseInWords(event: TimeOEvent, review: Review): string[] {
  if (!review.ranking.some(({ run }) => run)) return [];
  const estimates = review.splits?.estimates;
  return [
    ...untakenInWords(review),
    ...clearingInWords(event, review),
    ...ruleUseInWords(event, review),
    ...shareInWords(review),
    ...(estimates ? [estimatesInWords(estimates)] : []),
  ];
}
