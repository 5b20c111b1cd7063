import type { MapSheet } from "../../event/event";
import { homography } from "../../geo/homography";
import { lengthBetween, type Point } from "../../geo/plane";
import { boxOf, onPaper, type Frame } from "../../print/map/frame";
import { pictureAddress } from "../map/ground/pictureAddresses";

/** 400 dots an inch keeps a full page below the 16 megapixels that a canvas may have on a phone. */
const pixelsPerMillimetre = 400 / 25.4;
const mostCells = 32;

/** A canvas knows no perspective, so a picture that needs it is drawn in cells too small to show that. */
function drawStretched(
  context: CanvasRenderingContext2D,
  image: HTMLImageElement,
  corners: readonly Point[],
): void {
  const size = { width: image.naturalWidth, height: image.naturalHeight };
  const rows = homography(size, corners);
  if (!rows) return;
  const project = (x: number, y: number): Point => {
    const [across, down, depth] = rows.map((row) => row[0] * x + row[1] * y + row[2]);
    return { x: across / depth, y: down / depth };
  };
  const [topLeft, topRight, bottomRight, bottomLeft] = corners;
  const parallel = { x: topRight.x + bottomLeft.x - topLeft.x, y: topRight.y + bottomLeft.y - topLeft.y };
  const cells = Math.min(mostCells, Math.max(1, Math.ceil(Math.sqrt(lengthBetween(parallel, bottomRight)))));
  const [width, height] = [size.width / cells, size.height / cells];
  for (let cell = 0; cell < cells ** 2; cell++) {
    const [x, y] = [(cell % cells) * width, Math.floor(cell / cells) * height];
    const [origin, right, below] = [project(x, y), project(x + width, y), project(x, y + height)];
    context.save();
    context.setTransform(
      right.x - origin.x,
      right.y - origin.y,
      below.x - origin.x,
      below.y - origin.y,
      origin.x,
      origin.y,
    );
    // The cells overlap a little, so that no seam shows.
    context.beginPath();
    context.rect(-0.03, -0.03, 1.06, 1.06);
    context.clip();
    context.drawImage(image, -x / width, -y / height, cells, cells);
    context.restore();
  }
}

/** The event's own map within the frame, as a JPEG. Undefined where none of its pictures is at hand. */
export async function drawMapPicture(
  sheets: readonly MapSheet[],
  frame: Frame,
): Promise<Uint8Array | undefined> {
  const found = sheets.flatMap(({ image, corners, paper }) => {
    const address = pictureAddress(image);
    return address && !paper ? [{ address, corners }] : [];
  });
  if (found.length === 0) return undefined;
  const box = boxOf(frame);
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(box.width * pixelsPerMillimetre);
  canvas.height = Math.round(box.height * pixelsPerMillimetre);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser has no room to draw the map.");
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  // eslint-disable-next-line time-o/oldest-browsers -- A browser without it only smooths less well.
  context.imageSmoothingQuality = "high";
  const onCanvas = ({ x, y }: Point): Point => ({
    x: ((x - box.x) / box.width) * canvas.width,
    y: ((y - box.y) / box.height) * canvas.height,
  });

  for (const { address, corners } of found) {
    const image = Object.assign(new Image(), { src: address });
    await image.decode();
    drawStretched(
      context,
      image,
      corners.map((corner) => onCanvas(onPaper(frame, corner))),
    );
  }
  const jpeg = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.92));
  if (!jpeg) throw new Error("The browser has no room to draw the map.");
  return new Uint8Array(await jpeg.arrayBuffer());
}
