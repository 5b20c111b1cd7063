import { ListOrdered, Users } from "lucide-react";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import type { EventResults } from "../../../event/results";
import { firstLineUp, pacersOf, type LineUp } from "../../../insight/present/lineUp";
import { momentsOf } from "../../../insight/present/runnerAt";
import { bestStarter, startersOf } from "../../../insight/present/starters";
import type { RankedRunner, Review } from "../../../insight/review/review";
import { useLegs, type Derived } from "../../../session/derived/derivedStore";
import { useReview, type ReviewAnswer } from "../../../session/derived/reviewing";
import { useTimeStyle, useViewStore } from "../../../session/viewStore";
import { Button } from "../../../ui/kit/Button";
import { EmptyState } from "../../../ui/kit/EmptyState";
import { NobodyOnCourse, WithoutCourseHint } from "../../results/classes/CourseRunners";
import { useResultsStore, useRunners } from "../../results/resultsStore";
import { ShowBestButton } from "../NothingToShow";
import { RaceClock } from "../race/RaceClock";
import { OpenControls } from "../race/windowMarks";
import { StageMap, type Scene } from "../stage/StageMap";
import { Transport } from "../Transport";
import { ChooseRunners } from "./ChooseRunners";
import { useReplayStore } from "./replayStore";
import { ResultsDrawing } from "./ResultsDrawing";
import { Standings } from "./Standings";
import "./ResultsView.css";

type Progress = Omit<Derived<unknown>, "value">;

function useLineUp(ranking: readonly RankedRunner[]): [LineUp, (lineUp: LineUp) => void] {
  const runners = useRunners();
  const open = useResultsStore((state) => state.runner);
  const chosen = useReplayStore((state) =>
    state.chosen?.among === runners ? state.chosen.lineUp : undefined,
  );
  const first = useMemo(() => firstLineUp(ranking, open), [ranking, open]);
  return [chosen ?? first, (lineUp) => useReplayStore.setState({ chosen: { among: runners, lineUp } })];
}

function whyNoBest(
  { splits }: Review,
  { status, failure }: Progress,
  pacer: RankedRunner | undefined,
  best: null | undefined,
): string {
  if (best === null) return `No route is legal at the pace of ${pacer?.result.name}.`;
  if (splits && !pacer) return "No best route: too few splits to tell the pace of these runners.";
  if (status === "failed") return `The best route could not be found. ${failure ?? ""}`;
  if (status !== "done") return "The best route joins once it is found.";
  return "No best route was found. The Results tab says more.";
}

function Replay({
  event,
  review,
  results,
  progress,
}: ReviewAnswer & { results: EventResults; progress: Progress }): ReactElement {
  const { ranking, splits } = review;
  const ownLegs = useLegs();
  const legs = splits?.legs ?? ownLegs;
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const [lineUp, setLineUp] = useLineUp(ranking);
  const [isChoosing, setChoosing] = useState(false);

  const pacers = splits && !isBestHidden ? pacersOf(lineUp, ranking, splits.factors) : [];
  const pacer = pacers.find(({ runner }) => runner === lineUp.pacer) ?? pacers.at(0);
  const factor = pacer && splits?.factors[pacer.runner];
  const best = factor === undefined ? undefined : review.best.get(factor);
  const starters = useMemo(
    () => [
      ...(best && pacer ? [bestStarter(best, pacer.result.name)] : []),
      ...startersOf(lineUp, ranking, legs),
    ],
    [best, pacer, lineUp, ranking, legs],
  );
  const stops = useMemo(() => momentsOf(starters.map(({ route }) => route)), [starters]);
  const draw = useCallback(
    (scene: Scene) => <ResultsDrawing scene={scene} starters={starters} />,
    [starters],
  );
  const { format } = useTimeStyle();

  return (
    <>
      <StageMap event={event} ways={legs.ways}>
        {draw}
      </StageMap>
      {results.madeUp && <p className="replay-made-up">Made-up results</p>}
      <div className="present-side race-side replay-side" role="group" aria-label="Scoreboard" tabIndex={0}>
        <RaceClock rules={event.rules} />
        <Standings rules={event.rules} starters={starters} />
        {starters.length === 0 && <p className="muted race-hint">Nobody is chosen yet.</p>}
        {starters.length > 0 && !best && !isBestHidden && (
          <p className="muted race-hint">{whyNoBest(review, progress, pacer, best)}</p>
        )}
        <WithoutCourseHint />
        <Button icon={Users} onClick={() => setChoosing(true)}>
          Choose runners
        </Button>
        {isBestHidden && <ShowBestButton />}
        <OpenControls controls={event.controls} />
      </div>
      <Transport stops={stops} mayGlide label="Race time" describe={format} />
      {isChoosing && (
        <ChooseRunners
          {...{ ranking, lineUp, pacers, pacer }}
          onChange={setLineUp}
          onClose={() => setChoosing(false)}
        />
      )}
    </>
  );
}

/** Chosen runners from a mass start, against the best route at the pace of one of them. */
export function ResultsView(): ReactElement | null {
  const { value: answer, ...progress } = useReview();
  const results = answer?.event.results;
  if (!answer || !results) return null;
  if (answer.review.ranking.length === 0) return <NobodyOnCourse />;
  if (answer.review.ranking.some(({ run }) => run)) return <Replay {...answer} {...{ results, progress }} />;
  return (
    <EmptyState icon={ListOrdered} title="These results have totals only">
      A replay needs each runner's punches. Export the results with split times, and drop that file on the
      event.
    </EmptyState>
  );
}
