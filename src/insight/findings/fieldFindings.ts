import { setTimeLimit } from "../../event/edits/ruleEdits";
import type { Seconds, TimeOEvent } from "../../event/event";
import { formatDuration } from "../../event/times";
import { counted, listed, percent } from "../../report/words";
import { punchedCodes } from "../../rules/solution";
import type { CourseCheck } from "../check/courseCheck";
import { fastestFirst } from "./fieldResults";
import type { Finding, Fix } from "./finding";

/** The limit to try, as a share of the time in which the course is cleared. */
const justShort = 0.95;
/** Shares of all points: the least for the fastest runner, and for the slowest. */
const leastShare = { fastest: 0.5, slowest: 0.2 };

function limitFix(clearTime: Seconds): Fix[] {
  const limit = Math.floor((clearTime * justShort) / 60) * 60;
  if (limit === 0) return [];
  return [{ label: `Try a limit of ${formatDuration(limit)}`, apply: (event) => setTimeLimit(event, limit) }];
}

/** A route that clears the course is its own proof, however the search ended. */
export function clearedInTime(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const { timeLimit, cutoff = Infinity } = event.rules;
  const clearances = fastestFirst(event, check).flatMap(({ name, solution }) =>
    solution?.points === check.totalPoints ? { who: name, time: solution.finishTime } : [],
  );
  const time = check.clearing?.time;
  if (typeof time === "number") clearances.push({ who: "A runner at the event’s pace", time });
  const first = clearances.sort((one, other) => one.time - other.time).at(0);
  if (!first || check.totalPoints === 0 || first.time > Math.min(timeLimit, cutoff)) return undefined;
  return {
    topic: "clearing",
    severity: "fault",
    headline: `${first.who} can clear the course in ${formatDuration(first.time)}.`,
    advice:
      `With a limit of ${formatDuration(timeLimit)} there is no need to choose between controls. ` +
      "Shorten the limit, or add controls far from the start.",
    codes: [],
    isProven: true,
    fixes: limitFix(first.time),
  };
}

export function farFromCleared(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const { name, solution } = fastestFirst(event, check).at(0) ?? {};
  if (!solution || solution.points >= leastShare.fastest * check.totalPoints) return undefined;
  const taken = new Set(punchedCodes(solution));
  const codes = event.controls.map(({ code }) => code).filter((code) => !taken.has(code));
  return {
    topic: "clearing",
    severity: "weakness",
    headline: `Even ${name} collects only ${percent(solution.points, check.totalPoints)} of the points.`,
    advice: `That route leaves out ${listed(codes)}. A longer limit or a smaller area would put more of the course to use.`,
    codes,
    isProven: solution.status === "optimal",
    fixes: [],
  };
}

export function littleForTheSlowest(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const { name, solution } = fastestFirst(event, check).at(-1) ?? {};
  if (solution === undefined) return undefined;
  if (solution === null) {
    return {
      topic: "field",
      severity: "fault",
      headline: `${name} cannot reach the finish before the cutoff.`,
      advice: "Set a later cutoff, or move the finish nearer the start.",
      codes: [],
      isProven: true,
      fixes: [],
    };
  }
  if (solution.points >= leastShare.slowest * check.totalPoints) return undefined;
  const codes = punchedCodes(solution);
  const taken = codes.length > 0 ? `takes only ${listed(codes)}` : "takes no control";
  return {
    topic: "field",
    severity: "weakness",
    headline: `${name} has little to choose from.`,
    advice: `The best route at that pace ${taken}, for ${counted(solution.score, "point")}. Add controls near the start, or keep the near ones open longer.`,
    codes,
    isProven: solution.status === "optimal",
    fixes: [],
  };
}
