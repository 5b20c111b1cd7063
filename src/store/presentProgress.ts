import { useEffect, useState } from "react";
import type { TimeOEvent } from "../event/event";
import { endsInProof, type Progress } from "../insight/present/progress";
import { raceOf } from "../route/race";
import { JobClient } from "../worker/JobClient";
import type { SolveRequest } from "../worker/solverClient";
import { legTableOf } from "./legTableOf";
import type { Result } from "./resultStore";

/** The main search reports a few times a second, so a proof quicker than this leaves too little to chart. */
const quickSeconds = 3;
const rerunSeconds = 10;

const progressClient = new JobClient<SolveRequest, never, Progress>(
  () =>
    new Worker(new URL("../worker/progress.worker.ts", import.meta.url), {
      type: "module",
      name: "progress",
    }),
);

/** The progress of the main search. A quick proof is run again from nothing, with every change noted. */
export function useProgress({ event, progress }: Result): { progress: Progress; isRerun: boolean } {
  const [rerun, setRerun] = useState<{ event: TimeOEvent; progress: Progress }>();
  const wasQuick = endsInProof(progress) && progress[progress.length - 1].seconds < quickSeconds;

  useEffect(() => {
    if (!wasQuick) return;
    const stop = new AbortController();
    progressClient
      .run({ race: raceOf(event, legTableOf(event)), seconds: rerunSeconds }, { signal: stop.signal })
      .then((noted) => endsInProof(noted) && !stop.signal.aborted && setRerun({ event, progress: noted }))
      // The main search's own record is shown instead.
      .catch(() => undefined);
    return () => stop.abort();
  }, [event, wasQuick]);

  return rerun?.event === event ? { progress: rerun.progress, isRerun: true } : { progress, isRerun: false };
}
