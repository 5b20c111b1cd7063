// Eight controls and the start on a ring, 100 s apart, so that every figure of a review can be worked out by hand.
import { reviewResults } from "../../../src/insight/review/reviewResults";
import { compareRunner } from "../../../src/insight/review/compareRunner";
import { eventFromJson } from "../../../src/formats/eventJson";
import { header } from "../../support/cases";
import { linearSolver } from "../../support/solveEvent";

const codes = ["S", "1", "2", "3", "4", "5", "6", "7", "8"];

function ringLeg(from, to) {
  const apart = Math.abs(codes.indexOf(from) - codes.indexOf(to));
  return 100 * Math.min(apart, codes.length - apart);
}

/** `controls` changes some by code. Each is worth 10. */
export const ringEvent = ({ controls = {}, rules = {} } = {}) =>
  eventFromJson({
    ...header("Ring"),
    version: 2,
    rules: { timeLimit: 900, penaltyPerMinute: 10, ...rules },
    start: { code: "S" },
    controls: codes.slice(1).map((code) => ({ code, points: 10, ...controls[code] })),
    legs: Object.fromEntries(
      codes.map((from) => [
        from,
        Object.fromEntries(codes.filter((to) => to !== from).map((to) => [to, ringLeg(from, to)])),
      ]),
    ),
  });

/** `route` has a letter for each control. `extra` is seconds more on the way to a code. */
export function runner(name, route, { factor = 1, extra = {}, ...fields } = {}) {
  let [at, time] = ["S", 0];
  const reach = (code) => {
    time += Math.round(factor * ringLeg(at, code)) + (extra[code] ?? 0);
    at = code;
    return time;
  };
  const punches = [...route].map((code) => ({ code, time: reach(code) }));
  return { name, status: "finished", punches, finishTime: reach("S"), ...fields };
}

export const reviewOf = (event, runners, options) =>
  reviewResults(event, runners, { linearSolver, ...options });

/** Of the first runner. */
export async function comparisonOf(event, ...runners) {
  const review = await reviewOf(event, runners);
  return compareRunner(
    event,
    review,
    review.ranking.find((line) => line.runner === 0),
  );
}
