import type { ReactElement } from "react";
import { figuresToOffer } from "../../event/edits/groundSymbolEdits";
import { changeRunner } from "../../event/edits/ruleEdits";
import { runnerOf } from "../../event/event";
import { formatDuration } from "../../event/times";
import { edit, useEvent } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { useKeptSpeeds } from "../learning/keptSpeedsStore";
import { figuresInWords } from "./readingInWords";
import "./RealRunnersOffer.css";

/** Real runners' figures, for an event on a read map whose own are far from them. */
export function RealRunnersOffer(): ReactElement | undefined {
  const event = useEvent();
  const real = figuresToOffer(event);
  // Those who ran on this very map are the better guide.
  const kept = useKeptSpeeds();
  if (!real || !event.ground || kept) return undefined;
  const { pace, punch } = runnerOf(event);
  return (
    <div className="sunken real-runners" role="group" aria-label="Real runners’ figures">
      <p>
        Real runners take about <strong>{figuresInWords(real, event.ground)}</strong>. This event keeps its
        own {formatDuration(Math.round(pace))} and {punch} s.
      </p>
      <Button onClick={() => edit("Use real runners’ figures", (open) => changeRunner(open, real))}>
        Use these
      </Button>
    </div>
  );
}
