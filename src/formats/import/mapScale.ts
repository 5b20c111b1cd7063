import type { Doubt, FileChoices, Note } from "./contents";
import { assumed, found, leftOut } from "./notes";

/** What orienteering and rogaine maps are drawn at. */
const usualScales = [
  500, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 7500, 10_000, 12_500, 15_000, 20_000, 25_000, 30_000, 33_333,
  40_000, 50_000,
];

export const scaleInWords = (scale: number): string => `1:${scale.toLocaleString("en")}`;

/** A course or a leg as the file gives its length, and as it measures on paper. */
export interface KnownLength {
  readonly metres: number;
  readonly millimetres: number;
  /** A course in any order has no one length, so only an exact fit says anything. */
  readonly isInAnyOrder: boolean;
}

/** The round scale that the lengths give exactly or, since they are rounded and may bend, a usual one near it. */
function scaleOfLengths(lengths: readonly KnownLength[]): number | undefined {
  const inOrder = lengths.filter(({ isInAnyOrder }) => !isInAnyOrder);
  const scales = (inOrder.length > 0 ? inOrder : lengths)
    .map(({ metres, millimetres }) => (1000 * metres) / millimetres)
    .sort((a, b) => a - b);
  const typical = scales[(scales.length - 1) >> 1];
  const round = Math.round(typical / 500) * 500;
  if (round <= 100_000 && Math.abs(typical - round) < 0.002 * round) return round;
  if (inOrder.length === 0) return undefined;
  return usualScales.find((scale) => Math.abs(typical - scale) <= 0.04 * scale);
}

export interface ScaleFound {
  /** While there are doubts it is a stand-in. */
  readonly scale: number;
  readonly notes: Note[];
  readonly doubts: Doubt[];
}

/** The scale that turns paper into ground: the file's own, the user's, its map's, or what its lengths show. Else it asks. */
export function settleScale(
  stated: number | undefined,
  choices: FileChoices,
  lengths: () => KnownLength[] = () => [],
): ScaleFound {
  const became = "Positions on paper became metres at";
  if (stated) {
    const notes = [found(`${became} the map's scale of ${scaleInWords(stated)}.`)];
    if ((choices.scale ?? stated) !== stated)
      notes.push(leftOut("The file states its scale, so the scale chosen was not used."));
    return { scale: stated, notes, doubts: [] };
  }
  const scale = choices.scale ?? choices.mapScale ?? scaleOfLengths(lengths());
  if (scale) {
    const unchosen = choices.mapScale ? "that of its map" : "which the length of its courses shows";
    const source = choices.scale ? "as chosen" : unchosen;
    return {
      scale,
      notes: [assumed(`The file states no scale. ${became} ${scaleInWords(scale)}, ${source}.`)],
      doubts: [],
    };
  }
  const answers = [15_000, 10_000, 7500, 5000, 4000].map((offered) => ({
    label: scaleInWords(offered),
    choices: { scale: offered },
  }));
  const text = "The positions are on paper only, and the file states no scale. What is the map's scale?";
  return { scale: 10_000, notes: [], doubts: [{ text, answers }] };
}
