import { Trophy } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import type { ReviewAnswer } from "../../session/derived/derivedStore";
import { useReview } from "../../session/derived/reviewing";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";
import { useEventStore } from "../../session/eventStore";
import { pickResults } from "../resultsImport/pickResults";
import { CourseRunners, NobodyOnCourse } from "./classes/CourseRunners";
import { filterRanking } from "./ranking/filterRanking";
import { Ranking } from "./ranking/Ranking";
import { ResultsBar } from "./ResultsBar";
import { useOpenRunner, useResultsStore } from "./resultsStore";
import { ReviewStatus } from "./ReviewStatus";
import { RunnerBar } from "./runner/RunnerBar";
import { RunnerReview } from "./runner/RunnerReview";
import { CourseReview } from "./setter/CourseReview";
import { LegTimesReview } from "./setter/LegTimesReview";
import "./ResultsPanel.css";

function ShownReview({ event, review }: ReviewAnswer): ReactElement {
  const { view, filter } = useResultsStore();
  const open = useOpenRunner();
  const lines = useMemo(() => filterRanking(review.ranking, filter), [review.ranking, filter]);
  const isEmpty = review.ranking.length === 0;
  // The way back from a runner leads to their line.
  const [lastOpen, setLastOpen] = useState<number>();
  const returnTo = open?.runner ?? (view === "ranking" ? lastOpen : undefined);
  if (returnTo !== lastOpen) setLastOpen(returnTo);
  return (
    <div className="results">
      {open ? (
        <RunnerBar event={event} review={review} ranked={open} among={lines} />
      ) : (
        <ResultsBar event={event} review={review} />
      )}
      <div key={open?.runner ?? view} className="results-scroll" tabIndex={open && 0}>
        <ReviewStatus isQuiet={open !== undefined} />
        {!open && <CourseRunners />}
        {open && <RunnerReview event={event} review={review} ranked={open} />}
        {isEmpty && view !== "legs" && <NobodyOnCourse />}
        {!open && !isEmpty && view === "ranking" && (
          <Ranking review={review} lines={lines} returnTo={returnTo} />
        )}
        {!open && !isEmpty && view === "course" && <CourseReview event={event} review={review} />}
        {!open && view === "legs" && <LegTimesReview review={review} />}
      </div>
    </div>
  );
}

/** The review runs for as long as this is on the page. */
export function ResultsPanel(): ReactElement | undefined {
  const { value } = useReview();
  const hasResults = useEventStore(({ event }) => event.results !== undefined);
  if (hasResults) return value && <ShownReview {...value} />;
  const add = (
    <Button look="primary" onClick={() => pickResults()}>
      Add results…
    </Button>
  );
  return (
    <EmptyState icon={Trophy} title="No results yet" actions={add}>
      After the race, drop the results with their split times here, or one runner’s GPX track. Each runner
      then sees their route beside the best one at their own pace.
    </EmptyState>
  );
}
