import { useMemo, type ReactElement } from "react";
import { placesOf } from "../../../event/places";
import { useLegs } from "../../../session/derived/derivedStore";
import { useReview } from "../../../session/derived/reviewing";
import { useEvent } from "../../../session/eventStore";
import { useSelectionStore } from "../../../session/selectionStore";
import { useTimeStyle } from "../../../session/viewStore";
import { CourseDrawing } from "../../map/course/CourseDrawing";
import { RouteLines } from "../../map/course/RouteLines";
import { usePlacePicking } from "../../map/course/usePlacePicking";
import { MapKey } from "../../map/overlays/MapKey";
import type { Project } from "../../map/view/DrawingPane";
import { pickPlace } from "../picking";
import { useOpenRunner } from "../resultsStore";
import { MadeUpLabel } from "../ReviewStatus";
import { fieldPicture } from "./fieldPicture";
import { noVisits } from "./reviewPicture";
import { runnerPicture } from "./runnerPicture";
import "./ReviewCourse.css";

/** The course with one runner's route on it, or else where the whole field went. Nothing can be changed here. */
export function ReviewCourse({ project }: { readonly project: Project }): ReactElement {
  const event = useEvent();
  const review = useReview().value?.review;
  const open = useOpenRunner();
  const { ways } = useLegs();
  const timeStyle = useTimeStyle();
  const { codes, leg } = useSelectionStore();
  const pickable = placesOf(event).flatMap(({ code, position }) => (position ? code : []));
  const { tabStop, handlers } = usePlacePicking(event, pickable, pickPlace);

  // Apart, so that the field's picture is not made anew with each best route that is found.
  const [ranking, controls, legRuns] = [review?.ranking, review?.controls, review?.splits?.legRuns];
  const field = useMemo(
    () => ranking && controls && fieldPicture(ranking, controls, legRuns),
    [ranking, controls, legRuns],
  );
  const picture = review && open ? runnerPicture({ event, review }, open, project) : field;
  const legCodes = leg ? [leg.from, leg.to] : [];

  return (
    <div
      className="review-course"
      data-track={picture?.hasTrack}
      role="group"
      aria-label="Course"
      {...handlers}
    >
      <CourseDrawing
        event={event}
        project={project}
        timeStyle={timeStyle}
        ways={review?.splits?.legs.ways ?? ways}
        visits={picture?.visits ?? noVisits}
        remarks={picture?.remarks}
        inside={picture?.inside}
        highlighted={new Set([...codes, ...legCodes])}
        placeAttributes={(code) => ({
          role: "button",
          tabIndex: code === tabStop ? 0 : -1,
          "aria-pressed": codes.includes(code),
        })}
        beneath={(symbols) => (
          <>
            {picture?.beneath(symbols)}
            {open && <RouteLines className="map-leg" codes={legCodes} symbols={symbols} />}
          </>
        )}
      />
      {picture && (
        <MapKey>
          {event.results?.madeUp && (
            <li>
              <MadeUpLabel />
            </li>
          )}
          {picture.keyItems}
        </MapKey>
      )}
    </div>
  );
}
