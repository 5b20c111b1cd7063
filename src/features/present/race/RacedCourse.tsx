import { memo, useMemo, type ReactElement } from "react";
import { windowAt } from "../../../insight/present/runnerAt";
import type { Visit } from "../../../rules/solution";
import { hasWindow } from "../../../rules/windows";
import { useTimeStyle } from "../../../session/viewStore";
import { CourseDrawing } from "../../map/course/CourseDrawing";
import { symbolsOf } from "../../map/course/symbolsOf";
import type { Scene } from "../stage/StageMap";
import { WindowMark } from "./windowMarks";

/** The course is costly to draw, so it gets the lists as text, which stays equal from frame to frame. */
const StillCourse = memo(function StillCourse(
  props: Scene & { readonly visits: readonly Visit[]; readonly punched: string; readonly idle: string },
): ReactElement {
  const { event, ways, project, visits } = props;
  const [punched, idle] = [props.punched, props.idle].map((codes) => new Set(JSON.parse(codes) as string[]));
  return (
    <CourseDrawing
      {...{ event, ways, project, visits }}
      timeStyle={useTimeStyle()}
      placeAttributes={(code) => ({
        className: "course-place",
        "data-punched": punched.has(code) || undefined,
        "data-idle": (idle.has(code) && !punched.has(code)) || undefined,
      })}
    />
  );
});

interface RacedCourseProps {
  readonly scene: Scene;
  readonly time: number;
  /** The route whose punches are numbered, and those of them that are made. */
  readonly visits?: readonly Visit[];
  readonly punched?: ReadonlySet<string>;
}

const noVisits: readonly Visit[] = [];

/** The course with its windows as they stand at one moment. */
export function RacedCourse({ scene, time, visits = noVisits, punched }: RacedCourseProps): ReactElement {
  const { event, ways, project } = scene;
  const symbols = useMemo(() => symbolsOf(event, ways, project), [event, ways, project]);
  const windows = event.controls
    .filter(hasWindow)
    .map((control) => ({ code: control.code, ...windowAt(control, time) }));
  return (
    <>
      <svg>
        {windows.map(({ code, ...moment }) => {
          const symbol = symbols.byCode.get(code);
          // A punched control holds its number.
          const worth = punched?.has(code) ? undefined : moment.worth;
          return symbol && <WindowMark key={code} {...symbol} {...moment} worth={worth} />;
        })}
      </svg>
      <StillCourse
        {...scene}
        visits={visits}
        punched={JSON.stringify([...(punched ?? [])])}
        idle={JSON.stringify(windows.filter(({ state }) => state !== "open").map(({ code }) => code))}
      />
    </>
  );
}
