// Which part of a sheet to paint for the screen, and where a painting lies on it.
import { Bounds, point, type Map as LeafletMap } from "leaflet";
import type { CSSProperties } from "react";
import { isLatLng } from "../../../event/places";
import { flattenAround } from "../../../geo/flatten";
import { homography } from "../../../geo/homography";
import { moveCorners, pixelCorners, type Corners } from "../../../geo/placing/corners";
import { paperFrame, type PaperSheet } from "../../../geo/placing/paperSheet";
import { lengthBetween, type Box, type Point } from "../../../geo/plane";
import type { PaperView } from "../../../jobs/paperCanvas";
import type { Project } from "../view/DrawingPane";
import { toLeaflet } from "../view/leafletPosition";
import { sheetStyle } from "./sheetStyle";

/** Pixels along the longer side of the whole sheet's painting. That is about sharp with all of it in view. */
const overviewSide = 1600;
/** Pixels painted beyond each edge of the screen, so that a short pan needs no new painting. */
const usualMargin = 256;
/** 64 MB, and just under the largest canvas of an iPhone. It holds a 5K screen. */
const mostPixels = 16_000_000;
/** Pixels by which a corner may be moved to lay a painting pixel on pixel. */
const mostNudge = 1;

/** A file that was written by hand may have its corners in a line. */
export function enclosesArea({ corners, paper }: PaperSheet): boolean {
  return homography(paper, corners.map(flattenAround(corners[0]).toMetres)) !== undefined;
}

export function overviewOf(paper: Box): PaperView {
  const scale = overviewSide / Math.max(paper.width, paper.height);
  return {
    size: { width: Math.ceil(paper.width * scale), height: Math.ceil(paper.height * scale) },
    corners: moveCorners(pixelCorners(paper), ({ x, y }) => ({ x: paper.x + x, y: paper.y + y })),
  };
}

/** The margin that a screen of this size leaves room for. */
export function marginOf(map: LeafletMap, pixelRatio: number): number {
  const { x: width, y: height } = map.getSize();
  const room = Math.sqrt((width - height) ** 2 + (4 * mostPixels) / pixelRatio ** 2) - width - height;
  return Math.floor(Math.max(0, Math.min(usualMargin, room / 4)));
}

/** What the screen and a margin show of a sheet, in the map's pixels at its zoom. Undefined for nothing. */
export function shownPart(map: LeafletMap, sheet: PaperSheet, margin: number): Bounds | undefined {
  const { lng } = map.getCenter();
  const corners = sheet.corners.map((corner) => map.project(toLeaflet(corner, lng)));
  const [whole, screen] = [new Bounds(corners), map.getPixelBounds()];
  const [from, to] = [
    screen.getTopLeft().subtract([margin, margin]),
    screen.getBottomRight().add([margin, margin]),
  ];
  const [first, last] = [whole.getTopLeft().floor(), whole.getBottomRight().ceil()];
  const topLeft = point(Math.max(from.x, first.x), Math.max(from.y, first.y));
  const bottomRight = point(Math.min(to.x, last.x), Math.min(to.y, last.y));
  return bottomRight.x > topLeft.x && bottomRight.y > topLeft.y
    ? new Bounds(topLeft, bottomRight)
    : undefined;
}

/** The painting of that part, upright on the screen however the sheet is turned. */
export function viewOfPart(map: LeafletMap, sheet: PaperSheet, part: Bounds, pixelRatio: number): PaperView {
  const { x: width, y: height } = part.getSize();
  const ratio = Math.min(pixelRatio, Math.sqrt(mostPixels / (width * height)));
  const size = { width: Math.ceil(width * ratio), height: Math.ceil(height * ratio) };
  const { toPaper } = paperFrame(sheet);
  const [origin, across, , down] = moveCorners(pixelCorners(size), ({ x, y }) => {
    const { lat, lng } = map.unproject(part.getTopLeft().add([x / ratio, y / ratio]));
    return toPaper(isLatLng(sheet.corners[0]) ? { lat, lng } : { x: lng, y: lat });
  });
  const far = { x: across.x + down.x - origin.x, y: across.y + down.y - origin.y };
  return { size, corners: [origin, across, far, down] };
}

/**
 * Lays a painting on its sheet. At the zoom that it was made for, each of its pixels lies on one of the screen's,
 * as it would be blurred between two. `pan` is how far the drawing has slid on the screen.
 */
export function paintingStyle(
  { size, corners }: PaperView,
  sheet: PaperSheet,
  { project, pan, pixelRatio }: { project: Project; pan: Point; pixelRatio: number },
): CSSProperties | undefined {
  const positions: Corners = moveCorners(corners, paperFrame(sheet).toPosition);
  const shown = moveCorners(positions, project);
  const [x, y] = (["x", "y"] as const).map(
    (axis) => Math.round((shown[0][axis] + pan[axis]) * pixelRatio) / pixelRatio - pan[axis],
  );
  const fits = pixelCorners(size).every(
    (corner, index) =>
      lengthBetween({ x: x + corner.x / pixelRatio, y: y + corner.y / pixelRatio }, shown[index]) <=
      mostNudge,
  );
  if (!fits) return sheetStyle(positions, project);
  return { ...size, transform: `translate(${x}px, ${y}px) scale(${1 / pixelRatio})` };
}
