import { concatBytes } from "@noble/hashes/utils";
import { Zlib } from "fflate";
import { reachOfStroke } from "../../formats/vector/draw/boxes";
import { mitreLimit, type Shape, type Stencil, type Writing } from "../../formats/vector/draw/drawing";
import type { Surface } from "../../formats/vector/draw/paintOn";
import { tracePaths, type Tracer } from "../../formats/vector/draw/tracePaths";
import type { MapColour, Path } from "../../formats/vector/vectorMap";
import { projected, type Homography } from "../../geo/homography";
import { growBox, type Box, type Point } from "../../geo/plane";
import { axesAt } from "./axesAt";

/** Content is written in whole units, which are short. One is finer than a dot of a 4,800 dpi plate. */
export const unitsPerMillimetre = 200;
/** A stencil has finer units, as its rounding would show again in every copy. */
const stencilUnits = 1000;
/** Far beyond any page, and within what a PDF's whole numbers hold. */
const largestNumber = 1e9;
/** Millimetres on the page. Finer patterns print as a tint anyway. */
const finestPattern = 0.1;

/** Deflated PDF content, or text that is still to be set. */
export type InkPiece = Uint8Array | { readonly colour: MapColour; readonly writings: Writing[] };

const whole = (value: number): number =>
  Math.max(-largestNumber, Math.min(largestNumber, Math.round(value))) || 0;
const decimal = (value: number): string => String(whole(value * 1e5) / 1e5);

const caps = { flat: 0, round: 1, square: 2 };
const joins = { mitre: 0, round: 1, bevel: 2 };
const nibOf = ({ width, cap, join }: Required<Shape>["stroke"], units: number): string =>
  `${Math.max(1, whole(width * units))} w ${caps[cap]} J ${joins[join]} j\n`;

function contentOf(paths: readonly Path[], place: (point: Point) => Point, seen?: Box): string {
  let content = "";
  const at = (x: number, y: number): string => {
    const placed = place({ x, y });
    return `${whole(placed.x)} ${whole(placed.y)}`;
  };
  const tracer: Tracer = {
    moveTo: (x, y) => (content += `${at(x, y)} m `),
    lineTo: (x, y) => (content += `${at(x, y)} l `),
    bezierCurveTo: (x1, y1, x2, y2, x, y) => (content += `${at(x1, y1)} ${at(x2, y2)} ${at(x, y)} c `),
    closePath: () => (content += "h "),
  };
  tracePaths(tracer, paths, seen);
  return content;
}

/** Writes PDF content, with y downwards. It names stencils /S0, /S1 and so on, and opacities /O0 to /O100. */
export class PdfSurface implements Surface {
  readonly seen: Box;
  readonly finestPattern: number;
  readonly stencils: { readonly content: string; readonly reach: number }[] = [];
  /** In per cent. */
  readonly opacities = new Set<number>();
  readonly #pieces: InkPiece[] = [];
  readonly #toUnits: Homography;
  /** The units in a millimetre of the map's paper. */
  readonly #units: number;
  readonly #numbers = new Map<Stencil, number>();
  #colour: MapColour | undefined;
  #nib = "";
  #piece: { readonly packer: Zlib; readonly packed: Uint8Array[]; text: string } | undefined;

