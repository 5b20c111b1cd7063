import type { ReactElement } from "react";
import { courseNamed, leftOutOf } from "../../event/courses";
import { useEventStore, useWholeEvent } from "../../session/eventStore";
import type { Symbols } from "../map/course/symbolsOf";
import { useMapStore } from "../map/mapStore";
import type { Project } from "../map/view/DrawingPane";
import { chooseControls } from "./courseActions";
import "./LeftOutControls.css";

interface LeftOutProps {
  readonly project: Project;
  readonly symbols: Symbols;
}

/** The controls that the open course leaves out, drawn faintly. The keyboard has the list of the course's controls. */
export function LeftOutControls({ project, symbols }: LeftOutProps): ReactElement[] {
  const whole = useWholeEvent();
  const course = useEventStore((state) => state.course);
  // The other tools need the ground beneath.
  const isClickable = useMapStore(({ tool }) => tool === "select" || tool === "control");
  const leftOut = leftOutOf(courseNamed(whole, course));
  const radius = symbols.controlRadius;
  return whole.controls.flatMap(({ code, position }) => {
    if (!position || !leftOut.has(code)) return [];
    const { x, y } = project(position);
    return (
      <g
        key={code}
        className="off-course"
        transform={`translate(${x} ${y})`}
        data-clickable={isClickable || undefined}
        aria-hidden
        onClick={() => chooseControls([code], true)}
      >
        <title>{`Control ${code} is not on this course. Click to put it back.`}</title>
        <circle className="course-target" r={radius + 2} />
        <circle className="course-casing" r={radius} strokeWidth={3} />
        <circle className="course-overprint" r={radius} />
        <text className="course-label" x={radius + 3} dy="0.36em" fontSize={symbols.fontSize - 1}>
          <tspan>{code}</tspan>
        </text>
      </g>
    );
  });
}
