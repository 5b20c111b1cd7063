import type { TerrainType } from "../../event/terrainTypes";
import type { Figure } from "./figure";
import type { Remark } from "./remarks";
import { findTag, valueOf } from "./tagsOf";
import { isWalkable } from "./qualifyGuess";

/** What a figure seems to be, and the tag or name that says so. */
export interface Guess {
  readonly clue: string;
  readonly type: TerrainType | undefined;
  readonly remark?: Remark;
}

/** With one of these, a name is no clue: Mill Lane may be a car park or a pipeline. */
const otherTags =
  "barrier natural landuse waterway leisure railway power boundary aerialway man_made amenity".split(" ");

/** OpenStreetMap's tags. The first that fits decides. */
const byTag: readonly [string, RegExp, TerrainType | undefined][] = [
  ["barrier", /^(fence|wall|city_wall|retaining_wall|hedge)$/, "fence"],
  ["highway", /^(motorway|trunk)/, "fence"],
  ["highway", /^(proposed|planned|construction|razed|abandoned|no|raceway|busway|bus_guideway)$/, undefined],
  ["motorroad", /^yes$/, "fence"],
  ["highway", /./, "path"],
  ["natural", /^(water|bay)$/, "barred"],
  ["natural", /^cliff$/, "fence"],
  ["natural", /^(wetland|scrub|scree|sand|mud)$/, "slow"],
  ["landuse", /^(reservoir|basin|military|quarry)$/, "barred"],
  ["waterway", /^(river|canal)$/, "fence"],
  ["waterway", /^riverbank$/, "barred"],
  ["building", /^(?!no$)./, "barred"],
  ["railway", /^rail$/, "fence"],
  // A route runs over ways that have tags of their own, and may be private or a ferry.
  [
    "route",
    /^(hiking|foot|running|bicycle|mtb|horse|ski|piste|road|bus|train|railway|tram|ferry)$/,
    undefined,
  ],
  ...otherTags.map((tag): [string, RegExp, undefined] => [tag, /./, undefined]),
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

const roadTags = ["highway", "motorroad"];
const describingTags = ["type", "kind", "class", "category", "symbol", "layer"];

/** `suits` says which types the figure's shape allows. */
export function guessType({ tags, names }: Figure, suits: (type: TerrainType) => boolean): Guess {
  const tagged = byTag.find(([tag, pattern]) => pattern.test(valueOf(tags, tag)));
  if (tagged) {
    const [tag, pattern, usual] = tagged;
    const type = usual === "fence" && roadTags.includes(tag) && isWalkable(tags) ? "path" : usual;
    return { clue: findTag(tags, { [tag]: pattern }) ?? "", type: type && suits(type) ? type : undefined };
  }
  // In a drawing a layer has a name. In OpenStreetMap it is a number, which describes nothing.
  const described = describingTags
    .flatMap((tag) => tags.get(tag) ?? [])
    .filter((clue) => isNaN(Number(clue)));
  const clues = [...described, ...names].filter((clue) => clue.trim());
  for (const clue of clues) {
    const words = clue
      .slice(0, 200)
      .toLowerCase()
      .replace(/[^\p{L}]+/gu, " ");
    const type = byWord.find(([pattern, its]) => pattern.test(words) && suits(its))?.[1];
    if (type) return { clue, type };
  }
  return { clue: clues.at(0) ?? "", type: undefined };
}
