import { useEffect, useMemo } from "react";
import { create } from "zustand";
import { plainCause, type NoRouteCause } from "../../insight/noRoute/noRouteCause";
import { noRouteInWords, type NoRouteWords } from "../../insight/noRoute/noRouteInWords";
import type { JobOptions } from "../../jobs/job";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import type { Race } from "../../rules/race";
import { useResult } from "../../session/derived/derivedStore";
import { useTimeStyle } from "../../session/viewStore";

/** The race that was last asked about, and the answer once it has come. All who show the cause share it. */
const useNarrowed = create<{ readonly race?: Race; readonly cause?: NoRouteCause }>(() => ({}));

const job = latestJob();

function narrowDown(race: Race): void {
  if (useNarrowed.getState().race === race) return;
  useNarrowed.setState({ race, cause: undefined });
  job.start({
    run: (options: JobOptions<never>) => runJob("whyNoRoute", { race }, options),
    onDone: (cause) => useNarrowed.setState({ cause }),
    // The plain cause is still true.
    onFailure: () => useNarrowed.setState({ cause: plainCause(race) }),
  });
}

/** Why the latest result has no legal route, or undefined if it has one. A clash is narrowed down a moment later. */
export function useWhyNoRoute(): NoRouteWords | undefined {
  const { result } = useResult();
  const { format } = useTimeStyle();
  const race = result?.solution === null ? result.race : undefined;
  const plain = useMemo(() => race && plainCause(race), [race]);
  const narrowed = useNarrowed((state) => (state.race === race ? state.cause : undefined));
  useEffect(() => {
    if (race && plain?.kind === "clash") narrowDown(race);
  }, [race, plain]);

  if (!race || !plain) return undefined;
  const words = noRouteInWords(race, narrowed ?? plain, { format, cutOff: result?.legs.cutOff });
  return plain.kind === "clash" && !narrowed
    ? { ...words, text: `${words.brief} Looking for the cause…` }
    : words;
}