  constructor([across, down, depth]: Homography, seen: Box) {
    const inUnits = ([x, y, rest]: Homography[0]): Homography[0] => [
      x * unitsPerMillimetre,
      y * unitsPerMillimetre,
      rest * unitsPerMillimetre,
    ];
    this.seen = seen;
    this.#toUnits = [inUnits(across), inUnits(down), depth];
    const [a, b, c, d] = axesAt(this.#toUnits, {
      x: seen.x + seen.width / 2,
      y: seen.y + seen.height / 2,
      angle: 0,
    });
    this.#units = Math.sqrt(Math.abs(a * d - b * c));
    this.finestPattern = (finestPattern * unitsPerMillimetre) / this.#units;
  }

  /** From the bottom to the top. */
  finish(): InkPiece[] {
    this.#endPiece();
    return this.#pieces;
  }

  useColour(colour: MapColour): void {
    this.#colour = colour;
    if (this.#piece) this.#write(this.#inking());
  }

  shape({ paths, stroke }: Shape): void {
    const content = this.#contentOf(paths, reachOfStroke(stroke));
    if (content === "") return;
    const nib = stroke ? nibOf(stroke, this.#units) : this.#nib;
    this.#write(`${nib === this.#nib ? "" : nib}${content}${stroke ? "S" : "f*"}\n`);
    this.#nib = nib;
  }

  /** Copies that are turned alike are placed by the step from the last, which deflates to almost nothing. */
  stamps(stencil: Stencil, places: readonly number[]): void {
    const seen = growBox(this.seen, stencil.reach);
    let row: { angle: number; axes: number[]; along: number; down: number } | undefined;
    for (let at = 0; at < places.length; at += 3) {
      const [x, y, angle] = [places[at], places[at + 1], places[at + 2]];
      if (x < seen.x || x > seen.x + seen.width || y < seen.y || y > seen.y + seen.height) continue;
      if (row?.angle === angle) {
        const [a, b, c, d, e, f] = row.axes;
        const placed = projected(this.#toUnits, { x, y });
        const along = whole((d * (placed.x - e) - c * (placed.y - f)) / (a * d - b * c));
        const down = whole((a * (placed.y - f) - b * (placed.x - e)) / (a * d - b * c));
        this.#write(`1 0 0 1 ${along - row.along} ${down - row.down} cm `);
        [row.along, row.down] = [along, down];
      } else {
        const axes = axesAt(this.#toUnits, { x, y, angle }).map((value, index) =>
          index < 4 ? Number(decimal(value / stencilUnits)) : whole(value),
        );
        this.#write(`${row ? "Q " : ""}q ${axes.join(" ")} cm `);
        row = { angle, axes, along: 0, down: 0 };
      }
      this.#write(`/S${this.#numberOf(stencil)} Do\n`);
    }
    if (row) this.#write("Q\n");
  }

  tint(outline: readonly Path[], share: number): void {
    const content = this.#contentOf(outline, 0);
    if (content !== "") this.#write(`q ${this.#opacity(share)} ${content}f* Q\n`);
  }

  writing(writing: Writing): void {
    this.#endPiece();
    const [last, colour] = [this.#pieces.at(-1), this.#colour];
    if (last && "colour" in last && last.colour === colour) last.writings.push(writing);
    else if (colour) this.#pieces.push({ colour, writings: [writing] });
  }

  clip(outline: readonly Path[]): void {
    this.#write(`q ${this.#contentOf(outline, 0) || "0 0 0 0 re "}W* n\n`);
  }

  unclip(): void {
    this.#write("Q\n");
    this.#nib = "";
  }

  #contentOf(paths: readonly Path[], reach: number): string {
    return contentOf(paths, (point) => projected(this.#toUnits, point), growBox(this.seen, reach + 1));
  }

  #numberOf(stencil: Stencil): number {
    const known = this.#numbers.get(stencil);
    if (known !== undefined) return known;
    const shapes = stencil.shapes.map(({ paths, stroke }) => {
      const content = contentOf(paths, ({ x, y }) => ({ x: x * stencilUnits, y: y * stencilUnits }));
      return content && (stroke ? `${nibOf(stroke, stencilUnits)}${content}S\n` : `${content}f*\n`);
    });
    this.#numbers.set(stencil, this.stencils.length);
    return (
      this.stencils.push({ content: shapes.join(""), reach: whole(stencil.reach * stencilUnits) + 1 }) - 1
    );
  }

  #opacity(share: number): string {
    const percent = whole(100 * Math.min(1, share * (this.#colour?.opacity ?? 1)));
    this.opacities.add(percent);
    return `/O${percent} gs`;
  }

  #inking(): string {
    const inks = this.#colour?.cmyk.map(decimal).join(" ");
    return `${inks} k ${inks} K ${this.#opacity(1)}\n`;
  }

  #write(text: string): void {
    if (!this.#piece) {
      const packed: Uint8Array[] = [];
      const packer = new Zlib((chunk) => void packed.push(chunk));
      this.#piece = { packer, packed, text: `${mitreLimit} M ${this.#inking()}` };
    }
    this.#piece.text += text;
    if (this.#piece.text.length < 1 << 16) return;
    this.#piece.packer.push(new TextEncoder().encode(this.#piece.text));
    this.#piece.text = "";
  }

  #endPiece(): void {
    if (!this.#piece) return;
    const { packer, packed, text } = this.#piece;
    packer.push(new TextEncoder().encode(text), true);
    this.#pieces.push(concatBytes(...packed));
    [this.#piece, this.#nib] = [undefined, ""];
  }
}
