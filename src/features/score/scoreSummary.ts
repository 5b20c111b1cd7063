import type { TimeOEvent } from "../../event/event";
import type { TimeStyle } from "../../event/times";
import { plainCause } from "../../insight/noRoute/noRouteCause";
import { noRouteInWords, type NoRouteWords } from "../../insight/noRoute/noRouteInWords";
import type { MeasuredLegs } from "../../legs/legTable";
import { resultInWords } from "../../report/routeWords";
import { counted, signed, unitOf } from "../../report/words";
import type { Solution } from "../../rules/solution";
import type { Derived, DerivedState, EventRace, Result } from "../../session/derived/derivedStore";

export interface Verdict {
  readonly kind: "proven" | "searching" | "unproven" | "failed" | "measuring" | "unmeasured";
  readonly text: string;
  readonly explanation?: string;
}

/** What the score card says. */
export interface ScoreSummary {
  readonly headline: string;
  /** Follows a headline that is a score. */
  readonly unit?: string;
  readonly detail: string;
  /** Whether the headline and the detail belong to an older state of the event. */
  readonly isStale?: boolean;
  readonly verdict?: Verdict;
}

/** `narrowed` names fewer controls than can be told at once. */
function whyNoRoute(
  { event, legs, race }: EventRace,
  { format }: TimeStyle,
  narrowed?: NoRouteWords,
): string {
  const cause = plainCause(race);
  const { brief } = narrowed ?? noRouteInWords(race, cause, { format, cutOff: legs.cutOff });
  if (cause.kind !== "finish") return brief;
  if (cause.earliest < Infinity) return `${brief} Change the cutoff under Event.`;
  return event.finish && legs.cutOff.has(event.finish.code)
    ? brief
    : `${brief} Type or reopen one under Legs.`;
}

function whyStay({ codes, seconds, cutOff }: MeasuredLegs): string {
  if (seconds.subarray(0, codes.length).some(Number.isFinite))
    return "No control pays, so it is best to stay at the start.";
  return cutOff.size > 0
    ? "Ground that cannot be crossed cuts the start off from the controls."
    : "No leg leaves the start yet. Place it and the controls on the map, or type times under Legs.";
}

function describeRoute(result: Result, style: TimeStyle, noRoute?: NoRouteWords): ScoreSummary {
  const { legs, race, solution } = result;
  if (!solution) return { headline: "No legal route", detail: whyNoRoute(result, style, noRoute) };
  const { score, finishTime, status } = solution;
  const detail = resultInWords(race, solution, style);
  const stays = finishTime === 0 && status === "optimal";
  return { headline: signed(score), unit: unitOf(score), detail: stays ? whyStay(legs) : detail };
}

/** Rounded up, so that "at most" stays true. A share of a score that is not above 0 would mean nothing. */
function shortfall({ score, upperBound }: Solution): string {
  const gap = upperBound - score;
  return score > 0 ? `${Math.ceil((100 * gap) / upperBound)}%` : counted(gap, "point");
}

function verdictOn(solution: Solution | null | undefined, state: Derived<unknown>): Verdict | undefined {
  if (state.failure !== undefined)
    return { kind: "failed", text: "The search failed", explanation: state.failure };
  if (solution === undefined) return { kind: "searching", text: "Searching…" };
  if (solution === null) return undefined;
  if (solution.status === "optimal") {
    return {
      kind: "proven",
      text: "Proven best",
      explanation: "No route scores more with the leg times given.",
    };
  }
  const [score, bound] = [signed(solution.score), signed(solution.upperBound)];
  if (state.status === "running")
    return { kind: "searching", text: `Searching: ${score} so far, at most ${bound}` };
  return {
    kind: "unproven",
    text: `Best found, at most ${shortfall(solution)} short`,
    explanation: `A better route may exist, but none scores more than ${bound}.`,
  };
}

export function verdictOnLegs(failure: string | undefined): Verdict {
  return failure === undefined
    ? { kind: "measuring", text: "Working out legs…" }
    : { kind: "unmeasured", text: "Working out legs failed", explanation: failure };
}

const undecided: ScoreSummary = {
  headline: "No legal route yet",
  detail: "The search found none, and has not proved that there is none.",
  verdict: {
    kind: "unproven",
    text: "Not settled",
    explanation: "A route through all the compulsory controls may exist.",
  },
};

export function describeScore(
  event: TimeOEvent,
  { legs, solution: state }: Pick<DerivedState, "legs" | "solution">,
  style: TimeStyle,
  noRoute?: NoRouteWords,
): ScoreSummary {
  if (event.controls.length === 0) {
    return { headline: "No controls yet", detail: "Add controls on the map, or in the Controls tab." };
  }
  const { value: result, failure } = state;
  const isCurrent = result?.event === event;
  if (state.status === "failed" && state.isUndecided && !isCurrent) return undecided;
  const verdict =
    isCurrent || legs.status === "done"
      ? verdictOn(isCurrent ? result.solution : undefined, state)
      : verdictOnLegs(legs.failure);
  if (!result) return { headline: "No route yet", detail: legs.failure ?? failure ?? "", verdict };
  return { ...describeRoute(result, style, noRoute), isStale: !isCurrent, verdict };
}
