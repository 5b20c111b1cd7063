import type { Point } from "../../geo/plane";
import type { Lettering, TextStyle } from "../text/Lettering";
import { wrapText } from "../text/wrapText";
import { inks } from "./inks";
import type { Pages } from "./Pages";
import type { Pen } from "./Pen";

export interface Column<Row> {
  readonly title: string;
  readonly text: (row: Row) => string;
  readonly style?: Partial<TextStyle>;
}

/** The lines of each cell. */
type Cells = readonly (readonly string[])[];

/** In millimetres. */
interface Measures {
  readonly width: number;
  readonly size: number;
  readonly padding?: typeof usualPadding;
}

const usualPadding = { across: 1.9, down: 0.7 };
const leading = 1.25;
const mostLines = 12;

/** Narrow columns get what they need, and the wide ones share the rest. The last takes what is over. */
function shareWidth(needs: readonly number[], width: number): number[] {
  let [left, count] = [width, needs.length];
  const widths = [...needs];
  for (const column of [...needs.keys()].sort((one, other) => needs[one] - needs[other])) {
    widths[column] = Math.min(needs[column], left / count--);
    left -= widths[column];
  }
  const air = Math.min(left / needs.length, 6);
  return widths.map((each, column) => each + (column < needs.length - 1 ? air : left - air * column));
}

/** A table that is drawn part by part, each under its own titles. A column with nothing in it is left out. */
export class Table<Row> {
  /** The width at which no cell would take a second line. */
  readonly neededWidth: number;
  readonly #padding: typeof usualPadding;
  readonly #size: number;
  readonly #width: number;
  readonly #styles: readonly TextStyle[];
  readonly #widths: readonly number[];
  readonly #titles: Cells;
  readonly #rows: Cells[];

  constructor(
    lettering: Lettering,
    { columns, rows }: { columns: readonly Column<Row>[]; rows: readonly Row[] },
    { width, size, padding = usualPadding }: Measures,
  ) {
    const filled = columns.filter(({ text }) => rows.some((row) => text(row) !== ""));
    const styles = filled.map(({ style }) => ({ size, ...style }));
    const needs = filled.map(({ title, text }, column) => {
      const widths = rows.map((row) => lettering.widthOf(text(row), styles[column]));
      return Math.max(lettering.widthOf(title, { size, isBold: true }), ...widths) + 2 * padding.across;
    });
    const widths = shareWidth(needs, width);
    const wrapped = (text: string, column: number): string[] =>
      wrapText(lettering, text, styles[column], {
        width: widths[column] - 2 * padding.across,
        lines: mostLines,
      });
    this.neededWidth = needs.reduce((sum, each) => sum + each, 0);
    this.#padding = padding;
    this.#size = size;
    this.#width = width;
    this.#styles = styles;
    this.#widths = widths;
    this.#titles = filled.map(({ title }) => [title]);
    this.#rows = rows.map((row) => filled.map(({ text }, column) => wrapped(text(row), column)));
  }

  get isDone(): boolean {
    return this.#rows.length === 0;
  }

  /** The room in which `drawPart` draws all the rows left in so many parts. */
  heightIn(parts: number): number {
    const heights = this.#rows.map((row) => this.#heightOf(row));
    const perPart = Math.ceil(heights.length / parts);
    const shares = Array.from({ length: parts }, (_, part) =>
      heights.slice(part * perPart, (part + 1) * perPart).reduce((sum, each) => sum + each, 0),
    );
    // A little over, so that rounding cannot push a row out.
    return this.#heightOf(this.#titles) + Math.max(...shares) + 0.01;
  }

  /** Draws as many of the rows left as fit, and at least one. Returns the height that they took. */
  drawPart(pen: Pen, { x, y: top }: Point, room: number): number {
    const width = this.#width;
    let y = top + this.#heightOf(this.#titles);
    this.#drawRow(pen, this.#titles, { x, y: top }, { isBold: true, ink: inks.black });
    pen.box({ x, y: y - 0.3, width, height: 0.3 }, { fill: inks.black });
    for (let count = 0; !this.isDone; count++) {
      const height = this.#heightOf(this.#rows[0]);
      if (count > 0 && y + height > top + room) break;
      if (count % 2 === 1) pen.box({ x, y, width, height }, { fill: inks.stripe });
      this.#drawRow(pen, this.#rows.splice(0, 1)[0], { x, y });
      y += height;
    }
    return y - top;
  }

  /** Draws it all, on as many pages as it takes, in `blocks` of about equal height side by side. */
  flow(pages: Pages, blocks = 1): void {
    const { x, width } = pages.body;
    const stride = blocks > 1 ? (width - this.#width) / (blocks - 1) : 0;
    const titles = this.#heightOf(this.#titles);
    while (!this.isDone) {
      pages.need(titles + this.#heightOf(this.#rows[0]));
      let tallest = 0;
      for (let block = 0; block < blocks && !this.isDone; block++) {
        const heights = this.#rows.map((row) => this.#heightOf(row));
        const share = heights.reduce((sum, each) => sum + each) / (blocks - block);
        const room = Math.min(pages.room, titles + share + 0.9 * Math.max(...heights));
        tallest = Math.max(tallest, this.drawPart(pages.pen, { x: x + block * stride, y: pages.y }, room));
      }
      pages.y += tallest;
      if (!this.isDone) pages.turn();
    }
  }

  #heightOf(cells: Cells): number {
    return Math.max(1, ...cells.map((lines) => lines.length)) * this.#size * leading + 2 * this.#padding.down;
  }

  #drawRow(pen: Pen, cells: Cells, { x, y }: Point, look: Partial<TextStyle> = {}): void {
    const padding = this.#padding;
    cells.forEach((lines, column) => {
      const style = { ...this.#styles[column], ...look };
      const inset = style.align === "right" ? this.#widths[column] - padding.across : padding.across;
      lines.forEach((line, index) =>
        pen.text(line, { x: x + inset, y: y + padding.down + this.#size * (1 + index * leading) }, style),
      );
      x += this.#widths[column];
    });
  }
}
