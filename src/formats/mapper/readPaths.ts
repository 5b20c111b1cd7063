import { InputError } from "../../event/InputError";
import type { Point } from "../../geo/plane";
import { pointFlags, type Path } from "../vector/vectorMap";

const fileFlags = { curveStart: 1, closes: 2, gap: 4, endsPath: 16, dash: 32 } as const;

const [space, minus, zero, nine, semicolon] = [..." -09;"].map((letter) => letter.charCodeAt(0));

/** More digits than this no longer make an exact number. */
const mostDigits = 15;

function damaged(text: string, at: number): InputError {
  const point = text.slice(text.lastIndexOf(";", at - 1) + 1, at + 20).split(";")[0];
  return new InputError(`The file is damaged: "${point.trim().slice(0, 30)}" is not a point.`);
}

/** The x, y and flags of each point in "x y;x y flags;". Splitting the text would take several times as long. */
function numbersIn(text: string): number[] {
  const numbers: number[] = [];
  let inPoint = 0;
  for (let at = 0; at <= text.length;) {
    let letter = at < text.length ? text.charCodeAt(at) : semicolon;
    if (letter === semicolon) {
      if (inPoint === 1) throw damaged(text, at);
      if (inPoint === 2) numbers.push(0);
      inPoint = 0;
      at++;
    } else if (letter <= space) {
      at++;
    } else {
      const isNegative = letter === minus;
      const first = isNegative ? ++at : at;
      let value = 0;
      for (; (letter = text.charCodeAt(at)) >= zero && letter <= nine; at++)
        value = 10 * value + letter - zero;
      if (at === first || at - first > mostDigits || inPoint === 3) throw damaged(text, at);
      numbers.push(isNegative ? 0 - value : value);
      inPoint++;
    }
  }
  return numbers;
}

/** The same path, ending on its first point. */
export function closed(path: Path): Path {
  if (path.isClosed) return path;
  const { coordinates, flags } = path;
  const [x, y] = coordinates;
  if (coordinates.at(-2) === x && coordinates.at(-1) === y) return { coordinates, flags, isClosed: true };
  return { coordinates: coordinates.concat(x, y), flags: flags.concat(0), isClosed: true };
}

export const movedBy = (path: Path, { x, y }: Point): Path => ({
  ...path,
  coordinates: path.coordinates.map((value, at) => value + (at % 2 ? y : x)),
});

function pathIn(numbers: readonly number[], from: number, to: number): Path {
  const coordinates: number[] = [];
  const flags: number[] = [];
  let handlesLeft = 0;
  for (let at = from; at <= to; at += 3) {
    coordinates.push(numbers[at] / 1000, numbers[at + 1] / 1000);
    if (handlesLeft > 0) {
      handlesLeft--;
      flags.push(pointFlags.handle);
      continue;
    }
    const given = numbers[at + 2];
    flags.push((given & fileFlags.dash ? pointFlags.dash : 0) | (given & fileFlags.gap ? pointFlags.gap : 0));
    // Cutting a line can leave the flag on a point that has no whole curve after it.
    if (given & fileFlags.curveStart && at + 9 <= to) handlesLeft = 2;
  }
  // An array that grew by pushing holds spare room, and a copy does not.
  const path = { coordinates: coordinates.slice(), flags: flags.slice(), isClosed: false };
  return numbers[to + 2] & fileFlags.closes && to > from ? closed(path) : path;
}

/** The lines or rings in the text of a `coords`. Each has at least one point. */
export function readPaths(text: string): Path[] {
  const numbers = numbersIn(text);
  const paths: Path[] = [];
  for (let from = 0, at = 0; at < numbers.length; at += 3) {
    const flags = numbers[at + 2];
    if (flags & fileFlags.endsPath || at + 3 === numbers.length) {
      paths.push(pathIn(numbers, from, at));
      from = at + 3;
    } else if (flags & fileFlags.curveStart && at + 9 < numbers.length) {
      // The flags of a handle mean nothing.
      at += 6;
    }
  }
  return paths;
}
