import type { TimeOEvent } from "../event/event";
import { buildLegTable, type LegTable } from "../legs/legTable";
import { surveyAtHand } from "../legs/survey/knownSurveys";
import type { Survey } from "../legs/survey/survey";

// The open event, and the older state that a dimmed route belongs to. The undo history keeps no tables.
let recent: { event: TimeOEvent; survey: Survey | null; table: LegTable }[] = [];

/** The leg table of a state of the event, built once for all the views that ask. Until `isSurveyed` it is a stand-in. */
export function legTableOf(event: TimeOEvent): LegTable {
  const survey = surveyAtHand(event) ?? null;
  const known = recent.find((entry) => entry.event === event && entry.survey === survey);
  const entry = known ?? { event, survey, table: buildLegTable(event, survey) };
  recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, 2);
  return entry.table;
}
