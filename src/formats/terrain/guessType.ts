import type { TerrainType } from "../../event/terrainTypes";
import type { Figure } from "./figure";

/** What a figure seems to be, and the tag or name that says so. */
export interface Guess {
  readonly clue: string;
  readonly type: TerrainType | undefined;
}

/** OpenStreetMap's tags. The first that fits decides. */
const byTag: readonly [string, RegExp, TerrainType | undefined][] = [
  ["barrier", /^(fence|wall|city_wall|retaining_wall|hedge)$/, "fence"],
  ["highway", /^(motorway|trunk)/, "fence"],
  ["highway", /^(proposed|construction|razed)$/, undefined],
  ["highway", /./, "path"],
  ["natural", /^(water|bay)$/, "barred"],
  ["natural", /^cliff$/, "fence"],
  ["natural", /^(wetland|scrub|scree|sand|mud)$/, "slow"],
  ["landuse", /^(reservoir|basin|military|quarry)$/, "barred"],
  ["waterway", /^(river|canal)$/, "fence"],
  ["waterway", /^riverbank$/, "barred"],
  ["building", /^(?!no$)./, "barred"],
  ["railway", /^rail$/, "fence"],
  ...["barrier", "natural", "landuse", "waterway", "leisure", "railway", "power", "boundary"].map(
    (tag): [string, RegExp, undefined] => [tag, /./, undefined],
  ),
];

/** Lines come first, so that "Lake path" is a path. */
const byWord: readonly [RegExp, TerrainType][] = [
  [/\b(path|footpath|track|trail|road|lane|street|ride|bridge)s?\b/, "path"],
  [/\b(fence|wall|hedge|cliff|crag)s?\b/, "fence"],
  [/\b(marsh|marshes|bog|swamp|wetland|thicket|fight|undergrowth|scrub|slow)s?\b/, "slow"],
  [
    /\b(lake|pond|tarn|loch|reservoir|water|out of bounds|oob|forbidden|private|uncrossable|building)s?\b/,
    "barred",
  ],
];

const describingTags = ["type", "kind", "class", "category", "symbol", "layer"];

/** `suits` says which types the figure's shape allows. */
export function guessType({ tags, names }: Figure, suits: (type: TerrainType) => boolean): Guess {
  const valueOf = (tag: string): string => tags.get(tag)?.trim().toLowerCase() ?? "";
  const tagged = byTag.find(([tag, pattern]) => pattern.test(valueOf(tag)));
  if (tagged) {
    const [tag, , type] = tagged;
    return { clue: `${tag}=${valueOf(tag)}`, type: type && suits(type) ? type : undefined };
  }
  const clues = [...describingTags.flatMap((tag) => tags.get(tag) ?? []), ...names].filter((clue) =>
    clue.trim(),
  );
  for (const clue of clues) {
    const words = clue.toLowerCase().replace(/[^\p{L}]+/gu, " ");
    const type = byWord.find(([pattern, its]) => pattern.test(words) && suits(its))?.[1];
    if (type) return { clue, type };
  }
  return { clue: clues.at(0) ?? "", type: undefined };
}
