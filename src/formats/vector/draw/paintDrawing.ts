import { growBox, type Box, type Size } from "../../../geo/plane";
import { runToEnd, type Work } from "../../../work/work";
import type { TextPart } from "../mapSymbol";
import type { MapColour, Path } from "../vectorMap";
import { boxOfPaths, outlineOfBox, reachOfStroke, sharedBox } from "./boxes";
import { mitreLimit, type Drawing, type Shape, type Stencil, type Writing } from "./drawing";
import { paintOn, type Surface } from "./paintOn";
import { setText } from "./setText";
import { tracePaths, type Tracer } from "./tracePaths";

/** As a canvas takes it: x′ = a x + c y + e, and y′ = b x + d y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** What is used of a canvas's 2D context, on the page or in a worker. */
export interface PaintContext extends Tracer {
  fillStyle: unknown;
  strokeStyle: unknown;
  globalAlpha: number;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  miterLimit: number;
  font: string;
  save(): void;
  restore(): void;
  setTransform(...matrix: Matrix): void;
  beginPath(): void;
  fill(rule: "evenodd"): void;
  clip(rule: "evenodd"): void;
  stroke(): void;
  fillText(text: string, x: number, y: number): void;
  strokeText(text: string, x: number, y: number): void;
  measureText(text: string): { readonly width: number };
}

/** The size is the canvas's, in its own pixels. */
export interface View extends Size {
  /** From millimetres on paper to pixels. */
  readonly toPixels: Matrix;
  /** The white sheet, beyond which nothing is painted. By default the drawing's box. */
  readonly paper?: Box;
}

/** In pixels. A thinner line would fade away, and wider ones would blacken a map that is seen whole. */
const thinnestLine = 0.5;
/** In pixels. Closer rows would shimmer. */
const finestPattern = 2.5;
/** In pixels. A smaller area would look bold with a second coat. */
const smallestSeamed = 16;
/** In pixels. Smaller letters leave no trace. */
const smallestType = 1;
/** Letters are set at this size and scaled, as browsers round small sizes. */
const fontPixels = 100;

function fontOf({ family, isBold, isItalic }: TextPart): string {
  const name = family.replace(/[^\p{L}\p{N} _-]/gu, "");
  const hasSerifs = /times|georgia|garamond|cambria|palatino|(?<!sans.?)serif/i.test(name);
  const spare = hasSerifs ? '"Times New Roman", serif' : "Arial, sans-serif";
  return `${isItalic ? "italic " : ""}${isBold ? "bold " : ""}${fontPixels}px "${name}", ${spare}`;
}

function seenIn({ toPixels: [a, b, c, d, e, f], width, height }: View): Box {
  const area = a * d - b * c;
  const toPaper = (x: number, y: number): number[] => [
    (d * (x - e) - c * (y - f)) / area,
    (a * (y - f) - b * (x - e)) / area,
  ];
  return boxOfPaths([
    { coordinates: [toPaper(0, 0), toPaper(width, 0), toPaper(0, height), toPaper(width, height)].flat() },
  ]);
}

class CanvasSurface implements Surface {
  readonly seen: Box;
  readonly finestPattern: number;
  readonly #context: PaintContext;
  readonly #toPixels: Matrix;
  /** The millimetres in a pixel. */
  readonly #pixel: number;
  /** A canvas counts in single precision, so it is given places from the corner of what is seen. */
  readonly #tracer: Tracer;

