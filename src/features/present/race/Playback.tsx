import { useMemo, type ReactElement, type ReactNode } from "react";
import type { TimeOEvent } from "../../../event/event";
import { momentsOf } from "../../../insight/present/runnerAt";
import type { GroundWays } from "../../../legs/groundWays";
import { useTimeStyle } from "../../../session/viewStore";
import { StageMap } from "../stage/StageMap";
import { Transport } from "../Transport";
import { RaceDrawing } from "./RaceDrawing";
import { Scoreboard, type Entrant } from "./Scoreboard";
import "./Playback.css";

interface PlaybackProps {
  readonly event: TimeOEvent;
  readonly ways: GroundWays;
  /** At least one. */
  readonly entrants: readonly Entrant[];
  /** Goes under the scores. */
  readonly children?: ReactNode;
}

export function Playback({ event, ways, entrants, children }: PlaybackProps): ReactElement {
  const stops = useMemo(() => momentsOf(entrants.map(({ route }) => route)), [entrants]);
  const { format } = useTimeStyle();
  return (
    <>
      <StageMap event={event} ways={ways}>
        {(scene) => <RaceDrawing scene={scene} entrants={entrants} />}
      </StageMap>
      <div className="present-side race-side" role="group" aria-label="Scoreboard" tabIndex={0}>
        <Scoreboard event={event} entrants={entrants} />
        {children}
      </div>
      <Transport stops={stops} mayGlide label="Race time" describe={format} />
    </>
  );
}
