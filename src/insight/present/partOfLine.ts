import { angleBetween, lengthBetween, stepFrom, type Point } from "../../geo/plane";
import { segmentsOf } from "../../geo/routeLines";

/** The first `share` of a line by length, from 0 to 1. Its last point is where the runner is. */
export function partOfLine(line: readonly Point[], share: number): readonly Point[] {
  const segments = segmentsOf(line);
  let left = share * segments.reduce((sum, [from, to]) => sum + lengthBetween(from, to), 0);
  for (const [index, [from, to]] of segments.entries()) {
    const length = lengthBetween(from, to);
    if (left < length) return [...line.slice(0, index + 1), stepFrom(from, angleBetween(from, to), left)];
    left -= length;
  }
  return line;
}
