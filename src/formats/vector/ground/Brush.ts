import type { Point, Size } from "../../../geo/plane";

/** Square cells on paper, each with a byte. */
export interface Plane extends Size {
  /** Its top left corner. */
  readonly origin: Point;
  /** Millimetres. */
  readonly side: number;
  readonly cells: Uint8Array;
}

/** The x and y of each point in turn. */
export type Polyline = readonly number[];

interface Edge {
  readonly firstRow: number;
  readonly endRow: number;
  readonly step: number;
  x: number;
}

/** Paints one value into the cells whose centres a shape covers. Shapes are given in millimetres. */
export class Brush {
  private readonly plane: Plane;
  private readonly value: number;
  private readonly isOver: Uint8Array | undefined;
  private effort = 0;

  /** `isOver` says, by value, what may be covered. Without it everything may. */
  constructor(plane: Plane, value: number, isOver?: Uint8Array) {
    this.plane = plane;
    this.value = value;
    this.isOver = isOver;
  }

  /** The effort spent since it was last asked, for work to yield. */
  takeEffort(): number {
    const { effort } = this;
    this.effort = 0;
    return effort;
  }

  /** Even-odd. A ring need not end on its first point. */
  fill(rings: readonly Polyline[]): void {
    const edges = rings
      .flatMap((ring) => this.edgesOf(ring))
      .sort((one, other) => other.firstRow - one.firstRow);
    let active: Edge[] = [];
    for (let row = 0; edges.length + active.length > 0; row++) {
      if (active.length === 0) row = edges[edges.length - 1].firstRow;
      while (edges.at(-1)?.firstRow === row) active.push(edges.pop() as Edge);
      active.sort((one, other) => one.x - other.x);
      for (let at = 0; at + 1 < active.length; at += 2) this.run(row, active[at].x, active[at + 1].x);
      for (const edge of active) edge.x += edge.step;
      if (active.some(({ endRow }) => endRow === row + 1))
        active = active.filter(({ endRow }) => endRow > row + 1);
      this.effort += 20 * active.length;
    }
  }

  /** With round joins, and ends that are cut square `overshoot` beyond its end points. */
  stroke(line: Polyline, width: number, overshoot = 0): void {
    const last = line.length - 2;
    for (let at = 0; at < last; at += 2) {
      const [x, y] = [line[at], line[at + 1]];
      const length = Math.hypot(line[at + 2] - x, line[at + 3] - y);
      if (at > 0) this.disc({ x, y }, width / 2);
      if (length === 0) continue;
      const along = { x: (line[at + 2] - x) / length, y: (line[at + 3] - y) / length };
      this.band(
        { x, y },
        along,
        at === 0 ? -overshoot : 0,
        length + (at + 2 === last ? overshoot : 0),
        width / 2,
      );
    }
  }

  disc(centre: Point, radius: number): void {
    const { origin, side } = this.plane;
    const [x, y, reach] = [(centre.x - origin.x) / side, (centre.y - origin.y) / side, radius / side];
    for (let row = this.rowFrom(y - reach), end = this.rowFrom(y + reach); row < end; row++) {
      const half = Math.sqrt(Math.max(0, reach ** 2 - (row + 0.5 - y) ** 2));
      this.run(row, x - half, x + half);
    }
  }

  /** The rectangle from `from` to `to` in a direction, and `aside` to each side of it. */
  private band(start: Point, along: Point, from: number, to: number, aside: number): void {
    const { origin, side } = this.plane;
    const [x, y] = [(start.x - origin.x) / side, (start.y - origin.y) / side];
    const [near, far, half] = [from / side, to / side, aside / side];
    const spread = Math.abs(half * along.x);
    const top = y + Math.min(near * along.y, far * along.y) - spread;
    const bottom = y + Math.max(near * along.y, far * along.y) + spread;
    // A direction along an axis would divide by zero.
    const [perAlong, perAside] = [1 / (along.x || 1e-12), 1 / (along.y || 1e-12)];
    for (let row = this.rowFrom(top), end = this.rowFrom(bottom); row < end; row++) {
      const down = row + 0.5 - y;
      const atNear = (near - down * along.y) * perAlong;
      const atFar = (far - down * along.y) * perAlong;
      const atLeft = (down * along.x - half) * perAside;
      const atRight = (down * along.x + half) * perAside;
      const first = Math.max(Math.min(atNear, atFar), Math.min(atLeft, atRight));
      this.run(row, x + first, x + Math.min(Math.max(atNear, atFar), Math.max(atLeft, atRight)));
    }
  }

  /** The first row whose centre is not above `y`, within the plane. */
  private rowFrom(y: number): number {
    return Math.min(this.plane.height, Math.max(0, Math.ceil(y - 0.5)));
  }

  private edgesOf(ring: Polyline): Edge[] {
    const { origin, side } = this.plane;
    const edges: Edge[] = [];
    for (let at = 0; at < ring.length; at += 2) {
      const next = (at + 2) % ring.length;
      const [y, nextY] = [(ring[at + 1] - origin.y) / side, (ring[next + 1] - origin.y) / side];
      const [firstRow, endRow] = [this.rowFrom(Math.min(y, nextY)), this.rowFrom(Math.max(y, nextY))];
      if (firstRow === endRow) continue;
      const step = (ring[next] - ring[at]) / side / (nextY - y);
      edges.push({ firstRow, endRow, step, x: (ring[at] - origin.x) / side + (firstRow + 0.5 - y) * step });
    }
    this.effort += 10 * ring.length;
    return edges;
  }

  private run(row: number, left: number, right: number): void {
    const { isOver, value } = this;
    const { cells, width } = this.plane;
    const first = row * width + Math.max(0, Math.ceil(left - 0.5));
    const end = row * width + Math.min(width, Math.ceil(right - 0.5));
    this.effort += 20;
    if (end <= first) return;
    this.effort += isOver ? end - first : (end - first) >> 4;
    if (!isOver) cells.fill(value, first, end);
    else for (let cell = first; cell < end; cell++) if (isOver[cells[cell]]) cells[cell] = value;
  }
}
