import { useMemo, type ReactElement, type ReactNode } from "react";
import type { TimeOEvent } from "../../../event/event";
import { momentsOf } from "../../../insight/present/runnerAt";
import { useTimeStyle } from "../../../store/viewStore";
import { StageMap } from "../stage/StageMap";
import { Transport } from "../Transport";
import type { Entrant } from "./Entrant";
import { RaceDrawing } from "./RaceDrawing";
import "./Replay.css";
import { Scoreboard } from "./Scoreboard";

interface ReplayProps {
  readonly event: TimeOEvent;
  /** At least one. */
  readonly entrants: readonly Entrant[];
  /** Goes under the scores. */
  readonly children?: ReactNode;
}

export function Replay({ event, entrants, children }: ReplayProps): ReactElement {
  const stops = useMemo(() => momentsOf(entrants.map(({ route }) => route)), [entrants]);
  const { format } = useTimeStyle();
  return (
    <>
      <StageMap event={event}>{(scene) => <RaceDrawing scene={scene} entrants={entrants} />}</StageMap>
      <div className="present-side race-side" role="group" aria-label="Scoreboard" tabIndex={0}>
        <Scoreboard event={event} entrants={entrants} />
        {children}
      </div>
      <Transport stops={stops} mayGlide label="Race time" describe={format} />
    </>
  );
}
