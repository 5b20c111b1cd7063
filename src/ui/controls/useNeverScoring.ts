import { useMemo } from "react";
import type { TimeOEvent } from "../../event/event";
import { raceOf } from "../../route/race";
import { whyNeverScores } from "../../solver/whyNeverScores";
import { legTableOf } from "../../store/legTableOf";
import { useTimeStyle } from "../../store/viewStore";

/** The controls that no route can score, from code to the reason. */
export function useNeverScoring(event: TimeOEvent): ReadonlyMap<string, string> {
  const { format } = useTimeStyle();
  return useMemo(() => whyNeverScores(raceOf(event, legTableOf(event)), format), [event, format]);
}
