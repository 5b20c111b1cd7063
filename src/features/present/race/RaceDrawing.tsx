import { useMemo, type ReactElement } from "react";
import { partOfLine, pathThrough, type Point } from "../../../geo/plane";
import { runnerAt } from "../../../insight/present/runnerAt";
import { legPath } from "../../../legs/groundWays";
import type { Visit } from "../../../rules/solution";
import { usePlayer } from "../playerStore";
import type { Scene } from "../stage/StageMap";
import { RacedCourse } from "./RacedCourse";
import type { Entrant } from "./Scoreboard";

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
  const { event } = scene;
  const time = usePlayer((state) => state.position);
  const legs = useMemo(() => entrants.map(({ route }) => legLines(scene, route.visits)), [scene, entrants]);

  const runners = entrants.map(({ kind, route }, index) => {
    const { reached, share, punched, doing } = runnerAt(event.rules, route, time);
    const current = partOfLine(legs[index][reached], share);
    const trail = [...legs[index].slice(0, reached), current].map(pathThrough).join("");
    return { kind, punched, doing, trail, at: current.at(-1) };
  });

  return (
    <div className="race-drawing" data-lead={entrants[0].kind}>
      <svg>
        {runners.map(({ kind, trail }) => (
          <g key={kind} className="race-trail" data-entrant={kind}>
            {kind === entrants[0].kind && <path className="course-casing" d={trail} strokeWidth={7} />}
            <path className="course-line" d={trail} />
          </g>
        ))}
      </svg>
      <RacedCourse scene={scene} visits={entrants[0].route.visits} punched={runners[0].punched} time={time} />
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
