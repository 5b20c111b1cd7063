import type { Place, TimeOEvent } from "../../../event/event";
import { codesOf, placesOf } from "../../../event/places";
import { typicalSpacing, type Circle, type Point } from "../../../geo/plane";
import { routeLines, type RouteLine } from "../../../geo/routeLines";
import { legPath, type GroundWays } from "../../../legs/groundWays";
import type { Project } from "../view/DrawingPane";

export type Shape = "control" | "start" | "finish" | "start-and-finish";

export interface PlaceSymbol extends Circle {
  readonly shape: Shape;
  readonly isCompulsory?: boolean;
}

/** The symbols of the places that have a position, and the sizes that suit how crowded they are. */
export interface Symbols {
  readonly byCode: ReadonlyMap<string, PlaceSymbol>;
  /** Pixels from a place to its nearest neighbour, typically. */
  readonly spacing: number;
  readonly controlRadius: number;
  readonly fontSize: number;
  /** The corners of the way between two places, by their codes. */
  readonly bendsOf: (from: string, to: string) => readonly Point[];
}

/** In control radii, as on a printed map: circle 5 mm, finish 6 mm, triangle with sides of 6 mm. */
const reaches: Record<Shape, number> = { control: 1, finish: 1.2, start: 1.39, "start-and-finish": 1.55 };

const between = (least: number, value: number, most: number): number =>
  Math.max(least, Math.min(most, value));

function shapeOf(event: TimeOEvent, place: Place): Shape {
  if (place === event.start) return event.finish ? "start" : "start-and-finish";
  return place === event.finish ? "finish" : "control";
}

export function symbolsOf(event: TimeOEvent, ways: GroundWays, project: Project): Symbols {
  const placed = placesOf(event).flatMap((place) =>
    place.position ? { place, point: project(place.position) } : [],
  );
  const spacing = typicalSpacing(placed.map(({ point }) => point));
  const controlRadius = between(3, Math.round(Math.min(spacing * 0.27, 5 + spacing / 10)), 15);
  const compulsory = new Set(codesOf(event.controls.filter((control) => control.compulsory)));
  const byCode = new Map<string, PlaceSymbol>();
  for (const { place, point } of placed) {
    const shape = shapeOf(event, place);
    // The start and the finish must be easy to find in the densest course.
    const radius = shape === "control" ? controlRadius : Math.max(controlRadius, 8) * reaches[shape];
    byCode.set(place.code, {
      x: point.x,
      y: point.y,
      radius,
      shape,
      isCompulsory: compulsory.has(place.code),
    });
  }

  const bendsOf = (from: string, to: string): Point[] =>
    legPath(event, ways, from, to).slice(1, -1).map(project);
  return { byCode, spacing, controlRadius, fontSize: between(10, controlRadius + 1, 14), bendsOf };
}

/** Pixels by which the circle of a compulsory control is thicker. As on paper, it grows outwards. */
export const boldnessAt = (radius: number): number => Math.min(4, 1.5 + radius / 5);

export function lineWidthOf({ controlRadius }: Symbols): number {
  return 1.2 + controlRadius / 9;
}

/** The lines through the places with these codes. A leg with an end that is not on the map is left out. */
export function linesOf(codes: readonly string[], symbols: Symbols): RouteLine[] {
  const legs = codes.slice(1).flatMap((code, index) => {
    const [from, to] = [symbols.byCode.get(codes[index]), symbols.byCode.get(code)];
    return from && to ? { from, to, bends: symbols.bendsOf(codes[index], code) } : [];
  });
  return routeLines(legs, { gap: 1 + symbols.controlRadius / 2.5, lane: lineWidthOf(symbols) * 3 });
}
