import type { Metres, Position } from "../../event/event";
import { InputError } from "../../event/InputError";
import { distance } from "../distance";
import { flattenAround } from "../flatten";
import { middleOf } from "./corners";

/** A point of a drawing whose y runs upwards, and where it lies on the ground. */
export interface Match {
  readonly from: Metres;
  readonly to: Position;
}

export interface Fit {
  readonly place: (point: Metres) => Position;
  /** Ground metres in a unit of the drawing. */
  readonly scale: number;
  /** Metres by which the worst match is missed. */
  readonly misfit: number;
}

/** East from x and y, then north from x and y. */
type Turn = readonly [number, number, number, number];
type Offsets = readonly { readonly from: Metres; readonly to: Metres }[];

/** Points nearer to a line than this share of their spread say nothing of the stretch across it. */
const leastBreadth = 0.05;

const sumOf = (offsets: Offsets, term: (from: Metres, to: Metres) => number): number =>
  offsets.reduce((sum, { from, to }) => sum + term(from, to), 0);

function turnAndScale(offsets: Offsets): Turn {
  const spread = sumOf(offsets, ({ x, y }) => x * x + y * y);
  const along = sumOf(offsets, (from, to) => from.x * to.x + from.y * to.y) / spread;
  const across = sumOf(offsets, (from, to) => from.x * to.y - from.y * to.x) / spread;
  return [along, -across, across, along];
}

function stretch(offsets: Offsets): Turn {
  const xx = sumOf(offsets, ({ x }) => x * x);
  const xy = sumOf(offsets, ({ x, y }) => x * y);
  const yy = sumOf(offsets, ({ y }) => y * y);
  const area = xx * yy - xy * xy;
  if (Math.sqrt(Math.max(0, area)) < leastBreadth * (xx + yy)) {
    throw new InputError("The three points lie nearly in a line. Move one to the side.");
  }
  const row = (axis: "x" | "y"): [number, number] => {
    const withX = sumOf(offsets, (from, to) => from.x * to[axis]);
    const withY = sumOf(offsets, (from, to) => from.y * to[axis]);
    return [(withX * yy - withY * xy) / area, (withY * xx - withX * xy) / area];
  };
  return [...row("x"), ...row("y")];
}

/** North up, at a known scale, through one match. */
export function fitAtScale({ from, to }: Match, scale: number): Fit {
  const flat = flattenAround(to);
  const place = ({ x, y }: Metres): Position =>
    flat.toPosition({ x: (x - from.x) * scale, y: (y - from.y) * scale });
  return { place, scale, misfit: 0 };
}

/** The least-squares fit to two or more matches. It keeps the drawing's shape unless it may stretch. */
export function fitPoints(matches: readonly Match[], mayStretch = false): Fit {
  for (const side of ["from", "to"] as const) {
    const isRepeated = matches.some((match, index) =>
      matches.slice(0, index).some((other) => distance(match[side], other[side]) < 0.5),
    );
    if (isRepeated) throw new InputError("Two of the points are in the same place. Choose points far apart.");
  }
  const drawing = flattenAround(middleOf(matches.map(({ from }) => from)));
  const ground = flattenAround(middleOf(matches.map(({ to }) => to)));
  const offsets = matches.map(({ from, to }) => ({ from: drawing.toMetres(from), to: ground.toMetres(to) }));
  const [eastX, eastY, northX, northY] =
    mayStretch && matches.length > 2 ? stretch(offsets) : turnAndScale(offsets);
  const area = eastX * northY - eastY * northX;
  if (!(area > 0)) throw new InputError("These points would mirror the map. Two of them may be swapped.");

  const place = (point: Metres): Position => {
    const { x, y } = drawing.toMetres(point);
    return ground.toPosition({ x: eastX * x + eastY * y, y: northX * x + northY * y });
  };
  const misfit = Math.max(...matches.map(({ from, to }) => distance(place(from), to)));
  return { place, scale: Math.sqrt(area), misfit };
}

/** Ground metres in a pixel of a map at 1:`scale`. */
export function metresPerPixel(scale: number, dotsPerInch: number): number {
  return (scale * 0.0254) / dotsPerInch;
}
