import { growBox, stepFrom, type Box } from "../../../geo/plane";
import { turn, type Work } from "../../../work/work";
import type { AreaPart, SymbolPart, TextPart } from "../mapSymbol";
import { inkedPaperOf } from "../paperBoxOf";
import type { MapObject, VectorMap } from "../vectorMap";
import { boxAroundBoxes, boxOfPaths } from "./boxes";
import type { Drawing, Writing } from "./drawing";
import { boxOfWriting } from "./setText";
import { Sketch } from "./Sketch";
import { sketchLine } from "./sketchLine";
import { pointsIn } from "./stencilsOf";

/** In points of paths. Real maps take 4 to 20 for each of their own. */
const allowance = { basic: 3_000_000, perPoint: 40 };
/** What a mark and a letter cost, in points. */
const [pointsOfMark, pointsOfLetter] = [10, 20];
/** The effort of one point. */
const effortOfPoint = 40;
/** In ems: about the narrowest and the widest that letters are on average, in any font. */
const letterWidths = [0.3, 1];
/** Higher than any title. */
const largestType = 500;

function sketchArea(
  sketch: Sketch,
  { paths: outline, angle: turned, patternOrigin }: MapObject,
  part: AreaPart,
): void {
  if (part.colour !== undefined) sketch.fill(part.colour, outline);
  if (part.patterns.length === 0) return;
  const [box, points] = [boxOfPaths(outline), pointsIn(outline) + pointsOfMark];
  for (const pattern of part.patterns) {
    const objectAngle = pattern.isTurnable ? turned : 0;
    const angle = pattern.angle + objectAngle;
    const onRow = stepFrom(patternOrigin ?? { x: 0, y: 0 }, angle + Math.PI / 2, pattern.offset);
    const rows = { outline, angle, spacing: pattern.spacing };
    if (!sketch.canAfford(points)) {
      sketch.notes.add("The map has more detail than can be drawn. Some patterns are left out.");
      return;
    }
    sketch.spent += points;
    if (pattern.kind === "hatch") {
      const { colour, width } = pattern;
      if (width >= pattern.spacing) sketch.fill(colour, outline);
      else if (width > 0)
        sketch.add(colour, { kind: "hatching", box, ...rows, origin: onRow, width }, points);
    } else if (pattern.spacing > 0 && pattern.distanceInRow > 0) {
      const { distanceInRow, atOutline } = pattern;
      const origin = stepFrom(onRow, angle, pattern.offsetInRow);
      const layout = {
        ...rows,
        origin,
        distanceInRow,
        atOutline,
        figureAngle: pattern.figureAngle + objectAngle,
      };
      const isCut = atOutline === "cut";
      for (const stencil of isCut
        ? sketch.stencilsOf(pattern.figure)
        : sketch.looseStencilsOf(pattern.figure)) {
        const grown = growBox(box, isCut ? 0 : 2 * Math.hypot(stencil.box.width, stencil.box.height));
        sketch.add(stencil.colour, { kind: "scattering", box: grown, ...layout, stencil }, points);
      }
    } else {
      sketch.notes.add("Patterns whose figures have no distance between them are left out.");
    }
  }
}

function sketchText(sketch: Sketch, { text, paths: [path], angle }: MapObject, type: TextPart): void {
  if (!text || !path || !(type.size > 0)) return;
  const points = pointsOfLetter * text.content.length;
  if (type.size > largestType || !sketch.canAfford(points)) {
    sketch.notes.add("Text that is too large or too long to be drawn is left out.");
    return;
  }
  const writing: Writing = { kind: "writing", text, type, path, angle };
  // Wrapping and alignment move letters about as their widths change.
  const extremes = letterWidths.map((width) => boxOfWriting(writing, width));
  if (text.box) extremes.push(growBox(boxOfPaths([path]), Math.hypot(text.box.width, text.box.height) / 2));
  const box = growBox(boxAroundBoxes(extremes), type.size);
  if (type.halo && type.halo.width > 0) {
    sketch.add(
      type.halo.colour,
      { ...writing, box, haloWidth: Math.min(type.halo.width, largestType) },
      points,
    );
  }
  sketch.add(type.colour, { ...writing, box }, points);
}

function sketchPart(sketch: Sketch, object: MapObject, part: SymbolPart): void {
  const { paths, angle } = object;
  switch (part.kind) {
    case "point":
      return sketch.stamp(
        part.figure,
        paths.map(({ coordinates: [x, y] }) => ({ x, y, angle })),
      );
    case "line":
      return paths.forEach((path) => sketchLine(sketch, path, part));
    case "area":
      return sketchArea(sketch, object, part);
    case "text":
      return sketchText(sketch, object, part);
  }
}

/** The drawing of some objects, with the part of the paper that it shows. */
export function* drawingWithin(
  map: Pick<VectorMap, "colours" | "symbols" | "objects">,
  box: Box,
): Work<Drawing> {
  const points = map.objects.reduce((sum, { paths }) => sum + pointsIn(paths), 0);
  const sketch = new Sketch(map.colours, allowance.basic + allowance.perPoint * points);
  let reported = 0;
  for (const object of map.objects) {
    const { parts, isHidden } = map.symbols[object.symbol];
    const cost = pointsIn(object.paths) + pointsOfMark;
    for (const part of isHidden ? [] : parts) {
      if (sketch.isFull) {
        sketch.notes.add("The map has more detail than can be drawn. Some objects are left out.");
        break;
      }
      sketch.spent += cost;
      sketchPart(sketch, object, part);
      if ((sketch.spent - reported) * effortOfPoint < turn) continue;
      yield (sketch.spent - reported) * effortOfPoint;
      reported = sketch.spent;
    }
  }
  return { box, layers: sketch.layers, notes: [...sketch.notes] };
}

/** Throws an `InputError` for a map with nothing on it. */
export function* drawingOf(map: VectorMap): Work<Drawing> {
  const { box, strays } = inkedPaperOf(map);
  const drawing = yield* drawingWithin(map, box);
  const subject = strays === 1 ? "1 object reaches" : `${strays} objects reach`;
  const notes =
    strays > 0 ? [`${subject} far beyond the rest of the map. What lies out there is not shown.`] : [];
  return { ...drawing, credit: map.credit, notes: [...notes, ...drawing.notes] };
}
