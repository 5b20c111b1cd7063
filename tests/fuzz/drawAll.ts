import { drawingOf } from "../../src/formats/vector/draw/drawingOf";
import { paintDrawing, viewOfBox } from "../../src/formats/vector/draw/paintDrawing";
import { cornersOfBox } from "../../src/geo/plane";
import { mapInkOf } from "../../src/print/map/mapInkOf";
import { runToEnd } from "../../src/work/work";

const ignored =
  "save restore setTransform beginPath moveTo lineTo bezierCurveTo closePath clip fill stroke fillText strokeText";
const blankCanvas = {
  ...Object.fromEntries(ignored.split(" ").map((name) => [name, () => undefined])),
  measureText: (text: string) => ({ width: 50 * text.length }),
};

/** Paints a map whole and close up, and prints its middle. */
export function drawAll(map): void {
  const drawing = runToEnd(drawingOf(map));
  const { x, y, width, height } = drawing.box;
  const middle = { x: x + width / 2, y: y + height / 2 };
  for (const box of [drawing.box, { ...middle, width: 5, height: 5 }]) {
    paintDrawing(blankCanvas, drawing, viewOfBox(box, { width: 512, height: 512 }));
  }
  const corners = cornersOfBox(drawing.box).map(({ x, y }) => ({ x: x - middle.x, y: middle.y - y }));
  const frame = { paper: { size: "A4", orientation: "portrait" }, scale: 1000, centre: { x: 0, y: 0 } };
  runToEnd(mapInkOf(drawing, { paper: drawing.box, corners }, frame));
}
