import * as pdf from "@cantoo/pdf-lib";
import type { PDFContext, PDFRef } from "@cantoo/pdf-lib";
import type { Box, Circle, Point } from "../../geo/plane";
import type { Lettering, LinePicture, TextStyle } from "../text/Lettering";
import { wrapText } from "../text/wrapText";
import { inks, type Ink } from "./inks";

/** A PDF keeps a picture's colours and its opacity as two pictures. */
function embedLinePicture(context: PDFContext, { width, height, pixels }: LinePicture): PDFRef {
  const colours = new Uint8Array(width * height * 3);
  const opacities = new Uint8Array(width * height);
  for (let pixel = 0; pixel < opacities.length; pixel++) {
    for (let part = 0; part < 3; part++) colours[pixel * 3 + part] = pixels[pixel * 4 + part];
    opacities[pixel] = pixels[pixel * 4 + 3];
  }
  const image = { Type: "XObject", Subtype: "Image", Width: width, Height: height, BitsPerComponent: 8 };
  const mask = context.register(context.flateStream(opacities, { ...image, ColorSpace: "DeviceGray" }));
  return context.register(context.flateStream(colours, { ...image, ColorSpace: "DeviceRGB", SMask: mask }));
}

export const pointsPerMillimetre = 72 / 25.4;
/** About 500 dots an inch, for text that is drawn as a picture. */
const pixelsPerMillimetre = 20;
/** How far a Bézier handle reaches for a quarter of a circle, in radii. */
const handle = (4 / 3) * (Math.SQRT2 - 1);

interface Look {
  readonly stroke?: Ink;
  readonly fill?: Ink;
  readonly width?: number;
  readonly dashes?: readonly number[];
}

const inPoints = (length: number): number => Math.round(length * pointsPerMillimetre * 1000) / 1000;

/** Draws on one page, in millimetres from its top left corner. */
export class Pen {
  readonly lettering: Lettering;
  readonly #page: pdf.PDFPage;
  readonly #fontNames = new Map<pdf.PDFFont, pdf.PDFName>();

  constructor(page: pdf.PDFPage, lettering: Lettering) {
    this.#page = page;
    this.lettering = lettering;
  }

  line(points: readonly Point[], look: Look): void {
    this.#paint(this.#path(points), look);
  }

  polygon(points: readonly Point[], look: Look): void {
    this.#paint([...this.#path(points), pdf.closePath()], look);
  }

  box(box: Box, look: Look): void {
    this.#paint([pdf.rectangle(...this.#rectangle(box))], look);
  }

  circle({ radius, ...centre }: Circle, look: Look): void {
    const [[x, y], far, near] = [this.#at(centre), inPoints(radius), inPoints(radius * handle)];
    const outline = [
      pdf.moveTo(x + far, y),
      pdf.appendBezierCurve(x + far, y + near, x + near, y + far, x, y + far),
      pdf.appendBezierCurve(x - near, y + far, x - far, y + near, x - far, y),
      pdf.appendBezierCurve(x - far, y - near, x - near, y - far, x, y - far),
      pdf.appendBezierCurve(x + near, y - far, x + far, y - near, x + far, y),
    ];
    this.#paint([...outline, pdf.closePath()], look);
  }

  picture(image: pdf.PDFRef, box: Box): void {
    const [x, y, width, height] = this.#rectangle(box);
    const name = this.#page.node.newXObject("Picture", image);
    this.#apart([pdf.concatTransformationMatrix(width, 0, 0, height, x, y), pdf.drawObject(name)]);
  }

  /** Whatever `draw` draws is cut off at the box. */
  within(box: Box, draw: () => void): void {
    const outline = pdf.rectangle(...this.#rectangle(box));
    this.#page.pushOperators(pdf.pushGraphicsState(), outline, pdf.clip(), pdf.endPath());
    draw();
    this.#page.pushOperators(pdf.popGraphicsState());
  }

  /** One line with its baseline at `at`, cut short where it is wider than `room`. */
  text(text: string, at: Point, style: TextStyle, room = Infinity): void {
    const [line] = wrapText(this.lettering, text, style, { width: room, lines: 1 });
    if (line === undefined) return;
    const width = this.lettering.widthOf(line, style);
    const start = { x: at.x - width * { left: 0, centre: 0.5, right: 1 }[style.align ?? "left"], y: at.y };
    const face = this.lettering.faceFor(line, style);
    if (face) this.#setText(line, start, style, face);
    else this.#pasteText(line, start, style);
  }

  #setText(line: string, at: Point, { size, ink = inks.black, hasHalo }: TextStyle, face: pdf.PDFFont): void {
    const name = this.#fontNames.get(face) ?? this.#page.node.newFontDictionary(face.name, face.ref);
    this.#fontNames.set(face, name);
    const letters = [
      pdf.beginText(),
      pdf.setFontAndSize(name, inPoints(size)),
      pdf.moveText(...this.#at(at)),
      pdf.showText(face.encodeText(line)),
      pdf.endText(),
    ];
    if (hasHalo) {
      const edge = this.#inking({ stroke: inks.white, width: 0.6 });
      this.#apart([...edge, pdf.setTextRenderingMode(pdf.TextRenderingMode.Outline), ...letters]);
    }
    this.#apart([pdf.setFillingColor(ink.print), ...letters]);
  }

  #pasteText(line: string, at: Point, { size, isBold = false, ink = inks.black, hasHalo }: TextStyle): void {
    const look = { pixelSize: size * pixelsPerMillimetre, isBold, colour: ink.screen };
    const picture = this.lettering.spare?.draw(line, look);
    if (!picture) return;
    const box = {
      x: at.x - picture.origin.x / pixelsPerMillimetre,
      y: at.y - picture.origin.y / pixelsPerMillimetre,
      width: picture.width / pixelsPerMillimetre,
      height: picture.height / pixelsPerMillimetre,
    };
    if (hasHalo) this.box(box, { fill: inks.white });
    this.picture(embedLinePicture(this.#page.doc.context, picture), box);
  }

  #at({ x, y }: Point): [number, number] {
    return [inPoints(x), inPoints(this.#page.getHeight() / pointsPerMillimetre - y)];
  }

  #rectangle({ x, y, width, height }: Box): [number, number, number, number] {
    return [...this.#at({ x, y: y + height }), inPoints(width), inPoints(height)];
  }

  #path(points: readonly Point[]): pdf.PDFOperator[] {
    return points.map((point, index) => (index === 0 ? pdf.moveTo : pdf.lineTo)(...this.#at(point)));
  }

  #inking({ stroke, fill, width = 0.2, dashes }: Look): pdf.PDFOperator[] {
    return [
      pdf.setLineJoin(pdf.LineJoinStyle.Round),
      ...(stroke ? [pdf.setStrokingColor(stroke.print), pdf.setLineWidth(inPoints(width))] : []),
      ...(fill ? [pdf.setFillingColor(fill.print)] : []),
      ...(dashes ? [pdf.setDashPattern(dashes.map(inPoints), 0)] : []),
    ];
  }

  #paint(path: readonly pdf.PDFOperator[], look: Look): void {
    const paint = look.fill ? (look.stroke ? pdf.fillAndStroke : pdf.fill) : pdf.stroke;
    this.#apart([...this.#inking(look), ...path, paint()]);
  }

  /** So that no setting carries over to the next shape. */
  #apart(operators: readonly pdf.PDFOperator[]): void {
    this.#page.pushOperators(pdf.pushGraphicsState(), ...operators, pdf.popGraphicsState());
  }
}
