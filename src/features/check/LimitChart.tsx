import { useRef, type ReactElement } from "react";
import { formatDuration } from "../../event/times";
import { limitCurve, type CurvePoint } from "../../insight/findings/limitCurve";
import { signed } from "../../report/words";
import { useSize } from "../../ui/kit/browserHooks";
import type { CheckProps } from "./checkStore";

const height = 170;
const plot = { top: 22, bottom: height - 22, side: 26 };
/** Pixels that the label of a time needs. */
const labelWidth = 48;

const inWords = ({ timeLimit, score, isProven }: CurvePoint): string =>
  `${isProven ? "" : "at least "}${signed(score)} in ${formatDuration(timeLimit)}`;

export function LimitChart({ event, check }: CheckProps): ReactElement {
  const figure = useRef<HTMLElement>(null);
  const { width } = useSize(figure);
  const points = limitCurve(check).map((point) => ({
    ...point,
    x: plot.side + point.across * (width - 2 * plot.side),
    y: plot.bottom - point.up * (plot.bottom - plot.top),
  }));
  const present = points.findIndex(({ timeLimit }) => timeLimit === event.rules.timeLimit);
  const labelEvery = Math.ceil((points.length * labelWidth) / Math.max(width, 1));
  return (
    <figure ref={figure} className="check-chart">
      <figcaption>
        <strong>Best score against time limit</strong>
        <span className="small-print">
          At the event’s pace. The dotted line is all {check.totalPoints} points.
          {points.some(({ isProven }) => !isProven) && " A hollow dot is not proven."}
        </span>
      </figcaption>
      <svg
        width="100%"
        height={height}
        role="img"
        aria-label={`Best scores: ${points.map(inWords).join(", ")}`}
      >
        <path className="check-chart-axis" d={`M0 ${plot.bottom}H${width}`} />
        <path className="check-chart-axis" d={`M0 ${plot.top}H${width}`} strokeDasharray="3 4" />
        <polyline points={points.map(({ x, y }) => `${x},${y}`).join(" ")} />
        {points.map(({ timeLimit, score, isProven, x, y }, index) => (
          <g key={timeLimit} transform={`translate(${x} 0)`} data-present={index === present || undefined}>
            {index === present && <path d={`M0 ${y}V${plot.bottom}`} />}
            <circle cy={y} r={4} data-proven={isProven || undefined} />
            {(index - present) % labelEvery === 0 && (
              <>
                <text y={y - 9}>{signed(score)}</text>
                <text y={height - 5}>{formatDuration(timeLimit)}</text>
              </>
            )}
          </g>
        ))}
      </svg>
    </figure>
  );
}
