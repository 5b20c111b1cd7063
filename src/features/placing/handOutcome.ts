import { reasonOf } from "../../event/InputError";
import { scaleInWords } from "../../formats/import/mapScale";
import { distance } from "../../geo/distance";
import { placeByHand, type HandMethod, type HandPlacing, type Measures } from "../../geo/placing/placeByHand";
import type { Placing } from "./placingStore";
import { metres } from "../../report/words";

const needs: Record<HandMethod, string> = {
  points:
    "Click a point on the first map, then the same point on the second. Two points far apart are enough, and a third checks them.",
  scale: "Type the scale that is printed on the map, and the resolution of the picture.",
  distance: "Click both ends of a known distance, such as the scale bar, and type its length.",
};

function summaryOf({ sheets, scale, misfit, matchCount }: HandPlacing, isTying: boolean): string {
  const check =
    matchCount > 2 && misfit > 0.001 ? ` The points agree to within ${metres(Math.ceil(misfit))}.` : "";
  if (isTying) {
    const change = Math.abs(100 * (scale - 1)).toFixed(1);
    return `Distances ${change === "0.0" ? "stay as they are" : `become ${change}% ${scale > 1 ? "longer" : "shorter"}`}.${check}`;
  }
  const [[topLeft, topRight, , bottomLeft]] = sheets;
  const size = `${metres(distance(topLeft, topRight))} by ${metres(distance(topLeft, bottomLeft))}`;
  return `${sheets.length > 1 ? "The first tile" : "The map"} covers ${size}.${check}`;
}

/** The file's scale is a check on the points. */
function scaleCheck({ scale }: HandPlacing, method: HandMethod, stated: number): string {
  if (method === "scale")
    return `That is at the file’s scale of ${scaleInWords(stated)}, with the top to the north.`;
  const found = Math.round((scale * stated) / 10) * 10;
  return `The points give a scale of ${scaleInWords(found)}, and the file says ${scaleInWords(stated)}.`;
}

/** The placing that the measures give, with words for it or for what is still needed. */
export function handOutcome(
  placing: Placing,
  method: HandMethod,
  measures: Measures,
): { placed?: HandPlacing; words: string } {
  const { vector } = placing;
  try {
    const placed = placeByHand(placing.drawing, method, { ...measures, isTrueToScale: vector !== undefined });
    if (placed && vector)
      return { placed, words: `${summaryOf(placed, false)} ${scaleCheck(placed, method, vector.scale)}` };
    return { placed, words: placed ? summaryOf(placed, placing.purpose === "tie") : needs[method] };
  } catch (error) {
    return { words: reasonOf(error) };
  }
}
