// A review in words, for the page, paper, the CSV and the terminal.
import { formatDuration } from "../event/times";
import { bestOfRunner } from "../insight/review/bestOfRunner";
import { mistakesOf } from "../insight/review/mistakesOf";
import type {
  Comparison,
  Difference,
  Loss,
  LossKind,
  RankedRunner,
  Review,
  RunLeg,
  Standing,
} from "../insight/review/review";
import { counted, listed, listInWords, namedControls, signed, wholePercent } from "./words";

const standingWords: Record<Standing, string> = {
  ranked: "",
  "after-cutoff": "After the cutoff",
  "misses-compulsory": "Missed a compulsory control",
  unfinished: "Did not finish",
  disqualified: "Disqualified",
  "no-score": "No score",
};

/** Empty for one who is ranked. */
export const standingInWords = (standing: Standing): string => standingWords[standing];

export function differenceInWords({ figure, official, ours }: Difference): string {
  const given = {
    score: `a score of ${signed(official)}`,
    points: counted(official, "point"),
    penalty: `a penalty of ${official}`,
    place: `place ${official}`,
  };
  return `The file gives ${given[figure]}, and the event's rules give ${figure === "place" ? "place " : ""}${signed(ours)}.`;
}

/** A pace is known no better than this. */
const sameSpeed = 0.025;

export function speedInWords(againstField: number | undefined): string {
  if (againstField === undefined) return "Too few runners to compare speeds";
  const faster = 1 / againstField - 1;
  if (Math.abs(faster) < sameSpeed) return "As fast as the median runner";
  return `${wholePercent(Math.abs(faster))} ${faster > 0 ? "faster" : "slower"} than the median runner`;
}

const lossTitles: Record<LossKind, string> = {
  "slow-legs": "Slow legs",
  lateness: "Lateness",
  windows: "Windows missed",
  bonuses: "Bonuses missed",
  order: "Order",
  choice: "Choice of controls",
};

/** "2:10 from 31 to 32". `legs` are mistakes, the worst first. */
function lostInWords(legs: readonly RunLeg[]): string {
  const lost = formatDuration(legs.reduce((sum, leg) => sum + (leg.lost ?? 0), 0));
  const worst = `from ${legs[0].from} to ${legs[0].to}`;
  return legs.length === 1 ? `${lost} ${worst}` : `${lost} on ${legs.length} legs (most ${worst})`;
}

function windowsText({ codes = [], lesser = [] }: Loss): string {
  const sentence = (some: readonly string[], state: string): string[] =>
    some.length > 0
      ? [`${namedControls(some)} ${some.length === 1 ? "was" : "were"} ${state} when you came.`]
      : [];
  return [...sentence(codes, "shut"), ...sentence(lesser, "worth less")].join(" ");
}

/** "the bonuses for North and for finishing early". */
function bonusesInWords({ groups = [], isForEarly }: Loss): string {
  const what = [...groups, ...(isForEarly ? ["finishing earlier"] : [])];
  return `the ${what.length === 1 ? "bonus" : "bonuses"} for ${listed(what)}`;
}

function lossText(loss: Loss): string {
  const { kind, seconds, codes = [], legs = [] } = loss;
  const time = formatDuration(seconds ?? 0);
  if (kind === "slow-legs") return `You lost ${lostInWords(legs)}.`;
  if (kind === "lateness") return `You finished ${time} late.`;
  if (kind === "order") return `The same controls in a better order save ${time}.`;
  if (kind === "windows") return windowsText(loss);
  if (kind === "bonuses")
    return `The best route earns ${bonusesInWords(loss)}.${codes.length > 0 ? ` You lacked ${listed(codes)}.` : ""}`;
  const better =
    codes.length > 0 ? `The best route takes ${listed(codes)}.` : "The best route uses the time better.";
  return seconds === undefined ? better : `${better} You had ${time} in hand.`;
}

export function lossInWords(loss: Loss): { title: string; text: string } {
  return { title: lossTitles[loss.kind], text: lossText(loss) };
}