  constructor(context: PaintContext, toPixels: Matrix, seen: Box) {
    const [{ x: left, y: top }, [a, b, c, d]] = [seen, toPixels];
    this.seen = seen;
    this.#context = context;
    this.#toPixels = toPixels;
    this.#pixel = 1 / Math.sqrt(Math.abs(a * d - b * c));
    this.finestPattern = finestPattern * this.#pixel;
    this.#tracer = {
      moveTo: (x, y) => context.moveTo(x - left, y - top),
      lineTo: (x, y) => context.lineTo(x - left, y - top),
      bezierCurveTo: (x1, y1, x2, y2, x, y) =>
        context.bezierCurveTo(x1 - left, y1 - top, x2 - left, y2 - top, x - left, y - top),
      closePath: () => context.closePath(),
    };
    context.miterLimit = mitreLimit;
    this.#standAt(left, top);
  }

  useColour({ screen, opacity }: Pick<MapColour, "screen" | "opacity">): void {
    this.#context.fillStyle = this.#context.strokeStyle = screen;
    this.#context.globalAlpha = opacity;
  }

  shape({ paths, stroke, box }: Shape & { readonly box?: Box }, isPattern: boolean): void {
    this.#trace(paths, reachOfStroke(stroke));
    this.#ink(stroke, isPattern);
    if (stroke || !box || this.#context.globalAlpha < 1) return;
    // Two areas that meet each half cover the pixels between them, and a second coat hides the seam.
    if (Math.min(box.width, box.height) > smallestSeamed * this.#pixel) this.#ink(stroke, isPattern);
  }

  stamps({ shapes, reach }: Stencil, places: readonly number[], isPattern: boolean): void {
    const { x, y, width, height } = growBox(this.seen, reach + this.#pixel);
    for (let at = 0; at < places.length; at += 3) {
      if (places[at] < x || places[at] > x + width || places[at + 1] < y || places[at + 1] > y + height)
        continue;
      this.#standAt(places[at], places[at + 1], places[at + 2]);
      for (const { paths, stroke } of shapes) {
        this.#context.beginPath();
        tracePaths(this.#context, paths);
        this.#ink(stroke, isPattern);
      }
    }
    this.#standAt(this.seen.x, this.seen.y);
  }

  tint(outline: readonly Path[], share: number): void {
    const { globalAlpha } = this.#context;
    this.#context.globalAlpha = globalAlpha * share;
    this.shape({ paths: outline }, true);
    this.#context.globalAlpha = globalAlpha;
  }

  writing(writing: Writing): void {
    const [context, { type, haloWidth }] = [this.#context, writing];
    if (type.size < smallestType * this.#pixel) return;
    const scale = type.size / fontPixels;
    context.font = fontOf(type);
    if (haloWidth) Object.assign(context, { lineWidth: haloWidth / scale, lineJoin: "round" });
    for (const { text, x, y, angle } of setText(
      writing,
      (text) => context.measureText(text).width / fontPixels,
    )) {
      this.#standAt(x, y, angle, scale);
      if (haloWidth) context.strokeText(text, 0, 0);
      else context.fillText(text, 0, 0);
    }
    this.#standAt(this.seen.x, this.seen.y);
  }

  clip(outline: readonly Path[]): void {
    this.#context.save();
    this.#trace(outline, 0);
    this.#context.clip("evenodd");
  }

  unclip(): void {
    this.#context.restore();
  }

  #trace(paths: readonly Path[], reach: number): void {
    this.#context.beginPath();
    tracePaths(this.#tracer, paths, growBox(this.seen, reach + 2 * this.#pixel));
  }

  #ink(stroke: Shape["stroke"], isPattern: boolean): void {
    const context = this.#context;
    if (!stroke) return context.fill("evenodd");
    context.lineWidth = isPattern ? stroke.width : Math.max(stroke.width, thinnestLine * this.#pixel);
    context.lineCap = stroke.cap === "flat" ? "butt" : stroke.cap;
    context.lineJoin = stroke.join === "mitre" ? "miter" : stroke.join;
    context.stroke();
  }

  /** Puts the canvas's origin at a place on the paper. */
  #standAt(x: number, y: number, angle = 0, scale = 1): void {
    const [a, b, c, d, e, f] = this.#toPixels;
    const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
    this.#context.setTransform(
      a * cos + c * sin,
      b * cos + d * sin,
      c * cos - a * sin,
      d * cos - b * sin,
      a * x + c * y + e,
      b * x + d * y + f,
    );
  }
}

/** Paints the part of a drawing that a canvas shows, on white paper. The context is left as it was. */
export function paintDrawing(context: PaintContext, drawing: Drawing, view: View): void {
  runToEnd(paintInTurns(context, drawing, view));
}

/** The same, as work that can be stopped. */
export function* paintInTurns(context: PaintContext, drawing: Drawing, view: View): Work {
  const paper = view.paper ?? drawing.box;
  const seen = sharedBox(seenIn(view), paper);
  if (!(seen.width > 0 && seen.height > 0)) return;
  context.save();
  const surface = new CanvasSurface(context, view.toPixels, seen);
  const sheet = [outlineOfBox(sharedBox(growBox(seen, surface.finestPattern), paper))];
  surface.useColour({ screen: "#ffffff", opacity: 1 });
  surface.shape({ paths: sheet }, false);
  surface.clip(sheet);
  yield* paintOn(surface, drawing);
  surface.unclip();
  context.restore();
}

/** The view that shows all of a box, as large as it fits, in the middle of a canvas that is white all over. */
export function viewOfBox(box: Box, { width, height }: Size): View {
  const scale = Math.min(width / box.width, height / box.height);
  const [x, y] = [box.x + (box.width - width / scale) / 2, box.y + (box.height - height / scale) / 2];
  const paper = { x, y, width: width / scale, height: height / scale };
  return { width, height, paper, toPixels: [scale, 0, 0, scale, -x * scale, -y * scale] };
}
