import type { Point, Size } from "../../geo/plane";
import type { RunLegCells } from "../../report/reviewRows";
import { inks } from "../page/inks";
import type { Pen } from "../page/Pen";
import { Table, type Column } from "../page/Table";
import type { Lettering } from "../text/Lettering";

/** A runner's legs as one table in blocks side by side. */
export interface FittedLegs {
  readonly height: number;
  /** How many of the last legs found no room. */
  readonly leftOut: number;
  readonly draw: (pen: Pen, at: Point) => void;
}

const right = { align: "right" } as const;
const columns: readonly Column<RunLegCells>[] = [
  { title: "To", text: ({ to }) => to, style: { isBold: true, ink: inks.purple } },
  { title: "Time", text: ({ time }) => time, style: right },
  { title: "Split", text: ({ split }) => split, style: right },
  { title: "Norm", text: ({ norm }) => norm, style: { ...right, ink: inks.grey } },
  { title: "Lost", text: ({ lost }) => lost, style: { ...right, isBold: true } },
  { title: "Pts", text: ({ points }) => points, style: right },
];

/** The last is 5.7 points, about the least that an office printer keeps legible. */
const sizes = [2.8, 2.5, 2.2, 2];
const gap = 4;
/** Fewer rows than this are not worth a block of their own. */
const leastRows = 4;
/** More than a page holds at the smallest size, so that a runaway list is not even measured. */
const mostRows = 500;

function laidOut(
  lettering: Lettering,
  rows: readonly RunLegCells[],
  across: number,
  size: number,
): FittedLegs {
  const padding = { across: 0.35 * size, down: 0.12 * size };
  const tableAt = (width: number): Table<RunLegCells> =>
    new Table(lettering, { columns, rows }, { width, size, padding });
  const fitting = Math.floor((across + gap) / (tableAt(across).neededWidth + gap));
  const blocks = Math.max(1, Math.min(fitting, Math.max(2, Math.floor(rows.length / leastRows))));
  const width = (across + gap) / blocks - gap;
  const table = tableAt(width);
  const height = table.heightIn(blocks);
  function draw(pen: Pen, { x, y }: Point): void {
    for (let block = 0; !table.isDone; block++)
      table.drawPart(pen, { x: x + block * (width + gap), y }, height);
  }
  return { height, leftOut: 0, draw };
}

/** In the largest letters that keep to `wanted` height. Failing that, in the smallest, and as many as `room` holds. */
export function fitRunLegs(
  lettering: Lettering,
  all: readonly RunLegCells[],
  room: Size,
  wanted: number,
): FittedLegs {
  let count = Math.min(all.length, mostRows);
  const at = (size: number): FittedLegs => ({
    ...laidOut(lettering, all.slice(0, count), room.width, size),
    leftOut: all.length - count,
  });
  for (const size of sizes) {
    const fitted = at(size);
    if (fitted.height <= Math.min(wanted, room.height)) return fitted;
  }
  for (;;) {
    const fitted = at(Math.min(...sizes));
    if (fitted.height <= room.height || count === 0) return fitted;
    count = Math.max(0, Math.min(count - 1, Math.floor((count * room.height) / fitted.height)));
  }
}
