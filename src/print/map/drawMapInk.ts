import * as pdf from "@cantoo/pdf-lib";
import type { Writing } from "../../formats/vector/draw/drawing";
import type { Matrix } from "../../formats/vector/draw/paintDrawing";
import { setText } from "../../formats/vector/draw/setText";
import type { MapColour } from "../../formats/vector/vectorMap";
import type { Homography } from "../../geo/homography";
import { millisecond, type Work } from "../../work/work";
import type { Pen } from "../page/Pen";
import { axesAt } from "./axesAt";
import type { MapInk } from "./mapInkOf";
import { unitsPerMillimetre } from "./PdfSurface";

/** How far upright letters lean to pass for italic ones: 12°. */
const slant = 0.21;
/** How wide a narrow font is beside its usual one. */
const narrowShare = 0.82;
/** Millimetres, more than any page has. */
const pageSide = 2000;

function drawWriting(pen: Pen, writing: Writing, colour: MapColour, toPage: Homography): void {
  const { type, haloWidth } = writing;
  const style = { size: 1, isBold: type.isBold };
  const wide = /narrow|condensed/i.test(type.family) ? narrowShare : 1;
  // Word by word, as a sheet's own text has no two spaces in a row.
  const measure = (text: string): number =>
    wide * text.split(/(\s)/).reduce((sum, word) => sum + pen.lettering.widthOf(word, style), 0);
  const lean = type.isItalic ? slant : 0;
  const runs = setText(writing, measure).map((run) => {
    const [a, b, c, d, x, y] = axesAt(toPage, run).map((value, index) =>
      index < 4 ? value * type.size : value,
    );
    return { text: run.text, axes: [a * wide, b * wide, c - lean * a, d - lean * b, x, y] as Matrix };
  });
  const ink = { print: pdf.cmyk(...colour.cmyk), screen: colour.screen };
  const scale = Math.hypot(
    ...axesAt(toPage, { x: writing.path.coordinates[0], y: writing.path.coordinates[1], angle: 0 }).slice(
      0,
      2,
    ),
  );
  pen.turnedText(runs, { ...style, ink, opacity: colour.opacity, outline: haloWidth && haloWidth * scale });
}

/** The stencils and opacities that the map's content names. */
function resourcesOf(context: pdf.PDFContext, { stencils, opacities }: MapInk): pdf.PDFRef {
  const forms = stencils.map(({ content, reach }, index) => {
    const form = { Type: "XObject", Subtype: "Form", BBox: [-reach, -reach, reach, reach], Resources: {} };
    return [`S${index}`, context.register(context.flateStream(content, form))] as const;
  });
  const states = [...opacities].map(
    (percent) => [`O${percent}`, { CA: percent / 100, ca: percent / 100 }] as const,
  );
  return context.register(
    context.obj({ XObject: Object.fromEntries(forms), ExtGState: Object.fromEntries(states) }),
  );
}

/** Puts a vector map on the page, and sets its text in the sheet's fonts. */
export function* drawMapInk(pen: Pen, context: pdf.PDFContext, ink: MapInk): Work {
  const form = {
    Type: "XObject",
    Subtype: "Form",
    Filter: "FlateDecode",
    BBox: [0, 0, pageSide * unitsPerMillimetre, pageSide * unitsPerMillimetre],
    Matrix: [1 / unitsPerMillimetre, 0, 0, 1 / unitsPerMillimetre, 0, 0],
    Resources: resourcesOf(context, ink),
  };
  for (const piece of ink.pieces) {
    if (piece instanceof Uint8Array) {
      pen.form(context.register(context.stream(piece, form)));
      continue;
    }
    for (const writing of piece.writings) {
      drawWriting(pen, writing, piece.colour, ink.toPage);
      yield millisecond;
    }
  }
}
