// Who runs in a replay of results.
import { withoutAccents } from "../../formats/import/plainWords";
import type { RankedRunner } from "../review/review";

/** As many colours as a room can tell apart, and as many lines as its scoreboard holds. */
export const mostRunners = 8;
const podium = 3;

export interface LineUp {
  /** Runners' numbers, each in the lane that gives their colour. One who leaves frees a lane, and nobody moves up. */
  readonly lanes: readonly (number | undefined)[];
  /** Whose pace the user wants for the best route. */
  readonly pacer?: number;
}

/** The open runner, or else the first three. Only runners with punches can be replayed. */
export function firstLineUp(ranking: readonly RankedRunner[], open: number | undefined): LineUp {
  const able = ranking.filter(({ run }) => run).map(({ runner }) => runner);
  return { lanes: open !== undefined && able.includes(open) ? [open] : able.slice(0, podium) };
}

/** Takes a runner out, or puts them in the first free lane if there is one. */
export function withToggled(lineUp: LineUp, runner: number): LineUp {
  const lanes = Array.from({ length: mostRunners }, (_, lane) => lineUp.lanes[lane]);
  if (lanes.includes(runner)) return { ...lineUp, lanes: lanes.with(lanes.indexOf(runner), undefined) };
  return lanes.includes(undefined)
    ? { ...lineUp, lanes: lanes.with(lanes.indexOf(undefined), runner) }
    : lineUp;
}

/** Those of the line-up whose pace is known, best first. */
export function pacersOf(
  { lanes }: LineUp,
  ranking: readonly RankedRunner[],
  factors: readonly (number | undefined)[],
): RankedRunner[] {
  return ranking.filter(({ runner }) => lanes.includes(runner) && factors[runner] !== undefined);
}

/** Those who have every word of a search in their name, club or class, whatever its case and accents. */
export function findRunners(ranking: readonly RankedRunner[], search: string): RankedRunner[] {
  const plain = (text: string): string => withoutAccents(text).toLowerCase();
  const words = plain(search).split(/\s+/);
  return ranking.filter(({ result }) => {
    const text = plain([result.name, result.club, result.class].join(" "));
    return words.every((word) => text.includes(word));
  });
}
