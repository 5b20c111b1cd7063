import { formatDuration } from "../event/times";
import { noRouteInWords } from "../insight/noRoute/noRouteInWords";
import { whyNoRoute } from "../insight/noRoute/whyNoRoute";
import type { MeasuredLegs } from "../legs/legTable";
import type { Race } from "../rules/race";
import { linearSolver, searchSeconds, untilInterrupted } from "./searching";
import { exitStatus, printMessage } from "./terminal/print";

/** Why no route is legal, with the compulsory controls that are the cause. */
async function noLegalRouteInWords(race: Race, { cutOff }: MeasuredLegs, seconds: number): Promise<string> {
  const cause = await untilInterrupted((signal) =>
    whyNoRoute(race, { seconds: searchSeconds(seconds), signal, linearSolver }),
  );
  if (cause.kind !== "finish") {
    const { text, advice } = noRouteInWords(race, cause, { cutOff });
    return `There is no legal route. ${text} ${advice}`;
  }
  const { cutoff } = race.rules;
  const inTime = cutoff === undefined ? "" : ` by the cutoff at ${formatDuration(cutoff)}`;
  return `There is no legal route: the finish cannot be reached${inTime}.`;
}

export async function reportNoLegalRoute(
  path: string,
  race: Race,
  legs: MeasuredLegs,
  seconds: number,
): Promise<void> {
  printMessage(`${path}: ${await noLegalRouteInWords(race, legs, seconds)}`);
  process.exitCode = exitStatus.noLegalRoute;
}
