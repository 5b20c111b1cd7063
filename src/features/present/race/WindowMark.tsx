import type { ReactElement } from "react";
import type { Circle } from "../../../geo/plane";
import type { WindowMoment } from "../../../insight/present/windowAt";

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
