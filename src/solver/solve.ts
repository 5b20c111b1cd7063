import type { Race } from "../route/race";
import type { Replay } from "../route/replay";
import type { Solution } from "../route/solution";
import { courseOf } from "./course";
import { directRoute, expandRoute } from "./expandRoute";
import { fastestWays } from "./fastestWays";
import { pace } from "./pace";
import { searchCourse } from "./searchCourse";
import { Standing } from "./Standing";
import type { Work } from "./work";

export interface SolveOptions {
  readonly seconds?: number;
  readonly signal?: AbortSignal;
  readonly lastRoute?: readonly string[];
  readonly onProgress?: (solution: Solution) => void;
}

function solutionOf({ score, points, penalty, finishTime, visits }: Replay, upperBound: number): Solution {
  return { status: upperBound === score ? "optimal" : "best-found", score, points, penalty, finishTime, upperBound, visits };
}

export async function solve(race: Race, options: SolveOptions = {}): Promise<Solution | null> {
  let route = directRoute(race);
  if (route.fault) return null;
  let solution = solutionOf(route, race.prizes.reduce((sum, prize) => sum + (prize?.points ?? 0), race.origin.points - route.penalty));
  function* work(): Work {
    const ways = yield* fastestWays(race);
    const course = courseOf(race, ways);
    const standing = new Standing(course, -Infinity);
    const first = (options.lastRoute ?? []).map((code) => course.racePlace.indexOf(race.legs.codes.indexOf(code))).filter((c) => c >= 0 && c < course.controls);
    let shown;
    for (const search = searchCourse(standing, first); ; ) {
      const { done, value } = search.next();
      const changed = standing.order !== shown;
      if (changed) route = expandRoute(race, ways, (shown = standing.order ?? []).map((c) => course.racePlace[c]));
      const bound = Math.max(route.score, Math.min(solution.upperBound, standing.bound + race.origin.points));
      if (changed || bound < solution.upperBound) {
        solution = solutionOf(route, bound);
        options.onProgress?.(solution);
      }
      if (done) return;
      let ok = false; try { yield value; ok = true; } finally { if (!ok) search.return(); }
    }
  }
  await pace(work(), options);
  return solution;
}
