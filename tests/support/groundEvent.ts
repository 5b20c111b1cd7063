import { emptyEvent, type TimeOEvent } from "../../src/event/event";
import { usualSpeeds, type GroundGrid, type MapGround } from "../../src/event/ground";
import { packCells } from "../../src/event/groundCells";
import { withCarriedWays } from "../../src/formats/link/withCarriedWays";
import { legsOf } from "./measured";

const [columns, rows, cellMetres] = [120, 80, 5];
const [width, height] = [columns * cellMetres, rows * cellMetres];

/** Forest, with a path along the north and a lake in the middle. */
export const lakeCells = Uint8Array.from({ length: columns * rows }, (_, cell) => {
  const [column, row] = [cell % columns, Math.floor(cell / columns)];
  if (row === 10) return 1;
  return Math.hypot(column - 60, row - 40) < 20 ? 2 : 0;
});

export const lakeGrid: GroundGrid = {
  corners: [
    { x: 0, y: height },
    { x: width, y: height },
    { x: width, y: 0 },
    { x: 0, y: 0 },
  ],
  columns,
  rows,
  cells: packCells(lakeCells),
};

export const lakeGround: MapGround = {
  style: "forest",
  symbols: [
    { name: "white", colour: "#ffffff", read: "forest" },
    { name: "dashes", colour: "#000000", read: "path" },
    { name: "blue", colour: "#00a0ff", read: "marsh", corrected: "water" },
  ],
  speeds: { ...usualSpeeds({ style: "forest" }), forest: 1, path: 1.5, water: 0 },
  grid: lakeGrid,
};

/** The lake lies between the start and 31. */
export const lakeEvent: TimeOEvent = {
  ...emptyEvent("Lake", { x: 100, y: 200 }),
  controls: [
    { code: "31", points: 10, position: { x: 500, y: 200 } },
    { code: "32", points: 20, position: { x: 60, y: 345 } },
    { code: "33", points: 30, position: { x: 550, y: 345 } },
    { code: "34", points: 40, position: { x: 310, y: 40 } },
  ],
  runner: { pace: 600, punch: 40 },
  ground: lakeGround,
};

/** As it arrives by a link. */
export const linkedLakeEvent = (): TimeOEvent => withCarriedWays(lakeEvent, legsOf(lakeEvent).ways);
