import type { ReactElement } from "react";
import { pathThrough, stepFrom, type Point } from "../../../geo/plane";
import type { Heading } from "../../../geo/routeLines";
import { linesOf, lineWidthOf, type Symbols } from "./symbolsOf";

function arrowHead(at: Heading, size: number): string {
  const corner = (turn: number, reach: number): Point => stepFrom(at, at.angle + turn, reach * size);
  return `${pathThrough([corner(0, 1), corner(2.3, 1), corner(Math.PI, 0.3), corner(-2.3, 1)])}Z`;
}

interface RouteLinesProps {
  /** The places that the route passes, in order. */
  readonly codes: readonly string[];
  readonly symbols: Symbols;
  readonly width?: number;
  /** Sets `color`, and whatever else marks this route out from others. */
  readonly className: string;
}

/** Lines with arrows on a light casing. */
export function RouteLines(props: RouteLinesProps): ReactElement {
  const { codes, symbols, width = lineWidthOf(symbols), className } = props;
  const lines = linesOf(codes, symbols);
  const arrowSize = width * 2.5;
  const strokes = lines.map((line) => pathThrough(line.points)).join("");
  const arrows = lines
    .filter((line) => line.length > arrowSize * 2.5)
    .map((line) => arrowHead(line.arrow, arrowSize))
    .join("");
  return (
    <g className={className} aria-hidden>
      <path className="course-casing" d={strokes} strokeWidth={width + 3} />
      <path className="course-casing" d={arrows} strokeWidth={3} />
      <path className="course-line" d={strokes} strokeWidth={width} />
      <path className="course-arrows" d={arrows} />
    </g>
  );
}
