import type { ReactElement } from "react";
import type { TraceStep } from "../../../insight/present/traceSearch";
import type { Visit } from "../../../rules/solution";
import { useTimeStyle } from "../../../session/viewStore";
import { CourseDrawing } from "../../map/course/CourseDrawing";
import { RouteLines } from "../../map/course/RouteLines";
import { linesOf } from "../../map/course/symbolsOf";
import type { Scene } from "../stage/StageMap";

const noVisits: readonly Visit[] = [];

/** The route so far over the best so far, with the leg that is cut or undone. */
export function StepDrawing({ scene, step }: { scene: Scene; step: TraceStep }): ReactElement {
  const { kind, way, order, inReach, best } = step;
  const here = way[way.length - 1];
  const isDropped = kind === "cut-on-the-way" || kind === "step-back";
  const isDeadEnd = kind === "cut-bound" || kind === "cut-seen-before";
  const isIdle = (code: string): boolean =>
    scene.event.controls.some((control) => control.code === code) && ![...order, ...inReach].includes(code);
  return (
    <CourseDrawing
      {...scene}
      timeStyle={useTimeStyle()}
      visits={noVisits}
      highlighted={new Set(kind === "cut-on-the-way" ? [here, step.onTheWay] : [here])}
      placeAttributes={(code) => ({
        className: "course-place",
        "data-idle": isIdle(code) || undefined,
        "data-chosen": order.includes(code) || undefined,
      })}
      beneath={(symbols) => (
        <>
          {best && (
            <RouteLines
              className={kind === "done" ? "search-proven" : "search-best"}
              lines={linesOf(best.way, symbols)}
              width={kind === "done" ? 4 : 6}
            />
          )}
          <RouteLines
            className={isDeadEnd ? "search-cut" : "course-route"}
            lines={linesOf(way, symbols)}
            width={3.5}
          />
          {isDropped && (
            <RouteLines
              className={kind === "step-back" ? "search-undone" : "search-cut"}
              lines={linesOf([here, step.control], symbols)}
              width={3.5}
            />
          )}
        </>
      )}
    />
  );
}
