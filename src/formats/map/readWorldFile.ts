import type { Metres } from "../../event/event";
import { InputError } from "../../event/InputError";
import { decodeText } from "../decodeText";

/** From pixels, counted from the outer top left corner of a picture, to a grid. */
export type PixelsToGrid = (pixel: Metres) => Metres;

export const longestWorldFile = 2048;

function termsOf(bytes: Uint8Array): number[] {
  const words = decodeText(bytes).text.match(/[!-\uffff]+/g) ?? [];
  return words.map((word) => Number(word.replace(",", ".")));
}

/** Six codes in a column are six numbers too, but their rows and columns would not stand square. */
export function isWorldFile(bytes: Uint8Array): boolean {
  const terms = bytes.length <= longestWorldFile ? termsOf(bytes) : [];
  const [a, d, b, e] = terms;
  const isSquare = Math.abs(a * b + d * e) < Math.abs(a * e - b * d);
  return terms.length === 6 && terms.every(Number.isFinite) && isSquare;
}

/** The last two of the six numbers place the centre of the first pixel, not its corner. */
export function readWorldFile(bytes: Uint8Array): PixelsToGrid {
  const terms = termsOf(bytes.subarray(0, longestWorldFile));
  const stray = terms.findIndex((term) => !Number.isFinite(term));
  if (stray >= 0)
    throw new InputError(`A world file has six numbers, but entry ${stray + 1} is not a number.`);
  if (terms.length !== 6) throw new InputError(`A world file has six numbers, but this has ${terms.length}.`);
  const [eastPerColumn, northPerColumn, eastPerRow, northPerRow, east, north] = terms;
  if (eastPerColumn * northPerRow === eastPerRow * northPerColumn) {
    throw new InputError("The world file gives the pixels no size, so it cannot place a map.");
  }
  return ({ x, y }) => ({
    x: east + eastPerColumn * (x - 0.5) + eastPerRow * (y - 0.5),
    y: north + northPerColumn * (x - 0.5) + northPerRow * (y - 0.5),
  });
}
