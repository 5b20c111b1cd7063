import { withoutAccents } from "../../../formats/import/plainWords";
import type { RankedRunner } from "../../../insight/review/review";
import type { RankingFilter } from "../resultsStore";

const folded = (text: string): string => withoutAccents(text).toLowerCase();

/** The search finds its words in any order, in a name or a club, whatever their accents. */
export function filterRanking(
  ranking: readonly RankedRunner[],
  { search, className, onlyDiffering }: RankingFilter,
): RankedRunner[] {
  const words = folded(search).match(/[^\s,]+/g) ?? [];
  return ranking.filter(({ result, differs }) => {
    if ((onlyDiffering && !differs) || (className !== undefined && result.class !== className)) return false;
    const text = words.length > 0 ? folded(`${result.name} ${result.club ?? ""}`) : "";
    return words.every((word) => text.includes(word));
  });
}

/** With M9 before M10. */
export function classesOf(ranking: readonly RankedRunner[]): string[] {
  const classes = new Set(ranking.flatMap(({ result }) => result.class ?? []));
  return [...classes].sort(new Intl.Collator("en", { numeric: true }).compare);
}
