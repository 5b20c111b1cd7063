import { Download, FilePlus2, Play, Trash2, Users } from "lucide-react";
import type { ReactElement } from "react";
import { removeResults } from "../../event/edits/resultEdits";
import type { ReviewAnswer } from "../../session/derived/derivedStore";
import { openDialog } from "../../session/dialogStore";
import { editWhole, undo, useEventStore } from "../../session/eventStore";
import { dismissNotice, notify } from "../../session/noticeStore";
import { Button } from "../../ui/kit/Button";
import { Menu, MenuItem, MenuSeparator } from "../../ui/kit/Menu";
import { presentResults } from "../present/presentResults";
import { pickResults } from "../resultsImport/pickResults";
import { useResultsStore, type ResultsView } from "./resultsStore";
import { saveReviewCsv } from "./saveReview";

const views: readonly (readonly [ResultsView, string])[] = [
  ["ranking", "Ranking"],
  ["course", "Course"],
  ["legs", "Leg times"],
];

function remove(): void {
  const key = "results removed";
  editWhole("Remove results", removeResults);
  const stay = useEventStore.getState().event.learned ? " The learned leg times stay." : "";
  notify({ key, text: `Removed the results.${stay}`, tone: "news", actions: [{ label: "Undo", run: undo }] });
  // After any other change, its button would undo that one.
  const stopListening = useEventStore.subscribe(() => {
    stopListening();
    dismissNotice(key);
  });
}

export function ReplayButton(): ReactElement {
  return (
    <Button
      look="quiet"
      icon={Play}
      className="results-action"
      title="Replay"
      onClick={() => presentResults()}
    >
      <span>Replay</span>
    </Button>
  );
}

/** Chooses what to look at, and holds what can be done with the results as a whole. */
export function ResultsBar({ event, review }: ReviewAnswer): ReactElement {
  const shown = useResultsStore((state) => state.view);
  const hasCourses = useEventStore(({ course }) => course !== undefined);
  return (
    <div className="results-bar">
      <div className="results-views" role="group" aria-label="View">
        {views.map(([view, title]) => (
          <Button
            key={view}
            look="quiet"
            aria-pressed={view === shown}
            onClick={() => useResultsStore.setState({ view })}
          >
            {title}
          </Button>
        ))}
      </div>
      {review.ranking.some(({ run }) => run) && <ReplayButton />}
      <Menu label="More" button={{ className: "results-more" }}>
        <MenuItem icon={Download} onSelect={() => void saveReviewCsv(event, review)}>
          Download as CSV
        </MenuItem>
        {review.ranking.some(({ run }) => run) && (
          <MenuItem icon={Download} onSelect={() => void saveReviewCsv(event, review, "controls")}>
            Visits to controls as CSV
          </MenuItem>
        )}
        {review.splits && (
          <MenuItem icon={Download} onSelect={() => void saveReviewCsv(event, review, "legs")}>
            Legs run as CSV
          </MenuItem>
        )}
        <MenuItem icon={FilePlus2} hint="Another class, or a GPX track" onSelect={() => pickResults()}>
          Add more results…
        </MenuItem>
        {hasCourses && (
          <MenuItem icon={Users} onSelect={() => openDialog("match-classes")}>
            Match classes to courses…
          </MenuItem>
        )}
        <MenuSeparator />
        <MenuItem icon={Trash2} onSelect={remove}>
          Remove results
        </MenuItem>
      </Menu>
    </div>
  );
}
