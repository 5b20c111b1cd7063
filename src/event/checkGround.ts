import { flattenAround } from "../geo/flatten";
import { homography } from "../geo/homography";
import { lengthBetween } from "../geo/plane";
import type { TimeOEvent } from "./event";
import { describeValue, EventFault } from "./EventFault";
import { shapeFault } from "./gridShape";
import {
  groundClasses,
  groundClassNames,
  type GroundGrid,
  type GroundStreets,
  type MapGround,
} from "./ground";
import { unpackCells } from "./groundCells";
import { grouped, limits } from "./limits";
import { unpackEfforts, unpackLines } from "./packedWays";
import { lengthOfLines, networkFault, unitsPerMetre, unpackNetwork } from "./streetNetwork";

/** Streets are read at their true size, so only a map that is placed wrongly comes near this. */
const mostStretch = 4;

/** Before anything else, so that too much is refused quickly. The fields may still hold anything. */
export function checkGroundSize({ ground }: TimeOEvent): void {
  const refuseOver = (most: number, list: unknown, path: string[], noun: string): void => {
    if (!Array.isArray(list) || list.length <= most) return;
    throw new EventFault(
      path,
      `The ground can have at most ${grouped(most)} ${noun}, not ${grouped(list.length)}.`,
    );
  };
  refuseOver(limits.groundSymbols, ground?.symbols, ["ground", "symbols"], "symbols");
  refuseOver(limits.controls + 2, ground?.ways?.positions, ["ground", "ways", "positions"], "positions");
}

/** For a ground whose fields are each sound. What it shares with `checked` is not unpacked again. */
export function checkGround(ground: MapGround, checked?: MapGround): void {
  const { grid, streets, ways, symbols } = ground;
  checkParts(ground);
  checkNames(ground);
  const areStreetsKnown = streets === checked?.streets && symbols.length >= (checked?.symbols.length ?? 0);
  if (streets && !areStreetsKnown) checkStreets(streets, symbols.length);
  if (ways && ways !== checked?.ways) {
    unpackEfforts(ways);
    unpackLines(ways);
  }
  if (!grid) return;
  checkShape(grid);
  const isKnown =
    grid.cells === checked?.grid?.cells &&
    grid.columns * grid.rows === checked.grid.columns * checked.grid.rows &&
    symbols.length >= checked.symbols.length;
  if (!isKnown) checkCells(grid, symbols.length);
}

function checkParts(ground: MapGround): void {
  const [own, foreign] =
    ground.style === "street" ? (["streets", "grid"] as const) : (["grid", "streets"] as const);
  if (ground[foreign]) {
    const message = `A ground of the style "${ground.style}" cannot have "${foreign}".`;
    throw new EventFault(["ground", foreign], message);
  }
  if (!ground[own] !== !ground.ways) return;
  const given = ground.ways ? "both" : "neither";
  throw new EventFault(["ground"], `The ground must have either "${own}" or "ways", but has ${given}.`);
}

function checkNames({ symbols, speeds }: MapGround): void {
  const unknown = Object.keys(speeds).find((name) => !Object.hasOwn(groundClasses, name));
  if (unknown !== undefined) {
    const message = `The ground has a speed for ${describeValue(unknown)}, but the classes are ${groundClassNames.join(", ")}.`;
    throw new EventFault(["ground", "speeds", unknown], message);
  }
  const names = symbols.map(({ name }) => name);
  const twice = names.findIndex((name, index) => names.indexOf(name) < index);
  if (twice < 0) return;
  const message = `The name ${describeValue(names[twice])} is used for two symbols of the ground.`;
  throw new EventFault(["ground", "symbols", twice, "name"], message);
}

function checkShape(grid: GroundGrid): void {
  const { columns, rows } = grid;
  if (columns * rows > limits.groundCells) {
    const message = `The ground can have at most ${grouped(limits.groundCells)} cells, not ${grouped(columns * rows)}.`;
    throw new EventFault(["ground", "grid"], message);
  }
  const fault = shapeFault(grid);
  if (fault) throw new EventFault(["ground", "grid", "corners"], fault);
}

function checkCells(grid: GroundGrid, symbolCount: number): void {
  const cells = unpackCells(grid);
  let cell = 0;
  while (cell < cells.length && cells[cell] < symbolCount) cell++;
  if (cell === cells.length) return;
  const place = `row ${Math.floor(cell / grid.columns) + 1}, column ${(cell % grid.columns) + 1}`;
  throw new EventFault(
    ["ground", "grid", "cells"],
    `The cell in ${place} of the ground has the symbol number ${cells[cell]}, but the numbers begin at 0 and there are only ${symbolCount}.`,
  );
}

function checkStreets({ corners, network: letters }: GroundStreets, symbolCount: number): void {
  const network = unpackNetwork(letters, symbolCount);
  const points = corners.map(flattenAround(corners[0]).toMetres);
  const refuse = (cause: string): never => {
    throw new EventFault(["ground", "streets", "corners"], `The corners of the streets must ${cause}.`);
  };
  if (!homography(network, points)) refuse("enclose an area, in turn around it");
  const stretches = points.map(
    (corner, side) =>
      (lengthBetween(corner, points[(side + 1) % 4]) * unitsPerMetre) /
      (side % 2 === 0 ? network.width : network.height),
  );
  if (stretches.some((stretch) => stretch > mostStretch || stretch < 1 / mostStretch))
    refuse(`not make them more than ${mostStretch} times as large or as small as they were read`);
  if (lengthOfLines(network) > limits.streetLineMetres)
    throw networkFault(`have more than ${grouped(limits.streetLineMetres / 1000)} km of lines`);
}
