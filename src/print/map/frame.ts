import type { Place, Position, TimeOEvent } from "../../event/event";
import { placesOf, positionsOf } from "../../event/places";
import { gapToBox, growBox, type Box, type Point } from "../../geo/plane";
import { mapBoxOf, type Paper } from "../paper";
import { groundAround } from "./groundAround";
import { overprintAt } from "./overprintAt";
import { usualScales } from "./scales";

/** The part of the ground that a page shows, north up. */
export interface Frame {
  readonly paper: Paper;
  readonly scale: number;
  readonly centre: Position;
  /** Where it lies on a page that it does not fill. */
  readonly box?: Box;
}

export const boxOf = ({ paper, box }: Frame): Box => box ?? mapBoxOf(paper);

/** What is left out is chosen to fit the course. */
export interface FrameOptions extends Partial<Omit<Frame, "box">> {
  readonly paper: Paper;
}

/** Where a position lies on the page. */
export function onPaper(frame: Frame, position: Position): Point {
  const [{ scale, centre }, box] = [frame, boxOf(frame)];
  const { x, y } = groundAround(centre).toMetres(position);
  return { x: box.x + box.width / 2 + (x * 1000) / scale, y: box.y + box.height / 2 - (y * 1000) / scale };
}

/** Top left, top right, bottom right, bottom left. */
export function cornersOf(frame: Frame): Position[] {
  const [{ scale, centre }, { width, height }] = [frame, boxOf(frame)];
  const [east, north] = [(width * scale) / 2000, (height * scale) / 2000];
  return [
    { x: -east, y: north },
    { x: east, y: north },
    { x: east, y: -north },
    { x: -east, y: -north },
  ].map(groundAround(centre).toPosition);
}

/** The places whose symbols do not show whole. */
function placesOutside(event: TimeOEvent, frame: Frame): Place[] {
  const inner = growBox(boxOf(frame), -overprintAt(frame.scale).ringsAtStart[1]);
  return placesOf(event).filter(({ position }) => position && gapToBox(onPaper(frame, position), inner) > 0);
}

function middleOf(positions: readonly Position[]): Position {
  const ground = groundAround(positions[0]);
  const offsets = positions.map(ground.toMetres);
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  return ground.toPosition({ x: middle(offsets.map(({ x }) => x)), y: middle(offsets.map(({ y }) => y)) });
}

/** By default centred on the course, at the largest usual scale that fits. Undefined without positions. */
export function frameFor(event: TimeOEvent, { paper, scale, centre }: FrameOptions): Frame | undefined {
  const positions = positionsOf(event);
  if (positions.length === 0) return undefined;
  const middle = middleOf(positions);
  const fits = (usual: number): boolean =>
    placesOutside(event, { paper, scale: usual, centre: middle }).length === 0;
  return {
    paper,
    scale: scale ?? usualScales.find(fits) ?? Math.max(...usualScales),
    centre: centre ?? middle,
  };
}

/** Room round the outermost places for their symbols and codes, in millimetres. */
const snugMargin = 8;

/** Shows the positions as large as a box allows, at a scale of two figures such as 1:13,000. */
export function snugFrame(positions: readonly Position[], paper: Paper, box: Box): Frame {
  const centre = middleOf(positions);
  const { width, height } = growBox(box, -snugMargin);
  const least = positions
    .map(groundAround(centre).toMetres)
    .reduce(
      (most, { x, y }) => Math.max(most, (2000 * Math.abs(x)) / width, (2000 * Math.abs(y)) / height),
      Math.min(...usualScales),
    );
  const step = 10 ** (Math.floor(Math.log10(least)) - 1);
  return { paper, box, centre, scale: step * Math.ceil(least / step) };
}

/** The way round that allows the larger scale, or at a given scale shows more. Portrait if they are equal. */
export function bestOrientation(
  event: TimeOEvent,
  size: Paper["size"],
  scale?: number,
): Paper["orientation"] {
  const [portrait, landscape] = (["portrait", "landscape"] as const).map((orientation) =>
    frameFor(event, { paper: { size, orientation }, scale }),
  );
  if (!portrait || !landscape) return "portrait";
  const gain =
    portrait.scale - landscape.scale ||
    placesOutside(event, portrait).length - placesOutside(event, landscape).length;
  return gain > 0 ? "landscape" : "portrait";
}

const mostNamed = 8;

function warning(what: string, places: readonly Place[]): string[] {
  const named = places.slice(0, mostNamed).map(({ code }) => code);
  const rest = places.length > mostNamed ? ` and ${places.length - mostNamed} more` : "";
  return places.length > 0 ? [`${what}: ${named.join(", ")}${rest}.`] : [];
}

/** Which places a runner would not find on the printed map. */
export function frameWarnings(event: TimeOEvent, frame: Frame): string[] {
  const unplaced = placesOf(event).filter((place) => !place.position);
  return [
    ...warning("Outside the frame or on its edge", placesOutside(event, frame)),
    ...warning("Without a position", unplaced),
  ];
}
