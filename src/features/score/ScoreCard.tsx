import { BadgeCheck, CircleDashed, Eye, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { useDerived } from "../../session/derived/derivedStore";
import { measureOpenEvent } from "../../session/derived/measuring";
import { retrySearch, searchLonger, stopSearch } from "../../session/derived/searching";
import { useEvent } from "../../session/eventStore";
import { setBestHidden, useTimeStyle } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { searchSpareLonger, stopSpareSearch, useSpareStore } from "../likely/spareStore";
import { useWhyNoRoute } from "../noRoute/useWhyNoRoute";
import { LikelyRow } from "./LikelyRow";
import { describeScore } from "./scoreSummary";
import { SenseWarnings } from "./SenseWarnings";
import { describeSpare } from "./spareSummary";
import "./ScoreCard.css";

const looks = {
  proven: { Icon: BadgeCheck, action: undefined },
  searching: { Icon: LoaderCircle, action: { label: "Stop", run: stopSearch } },
  unproven: { Icon: CircleDashed, action: { label: "Search longer", run: searchLonger } },
  failed: { Icon: TriangleAlert, action: { label: "Search again", run: retrySearch } },
  measuring: { Icon: LoaderCircle, action: undefined },
  unmeasured: { Icon: TriangleAlert, action: { label: "Try again", run: measureOpenEvent } },
};

const spareLooks: typeof looks = {
  ...looks,
  searching: { Icon: LoaderCircle, action: { label: "Stop", run: stopSpareSearch } },
  unproven: { Icon: CircleDashed, action: { label: "Search longer", run: searchSpareLonger } },
  failed: { Icon: TriangleAlert, action: { label: "Search again", run: searchSpareLonger } },
};

/** The best score and how sure it is. It keeps one height, whatever it says. */
export function ScoreCard(): ReactElement {
  const derived = useDerived();
  const [event, style] = [useEvent(), useTimeStyle()];
  const { answer, last } = useSpareStore();
  const noRoute = useWhyNoRoute();
  const summary = answer
    ? describeSpare(event, derived, answer, last)
    : describeScore(event, derived, style, noRoute);
  const { headline, unit, detail, isStale, verdict } = summary;
  const look = verdict && (answer ? spareLooks : looks)[verdict.kind];
  return (
    // While it is busy, a screen reader waits for the end and does not read out every new bound.
    <div
      className="score-card"
      role="status"
      aria-label="Best score"
      aria-busy={verdict?.kind === "searching" || verdict?.kind === "measuring"}
    >
      <div className="score-row">
        <p className="score-headline" data-stale={isStale || undefined}>
          <strong data-is-score={unit ? "" : undefined}>{headline}</strong> {unit}
        </p>{" "}
        <SenseWarnings />{" "}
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
      </div>{" "}
      <LikelyRow />
      {verdict?.kind === "measuring" && (
        <progress className="score-progress" aria-label="Legs worked out" value={derived.legs.share ?? 0} />
      )}
    </div>
  );
}

/** Takes the place of the score card during an exercise, at the same height. */
export function HiddenScoreCard(): ReactElement {
  return (
    <div className="score-card" role="status" aria-label="Best score">
      <div className="score-row">
        <p className="score-headline">
          <strong>The best route is hidden</strong>
        </p>{" "}
        <SenseWarnings />
      </div>{" "}
      <div className="score-row">
        <p className="score-detail">How close can your plan get?</p>{" "}
        <Button className="score-action" icon={Eye} onClick={() => setBestHidden(false)}>
          Show the best route
        </Button>
      </div>
      <div className="score-row" />
    </div>
  );
}
