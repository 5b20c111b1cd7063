import { polygonContains } from "d3-polygon";
import type { Metres, Position } from "../../event/event";
import { isLatLng } from "../../event/places";
import { flattenAround } from "../flatten";
import type { Size } from "../plane";

/** Top left, top right, bottom right, bottom left. */
export type Corners<Corner = Position> = readonly [Corner, Corner, Corner, Corner];

export function moveCorners<From, To>(corners: Corners<From>, move: (corner: From) => To): Corners<To> {
  return [move(corners[0]), move(corners[1]), move(corners[2]), move(corners[3])];
}

/** The outer corners of a picture, in pixels from its top left. */
export function pixelCorners({ width, height }: Size): Corners<Metres> {
  return [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
}

/** The middle of positions of one kind. */
export function middleOf(positions: readonly Position[]): Position {
  const flat = flattenAround(positions[0]);
  const points = positions.map((position) => flat.toMetres(position));
  const mean = (axis: "x" | "y"): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return flat.toPosition({ x: mean("x"), y: mean("y") });
}

/** How many of the positions lie on some sheet. Those of another kind lie on none. */
export function countOnSheets(sheets: readonly Corners[], positions: readonly Position[]): number {
  const [origin] = sheets[0];
  const flat = flattenAround(origin);
  const pairOf = (position: Position): [number, number] => {
    const { x, y } = flat.toMetres(position);
    return [x, y];
  };
  const outlines = sheets.map((corners) => corners.map(pairOf));
  return positions.filter(
    (position) =>
      isLatLng(position) === isLatLng(origin) &&
      outlines.some((outline) => polygonContains(outline, pairOf(position))),
  ).length;
}
