import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";

/** Enough to hold a declaration and the root's tag, or a remark that two pieces share. */
const keptLetters = 1000;

const remarked = /<remark>\s*runtime error:?([^<]*)</i;

function checkOpening(opening: string): void {
  if (/<osm[\s>]/.test(opening)) return;
  const what = /<(!doctype )?html/i.test(opening) ? "a web page" : "something else";
  throw new InputError(
    `The server answered with ${what}, and not with map data. An Overpass address mostly ends in /api/interpreter.`,
  );
}

/** A server that runs out of time or memory still says 200, and sends what it has so far with a remark. */
function checkRemark(text: string): void {
  const remark = remarked.exec(text)?.[1].trim().replace(/\.$/, "").slice(0, 160);
  if (remark === undefined) return;
  throw new InputError(
    `The server gave up halfway (${remark}), so streets would be missing. Try again later.`,
  );
}

/** The body of an answer with status 200, if it is whole. `onBytes` hears how much has come so far. */
export async function readAnswer(response: Response, onBytes: (count: number) => void): Promise<Blob> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let [opening, ending, count, hasWays] = ["", "", 0, false];
  for (let step = await reader?.read(); step?.value; step = await reader?.read()) {
    pieces.push(step.value);
    onBytes((count += step.value.length));
    if (count > limits.mapBytes) {
      const most = limits.mapBytes / 1024 / 1024;
      throw new InputError(
        `The area has more data than the limit of ${most} MB. Export a smaller one as a file.`,
      );
    }
    const piece = decoder.decode(step.value, { stream: true });
    if (opening.length < keptLetters) opening += piece.slice(0, keptLetters);
    const text = ending + piece;
    checkRemark(text);
    hasWays ||= /<way\s/.test(text);
    ending = text.slice(-keptLetters);
  }
  checkOpening(opening);
  if (!ending.includes("</osm>")) throw new InputError("The server's answer was cut short. Try again.");
  if (!hasWays)
    throw new InputError("The server has no streets in this area. It may hold only another region.");
  return new Blob(pieces);
}
