import { defaultRunnerField } from "../../../src/event/runnerField";
import { checkCourse } from "../../../src/insight/check/checkCourse";
import { LinearSolver, solve, WarmStart } from "../../../src/solver/solver";

const linearSolver = new LinearSolver(() => import("highs"));
// Loading is left off the clock, as it is for the peer.
if (!(await linearSolver.load())) throw new Error("The linear-programming module did not load.");

function stopwatch() {
  const began = performance.now();
  return () => (performance.now() - began) / 1000;
}

/**
 * The clock starts at the leg table. `first` is the first route that earns a point. `seconds` runs on past the
 * proof, while the solver looks for an earlier finish with the same score.
 */
export async function timeSolve(race, options) {
  const elapsed = stopwatch();
  let first, best, proven;
  function onProgress(solution) {
    if (solution.points > 0) first ??= { solution, seconds: elapsed() };
    if (solution.status === "optimal") proven ??= elapsed();
    if (!best || solution.score > best.score) best = { score: solution.score, seconds: elapsed() };
  }
  const solution = await solve(race, { ...options, onProgress, linearSolver });
  const seconds = elapsed();
  const secondsToBest = best?.score === solution.score ? best.seconds : seconds;
  return { solution, seconds, first, secondsToBest, secondsToProof: proven };
}

/** Solves each edited race cold, and warm: with the route and the warm start that solving `race` left. */
export async function timeEdits({ race, editedRaces, seconds }) {
  const edits = [];
  for (const [index, edited] of editedRaces.entries()) {
    const warmStart = new WarmStart();
    const { visits } = await solve(race, { seconds, warmStart, linearSolver });
    const starts = [
      [
        "warm",
        { warmStart, lastRoute: visits.filter((visit) => visit.points > 0).map((visit) => visit.code) },
      ],
      ["cold", { warmStart: new WarmStart() }],
    ];
    // They take turns to go first, since the second finds the code a little warmer.
    if (index % 2 === 1) starts.reverse();
    const edit = {};
    for (const [name, options] of starts) edit[name] = await timeSolve(edited, { seconds, ...options });
    edits.push(edit);
  }
  return { edits };
}

/** The check starts from nothing, so it includes a solve of its own. */
export async function timeCheck({ race, seconds }) {
  const runs = [];
  for (let run = 0; run < 3; run++) {
    const solved = await timeSolve(race, { seconds });
    const elapsed = stopwatch();
    const { isComplete } = await checkCourse(race, { field: defaultRunnerField, seconds, linearSolver });
    runs.push({ proof: solved.secondsToProof, solve: solved.seconds, check: elapsed(), isComplete });
  }
  const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[1];
  const isComplete = runs.every((run) => run.isComplete);
  return { proof: median("proof"), solve: median("solve"), check: median("check"), isComplete };
}

/** A solve with a timer beside it. The longest silence is the longest that a stop could have gone unheard. */
export async function timeWatched({ race, seconds }) {
  let sinceTick = stopwatch();
  let longestSilence = 0;
  function tick() {
    longestSilence = Math.max(longestSilence, sinceTick());
    sinceTick = stopwatch();
  }
  const timer = setInterval(tick, 1);
  const run = await timeSolve(race, { seconds });
  tick();
  clearInterval(timer);
  return { ...run, longestSilence };
}

/** Ends a solve at each moment, by its signal and by `seconds`. A delay runs from that moment to the answer. */
export async function timeStops({ race, moments }) {
  const stops = [];
  for (const moment of moments) {
    for (const by of ["signal", "seconds"]) {
      const limit =
        by === "signal" ? { signal: AbortSignal.timeout(Math.round(1000 * moment)) } : { seconds: moment };
      const { solution, seconds } = await timeSolve(race, limit);
      stops.push({ by, moment, solution, delay: Math.max(0, seconds - moment) });
    }
  }
  return { stops };
}
