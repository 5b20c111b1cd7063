import { setTimeLimit } from "../../event/edits/ruleEdits";
import type { Seconds, TimeOEvent } from "../../event/event";
import { formatDuration, type TimeStyle } from "../../event/times";
import type { MeasuredLegs } from "../../legs/legTable";
import { counted, listed, percent } from "../../report/words";
import { atPace, raceOf } from "../../rules/race";
import { punchedCodes } from "../../rules/solution";
import type { CourseCheck } from "../check/courseCheck";
import { noRouteInWords } from "../noRoute/noRouteInWords";
import { atEventsPace, fastestFirst } from "./fieldResults";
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

/** A route that clears the course is its own proof, however the search ended. With a bonus for that, it is meant. */
export function clearedInTime(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const { timeLimit, cutoff = Infinity, earlyBonusPerMinute } = event.rules;
  if (earlyBonusPerMinute) return undefined;
  // Under a cap, all the points may be had from fewer than all the controls.
  const isCapped = event.groups?.some(({ countBest }) => countBest !== undefined);
  const runners = [
    ...fastestFirst(event, check),
    ...(isCapped ? [{ name: atEventsPace, solution: check.best }] : []),
  ];
  const clearances = runners.flatMap(({ name, solution }) =>
    solution?.points === check.totalPoints ? { who: name, time: solution.finishTime } : [],
  );
  const time = check.clearing?.time;
  if (typeof time === "number") clearances.push({ who: atEventsPace, time });
  const first = clearances.sort((one, other) => one.time - other.time).at(0);
  if (!first || check.totalPoints === 0 || first.time > Math.min(timeLimit, cutoff)) return undefined;
  return {
    topic: "clearing",
    severity: "fault",
    headline: `${first.who} can ${isCapped ? "collect all that counts" : "clear the course"} in ${formatDuration(first.time)}.`,
    advice:
      `With a limit of ${formatDuration(timeLimit)} ${isCapped ? "many may tie on the top score" : "there is no need to choose between controls"}. ` +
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
    advice: `That route ${codes.length > 0 ? `leaves out ${listed(codes)}` : "misses the richer windows"}. A longer limit or a smaller area would put more of the course to use.`,
    codes,
    isProven: solution.status === "optimal",
    fixes: [],
  };
}

/** The cause is that of the quickest of them, which holds for the slower ones too. */
export function noRouteForRunners(
  event: TimeOEvent,
  check: CourseCheck,
  style: TimeStyle,
  legs: MeasuredLegs,
): Finding | undefined {
  const field = fastestFirst(event, check);
  const stranded = field.filter(({ solution }) => solution === null);
  const [quickest, slowest] = [stranded.at(0), stranded.at(-1)];
  if (!quickest || !slowest) return undefined;
  const finding = { topic: "field", severity: "fault", isProven: true, fixes: [] } as const;
  if (!quickest.cause || quickest.cause.kind === "finish") {
    const advice = "Set a later cutoff, or move the finish nearer the start.";
    return {
      ...finding,
      headline: `${slowest.name} cannot reach the finish before the cutoff.`,
      advice,
      codes: [],
    };
  }
  const race = atPace(raceOf(event, legs), quickest.factor);
  const { text, advice, codes } = noRouteInWords(race, quickest.cause, style);
  const names = listed(stranded.map(({ name }) => name));
  return {
    ...finding,
    headline: `${names} ${stranded.length === 1 ? "has" : "have"} no legal route.`,
    advice: `${stranded.length > 1 ? `At the pace of ${quickest.name}: ` : ""}${text} ${advice}`,
    codes,
  };
}

export function littleForTheSlowest(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const { name, solution } = fastestFirst(event, check).at(-1) ?? {};
  if (!solution) return undefined;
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
