import type { ReactElement } from "react";
import { withKeptSpeeds, type SpeedsForMap } from "../../legs/learned/keptSpeeds";
import { teachersInWords } from "../../report/learnedWords";
import { edit, useEvent } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { FitTable } from "./FitTable";
import { forgetSpeeds, useKeptSpeeds } from "./keptSpeedsStore";
import { keepingFocus } from "./keepingFocus";
import "./learning.css";

function originOf({ kept, isSameFile }: SpeedsForMap): string {
  const origin = `from ${teachersInWords(kept)} in “${kept.event}”`;
  return isSameFile
    ? `You kept speeds for this map, ${origin}.`
    : `You kept speeds for “${kept.map.name}”, ${origin}. This looks like the same map.`;
}

/** The speeds that an earlier event on this map taught. An event with results of its own has better ones. */
export function KeptSpeedsOffer(): ReactElement | undefined {
  const event = useEvent();
  const found = useKeptSpeeds();
  if (!found || event.learned) return undefined;
  const { kept } = found;
  const changed = withKeptSpeeds(event, kept);
  const use = (): void => edit("Use the kept speeds", (open) => withKeptSpeeds(open, kept));
  return (
    <div className="sunken learning-box" role="group" aria-label="Kept speeds">
      <p>
        {originOf(found)} {changed === event && <strong>This event uses them.</strong>}
      </p>
      {changed !== event && <FitTable event={event} offered={{ title: "Kept", ...kept }} />}
      <div className="learning-buttons">
        {changed !== event && (
          <Button look="primary" onClick={keepingFocus(use)}>
            Use the kept speeds
          </Button>
        )}
        <Button onClick={keepingFocus(() => forgetSpeeds(kept))}>Forget them</Button>
      </div>
    </div>
  );
}
