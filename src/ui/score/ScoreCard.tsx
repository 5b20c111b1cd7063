import { BadgeCheck, CircleDashed, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { useEvent } from "../../store/eventStore";
import { useResultStore } from "../../store/resultStore";
import { describeScore } from "../../store/scoreSummary";
import { retrySearch, searchLonger, stopSearch } from "../../store/search";
import { surveyOpenEvent, useSurveyStore } from "../../store/surveying";
import { useTimeStyle } from "../../store/viewStore";
import { Button } from "../kit/Button";
import "./ScoreCard.css";

const looks = {
  proven: { Icon: BadgeCheck, action: undefined },
  searching: { Icon: LoaderCircle, action: { label: "Stop", run: stopSearch } },
  unproven: { Icon: CircleDashed, action: { label: "Search longer", run: searchLonger } },
  failed: { Icon: TriangleAlert, action: { label: "Search again", run: retrySearch } },
  surveying: { Icon: LoaderCircle, action: undefined },
  unsurveyed: { Icon: TriangleAlert, action: { label: "Try again", run: surveyOpenEvent } },
};

/** The best score and how sure it is. It keeps one height, whatever it says. */
export function ScoreCard(): ReactElement {
  const { share, failure } = useSurveyStore();
  const summary = describeScore(useEvent(), useResultStore(), useTimeStyle(), failure);
  const { headline, unit, detail, isStale, verdict } = summary;
  const look = verdict && looks[verdict.kind];
  return (
    // While it is busy, a screen reader waits for the end and does not read out every new bound.
    <div
      className="score-card"
      role="status"
      aria-label="Best score"
      aria-busy={verdict?.kind === "searching" || verdict?.kind === "surveying"}
    >
      <div className="score-row">
        <p className="score-headline" data-stale={isStale || undefined}>
          <strong data-is-score={unit ? "" : undefined}>{headline}</strong> {unit}
        </p>{" "}
        {look && (
          <p className="score-verdict" data-kind={verdict.kind} title={verdict.explanation}>
            <look.Icon size={16} aria-hidden />
            {verdict.text}
          </p>
        )}
      </div>{" "}
      <div className="score-row">
        <p className="score-detail">{detail}</p>{" "}
        {look?.action && (
          <Button className="score-action" data-kind={verdict?.kind} onClick={look.action.run}>
            {look.action.label}
          </Button>
        )}
      </div>
      {verdict?.kind === "surveying" && (
        <progress className="score-progress" aria-label="Legs worked out" value={share ?? 0} />
      )}
    </div>
  );
}
