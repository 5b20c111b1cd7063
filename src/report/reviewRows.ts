// A review as rows, for paper, the CSV and the terminal.
import type { TimeOEvent } from "../event/event";
import { formatDuration } from "../event/times";
import { bestOfRunner } from "../insight/review/bestOfRunner";
import { compareRunner } from "../insight/review/compareRunner";
import type { Comparison, RankedRunner, Review } from "../insight/review/review";
import { isPunch, type Solution, type VisitOutcome } from "../rules/solution";
import { millisecond, type Work } from "../work/work";
import { comparisonInWords, standingInWords, whyNotCompared } from "./reviewWords";
import { counted, signed } from "./words";

/** All that a review knows of one runner. */
export interface ReviewRow extends RankedRunner {
  readonly factor?: number;
  /** At their pace. Null where no route is legal at it. */
  readonly best?: Solution | null;
  readonly comparison?: Comparison;
  /** The comparison in words, or why there is none. */
  readonly summary: string;
}

export const madeUpLabel = "Made-up results";
const notCompared = "Not compared with the best route.";

/** A row for each line of the ranking. Those that come after `isTimeUp` lack the comparison, which is the slow part. */
export function* reviewRows(
  event: TimeOEvent,
  review: Review,
  { lines = review.ranking, isTimeUp }: { lines?: readonly RankedRunner[]; isTimeUp?: () => boolean } = {},
): Work<ReviewRow[]> {
  const rows: ReviewRow[] = [];
  for (const ranked of lines) {
    const { factor, best } = bestOfRunner(review, ranked);
    const comparison = isTimeUp?.() ? undefined : compareRunner(event, review, ranked);
    const summary = comparison
      ? comparisonInWords(comparison)
      : (whyNotCompared(review, ranked) ?? notCompared);
    rows.push({ ...ranked, factor, best, comparison, summary });
    yield millisecond;
  }
  return rows;
}

/** What is missing or unproven because the review has not come to its end. */
export function rowCautions(review: Review, rows: readonly ReviewRow[]): string[] {
  if (!review.splits && review.ranking.some((ranked) => whyNotCompared(review, ranked) === undefined))
    return ["The leg times were not ready, so the legs and each runner's pace and best route are missing."];
  const caution = (text: string, isMeant: (row: ReviewRow) => boolean): string[] => {
    const count = rows.filter(isMeant).length;
    return count > 0 ? [`${text} for ${counted(count, "runner")}.`] : [];
  };
  return [
    ...caution(
      "The best score at their pace is missing",
      (row) => row.factor !== undefined && row.best === undefined,
    ),
    ...caution("The best score at their pace is not proven", ({ best }) => best?.status === "best-found"),
    ...caution("Where the points went is missing", ({ best, summary }) => !!best && summary === notCompared),
  ];
}

/** "320", or "320 to 340" while it is not proven. */
export function bestScoreInWords({ score, status, upperBound }: Solution): string {
  return status === "optimal" ? signed(score) : `${signed(score)} to ${signed(upperBound)}`;
}

/** "Place 3 of 103", or why they have none, with their class and club. */
export function aboutRunner({ ranking }: Review, { place, standing, result }: RankedRunner): string[] {
  const placed = ranking.filter((line) => line.place !== undefined).length;
  const rank = place === undefined ? standingInWords(standing) : `Place ${place} of ${placed}`;
  return [rank, result.class ?? "", result.club ?? ""].filter((part) => part !== "");
}

const remarks: Partial<Record<VisitOutcome, string>> = {
  again: "again",
  "too-early": "not open",
  "too-late": "closed",
};

export type RunLegCells = Record<"to" | "time" | "split" | "norm" | "lost" | "points", string>;

/** A line for each leg that the runner ran. Only a mistake has `lost`. */
export function runLegCells({ run, legs }: Comparison): RunLegCells[] {
  const shown = (seconds: number | undefined): string =>
    seconds === undefined ? "?" : formatDuration(seconds);
  return legs.map(({ to, seconds, norm, lost }, index) => {
    const visit = run.visits[index + 1];
    return {
      to: index === legs.length - 1 ? "Finish" : to,
      time: shown(visit.isUntimed ? undefined : visit.arrive),
      split: shown(seconds),
      norm: shown(norm),
      lost: lost === undefined ? "" : formatDuration(lost),
      points: [
        isPunch(visit) ? String(visit.points) : remarks[visit.outcome],
        visit.bonus && `+${visit.bonus}`,
      ]
        .filter(Boolean)
        .join(" "),
    };
  });
}

/** The controls that a route scores, in order, and where it waits. */
export function orderInWords({ visits }: Solution): string {
  const stops = visits
    .filter(isPunch)
    .map(({ code, arrive, depart }) =>
      depart > arrive ? `${code} (wait ${formatDuration(depart - arrive)})` : code,
    );
  return ["Start", ...stops, "Finish"].join(" - ");
}
