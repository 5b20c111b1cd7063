import { InputError } from "../../event/InputError";
import { countMatches } from "../countMatches";

/** Ten times what can be added, since much of a file may be left out, and tracks are thinned. */
const mostPointsInFile = 200_000;

function pointsInXml(text: string): number {
  let count = countMatches(text, /<(\w{1,30}:)?(trkpt|rtept|coord)[\s>]/gi);
  for (const [, tuples] of text.matchAll(/<(?:\w{1,30}:)?coordinates(?:\s[^<>]*)?>([^]*?)(?:<\/|$)/gi)) {
    // Space parts two points, unless it stands beside a comma.
    count += 1 + countMatches(tuples, /[^\s,]\s+(?=[^\s,])/g);
  }
  return count;
}

const pointsInJson = (text: string): number => countMatches(text, /\[\s*"?[-\d]/g);

/** Refuses too many points by the texts of a file alone, before any is parsed. */
export function checkPointCount(texts: readonly string[], syntax: "json" | "xml"): void {
  const count = texts.map(syntax === "xml" ? pointsInXml : pointsInJson).reduce((sum, its) => sum + its, 0);
  if (count <= mostPointsInFile) return;
  const [given, most] = [count, mostPointsInFile].map((number) => number.toLocaleString("en"));
  throw new InputError(
    `The file has ${given} points, and the limit is ${most}. Export a smaller area, or fewer kinds of shape.`,
  );
}
