import { memo, useMemo, type ReactElement } from "react";
import { partOfLine, pathThrough, type Point } from "../../../geo/plane";
import { runnerAt, windowAt } from "../../../insight/present/runnerAt";
import { legPath } from "../../../legs/groundWays";
import type { Visit } from "../../../rules/solution";
import { hasWindow } from "../../../rules/windows";
import { useTimeStyle } from "../../../session/viewStore";
import { CourseDrawing } from "../../map/course/CourseDrawing";
import { symbolsOf } from "../../map/course/symbolsOf";
import { usePlayer } from "../playerStore";
import type { Scene } from "../stage/StageMap";
import { WindowMark, type Entrant } from "./Scoreboard";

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

function legLines({ event, ways, project }: Scene, visits: readonly Visit[]): Point[][] {
  // The last visit has a leg of no length, for the runner to stand on.
  return visits.map(({ code }, index) =>
    legPath(event, ways, code, visits[index + 1]?.code ?? code).map(project),
  );
}

/** The race at the player's moment. The first entrant's punches are numbered. */
export function RaceDrawing({
  scene,
  entrants,
}: {
  scene: Scene;
  entrants: readonly Entrant[];
}): ReactElement {
  const { event, ways, project } = scene;
  const time = usePlayer((state) => state.position);
  const symbols = useMemo(() => symbolsOf(event, ways, project), [event, ways, project]);
  const legs = useMemo(() => entrants.map(({ route }) => legLines(scene, route.visits)), [scene, entrants]);

  const runners = entrants.map(({ kind, route }, index) => {
    const { reached, share, punched, doing } = runnerAt(event.rules, route, time);
    const current = partOfLine(legs[index][reached], share);
    const trail = [...legs[index].slice(0, reached), current].map(pathThrough).join("");
    return { kind, punched, doing, trail, at: current.at(-1) };
  });
  const windows = event.controls
    .filter(hasWindow)
    .map((control) => ({ code: control.code, ...windowAt(control, time) }));

  return (
    <div className="race-drawing" data-lead={entrants[0].kind}>
      <svg>
        {runners.map(({ kind, trail }) => (
          <g key={kind} className="race-trail" data-entrant={kind}>
            {kind === entrants[0].kind && <path className="course-casing" d={trail} strokeWidth={7} />}
            <path className="course-line" d={trail} />
          </g>
        ))}
        {windows.map(({ code, ...moment }) => {
          const symbol = symbols.byCode.get(code);
          return symbol && <WindowMark key={code} {...symbol} {...moment} />;
        })}
      </svg>
      <StillCourse
        {...scene}
        visits={entrants[0].route.visits}
        punched={JSON.stringify([...runners[0].punched])}
        idle={JSON.stringify(windows.filter(({ state }) => state !== "open").map(({ code }) => code))}
      />
      <svg>
        {runners.map(
          ({ kind, at, doing }) =>
            at && (
              <g
                key={kind}
                className="race-runner"
                data-entrant={kind}
                data-doing={doing}
                transform={`translate(${at.x} ${at.y})`}
              >
                <circle className="race-halo" r={17} />
                {kind === "best" ? <circle r={9} /> : <path d="M0-9L9 0L0 9L-9 0Z" />}
              </g>
            ),
        )}
      </svg>
    </div>
  );
}