/** To come before "cost". */
function causeInWords(loss: Loss): string {
  const { kind, seconds, legs = [] } = loss;
  const codes = [...(loss.codes ?? []), ...(loss.lesser ?? [])];
  const time = formatDuration(seconds ?? 0);
  if (kind === "slow-legs") return `losing ${lostInWords(legs)}`;
  if (kind === "lateness") return `finishing ${time} late`;
  if (kind === "order") return `an order ${time} longer than needed`;
  if (kind === "windows")
    return `missing the ${codes.length === 1 ? "window" : "windows"} at ${listed(codes)}`;
  if (kind === "bonuses") return `missing ${bonusesInWords(loss)}`;
  return seconds === undefined ? "the choice of controls" : `the choice of controls, with ${time} unused,`;
}

/** A second cause is named if it cost this share of the first. */
const worthNaming = 1 / 3;
const mostControlsNamed = 3;

/** What explains a cause that stands alone. A mistake that ended in a penalty has no points of its own. */
function afterthought({ kind, codes = [] }: Loss, legs: readonly RunLeg[]): string {
  const mistakes = mistakesOf(legs);
  if ((kind === "lateness" || kind === "bonuses") && mistakes.length > 0)
    return `, after you lost ${lostInWords(mistakes)}`;
  if (kind !== "choice" || codes.length === 0) return "";
  const more = codes.length - mostControlsNamed;
  return `: the best route takes ${listInWords(more > 1 ? [...codes.slice(0, mostControlsNamed), `${more} others that you left`] : codes)}`;
}

function causesInWords({ losses: [first, second], legs }: Comparison): string {
  // The penalty, a window and a bonus are counted. What time is worth is reckoned, and so is what that leaves.
  const about = ({ kind }: Loss): string =>
    ["lateness", "windows", "bonuses"].includes(kind) || (kind === "choice" && !second) ? "" : "about ";
  const lead = `${causeInWords(first)} cost ${about(first)}${counted(first.points, "point")}`;
  const rest =
    second && second.points >= worthNaming * first.points
      ? `, and ${causeInWords(second)} ${about(second)}${second.points}`
      : afterthought(first, legs);
  return `${lead[0].toUpperCase()}${lead.slice(1)}${rest}.`;
}

function butForInWords({ ranked: { standing }, missedCompulsory: codes }: Comparison): string {
  if (standing === "misses-compulsory")
    return `But for missing compulsory ${codes.length === 1 ? "control" : "controls"} ${listed(codes)}`;
  return standing === "after-cutoff" ? "But for the cutoff" : "Had it counted";
}

/** A sentence or two that the runner would repeat. */
export function comparisonInWords(comparison: Comparison): string {
  const { run, best, gap, ranked } = comparison;
  const isProven = best.status === "optimal";
  const scored =
    ranked.standing === "ranked"
      ? `You scored ${signed(run.score)}`
      : `${butForInWords(comparison)}, you would have scored ${signed(run.score)}`;
  if (gap > 0)
    return `${scored} of ${isProven ? "a possible" : "at least"} ${signed(best.score)} at your pace. ${causesInWords(comparison)}`;
  if (comparison.missedCompulsory.length > 0)
    return `${scored}. The best legal route ${isProven ? "" : "found "}at your pace scores ${signed(best.score)}.`;
  if (run.score > best.score && (isProven || run.score > best.upperBound))
    return `${scored}, more than the ${signed(best.score)} that the leg times allow at your usual pace.`;
  return `${scored}, and ${isProven ? "no route scores more" : "no better route has been found"} at your pace.`;
}

/** Why a runner has no comparison. Undefined for one who has, or will have once the search gets there. */
export function whyNotCompared(review: Review, ranked: RankedRunner): string | undefined {
  const { run, result } = ranked;
  if (!run) return "The file has no punches for this runner, so there is no route to compare.";
  if (run.fault === "unfinished" || result.status === "unfinished")
    return "This runner did not finish, so there is no score to compare.";
  const tooFew = "This runner has too few split times to tell their pace.";
  if (!review.splits) return run.visits.slice(1, -1).every(({ isUntimed }) => isUntimed) ? tooFew : undefined;
  const { factor, best } = bestOfRunner(review, ranked);
  if (factor === undefined) return tooFew;
  if (best !== null) return undefined;
  return review.controls.some(({ isCompulsory }) => isCompulsory)
    ? "At this runner's pace no route punches every compulsory control and finishes in time."
    : "At this runner's pace no route reaches the finish before the cutoff.";
}
