import type { Box } from "../../../geo/plane";
import { pointFlags, type Path } from "../vectorMap";

/** Takes a path down, as a canvas does. */
export interface Tracer {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

/** One bit for each side of the box beyond which a point lies. */
function sidesBeyond(box: Box, x: number, y: number): number {
  const across = x < box.x ? 1 : x > box.x + box.width ? 2 : 0;
  return across | (y < box.y ? 4 : y > box.y + box.height ? 8 : 0);
}

/** A stretch that stays beyond one side of `seen` becomes a straight line, which changes nothing inside. */
export function tracePaths(tracer: Tracer, paths: readonly Path[], seen?: Box): void {
  for (const { coordinates: at, flags, isClosed } of paths) {
    if (flags.length < 2) continue;
    tracer.moveTo(at[0], at[1]);
    let skippedBeyond = 0;
    for (let from = 0; from < at.length - 2;) {
      const to = from + (flags[from / 2 + 1] & pointFlags.handle ? 6 : 2);
      let beyond = seen ? 15 : 0;
      for (let each = from; seen && beyond && each <= to; each += 2) {
        beyond &= sidesBeyond(seen, at[each], at[each + 1]);
      }
      if (skippedBeyond && !(skippedBeyond & beyond)) tracer.lineTo(at[from], at[from + 1]);
      skippedBeyond = skippedBeyond & beyond || beyond;
      if (!beyond && to === from + 2) tracer.lineTo(at[to], at[to + 1]);
      else if (!beyond)
        tracer.bezierCurveTo(at[from + 2], at[from + 3], at[from + 4], at[from + 5], at[to], at[to + 1]);
      from = to;
    }
    if (skippedBeyond) tracer.lineTo(at[at.length - 2], at[at.length - 1]);
    if (isClosed) tracer.closePath();
  }
}
