import type { ReactElement } from "react";
import { removeLearned } from "../../event/edits/learnedEdits";
import { isLearnedFrom } from "../../legs/learned/isLearnedFrom";
import { learnedInWords } from "../../report/learnedWords";
import { editWhole, useEventStore } from "../../session/eventStore";
import { showTab } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { useResultsStore } from "../results/resultsStore";
import type { LegsView } from "./useLegCursor";

const stop = "Stop using the learned times";

function showLesson(): void {
  useResultsStore.setState({ view: "legs", runner: undefined });
  showTab("results");
}

/** Says what the event has learned from results, and points to results that it has not learned from. */
export function LearnedNote({ grid }: LegsView): ReactElement | null {
  const event = useEventStore((state) => state.whole);
  const { learned, results } = event;
  const runners = results?.runners ?? [];
  const canLearn =
    runners.some(({ punches }) => punches?.some(({ time }) => time !== undefined)) &&
    !isLearnedFrom(event, runners);
  if (!learned && !canLearn) return null;

  function stopUsing(): void {
    editWhole(stop, removeLearned);
    grid.current?.focus();
  }

  return (
    <div className="small-print legs-learned">
      <p>
        {learned
          ? learnedInWords(learned)
          : `The ${results?.madeUp ? "made-up " : ""}results can teach the real leg times.`}
      </p>
      {canLearn && <Button onClick={showLesson}>{learned ? "Learn anew" : "See what they teach"}</Button>}
      {learned && <Button onClick={stopUsing}>{stop}</Button>}
    </div>
  );
}
