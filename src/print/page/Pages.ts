import { PDFDocument, PrintScaling } from "@cantoo/pdf-lib";
import type { Box } from "../../geo/plane";
import { bodyOf, sizeOf, type Paper } from "../paper";
import { Lettering, type Fonts, type TextStyle } from "../text/Lettering";
import { wrapText } from "../text/wrapText";
import { inks } from "./inks";
import { Pen, pointsPerMillimetre } from "./Pen";

export interface PrintedSheet {
  readonly bytes: Uint8Array;
  /** What did not come out as it stands in the event. */
  readonly notes: readonly string[];
}

interface Heading {
  readonly title: string;
  /** At the right of the title, so that a long title cannot push it off. */
  readonly course?: string;
  readonly subtitle: string;
}

const bodyText = { size: 3.4 };
const headingGap = 6;

export async function emptyPdf(): Promise<PDFDocument> {
  const pdf = await PDFDocument.create();
  pdf.setCreator("Time-O");
  // Fitting to the printer's margins would spoil the scale.
  pdf.catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None);
  return pdf;
}

/** A PDF that is filled from the top down. Every page has the same heading. */
export class Pages {
  readonly pdf: PDFDocument;
  readonly lettering: Lettering;
  readonly body: Box;
  /** How far down the last page is filled. */
  y = Infinity;
  readonly #paper: Paper;
  readonly #heading: Heading | undefined;
  readonly #pens: Pen[] = [];

  private constructor(pdf: PDFDocument, lettering: Lettering, paper: Paper, heading: Heading | undefined) {
    this.pdf = pdf;
    this.lettering = lettering;
    this.body = bodyOf(paper);
    this.#paper = paper;
    this.#heading = heading;
  }

  static async begin({ paper, fonts }: { paper: Paper; fonts: Fonts }, heading?: Heading): Promise<Pages> {
    const pdf = await emptyPdf();
    return new Pages(pdf, await Lettering.embed(pdf, fonts), paper, heading);
  }

  get pen(): Pen {
    return this.#pens[this.#pens.length - 1];
  }

  /** The height that is still free on the last page. */
  get room(): number {
    return this.body.y + this.body.height - this.y;
  }

  turn(): void {
    const { width, height } = sizeOf(this.#paper);
    const page = this.pdf.addPage([width * pointsPerMillimetre, height * pointsPerMillimetre]);
    this.#pens.push(new Pen(page, this.lettering));
    this.y = this.body.y;
    if (!this.#heading) return;
    const { x, y, width: room } = this.body;
    const { title, course = "", subtitle } = this.#heading;
    const [titleEms, courseEms] = [title, course].map((text) =>
      this.lettering.widthOf(text, { size: 1, isBold: true }),
    );
    const shared = room - (course ? headingGap : 0);
    const style = { size: Math.max(4, Math.min(7, shared / (titleEms + courseEms))), isBold: true };
    const courseRoom = Math.min(courseEms * style.size, Math.max(shared / 2, shared - titleEms * style.size));
    this.pen.text(title, { x, y: y - 9 }, { ...style, ink: inks.purple }, shared - courseRoom);
    this.pen.text(course, { x: x + room, y: y - 9 }, { ...style, align: "right" }, courseRoom);
    this.pen.text(subtitle, { x, y: y - 3 }, bodyText, room);
  }

  need(height: number): void {
    if (this.room < height) this.turn();
  }

  /** A title that stays with what follows it. */
  section(title: string, following = 20): void {
    this.need(following + 10);
    this.y += this.y === this.body.y ? 6 : 9;
    this.pen.text(title, { x: this.body.x, y: this.y }, { size: 4.4, isBold: true });
    this.y += 2;
  }

  paragraph(text: string, style: TextStyle = bodyText): void {
    const leading = style.size * 1.4;
    for (const line of wrapText(this.lettering, text, style, { width: this.body.width, lines: Infinity })) {
      this.need(leading);
      this.pen.text(line, { x: this.body.x, y: this.y + style.size }, style);
      this.y += leading;
    }
  }

  async finish(title: string, notes: readonly string[] = []): Promise<PrintedSheet> {
    const { x, y, width, height } = this.body;
    const corner = { x: x + width, y: y + height + 4 };
    this.#pens.forEach((pen, index, { length }) => {
      const style = { size: 2.6, ink: inks.grey, align: "right" } as const;
      if (length > 1) pen.text(`Page ${index + 1} of ${length}`, corner, style);
    });
    this.pdf.setTitle(title);
    return { bytes: await this.pdf.save(), notes: [...notes, ...this.lettering.notes] };
  }
}
