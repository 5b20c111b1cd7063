import { growBox } from "../../../geo/plane";
import type { Figure } from "../mapSymbol";
import type { MapColour, Path } from "../vectorMap";
import { boxOfPaths, boxOfShape, isFiniteBox } from "./boxes";
import type { Layer, Mark, Shape, Stencil } from "./drawing";
import { pointsIn, stencilsOf } from "./stencilsOf";
import type { Place } from "./Track";

/** Dashes or ornaments in one mark: few enough for a tight box, and enough to keep the marks few. */
const piecesInMark = 32;
/** Wider than any line on a real map, frames and white masks included. */
const widestLine = 200;

/** The marks of a drawing as they are gathered, and what they may still cost. */
export class Sketch {
  readonly notes = new Set<string>();
  /** In points of paths, a figure's counted each time that it is stamped. */
  spent = 0;
  readonly #allowance: number;
  readonly #colours: readonly MapColour[];
  readonly #marks = new Map<number, Mark[]>();
  readonly #stencils = new Map<Figure, Stencil[]>();
  readonly #looseStencils = new Map<Figure, Stencil[]>();

  constructor(colours: readonly MapColour[], allowance: number) {
    this.#colours = colours;
    this.#allowance = allowance;
  }

  get layers(): Layer[] {
    return [...this.#marks]
      .sort(([one], [other]) => other - one)
      .map(([colour, marks]) => ({ colour: this.#colours[colour], marks }));
  }

  /** False for a cost that is not a number. */
  canAfford(points: number): boolean {
    return this.spent + points <= this.#allowance;
  }

  /** Plain lines and areas go on for longer than details, so that one greedy symbol does not blank the map. */
  get isFull(): boolean {
    return this.spent > 2 * this.#allowance;
  }

  stencilsOf(figure: Figure): Stencil[] {
    const stencils = this.#stencils.get(figure) ?? stencilsOf(figure);
    this.#stencils.set(figure, stencils);
    return stencils;
  }

  /** One for each element, for a pattern that keeps or drops them one by one. */
  looseStencilsOf(figure: Figure): Stencil[] {
    const stencils = this.#looseStencils.get(figure) ?? figure.flatMap((element) => stencilsOf([element]));
    this.#looseStencils.set(figure, stencils);
    return stencils;
  }

  /** What one copy costs. */
  pointsOf(figure: Figure = []): number {
    return figure.length === 0 ? 0 : this.stencilsOf(figure).reduce((sum, { points }) => sum + points, 0);
  }

  add(colour: number, mark: Mark, points: number): void {
    this.spent += points;
    if (!(this.#colours[colour]?.opacity > 0) || !isFiniteBox(mark.box)) return;
    if (!this.#marks.get(colour)?.push(mark)) this.#marks.set(colour, [mark]);
  }

  fill(colour: number, paths: readonly Path[]): void {
    this.add(colour, { kind: "shape", box: boxOfPaths(paths), paths }, pointsIn(paths));
  }

  stroke(colour: number, all: readonly Path[], given: Required<Shape>["stroke"]): void {
    const isTooWide = given.width > widestLine;
    if (isTooWide) this.notes.add(`Lines that are wider than ${widestLine} mm are drawn at that width.`);
    const stroke = isTooWide ? { ...given, width: widestLine } : given;
    for (let first = 0; first < all.length; first += piecesInMark) {
      const paths = all.slice(first, first + piecesInMark);
      this.add(colour, { kind: "shape", box: boxOfShape({ paths, stroke }), paths, stroke }, pointsIn(paths));
    }
  }

  stamp(figure: Figure | undefined, all: readonly Place[]): void {
    if (!figure || all.length === 0) return;
    if (!this.canAfford(all.length * this.pointsOf(figure))) {
      this.notes.add("The map has more detail than can be drawn. Some symbols are left out.");
      return;
    }
    for (let first = 0; first < all.length; first += piecesInMark) {
      const [coordinates, places]: number[][] = [[], []];
      for (const { x, y, angle } of all.slice(first, first + piecesInMark)) {
        coordinates.push(x, y);
        places.push(x, y, angle);
      }
      for (const stencil of this.stencilsOf(figure)) {
        const box = growBox(boxOfPaths([{ coordinates }]), stencil.reach);
        this.add(
          stencil.colour,
          { kind: "stamps", box, stencil, places },
          (stencil.points * places.length) / 3,
        );
      }
    }
  }
}
