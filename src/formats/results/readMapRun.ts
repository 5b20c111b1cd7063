import { InputError } from "../../event/InputError";
import type { OfficialResult, Punch } from "../../event/results";
import { faultAt } from "../import/faultAt";
import { objectOf, parseJson } from "../json/parseJson";
import { checkCount, type Found, type FoundRunner } from "./found";
import { figureFrom, fullName, statusFrom, timeFrom } from "./values";

/** A second visit is written "12 (Extra)". */
export const mapRunCode = (code: string): string => code.replace(/ ?\(Extra\)$/i, "");

export function mapRunFigures(points: number | undefined, score: number | undefined): OfficialResult {
  if (points === undefined || score === undefined) return { points, score };
  return { points, score, penalty: Math.max(0, points - score) };
}

const textOf = (value: unknown): string =>
  typeof value === "string" || typeof value === "number" ? String(value).trim() : "";

function punchIn(json: unknown): Punch {
  const { ControlId, TimeAfterStartSecs } = objectOf(json);
  if (!textOf(ControlId)) throw new InputError("A punch has no ControlId.");
  return { code: mapRunCode(textOf(ControlId)), time: timeFrom(textOf(TimeAfterStartSecs)) };
}

function runnerIn(json: unknown): FoundRunner {
  const fields = objectOf(json);
  const text = (name: string): string => textOf(fields[name]);
  return {
    name: fullName(text("Firstname"), text("Surname")),
    club: text("ClubName"),
    status: statusFrom(text("Classifier")),
    punches: Array.isArray(fields.Punches) ? fields.Punches.map(punchIn) : undefined,
    finishTime: timeFrom(text("TotalTimeSecs") || text("TotalTimehhmmss")),
    official: mapRunFigures(figureFrom(text("GrossScore")), figureFrom(text("NetScore"))),
  };
}

/** What MapRun's server answers for an event, or only its list of results. */
export function readMapRun(text: string): Found | undefined {
  const json = parseJson(text);
  const { results = json, errorFlag } = objectOf(json);
  if (errorFlag === true) {
    throw new InputError(
      "MapRun sent an error in place of results. Check the event's name, and fetch them again.",
    );
  }
  if (!Array.isArray(results) || !results.every((it) => "Surname" in objectOf(it))) return undefined;
  checkCount("runners", results.length);
  return {
    format: "MapRun JSON",
    runners: results.map((result, index) => faultAt(`Result ${index + 1}`, () => runnerIn(result))),
  };
}
