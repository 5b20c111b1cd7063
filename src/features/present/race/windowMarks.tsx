import type { ReactElement } from "react";
import type { Control } from "../../../event/event";
import type { Circle } from "../../../geo/plane";
import { countOpen, type WindowMoment } from "../../../insight/present/runnerAt";
import { hasWindow } from "../../../rules/windows";
import { usePlayer } from "../playerStore";

/** A ring that runs down while a control is open, dashed before it opens, and a cross once it has closed. A value that changes stands inside. */
export function WindowMark({ x, y, radius, state, left = 1, worth }: Circle & WindowMoment): ReactElement {
  const arm = radius * 0.55;
  return (
    <g className="window-mark" data-window={state} transform={`translate(${x} ${y})`}>
      {state === "not-yet-open" && <circle r={radius * 0.6} pathLength={16} strokeDasharray="1 1" />}
      {state === "closed" && <path d={`M${-arm} ${-arm}L${arm} ${arm}M${arm} ${-arm}L${-arm} ${arm}`} />}
      {state === "open" && (
        <>
          <circle className="window-glow" r={radius} />
          <circle r={radius + 3.5} pathLength={1} strokeDasharray={`${left} 1`} transform="rotate(-90)" />
          {worth !== undefined && (
            <text
              className="window-worth"
              dy="0.36em"
              fontSize={radius * Math.min(1.1, 2.6 / String(worth).length)}
            >
              {worth}
            </text>
          )}
        </>
      )}
    </g>
  );
}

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

/** How many controls are open at the player's moment, with a key to the marks. Nothing without windows. */
export function OpenControls({ controls }: { controls: readonly Control[] }): ReactElement | null {
  const count = usePlayer((state) => countOpen(controls, state.position));
  if (!controls.some(hasWindow)) return null;
  return (
    <div className="present-foot">
      <p>
        {count} of {controls.length} controls open
      </p>
      <WindowKey />
    </div>
  );
}
