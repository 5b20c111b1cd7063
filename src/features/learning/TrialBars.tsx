import type { ReactElement } from "react";
import type { Trial } from "../../event/learned";
import { errorInWords, noTrialInWords, triedInWords } from "../../report/learnedWords";

/** How far out the leg times were for runners who had no part in the learning. */
export function TrialBars({ trial }: { readonly trial: Trial | undefined }): ReactElement {
  if (!trial) return <p className="small-print">{noTrialInWords}</p>;
  const { before, after } = trial;
  const bars = Object.entries({ "Without results": before, Learned: after });
  return (
    <figure className="learning-trial">
      <figcaption>How far out a typical leg time is</figcaption>
      <dl>
        {bars.map(([label, error]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              <span style={{ flexGrow: error / (Math.max(before, after) || 1) }} />
              {errorInWords(error)}
            </dd>
          </div>
        ))}
      </dl>
      <p className="small-print">
        {triedInWords(trial)}, after learning from the other half.
        {after >= before && " Here the learned times did no better than the estimates."}
      </p>
    </figure>
  );
}
