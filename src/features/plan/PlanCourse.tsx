import { useEffect, useMemo, type KeyboardEvent, type ReactElement, type SVGProps } from "react";
import { useMap, useMapEvent } from "react-leaflet";
import { toggleStop } from "../../insight/plan/planEdits";
import { windowsInWords } from "../../insight/plan/planInWords";
import { useLegs } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { useSelectionStore } from "../../session/selectionStore";
import { showTab, useTimeStyle, useViewStore } from "../../session/viewStore";
import { CourseDrawing } from "../map/course/CourseDrawing";
import { RouteLines } from "../map/course/RouteLines";
import { usePlaceFocus } from "../map/course/usePlaceFocus";
import { placeCodeAt } from "../map/editing/usePlaceGestures";
import type { Project } from "../map/view/DrawingPane";
import { useAnswer } from "./planAdviceStore";
import { changePlan, usePlan, useScoredPlan } from "./planStore";
import "./PlanCourse.css";

const steps = new Map([
  ...["ArrowRight", "ArrowDown", "PageDown", "n"].map((key) => [key, 1] as const),
  ...["ArrowLeft", "ArrowUp", "PageUp", "p"].map((key) => [key, -1] as const),
]);

/** The course with my plan on it, and my best route dotted beneath. A control can be picked, but not changed. */
export function PlanCourse({ project }: { readonly project: Project }): ReactElement {
  const map = useMap();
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
  const { lastFocused, onFocus } = usePlaceFocus(event);
  const pickable = event.controls
    .filter(({ code, position }) => position && !midRace?.punched.includes(code))
    .map(({ code }) => code);
  const tabStop = pickable.find((code) => code === lastFocused) ?? pickable[0];

  function pick(target: EventTarget | null): void {
    const code = placeCodeAt(target);
    if (code === undefined || !pickable.includes(code)) return;
    changePlan((plan) => toggleStop(plan, code));
    if (useViewStore.getState().tab !== "plan") showTab("plan");
  }

  // Leaflet's click, unlike the browser's, does not come at the end of a pan that began on a control.
  useMapEvent("click", ({ originalEvent }) => pick(originalEvent.target));

  // Quick taps on two controls would be taken for a double tap.
  useEffect(() => {
    map.doubleClickZoom.disable();
    return () => void map.doubleClickZoom.enable();
  }, [map]);

  function onKeyDown(press: KeyboardEvent<HTMLDivElement>): void {
    if (press.ctrlKey || press.metaKey || press.altKey) return;
    const controls = [...press.currentTarget.querySelectorAll<SVGElement>("[role=button]")];
    const step = steps.get(press.key);
    if (step !== undefined) {
      const next = controls.findIndex((control) => control === press.target) + step;
      controls.at(next % controls.length)?.focus({ preventScroll: true });
    } else if (press.key === "Enter" || press.key === " ") pick(press.target);
    else return;
    press.preventDefault();
    press.stopPropagation();
  }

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
    <div className="plan-course" role="group" aria-label="Course" onKeyDown={onKeyDown} onFocus={onFocus}>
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
