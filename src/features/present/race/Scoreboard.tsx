import type { ReactElement } from "react";
import type { TimeOEvent } from "../../../event/event";
import { goalsOf } from "../../../insight/present/goals";
import { describeRunner, runnerAt } from "../../../insight/present/runnerAt";
import { sumInWords } from "../../../report/routeWords";
import { signed } from "../../../report/words";
import type { ScoredRoute } from "../../../rules/solution";
import { useTimeStyle } from "../../../session/viewStore";
import { usePlayer } from "../playerStore";
import { Goals } from "./Goals";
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
        const sum = sumInWords(rules, { ...moment, finishTime: Math.min(second, route.finishTime) });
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
              {sum && (
                <span className={moment.penalty > 0 ? "race-sum race-penalty" : "race-sum"}>{sum}</span>
              )}
            </p>
            <p className="race-doing">{describeRunner(route, moment, style)}</p>
            <Goals goals={goalsOf(event, moment.punched)} />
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
