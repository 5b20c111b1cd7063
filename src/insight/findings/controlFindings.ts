import type { TimeOEvent } from "../../event/event";
import { findControl } from "../../event/places";
import { counted, namedControls } from "../../report/words";
import { punchedCodes } from "../../rules/solution";
import type { CourseCheck } from "../check/courseCheck";
import { controlCosts } from "./controlCosts";
import { fieldResults } from "./fieldResults";
import { mostFixes, pointsFix, type Finding } from "./finding";
import { compulsoryCodes } from "./ruleFindings";

function whyOutOfReach(event: TimeOEvent): string {
  const remedy = "A wider window, a faster leg or a later cutoff would change that.";
  return compulsoryCodes(event).length > 0
    ? `No route gets there while the control is open, punches the compulsory controls too, and finishes in time. ${remedy}`
    : `No legal route gets there while the control is open. ${remedy} The Route tab gives the reason for each.`;
}

export function outOfReach(
  event: TimeOEvent,
  check: CourseCheck,
  cutOff: ReadonlySet<string>,
): Finding | undefined {
  const hopeless = check.controls.filter(({ bestWith, isProven }) => bestWith === null && isProven);
  if (hopeless.length === 0) return undefined;
  const codes = hopeless.map(({ code }) => code);

  const isGroundToBlame = codes.every((code) => cutOff.has(code));
  return {
    topic: "reach",
    severity: "fault",
    headline: `${namedControls(codes)} can never score${isGroundToBlame ? "" : " at the event’s pace"}.`,
    advice: isGroundToBlame
      ? "Ground that cannot be crossed cuts off every way there. Move the control, or draw a path as a bridge or a gate."
      : whyOutOfReach(event),
    codes,
    isProven: true,
    fixes: [],
  };
}

/** Controls that cost more than a little, and that the best route of no runner in the field takes. */
export function neglectedControls(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const field = fieldResults(event, check);
  if (field.some(({ solution }) => solution === undefined)) return undefined;
  const taken = new Set(field.flatMap(({ solution }) => (solution ? punchedCodes(solution) : [])));
  const neglected = controlCosts(check).filter(
    ({ code, band }) => (band === "clear" || band === "heavy") && !taken.has(code),
  );
  if (neglected.length === 0) return undefined;
  const codes = neglected.map(({ code }) => code);
  const cost = counted(neglected.at(-1)?.cost ?? 0, "point");
  return {
    topic: "worth",
    severity: "weakness",
    headline: `${namedControls(codes)} ${codes.length === 1 ? "is" : "are"} not worth a visit.`,
    advice:
      codes.length === 1
        ? `Taking it costs ${cost}, and no runner’s best route does. Give it more points, or move it nearer the others.`
        : `Each costs ${cost} or more, and no runner’s best route takes one. Give them more points, one at a time, or move them nearer the others.`,
    codes,
    isProven:
      neglected.every(({ isProven }) => isProven) &&
      field.every(({ solution }) => solution?.status !== "best-found"),
    fixes: neglected
      .flatMap(({ code, advisedPoints }) => {
        const control = findControl(event, code);
        return control && advisedPoints !== undefined ? pointsFix(control, advisedPoints) : [];
      })
      .slice(0, mostFixes),
  };
}
