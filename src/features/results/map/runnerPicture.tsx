import { positionKindOf } from "../../../event/places";
import type { RankedRunner } from "../../../insight/review/review";
import type { ReviewAnswer } from "../../../session/derived/derivedStore";
import { RouteLines } from "../../map/course/RouteLines";
import type { Project } from "../../map/view/DrawingPane";
import { bestOf } from "../bestOf";
import type { ReviewPicture } from "./reviewPicture";
import { TrackLine } from "./TrackLine";

/** A runner's route over the best one at their pace. Undefined for one who has totals only. */
export function runnerPicture(
  { event, review }: ReviewAnswer,
  ranked: RankedRunner,
  project: Project,
): ReviewPicture | undefined {
  const { run, result } = ranked;
  if (!run) return undefined;
  const best = bestOf(review, ranked);
  const bestCodes = typeof best === "string" ? undefined : best.visits.map(({ code }) => code);
  // Degrees have no place on a plain grid.
  const track = positionKindOf(event) === "latLng" ? result.track : undefined;
  return {
    visits: run.visits,
    hasTrack: track && true,
    beneath: (symbols) => (
      <>
        {bestCodes && <RouteLines className="review-best" codes={bestCodes} symbols={symbols} />}
        {track && <TrackLine track={track} project={project} />}
      </>
    ),
    keyItems: (
      <>
        <li>
          <span className="review-key-line" data-runner />
          <span className="review-key-name">{result.name}</span>
          {track && "by GPS"}
        </li>
        {bestCodes && (
          <li>
            <span className="review-key-line" /> Best at their pace
          </li>
        )}
      </>
    ),
  };
}
