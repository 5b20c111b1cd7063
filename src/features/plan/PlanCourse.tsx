import { useMemo, type ReactElement, type SVGProps } from "react";
import { toggleStop } from "../../insight/plan/planEdits";
import { windowsInWords } from "../../insight/plan/planInWords";
import { useLegs } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { useSelectionStore } from "../../session/selectionStore";
import { showTab, useTimeStyle, useViewStore } from "../../session/viewStore";
import { CourseDrawing } from "../map/course/CourseDrawing";
import { RouteLines } from "../map/course/RouteLines";
import { usePlacePicking } from "../map/course/usePlacePicking";
import type { Project } from "../map/view/DrawingPane";
import { useAnswer } from "./planAdviceStore";
import { changePlan, usePlan, useScoredPlan } from "./planStore";
import "./PlanCourse.css";

/** The course with my plan on it, and my best route dotted beneath. A control can be picked, but not changed. */
export function PlanCourse({ project }: { readonly project: Project }): ReactElement {
  const event = useEvent();
  const { stops, mustTake, avoid, midRace } = usePlan();
  const scored = useScoredPlan();
  const { ways } = useLegs();
  const timeStyle = useTimeStyle();
  const windows = useMemo(
    () => windowsInWords(event, midRace?.punched ?? [], timeStyle),
    [event, midRace, timeStyle],
  );
  const selected = useSelectionStore((state) => state.codes);
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const best = useAnswer("best")?.wayOn;
  const bestCodes = best && !isBestHidden ? best.route.visits.map((visit) => visit.code) : [];
  const pickable = event.controls
    .filter(({ code, position }) => position && !midRace?.punched.includes(code))
    .map(({ code }) => code);
  const { tabStop, handlers } = usePlacePicking(event, pickable, (code) => {
    changePlan((plan) => toggleStop(plan, code));
    if (useViewStore.getState().tab !== "plan") showTab("plan");
  });

  function attributesOf(code: string): SVGProps<SVGGElement> {
    if (midRace?.punched.includes(code)) return { className: "course-place plan-punched" };
    if (!pickable.includes(code)) return {};
    return {
      className: avoid.includes(code) ? "course-place plan-avoided" : "course-place",
      role: "button",
      tabIndex: code === tabStop ? 0 : -1,
      "aria-pressed": stops.includes(code),
    };
  }

  return (
    <div className="plan-course" role="group" aria-label="Course" {...handlers}>
      <CourseDrawing
        event={event}
        project={project}
        timeStyle={timeStyle}
        remarks={windows}
        ways={ways}
        visits={scored?.route.visits ?? []}
        highlighted={new Set([...mustTake, ...selected])}
        placeAttributes={attributesOf}
        beneath={(symbols) => <RouteLines className="plan-best-line" codes={bestCodes} symbols={symbols} />}
      />
    </div>
  );
}
