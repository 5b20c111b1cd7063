import { useMemo } from "react";
import type { TimeOEvent } from "../../event/event";
import { cutOffCodes } from "../../legs/cutOffCodes";
import { isSurveyed } from "../../legs/survey/knownSurveys";
import { raceOf } from "../../route/race";
import { whyNeverScores } from "../../solver/whyNeverScores";
import { legTableOf } from "../../store/legTableOf";
import { useTimeStyle } from "../../store/viewStore";

/** The controls that no route can score, from code to the reason. None is named until the legs are known. */
export function useNeverScoring(event: TimeOEvent): ReadonlyMap<string, string> {
  const { format } = useTimeStyle();
  return useMemo(
    () =>
      isSurveyed(event)
        ? whyNeverScores(raceOf(event, legTableOf(event)), format, cutOffCodes(event))
        : new Map<string, string>(),
    [event, format],
  );
}
