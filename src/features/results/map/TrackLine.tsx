import { memo, type ReactElement } from "react";
import simplify from "simplify-js";
import type { TrackFix } from "../../../event/results";
import { pathThrough } from "../../../geo/plane";
import type { Project } from "../../map/view/DrawingPane";

/** Pixels: a fix a second is far more than the screen can show. */
const tolerance = 0.5;

export const TrackLine = memo(function TrackLine(props: {
  readonly track: readonly TrackFix[];
  readonly project: Project;
}): ReactElement {
  const line = pathThrough(simplify(props.track.map(props.project), tolerance));
  return (
    <g className="review-track" aria-hidden>
      <path className="course-casing" d={line} strokeWidth={5} />
      <path className="course-line" d={line} strokeWidth={2.5} />
    </g>
  );
});
