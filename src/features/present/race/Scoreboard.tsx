import type { ReactElement } from "react";
import type { TimeOEvent } from "../../../event/event";
import type { Circle } from "../../../geo/plane";
import { countOpen, describeRunner, runnerAt, type WindowMoment } from "../../../insight/present/runnerAt";
import { signed } from "../../../report/words";
import type { ScoredRoute } from "../../../rules/solution";
import { hasWindow } from "../../../rules/windows";
import { useTimeStyle } from "../../../session/viewStore";
import { usePlayer } from "../playerStore";

const windowNames: [WindowMoment["state"], string][] = [
  ["not-yet-open", "Opens later"],
  ["open", "Open"],
  ["closed", "Closed"],
];

function WindowKey(): ReactElement {
  return (
    <ul className="present-key">
      {windowNames.map(([state, name]) => (
        <li key={state}>
          <svg viewBox="-18 -18 36 36" aria-hidden>
            <WindowMark x={0} y={0} radius={10} state={state} left={0.7} />
            <circle className="course-overprint" r={10} strokeWidth={1.5} />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}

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
  const hasWindows = controls.some(hasWindow);
  return (
    <>
      <div>
        <p
          className="race-clock"
          role="timer"
          aria-label="Race clock"
          data-late={second > rules.timeLimit || undefined}
        >
          {style.format(second)}
        </p>
        <p className="muted">
          {second > rules.timeLimit ? "Past the limit of" : "Limit"} {style.format(rules.timeLimit)}
        </p>
      </div>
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
      {hasWindows && (
        <div className="present-foot">
          <p>
            {countOpen(controls, second)} of {controls.length} controls open
          </p>
          <WindowKey />
        </div>
      )}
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

/** A ring that runs down while a control is open, dashed before it opens, and a cross once it has closed. */
export function WindowMark({ x, y, radius, state, left = 1 }: Circle & WindowMoment): ReactElement {
  const arm = radius * 0.55;
  return (
    <g className="window-mark" data-window={state} transform={`translate(${x} ${y})`}>
      {state === "not-yet-open" && <circle r={radius * 0.6} pathLength={16} strokeDasharray="1 1" />}
      {state === "closed" && <path d={`M${-arm} ${-arm}L${arm} ${arm}M${arm} ${-arm}L${-arm} ${arm}`} />}
      {state === "open" && (
        <>
          <circle className="window-glow" r={radius} />
          <circle r={radius + 3.5} pathLength={1} strokeDasharray={`${left} 1`} transform="rotate(-90)" />
        </>
      )}
    </g>
  );
}
