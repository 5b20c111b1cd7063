// A review in words, for the page, paper, the CSV and the terminal.
import { formatDuration } from "../event/times";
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
import { counted, listed, namedControls, signed, wholePercent } from "./words";

const standingWords: Record<Standing, string> = {
  ranked: "",
  "after-cutoff": "After the cutoff",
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

export { courseInWords } from "./courseWords";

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
  order: "Order",
  choice: "Choice of controls",
};

const legInWords = ({ from, to }: RunLeg): string => `from ${from} to ${to}`;

function lostInWords(legs: readonly RunLeg[]): string {
  const lost = formatDuration(legs.reduce((sum, leg) => sum + (leg.lost ?? 0), 0));
  return legs.length === 1
    ? `${lost} ${legInWords(legs[0])}`
    : `${lost} on ${legs.length} legs, most of all ${legInWords(legs[0])}`;
}

function lossText({ kind, seconds, codes = [], legs = [] }: Loss): string {
  const time = formatDuration(seconds ?? 0);
  if (kind === "slow-legs") return `You lost ${lostInWords(legs)}.`;
  if (kind === "lateness") return `You finished ${time} late.`;
  if (kind === "order") return `The same controls in a better order save ${time}.`;
  if (kind === "windows")
    return `${namedControls(codes)} ${codes.length === 1 ? "was" : "were"} shut when you came.`;
  const better =
    codes.length > 0 ? `The best route takes ${listed(codes)}.` : "The best route uses the time better.";
  return seconds === undefined ? better : `${better} You had ${time} in hand.`;
}

export function lossInWords(loss: Loss): { title: string; text: string } {
  return { title: lossTitles[loss.kind], text: lossText(loss) };
}

/** To follow "went on". */
function causeInWords({ kind, seconds, codes = [], legs = [] }: Loss): string {
  const time = formatDuration(seconds ?? 0);
  if (kind === "slow-legs") return `losing ${lostInWords(legs)}`;
  if (kind === "lateness") return `finishing ${time} late`;
  if (kind === "order") return `an order that took ${time} too long`;
  if (kind === "windows")
    return `missing the ${codes.length === 1 ? "window" : "windows"} at ${listed(codes)}`;
  return seconds === undefined ? "the choice of controls" : `the choice of controls, with ${time} in hand`;
}

/** A second cause is named if it cost this share of the first. */
const worthNaming = 1 / 3;

function causesInWords({ losses: [first, second], gap, legs }: Comparison): string {
  const named = second && second.points >= worthNaming * first.points ? [first, second] : [first];
  // Only the penalty and a window are counted, and the rest is reckoned.
  const isExact = ({ kind }: Loss): boolean => kind === "lateness" || kind === "windows";
  const amount = (loss: Loss): string => `${isExact(loss) ? "" : "about "}${loss.points}`;
  const lead =
    first.points === gap ? `The other ${counted(gap, "point")}` : `Of the other ${gap}, ${amount(first)}`;
  const rest = named.length > 1 ? `, and ${amount(second)} on ${causeInWords(second)}` : "";
  // A mistake that ended in a penalty has no points of its own.
  const mistakes = legs
    .filter(({ isMistake }) => isMistake)
    .sort((one, other) => (other.lost ?? 0) - (one.lost ?? 0));
  const isBehindLateness = named.length === 1 && first.kind === "lateness" && mistakes.length > 0;
  return `${lead} went on ${causeInWords(first)}${rest}${isBehindLateness ? `, after losing ${lostInWords(mistakes)}` : ""}.`;
}

/** A sentence or two that the runner would repeat. */
export function comparisonInWords(comparison: Comparison): string {
  const { run, best, gap, ranked } = comparison;
  const isProven = best.status === "optimal";
  const scored =
    ranked.standing === "ranked"
      ? `You scored ${signed(run.score)}`
      : `${ranked.standing === "after-cutoff" ? "But for the cutoff" : "Had it counted"}, you would have scored ${signed(run.score)}`;
  if (gap > 0)
    return `${scored} of ${isProven ? "a possible" : "at least"} ${signed(best.score)} at your pace. ${causesInWords(comparison)}`;
  if (run.score > best.score && (isProven || run.score > best.upperBound))
    return `${scored}, more than the ${signed(best.score)} that the leg times allow at your usual pace.`;
  return `${scored}, and ${isProven ? "no route scores more" : "no better route has been found"} at your pace.`;
}

/** Why a runner has no comparison. Undefined for one who has, or will have once the search gets there. */
export function whyNotCompared(
  { splits, best }: Review,
  { run, result, runner }: RankedRunner,
): string | undefined {
  if (!run) return "The file has no punches for this runner, so there is no route to compare.";
  if (run.fault === "unfinished" || result.status === "unfinished")
    return "This runner did not finish, so there is no score to compare.";
  const tooFew = "This runner has too few split times to tell their pace.";
  if (!splits) return run.visits.slice(1, -1).every(({ isUntimed }) => isUntimed) ? tooFew : undefined;
  const factor = splits.factors[runner];
  if (factor === undefined) return tooFew;
  return best.get(factor) === null
    ? "At this runner's pace no route reaches the finish before the cutoff."
    : undefined;
}
