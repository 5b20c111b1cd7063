import { paintDrawing, viewOfBox } from "../../../../src/formats/vector/draw/paintDrawing";

/** What a canvas is asked to paint, with places in millimetres on paper. Letters are half an em wide. */
export function recordPainting(drawing, box = drawing.box, pixelsPerMillimetre = 20) {
  const size = { width: box.width * pixelsPerMillimetre, height: box.height * pixelsPerMillimetre };
  const view = { ...viewOfBox(box, size), paper: drawing.box };
  const painted = [];
  const saved = [];
  let [matrix, lines] = [[], []];
  const onPaper = (x: number, y: number) => {
    const [[a, b, c, d, e, f], [scale, , , , left, top]] = [matrix, view.toPixels];
    return [(a * x + c * y + e - left) / scale, (b * x + d * y + f - top) / scale].map(
      (value) => Math.round(1000 * value) / 1000 + 0,
    );
  };
  const record = (kind: string, more = {}) => {
    const { fillStyle: colour, globalAlpha: opacity, lineWidth: width } = context;
    painted.push({ kind, colour, opacity, width, lines, clips: saved.length - 2, ...more });
  };
  const context = {
    fillStyle: "",
    globalAlpha: 1,
    lineWidth: 1,
    save: () => saved.push(matrix),
    restore: () => (matrix = saved.pop()),
    setTransform: (...given) => (matrix = given),
    beginPath: () => (lines = []),
    moveTo: (x, y) => lines.push([onPaper(x, y)]),
    lineTo: (x, y) => lines.at(-1).push(onPaper(x, y)),
    bezierCurveTo: (...points) => lines.at(-1).push(onPaper(points[4], points[5])),
    closePath: () => undefined,
    clip: () => undefined,
    fill: () => painted.at(-1)?.lines !== lines && record("fill"),
    stroke: () => record("stroke"),
    fillText: (text) => record("text", { text, at: onPaper(0, 0), angle: Math.atan2(matrix[1], matrix[0]) }),
    strokeText: (text) => record("halo", { text }),
    measureText: (text) => ({ width: 50 * text.length }),
  };
  paintDrawing(context, drawing, view);
  const [paper, ...marks] = painted;
  return { paper, marks, unrestored: saved.length };
}
