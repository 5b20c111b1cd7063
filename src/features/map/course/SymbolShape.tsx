import { memo, type ReactElement } from "react";
import { stepFrom } from "../../../geo/plane";
import type { Stop } from "./describePlace";
import { boldnessAt, type Shape } from "./symbolsOf";

interface SymbolShapeProps {
  readonly shape: Shape;
  readonly radius: number;
  readonly isCompulsory?: boolean;
  /** Where the start triangle points, in radians. */
  readonly angle: number;
  readonly stop: Stop | undefined;
}

const smallestNumberedRadius = 8;

function circle(radius: number): string {
  return `M${-radius} 0a${radius} ${radius} 0 0 0 ${2 * radius} 0a${radius} ${radius} 0 0 0 ${-2 * radius} 0Z`;
}

function triangle(radius: number, angle: number): string {
  const corners = [0, 1, 2].map((third) =>
    stepFrom({ x: 0, y: 0 }, angle + (third * 2 * Math.PI) / 3, radius),
  );
  return `M${corners.map(({ x, y }) => `${x} ${y}`).join("L")}Z`;
}

function outlineOf({ shape, radius, angle }: SymbolShapeProps): string {
  switch (shape) {
    case "control":
      return circle(radius);
    case "start":
      return triangle(radius, angle);
    case "finish":
      return circle(radius) + circle((radius * 2) / 3);
    case "start-and-finish":
      return circle(radius) + circle(radius * 0.77) + triangle(radius * 0.72, angle);
  }
}

/** A place's overprint around the origin. A punched control holds its number in the route. */
export const SymbolShape = memo(function SymbolShape(props: SymbolShapeProps): ReactElement {
  const { shape, radius } = props;
  const stop = shape === "control" ? props.stop : undefined;
  const boldness = props.isCompulsory ? boldnessAt(radius) : 0;
  const outline = outlineOf({ ...props, radius: radius + boldness / 2 });
  const width = Math.min(2.4, 1 + radius / (shape === "control" ? 9 : 20));
  const order = stop?.order;
  // A large circle keeps a ring of the map in sight around the number.
  const punchRadius = Math.min(radius - width / 2 - 0.5, 6 + radius * 0.27);
  const isNumbered = order !== undefined && radius >= smallestNumberedRadius;
  return (
    <>
      <path className="course-casing" d={outline} strokeWidth={width + boldness + 2} />
      {stop && (
        <g className="course-stop" data-waits={stop.wait > 0 || undefined}>
          {order === undefined && <circle className="course-pass" r={radius / 2} />}
          {order !== undefined && <circle className="course-punch" r={punchRadius} />}
          {isNumbered && (
            <text className="course-order" dy="0.36em" fontSize={punchRadius * (order < 100 ? 1.2 : 0.95)}>
              {order}
            </text>
          )}
        </g>
      )}
      <path className="course-overprint" d={outline} strokeWidth={width + boldness} />
    </>
  );
});
