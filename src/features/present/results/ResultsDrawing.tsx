import { useMemo, type ReactElement } from "react";
import { pathThrough } from "../../../geo/plane";
import { spreadApart } from "../../../insight/present/badges";
import type { Starter } from "../../../insight/present/starters";
import { runBetween, timedLineOf } from "../../../insight/present/timedLine";
import { usePlayer } from "../playerStore";
import { RacedCourse } from "../race/RacedCourse";
import type { Scene } from "../stage/StageMap";
import { Badge, badgeRadius } from "./Badge";

/** Of the time limit: a leg or two. Nine whole routes in bold would hide the map. */
const tailShare = 1 / 15;
const badgeSpacing = 2 * badgeRadius + 2;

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
  const runners = lines.map(({ starter, line }) => {
    const tail = runBetween(line, time - tailShare * scene.event.rules.timeLimit, time);
    const trail = pathThrough(runBetween(line, 0, time));
    return { starter, lane: starter.lane, trail, tail: pathThrough(tail), at: tail[tail.length - 1] };
  });
  const badges = spreadApart(
    runners.map(({ at }) => at),
    badgeSpacing,
  );

  return (
    <div className="race-drawing replay-drawing">
      <svg className="replay-lines">
        {runners.map(({ lane, trail }) => (
          <path key={lane} className="replay-trail" data-lane={lane} d={trail} />
        ))}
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
          <path key={lane} className="replay-leader" d={pathThrough([at, badges[index]])} />
        ))}
        {runners.map(({ lane, starter }, index) => (
          <g
            key={lane}
            className="replay-runner"
            transform={`translate(${badges[index].x} ${badges[index].y})`}
          >
            <Badge starter={starter} />
          </g>
        ))}
      </svg>
    </div>
  );
}
