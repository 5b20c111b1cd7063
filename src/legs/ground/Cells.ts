import type { Point } from "../../geo/plane";

/** A square grid over some points, each cell with a list of numbers, to find what lies near a place or a line. */
export class Cells {
  readonly left: number;
  readonly bottom: number;
  readonly side: number;
  readonly columns: number;
  readonly rows: number;
  readonly lists: (number[] | undefined)[];

  constructor(points: readonly Point[], cellCount: number, leastSide = 0) {
    let [left, bottom, right, top] =
      points.length > 0 ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
    for (const { x, y } of points) {
      left = Math.min(left, x);
      bottom = Math.min(bottom, y);
      right = Math.max(right, x);
      top = Math.max(top, y);
    }
    const [width, height] = [right - left + 2, top - bottom + 2];
    this.left = left - 1;
    this.bottom = bottom - 1;
    this.side = Math.max(
      leastSide,
      Math.sqrt((width * height) / (cellCount + 1)),
      Math.max(width, height) / (cellCount + 1),
    );
    this.columns = Math.ceil(width / this.side);
    this.rows = Math.ceil(height / this.side);
    this.lists = Array.from({ length: this.columns * this.rows }, () => undefined);
  }

  columnAt(x: number): number {
    return Math.floor((x - this.left) / this.side);
  }

  rowAt(y: number): number {
    return Math.floor((y - this.bottom) / this.side);
  }

  along(from: Point, to: Point, margin: number, found: number[]): number {
    return cellsAlong(this, from, to, margin, found);
  }
}

/** Fills `found` with every cell within `margin` of a line, and says how many there are. */
export function cellsAlong(
  { left, bottom, side, columns, rows }: Pick<Cells, "left" | "bottom" | "side" | "columns" | "rows">,
  from: Point,
  to: Point,
  margin: number,
  found: number[],
): number {
  const columnAt = (x: number): number => Math.floor((x - left) / side);
  const rowAt = (y: number): number => Math.floor((y - bottom) / side);
  const low = from.y <= to.y ? from : to;
  const high = from.y <= to.y ? to : from;
  const slope = high.y > low.y ? (high.x - low.x) / (high.y - low.y) : 0;
  const lastRow = Math.min(rows - 1, rowAt(high.y + margin));
  let count = 0;
  for (let row = Math.max(0, rowAt(low.y - margin)); row <= lastRow; row++) {
    const floor = bottom + row * side - margin;
    const ceiling = floor + side + 2 * margin;
    const enters = floor > low.y ? low.x + (floor - low.y) * slope : low.x;
    const leaves = ceiling < high.y ? low.x + (ceiling - low.y) * slope : high.x;
    const lastColumn = Math.min(columns - 1, columnAt(Math.max(enters, leaves) + margin));
    for (
      let column = Math.max(0, columnAt(Math.min(enters, leaves) - margin));
      column <= lastColumn;
      column++
    ) {
      found[count++] = row * columns + column;
    }
  }
  return count;
}
