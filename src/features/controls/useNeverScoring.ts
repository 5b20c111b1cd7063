import { useMemo } from "react";
import { whyNeverScores } from "../../insight/whyNeverScores";
import type { EventRace } from "../../session/derived/derivedStore";
import { useTimeStyle } from "../../session/viewStore";

/** The controls that no route can score, from code to the reason. None is named until the legs are known. */
export function useNeverScoring(measured: EventRace | undefined): ReadonlyMap<string, string> {
  const { format } = useTimeStyle();
  return useMemo(
    () =>
      measured ? whyNeverScores(measured.race, format, measured.legs.cutOff) : new Map<string, string>(),
    [measured, format],
  );
}
