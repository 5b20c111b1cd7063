import * as pdf from "@cantoo/pdf-lib";
import type { Matrix } from "../../formats/vector/draw/paintDrawing";
import { cornersOfBox, type Box, type Circle, type Point } from "../../geo/plane";
import type { Lettering, TextStyle } from "../text/Lettering";
import { wrapText } from "../text/wrapText";
import { embedLinePicture } from "./embedLinePicture";
import { inks, type Ink } from "./inks";

export const pointsPerMillimetre = 72 / 25.4;
/** About 500 dots an inch, for text that is drawn as a picture. */
const pixelsPerMillimetre = 20;
/** In pixels: the em and the length of a map's line of text, which must fit on a canvas. */
const [largestPasted, widestPasted] = [400, 8000];
/** How far a Bézier handle reaches for a quarter of a circle, in radii. */
const handle = (4 / 3) * (Math.SQRT2 - 1);

interface Look {
  readonly stroke?: Ink;
  readonly fill?: Ink;
  readonly width?: number;
  readonly dashes?: readonly number[];
}

/** A line of text, and what takes it from ems, with y downwards, to the page. */
interface TurnedLine {
  readonly text: string;
  readonly axes: Matrix;
}

interface TurnedStyle {
  readonly isBold: boolean;
  readonly ink: Ink;
  readonly opacity: number;
  /** The width of a line round the letters, which are then not filled. */
  readonly outline?: number;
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

  /** Pales what is under the box, as tracing paper would. */
  veil(box: Box, opacity: number): void {
    const outline = pdf.rectangle(...this.#rectangle(box));
    this.#apart([this.#seeThrough(opacity), pdf.setFillingColor(inks.white.print), outline, pdf.fill()]);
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

  /** PDF content that is written in millimetres from the top left corner. */
  form(content: pdf.PDFRef): void {
    const name = this.#page.node.newXObject("Form", content);
    const axes = [pointsPerMillimetre, 0, 0, -pointsPerMillimetre, 0, this.#page.getHeight()] as const;
    this.#apart([pdf.concatTransformationMatrix(...axes), pdf.drawObject(name)]);
  }

  /** Whatever is drawn until `unclip` is cut off at the outline. */
  clip(outline: readonly Point[]): void {
    this.#page.pushOperators(
      pdf.pushGraphicsState(),
      ...this.#path(outline),
      pdf.closePath(),
      pdf.clip(),
      pdf.endPath(),
    );
  }

  unclip(): void {
    this.#page.pushOperators(pdf.popGraphicsState());
  }

  /** Whatever `draw` draws is cut off at the box. */
  within(box: Box, draw: () => void): void {
    this.clip(cornersOfBox(box));
    draw();
    this.unclip();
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

  turnedText(lines: readonly TurnedLine[], { isBold, ink, opacity, outline }: TurnedStyle): void {
    this.#page.pushOperators(
      pdf.pushGraphicsState(),
      ...this.#inking(outline ? { stroke: ink, width: outline } : { fill: ink }),
    );
    if (outline) this.#page.pushOperators(pdf.setTextRenderingMode(pdf.TextRenderingMode.Outline));
    if (opacity < 1) this.#page.pushOperators(this.#seeThrough(opacity));
    for (const {
      text,
      axes: [a, b, c, d, x, y],
    } of lines) {
      const line = this.lettering.printable(text);
      const face = this.lettering.faceFor(line, { size: 1, isBold });
      const matrix = [inPoints(a), inPoints(-b), inPoints(-c), inPoints(d), ...this.#at({ x, y })] as const;
      if (face) {
        const letters = [
          pdf.setFontAndSize(this.#nameOf(face), 1),
          pdf.setTextMatrix(...matrix),
          pdf.showText(face.encodeText(line)),
        ];
        this.#page.pushOperators(pdf.beginText(), ...letters, pdf.endText());
      } else if (!outline) {
        this.#pasteTurned(line, matrix, { isBold, colour: ink.screen });
      }
    }
    this.#page.pushOperators(pdf.popGraphicsState());
  }

  #seeThrough(opacity: number): pdf.PDFOperator {
    const state = this.#page.doc.context.obj({ CA: opacity, ca: opacity });
    return pdf.setGraphicsState(this.#page.node.newExtGState("Opacity", state));
  }

  #nameOf(face: pdf.PDFFont): pdf.PDFName {
    const name = this.#fontNames.get(face) ?? this.#page.node.newFontDictionary(face.name, face.ref);
    this.#fontNames.set(face, name);
    return name;
  }

  /** `matrix` takes ems, with y upwards, to points. */
  #pasteTurned(line: string, matrix: Matrix, look: { isBold: boolean; colour: string }): void {
    const inPixels = (Math.hypot(matrix[2], matrix[3]) / pointsPerMillimetre) * pixelsPerMillimetre;
    const pixelSize = Math.max(1, Math.min(inPixels, largestPasted, widestPasted / line.length));
    const picture = this.lettering.spare?.draw(line, { ...look, pixelSize });
    if (!picture) return;
    const { width, height, origin } = picture;
    const [across, up, left, bottom] = [width, height, -origin.x, origin.y - height].map(
      (pixels) => pixels / pixelSize,
    );
    const name = this.#page.node.newXObject("Picture", embedLinePicture(this.#page.doc.context, picture));
    this.#apart([
      pdf.concatTransformationMatrix(...matrix),
      pdf.concatTransformationMatrix(across, 0, 0, up, left, bottom),
      pdf.drawObject(name),
    ]);
  }

  #setText(line: string, at: Point, { size, ink = inks.black, hasHalo }: TextStyle, face: pdf.PDFFont): void {
    const letters = [
      pdf.beginText(),
      pdf.setFontAndSize(this.#nameOf(face), inPoints(size)),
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
