import { transfer } from "comlink";
import type { Corners } from "../geo/placing/corners";
import type { Box, Point, Size } from "../geo/plane";

/** A painting's size in pixels, and where its corners lie on the paper. They make a parallelogram. */
export interface PaperView {
  readonly size: Size;
  readonly corners: Corners<Point>;
}

export interface PaperCanvas {
  /** It draws in the paper's units. */
  readonly context: OffscreenCanvasRenderingContext2D;
  /** All of the paper that can show. */
  readonly box: Box;
  /** To one of the paper's units. */
  readonly pixels: number;
}

/** Paints a view, and hands the pixels to the page without a copy. Undefined where it is stopped. */
export async function paintedView(
  { size: { width, height }, corners }: PaperView,
  paint: (canvas: PaperCanvas) => Promise<unknown>,
  signal: AbortSignal,
): Promise<ImageBitmap | undefined> {
  const canvas = new OffscreenCanvas(width, height);
  // This keeps the work in the worker. The graphics card would do it in turn with the page's own frames.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no memory left to draw with.");
  const [origin, right, , below] = corners;
  const [across, down] = [
    [(right.x - origin.x) / width, (right.y - origin.y) / width],
    [(below.x - origin.x) / height, (below.y - origin.y) / height],
  ];
  context.setTransform(new DOMMatrix([...across, ...down, origin.x, origin.y]).inverse());
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const box = { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  try {
    await paint({ context, box, pixels: 1 / Math.hypot(...across) });
    if (signal.aborted) return undefined;
    const bitmap = canvas.transferToImageBitmap();
    return transfer(bitmap, [bitmap]);
  } finally {
    // Safari counts a canvas against its limit until it is collected.
    canvas.width = canvas.height = 0;
  }
}
