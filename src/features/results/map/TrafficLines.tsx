import type { ReactElement } from "react";
import { partOfLine, pathThrough } from "../../../geo/plane";
import { useSelectionStore } from "../../../session/selectionStore";
import { linesOf, lineWidthOf, type Symbols } from "../../map/course/symbolsOf";
import { isSameLeg } from "../picking";
import type { Traffic } from "./traffic";

/** The busiest leg, in widths of a route's line. */
const widest = 4.5;
const thinnestPixels = 0.75;

interface TrafficLinesProps {
  /** The busiest first. */
  readonly traffic: readonly Traffic[];
  readonly mostLines: number;
  readonly symbols: Symbols;
}

/** Each leg as wide as it was busy. Those of the selection stand out, and carry their counts. */
export function TrafficLines({ traffic, mostLines, symbols }: TrafficLinesProps): ReactElement {
  const { codes, leg } = useSelectionStore();
  const isPicked = ({ from, to }: Traffic): boolean =>
    codes.includes(from) ||
    codes.includes(to) ||
    isSameLeg({ from, to }, leg) ||
    isSameLeg({ from: to, to: from }, leg);
  const lines = traffic
    .filter((each, index) => index < mostLines || isPicked(each))
    .flatMap((each) => linesOf([each.from, each.to], symbols).map(({ points }) => ({ ...each, points })))
    .reverse();
  const widthOf = (runners: number): number =>
    Math.max(thinnestPixels, (widest * lineWidthOf(symbols) * runners) / traffic[0].runners);
  return (
    <g className="review-traffic" data-picking={codes.length > 0 || leg ? "" : undefined} aria-hidden>
      {lines.map((line, index) => (
        <path
          key={index}
          d={pathThrough(line.points)}
          strokeWidth={widthOf(line.runners)}
          data-picked={isPicked(line) || undefined}
        />
      ))}
      {lines.filter(isPicked).map(({ points, runners }, index) => {
        const middle = partOfLine(points, 0.5).at(-1);
        return (
          <text key={index} className="course-label" x={middle?.x} y={middle?.y} fontSize={symbols.fontSize}>
            {runners}
          </text>
        );
      })}
    </g>
  );
}
