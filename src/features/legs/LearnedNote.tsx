import type { ReactElement } from "react";
import { removeLearned } from "../../event/edits/learnedEdits";
import { learnedInWords } from "../../report/learnedWords";
import { edit } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import type { LegsView } from "./useLegCursor";

const stop = "Stop using the learned times";

export function LearnedNote({ event, grid }: LegsView): ReactElement | null {
  if (!event.learned) return null;

  function stopUsing(): void {
    edit(stop, removeLearned);
    grid.current?.focus();
  }

  return (
    <div className="small-print legs-learned">
      <p>{learnedInWords(event.learned)}</p>
      <Button onClick={stopUsing}>{stop}</Button>
    </div>
  );
}
