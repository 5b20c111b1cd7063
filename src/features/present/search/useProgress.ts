import { useEffect, useState } from "react";
import { endsInProof, type Progress } from "../../../insight/present/progress";
import type { JobOptions } from "../../../jobs/job";
import { latestJob } from "../../../jobs/latestJob";
import { runJob } from "../../../jobs/runJob";
import type { Race } from "../../../rules/race";
import type { Result } from "../../../session/derived/derivedStore";

/** The main search reports a few times a second, so a proof quicker than this leaves too little to chart. */
const quickSeconds = 3;
const rerunSeconds = 10;

const job = latestJob();

/** The progress of the main search. A quick proof is run again from nothing, with every change noted. */
export function useProgress({ race, progress }: Result): { progress: Progress; isRerun: boolean } {
  const [rerun, setRerun] = useState<{ race: Race; progress: Progress }>();
  const wasQuick = endsInProof(progress) && progress[progress.length - 1].seconds < quickSeconds;

  useEffect(() => {
    if (!wasQuick) return;
    job.start({
      run: (options: JobOptions<never>) => runJob("record", { race, seconds: rerunSeconds }, options),
      onDone: (noted) => endsInProof(noted) && setRerun({ race, progress: noted }),
      // The main search's own record is shown instead.
      onFailure: () => undefined,
    });
    return job.cancel;
  }, [race, wasQuick]);

  return rerun?.race === race ? { progress: rerun.progress, isRerun: true } : { progress, isRerun: false };
}
