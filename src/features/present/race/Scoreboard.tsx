import type { ReactElement } from "react";
import type { TimeOEvent } from "../../../event/event";
import { describeRunner, runnerAt } from "../../../insight/present/runnerAt";
import { signed } from "../../../report/words";
import type { ScoredRoute } from "../../../rules/solution";
import { useTimeStyle } from "../../../session/viewStore";
import { usePlayer } from "../playerStore";
import { RaceClock } from "./RaceClock";
import { OpenControls } from "./windowMarks";

/** The race clock, and how each runner stands. */
export function Scoreboard({
  event,
  entrants,
}: {
  event: TimeOEvent;
  entrants: readonly Entrant[];
}): ReactElement {
  const { rules, controls } = event;
  const second = usePlayer((state) => Math.floor(state.position));
  const isPlaying = usePlayer((state) => state.isPlaying);
  const style = useTimeStyle();
  return (
    <>
      <RaceClock rules={rules} />
      {entrants.map(({ kind, name, route }) => {
        const moment = runnerAt(rules, route, second);
        return (
          <section
            key={kind}
            className="race-entrant"
            data-entrant={kind}
            aria-label={name}
            aria-live={isPlaying ? "off" : "polite"}
          >
            <h3>{name}</h3>
            <p>
              <strong className="present-figure">{signed(moment.score)}</strong>{" "}
              {moment.penalty > 0 && (
                <span className="race-penalty">
                  {moment.points} − {moment.penalty} late
                </span>
              )}
            </p>
            <p className="race-doing">{describeRunner(route, moment, style)}</p>
          </section>
        );
      })}
      <OpenControls controls={controls} />
    </>
  );
}

/** A runner in the replay. */
export interface Entrant {
  /** Sets the colour. */
  readonly kind: "best" | "plan";
  readonly name: string;
  readonly route: ScoredRoute;
}
