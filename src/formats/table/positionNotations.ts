import type { FileChoices } from "../import/contents";
import { looseNumber } from "./cellNumbers";
import { isBlank } from "./worksheet";

export type PositionNotation = NonNullable<FileChoices["positions"]>;

export const namesMetres = (header = ""): boolean => /\b(m|metres|meters)\b/i.test(header);
export const isHemisphere = (cell: string): boolean => /^([nsew]|north|south|east|west)$/i.test(cell);

/** 0 for a column headed as degrees, 1 for minutes and 2 for seconds. */
export function anglePartIn(header = ""): number | undefined {
  const part = [/deg|°/i, /min/i, /sec/i].findLastIndex((word) => word.test(header));
  return part < 0 ? undefined : part;
}

/** The number in a cell of degrees, minutes or seconds, without its unit. */
export const angleNumber = (cell: string): number | undefined =>
  looseNumber(cell.replace(/ ?([°'"′″]|deg|min|sec|s)$/i, ""));

const sizesIn = (cells: readonly string[]): number[] =>
  cells.flatMap((cell) => looseNumber(cell.replace(/^[NSEW] ?| ?[NSEW]$/i, "")) ?? []).map(Math.abs);
const spreadOf = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);

/** How numbers too large for degrees could still be a latitude and a longitude. */
export function likelyAngles(lats: readonly string[], lngs: readonly string[]): PositionNotation | undefined {
  const [norths, easts] = [sizesIn(lats), sizesIn(lngs)];
  const all = [...norths, ...easts];
  const isLarge = (sizes: readonly number[]): boolean =>
    sizes.length > 0 && sizes.every((size) => size > 360);
  if (!isLarge(norths) && !isLarge(easts)) return undefined;
  const isWithin = (perDegree: number): boolean =>
    norths.every((size) => size <= 90 * perDegree) && easts.every((size) => size <= 180 * perDegree);
  const hasMinutes = all.every((size) => size % 100 < 60);
  if (isWithin(100) && hasMinutes && spreadOf(norths) < 100 && spreadOf(easts) < 100) return "ddmm";
  if (isWithin(10_000) && hasMinutes && all.every((size) => size % 10_000 < 6000)) return "ddmmss";
  // No grid reaches 10,000 km north.
  return isWithin(1e6) && norths.every((size) => size > 1e7) ? "millionths" : undefined;
}

/** 5954.18N as 59°54.18'N. */
export function spelledAngle(cell: string, notation: PositionNotation | undefined): string {
  if (notation === "millionths") return String((looseNumber(cell) ?? NaN) / 1e6);
  if (notation !== "ddmm" && notation !== "ddmmss") return cell;
  return cell.replace(/(\d+)([.,]\d+)?/, (_, whole: string, fraction = "") => {
    const digits = whole.padStart(notation === "ddmm" ? 3 : 5, "0");
    const last = digits.slice(-2) + String(fraction).replace(",", ".");
    return notation === "ddmm"
      ? `${digits.slice(0, -2)}°${last}'`
      : `${digits.slice(0, -4)}°${digits.slice(-4, -2)}'${last}"`;
  });
}

const squareMetres = 100_000;

/** One half of some grid references as metres, by cell. An event may lie across the edge of a 100 km square. */
export function referenceMetres(cells: readonly string[], figures: number): (cell: string) => number {
  const inSquare = (cell: string): number => Number(cell) * 10 ** (5 - figures);
  const crossesEdge = spreadOf(cells.filter((cell) => !isBlank(cell)).map(inSquare)) > squareMetres / 2;
  return (cell) => inSquare(cell) + (crossesEdge && inSquare(cell) < squareMetres / 2 ? squareMetres : 0);
}

/** The figures in each half of these cells, if they could be grid references: three for hundreds of metres. */
export function referenceFigures(cells: readonly string[]): number | undefined {
  const filled = cells.filter((cell) => !isBlank(cell));
  const figures = Math.max(...filled.map((cell) => cell.length));
  return filled.every((cell) => /^\d+$/.test(cell)) && figures >= 2 && figures <= 5 ? figures : undefined;
}

/** Whether whole numbers would be a few steps apart as metres, and an ordinary event as grid references. */
export function looksLikeReferences(
  easts: readonly string[],
  norths: readonly string[],
  widest: number,
): boolean {
  const cells = [...easts, ...norths].filter((cell) => !isBlank(cell));
  const figures = referenceFigures(cells);
  const areFull = cells.filter((cell) => cell.length === figures).length * 2 > cells.length;
  const hasLeadingZeros = [easts, norths].some((axis) =>
    axis.every((cell) => cell.length === (figures ?? 0) - 1),
  );
  if (cells.length < 4 || (figures !== 3 && figures !== 4) || !(areFull || hasLeadingZeros)) return false;
  // A spreadsheet drops leading zeros, but a start at 0, 0 is the corner of a sketch.
  const isSketch = easts.some(
    (east, row) => Number(east) === 0 && Number(norths[row]) === 0 && !isBlank(east),
  );
  const isNarrow = (axis: readonly string[]): boolean => {
    const metres = axis.filter((cell) => !isBlank(cell)).map(referenceMetres(axis, figures));
    return spreadOf(metres) / 10 ** (5 - figures) < widest * (figures - 2);
  };
  return !isSketch && isNarrow(easts) && isNarrow(norths);
}

export const notationWords: Record<PositionNotation, string> = {
  metres: "Metres",
  "grid-reference": "Grid references",
  ddmm: "Degrees and minutes run together",
  ddmmss: "Degrees, minutes and seconds run together",
  millionths: "Millionths of a degree",
};
