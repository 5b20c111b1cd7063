import FlatQueue from "flatqueue";
import { groundClassNames } from "../../src/event/ground";
import { packCells } from "../../src/event/groundCells";
import { writeHeightRow } from "../../src/legs/heights/HeightGrid";
import { eventAt } from "./eventAt";

/** A grid of `side` × `side` cells, each with the speed at its centre. */
export function paintedGrid(side, speedAt) {
  const speeds = [];
  const classes = Uint8Array.from({ length: side * side }, (_, cell) => {
    const speed = speedAt((cell % side) + 0.5, Math.floor(cell / side) + 0.5);
    if (!speeds.includes(speed)) speeds.push(speed);
    return speeds.indexOf(speed);
  });
  return { columns: side, rows: side, classes, speeds };
}

/** An event on a painted grid. Points are [column, row] unless `place` says where they lie. */
export function eventOnGrid(grid, points, { place = ([x, y]) => ({ x, y }), shapes = [], ...changes } = {}) {
  const { columns, rows, classes, speeds } = grid;
  const ground = {
    style: "forest",
    symbols: speeds.map((_, index) => ({
      name: `${index}`,
      colour: "#000000",
      read: groundClassNames[index],
    })),
    speeds: Object.fromEntries(groundClassNames.map((name, index) => [name, speeds[index] ?? 1])),
    grid: {
      corners: [
        [0, 0],
        [columns, 0],
        [columns, rows],
        [0, rows],
      ].map(place),
      columns,
      rows,
      cells: packCells(classes),
    },
  };
  const terrain = shapes.map((shape) => ({ ...shape, points: shape.points.map(place) }));
  return { ...eventAt(points.map(place)), ground, terrain, ...changes };
}

/** Woods with blobs of other ground, specks, paths, and walls with diagonal steps. */
export function randomGrid(draw, side) {
  const blobs = Array.from({ length: 25 }, (_, index) => ({
    x: side * draw.next(),
    y: side * draw.next(),
    radius: (side / 30) * (1 + 2 * draw.next()),
    speed: [1.3, 0.8, 0.4, 0.2, 0][index % 5],
  }));
  const lines = Array.from({ length: 10 }, (_, index) => ({
    x: side * draw.next(),
    y: side * draw.next(),
    angle: Math.PI * draw.next(),
    ...(index < 5 ? { speed: 0, half: 0.6, reach: side / 6 } : { speed: 1.6, half: 1.5, reach: side / 3 }),
  }));
  return paintedGrid(side, (x, y) => {
    const line = lines.findLast(({ angle, half, reach, ...at }) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return (
        Math.abs((x - at.x) * sin - (y - at.y) * cos) < half &&
        Math.abs((x - at.x) * cos + (y - at.y) * sin) < reach
      );
    });
    const blob = blobs.findLast((each) => Math.hypot(x - each.x, y - each.y) < each.radius);
    return (line ?? blob)?.speed ?? (draw.next() < 0.1 ? 0.8 : 1);
  });
}

const gcd = (one, other) => (other === 0 ? one : gcd(other, one % other));

/** The moves of up to `reach` cells, each with its length in every cell that it touches, found by sampling. */
function movesOf(reach) {
  const range = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  return range.flatMap((across) =>
    range.flatMap((down) => {
      if (gcd(Math.abs(across), Math.abs(down)) !== 1) return [];
      const parts = new Map();
      for (let step = 0; step < 600; step++) {
        for (const aside of [-0.002, 0.002]) {
          const share = (step + 0.5) / 600;
          const key = [
            Math.round(across * share + (aside * down * 3) / reach),
            Math.round(down * share - (aside * across * 3) / reach),
          ].join();
          parts.set(key, (parts.get(key) ?? 0) + Math.hypot(across, down) / 1200);
        }
      }
      return {
        across,
        down,
        span: Math.hypot(across, down),
        parts: [...parts].map(([key, length]) => [...key.split(",").map(Number), length]),
      };
    }),
  );
}

/** 32 directions, and 144 for hills, where a way that is a little off its best slant loses much more. */
const [flatMoves, hillMoves] = [3, 7].map(movesOf);

/** A height model under a grid of up to 200 cells a side. */
export function heightsOf(heightAt, place = ([x, y]) => ({ x, y })) {
  const steps = Array.from({ length: 54 }, (_, step) => 4 * step - 4);
  const rows = steps.map((y) => writeHeightRow(steps.map((x) => heightAt(x, y))));
  return { source: "Test", southWest: place([-4, -4]), spacing: 4, rows };
}

/** Ten round hills and hollows, each with sides of 1 in 4 to 3 in 4, and steeper where they overlap. */
export function randomHills(draw, side, leastRadius = side / 8) {
  const hills = Array.from({ length: 10 }, (_, index) => {
    const radius = leastRadius * (1 + draw.next());
    const height = (index % 3 ? 1 : -1) * radius * (0.3 + 0.6 * draw.next());
    return { x: side * draw.next(), y: side * draw.next(), radius, height };
  });
  return (x, y) =>
    hills.reduce(
      (sum, hill) =>
        sum + hill.height * Math.exp(-((x - hill.x) ** 2 + (y - hill.y) ** 2) / hill.radius ** 2),
      100,
    );
}

/**
 * A plain Dijkstra search over every cell, which shares nothing with the engine. The cost to each cell's centre,
 * over `heightAt` for a runner whose climb factor is 8.
 */
export function refereeCosts({ columns, rows, classes, speeds }, [x, y], heightAt) {
  const moves = heightAt ? hillMoves : flatMoves;
  const heights = Float64Array.from(
    classes,
    (_, cell) => heightAt?.((cell % columns) + 0.5, Math.floor(cell / columns) + 0.5) ?? 0,
  );
  const costs = new Float64Array(classes.length).fill(Infinity);
  const queue = new FlatQueue();
  const first = Math.floor(y) * columns + Math.floor(x);
  queue.push(first, (costs[first] = 0));
  while (queue.length > 0) {
    const [cost, cell] = [queue.peekValue(), queue.pop()];
    if (cost > costs[cell]) continue;
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    for (const { across, down, span, parts } of moves) {
      if (column + across < 0 || column + across >= columns || row + down < 0 || row + down >= rows) continue;
      const next = cell + down * columns + across;
      if (costs[next] <= cost) continue;
      let flat = 0;
      for (const part of parts) flat += part[2] / speeds[classes[cell + part[1] * columns + part[0]]];
      if (cost + flat >= costs[next]) continue;
      const steps = heightAt ? Math.ceil(span / 3) : 0;
      let [onward, last] = [cost + flat, heights[cell]];
      for (let step = 1; step <= steps; step++) {
        const share = step / steps;
        const height =
          step < steps ? heightAt(column + 0.5 + share * across, row + 0.5 + share * down) : heights[next];
        onward +=
          8 * Math.max(0, height - last) + (flat / span) * Math.max(0, 5 * (last - height) - span / steps);
        last = height;
      }
      if (onward < costs[next]) queue.push(next, (costs[next] = onward));
    }
  }
  return costs;
}
