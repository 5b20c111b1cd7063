import { useEffect, useRef, useState, type ReactElement } from "react";
import { pathThrough } from "../../../geo/plane";
import {
  endsInProof,
  formatSearchTime,
  progressLines,
  type Progress,
} from "../../../insight/present/progress";
import type { JobOptions } from "../../../jobs/job";
import { latestJob } from "../../../jobs/latestJob";
import { runJob } from "../../../jobs/runJob";
import { signed } from "../../../report/words";
import type { Race } from "../../../rules/race";
import type { Result } from "../../../session/derived/derivedStore";
import { useSize } from "../../../ui/kit/browserHooks";
import "./ProgressChart.css";

/** The main search reports a few times a second, so a proof quicker than this leaves too little to chart. */
const quickSeconds = 3;
const rerunSeconds = 10;

const job = latestJob();

/** The progress of the main search. A quick proof is run again from nothing, with every change noted. */
function useProgress({ race, progress }: Result): { progress: Progress; isRerun: boolean } {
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

/** Pixels that keep the lines and the dots at their ends whole. */
const inset = 8;

/** The best score and the bound closing on each other. The result must have a route. */
export function ProgressChart({ result }: { result: Result }): ReactElement {
  const { progress, isRerun } = useProgress(result);
  const plot = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(plot);
  const box = { x: inset, y: inset, width: width - 2 * inset, height: height - 2 * inset };
  const lines = progressLines(progress, box);
  const [first, last] = [progress[0], progress[progress.length - 1]];
  const time = formatSearchTime(last.seconds);

  return (
    <figure className="progress" aria-label="Best score and bound">
      <p className="progress-legend">
        <span className="progress-bound">At most {signed(last.bound)}</span>
        <span className="progress-score">Best found {signed(last.score)}</span>
      </p>
      <div className="progress-points muted" aria-hidden>
        <span>{signed(first.bound)}</span>
        {first.score < first.bound && <span>{signed(first.score)}</span>}
      </div>
      <div className="progress-plot" ref={plot}>
        <svg aria-hidden>
          <path className="progress-gap" d={pathThrough([...lines.bound, ...lines.score.toReversed()])} />
          {(["bound", "score"] as const).map((figure) => (
            <g key={figure} className={`progress-${figure}`}>
              <path d={pathThrough(lines[figure])} />
              <circle cx={lines[figure].at(-1)?.x} cy={lines[figure].at(-1)?.y} r={inset - 2} />
            </g>
          ))}
        </svg>
      </div>
      <div className="progress-times muted" aria-hidden>
        <span>0</span>
        <span>{time}</span>
      </div>
      <figcaption>
        {endsInProof(progress)
          ? `The full solver${isRerun ? ", run again from nothing," : ""} closed the gap in ${time}. That is the proof.`
          : `After ${time} there is still a gap, so a better route may exist.`}
      </figcaption>
    </figure>
  );
}
