import { boxOfPaths, sharedBox } from "../../formats/vector/draw/boxes";
import type { Drawing } from "../../formats/vector/draw/drawing";
import { paintOn } from "../../formats/vector/draw/paintOn";
import { homography, inverseOf, projected, type Homography } from "../../geo/homography";
import { paperFrame, type PaperSheet } from "../../geo/placing/paperSheet";
import { cornersOfBox, growBox, type Box, type Point } from "../../geo/plane";
import type { Work } from "../../work/work";
import { boxOf, onPaper, type Frame } from "./frame";
import { PdfSurface, type InkPiece } from "./PdfSurface";

/** The part of a vector map that lies in a frame, ready for a PDF. It is plain data, so a worker can make it. */
export interface MapInk extends Pick<PdfSurface, "stencils" | "opacities"> {
  /** From millimetres on the map's paper to millimetres on the page. */
  readonly toPage: Homography;
  /** On the page. Nothing is printed beyond it. */
  readonly outline: readonly Point[];
  readonly pieces: readonly InkPiece[];
  readonly credit?: string;
  readonly notes: readonly string[];
}

/** True at the corners of a part of the paper. Between them it strays only as far as the earth is round. */
function fittedTo(part: Box, toPage: (point: Point) => Point): Homography | undefined {
  const rows = homography(part, cornersOfBox(part).map(toPage));
  const shifted = ([x, y, rest]: Homography[0]): Homography[0] => [x, y, rest - x * part.x - y * part.y];
  return rows && [shifted(rows[0]), shifted(rows[1]), shifted(rows[2])];
}

/** The part of the paper that a box on the page can show. */
function partIn(box: Box, paper: Box, toPage: Homography): Box {
  const inward = inverseOf(toPage);
  const depthAt = ({ x, y }: Point): number => inward[2][0] * x + inward[2][1] * y + inward[2][2];
  const corners = cornersOfBox(box);
  // A map that is placed in perspective has a horizon, and the box may reach beyond it.
  if (corners.some((corner) => depthAt(corner) * depthAt(projected(toPage, paper)) <= 0)) return paper;
  const coordinates = corners.map((corner) => projected(inward, corner)).flatMap(({ x, y }) => [x, y]);
  return sharedBox(paper, boxOfPaths([{ coordinates }]));
}

/** Undefined where no part of the map lies in the frame. */
export function* mapInkOf(drawing: Drawing, sheet: PaperSheet, frame: Frame): Work<MapInk | undefined> {
  const { toPosition } = paperFrame(sheet);
  const exactly = (point: Point): Point => onPaper(frame, toPosition(point));
  const roughly = fittedTo(sheet.paper, exactly);
  const seen = roughly && partIn(growBox(boxOf(frame), 2), sheet.paper, roughly);
  const toPage = seen && seen.width > 0 && seen.height > 0 && fittedTo(seen, exactly);
  if (!toPage) return undefined;
  const surface = new PdfSurface(toPage, seen);
  const { hasTints } = yield* paintOn(surface, drawing);
  const tintNotes = hasTints
    ? ["Patterns of the map that are too dense to print are printed as an even tint."]
    : [];
  return {
    toPage,
    outline: cornersOfBox(seen).map(exactly),
    pieces: surface.finish(),
    stencils: surface.stencils,
    opacities: surface.opacities,
    credit: drawing.credit,
    notes: [...drawing.notes, ...tintNotes],
  };
}
