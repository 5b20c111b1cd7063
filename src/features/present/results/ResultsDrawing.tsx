import { memo, useMemo, type ReactElement } from "react";
import { pathThrough } from "../../../geo/plane";
import { spreadApart } from "../../../insight/present/badges";
import type { Starter } from "../../../insight/present/starters";
import { runBetween, timedLineOf, type TimedLine } from "../../../insight/present/timedLine";
import { usePlayer } from "../playerStore";
import { RacedCourse } from "../race/RacedCourse";
import type { Scene } from "../stage/StageMap";
import { Badge, badgeRadius } from "./Badge";

/** Of the time limit: a leg or two. Nine whole routes in bold would hide the map. */
const tailShare = 1 / 15;
const badgeSpacing = 2 * badgeRadius + 2;

/** The thin lines back to the start. They are long, so they are drawn anew only as often as the tails need. */
const Trails = memo(function Trails(props: {
  readonly lines: readonly { starter: Starter; line: TimedLine }[];
  readonly until: number;
}): ReactElement {
  return (
    <svg className="replay-lines">
      {props.lines.map(({ starter: { lane }, line }) => (
        <path
          key={lane}
          className="replay-trail"
          data-lane={lane}
          d={pathThrough(runBetween(line, 0, props.until))}
        />
      ))}
    </svg>
  );
});

/** The runners at the player's moment, each with a bold tail and a thin line back to the start. */
export function ResultsDrawing({
  scene,
  starters,
}: {
  scene: Scene;
  starters: readonly Starter[];
}): ReactElement {
  const time = usePlayer((state) => state.position);
  const lines = useMemo(
    () =>
      starters
        .map((starter) => ({ starter, line: timedLineOf(scene, starter.route.visits, starter.track) }))
        .filter(({ line }) => line.length > 0)
        // The best are drawn last, and so on top.
        .reverse(),
    [scene, starters],
  );
  const tailSeconds = Math.max(1, tailShare * scene.event.rules.timeLimit);
  const runners = lines.map(({ starter, line }) => {
    const tail = runBetween(line, time - tailSeconds, time);
    return { starter, lane: starter.lane, tail: pathThrough(tail), at: tail[tail.length - 1] };
  });
  const asides = spreadApart(
    runners.map(({ at }) => at),
    badgeSpacing,
  ).map(({ x, y }, index) => ({ x: x - runners[index].at.x, y: y - runners[index].at.y }));

  return (
    <div className="race-drawing replay-drawing">
      <Trails lines={lines} until={Math.floor(time / tailSeconds) * tailSeconds} />
      <svg className="replay-lines">
        {runners.map(({ lane, tail }) => (
          <g key={lane} data-lane={lane}>
            <path className="replay-tail-casing" d={tail} />
            <path className="replay-tail" d={tail} />
          </g>
        ))}
      </svg>
      <RacedCourse scene={scene} time={time} />
      <svg>
        {runners.map(({ lane, at }, index) => (
          <g key={lane} transform={`translate(${at.x} ${at.y})`}>
            <path
              className="replay-leader"
              d="M0 0L1 1"
              style={{ scale: `${asides[index].x} ${asides[index].y}` }}
            />
          </g>
        ))}
        {runners.map(({ lane, starter, at }, index) => (
          <g key={lane} transform={`translate(${at.x} ${at.y})`}>
            <g className="replay-runner" style={{ translate: `${asides[index].x}px ${asides[index].y}px` }}>
              <Badge starter={starter} />
            </g>
          </g>
        ))}
      </svg>
    </div>
  );
}
