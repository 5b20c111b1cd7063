import { transfer } from "comlink";
import type { View } from "../formats/vector/draw/paintDrawing";
import type { Corners } from "../geo/placing/corners";
import type { Point, Size } from "../geo/plane";
import { runCooperatively } from "../work/runCooperatively";
import { millisecond, watched, type Work } from "../work/work";

/** A painting's size in pixels, and where its corners lie on the paper. They make a parallelogram. */
export interface PaperView {
  readonly size: Size;
  readonly corners: Corners<Point>;
}

/** The effort of some hundreds of marks. */
const mostPutOff = 8 * millisecond;

export function newCanvas({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  // This keeps the work in the worker. The graphics card would do it in turn with the page's own frames.
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no memory left to draw with.");
  return context;
}

function viewOf({ size: { width, height }, corners: [origin, right, , below] }: PaperView): View {
  const across = [(right.x - origin.x) / width, (right.y - origin.y) / width];
  const down = [(below.x - origin.x) / height, (below.y - origin.y) / height];
  const { a, b, c, d, e, f } = new DOMMatrix([...across, ...down, origin.x, origin.y]).inverse();
  return { width, height, toPixels: [a, b, c, d, e, f] };
}

/** Paints a view, and hands its pixels to the page without a copy. Undefined where it is stopped. */
export async function paintedView(
  view: PaperView,
  paint: (context: OffscreenCanvasRenderingContext2D, view: View) => Work,
  signal: AbortSignal,
): Promise<ImageBitmap | undefined> {
  const context = newCanvas(view.size);
  let caughtUp = 0;
  // A canvas puts its work off until it is read, and would then do all of it deaf to the page.
  function catchUp(effort: number): void {
    if (effort - caughtUp < mostPutOff) return;
    caughtUp = effort;
    context.getImageData(0, 0, 1, 1);
  }
  try {
    await runCooperatively(watched(paint(context, viewOf(view)), catchUp), { signal });
    if (signal.aborted) return undefined;
    const bitmap = context.canvas.transferToImageBitmap();
    return transfer(bitmap, [bitmap]);
  } finally {
    // Safari counts a canvas against its limit until it is collected.
    context.canvas.width = context.canvas.height = 0;
  }
}
