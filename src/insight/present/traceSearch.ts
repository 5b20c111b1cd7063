import type { Seconds } from "../../event/event";
import { penaltyAt } from "../../rules/penalty";
import type { Race } from "../../rules/race";
import { Backtracking, type SearchStep } from "../../solver/backtrack/Backtracking";
import { SearchState } from "../../solver/backtrack/SearchState";
import { problemOf, type Order } from "../../solver/problem";
import { directRoute } from "../../rules/expandRoute";
import { fastestWays, type FastestWays } from "../../rules/fastestWays";
import { LegWindows } from "../../solver/LegWindows";
import { Incumbent } from "../../solver/Incumbent";
import { runToEnd, until } from "../../work/work";

/** More than anyone would step through. Within them a trace is made at once, and needs no worker. */
export const traceLimits = { controls: 12, steps: 3000 };

type Move =
  | { readonly kind: "begin" | "better-route" | "cut-seen-before" | "done" }
  | { readonly kind: "choose" | "step-back"; readonly control: string }
  | { readonly kind: "cut-on-the-way"; readonly control: string; readonly onTheWay: string }
  | { readonly kind: "cut-bound"; readonly bound: number };

/** One move of the search, and how it stands after it. Places are named by their codes. */
export type TraceStep = Move & {
  /** The controls chosen so far. */
  readonly order: readonly string[];
  /** Every place passed on the fastest way through them, from the start on. */
  readonly way: readonly string[];
  readonly time: Seconds;
  readonly points: number;
  /** The controls that can still be punched. */
  readonly inReach: readonly string[];
  readonly best: { readonly score: number; readonly way: readonly string[] } | undefined;
  readonly cutCount: number;
};

export type Trace = readonly TraceStep[] | "too-large" | "no-route";

function wayThrough(race: Race, ways: FastestWays, goals: readonly number[]): string[] {
  const places = [race.origin.place];
  for (const goal of goals) {
    for (let at = places[places.length - 1]; at !== goal;) {
      at = ways.firstStop[at * ways.places + goal];
      places.push(at);
    }
  }
  return places.map((place) => race.legs.codes[place]);
}

function stateAfter(order: Order, windows: LegWindows): SearchState {
  const start = new SearchState(windows.problem.controls);
  start.setToStart(windows);
  return order.reduce((previous, control) => {
    const state = new SearchState(windows.problem.controls);
    state.setAfter(previous, control, windows);
    return state;
  }, start);
}

/** Runs the solver's backtracking with its cheap cuts and no first route, and notes all that it does. */
export function traceSearch(race: Race): Trace {
  if (directRoute(race).fault) return "no-route";
  if (race.prizes.filter(Boolean).length > traceLimits.controls) return "too-large";
  const ways = runToEnd(fastestWays(race));
  const problem = problemOf(race, ways);
  const windows = new LegWindows(problem);
  const incumbent = new Incumbent(problem, -penaltyAt(race.rules, problem.closes[problem.finish]));
  const codeOf = (control: number): string => race.legs.codes[problem.racePlace[control]];
  const wayOf = (order: Order): string[] =>
    wayThrough(
      race,
      ways,
      order.map((control) => problem.racePlace[control]),
    );
  const steps: TraceStep[] = [];

  function note(move: Move, order: Order): void {
    const { time, points, reachable, count } = stateAfter(order, windows);
    steps.push({
      ...move,
      order: order.map(codeOf),
      way: wayOf(order),
      time,
      points,
      inReach: Array.from(reachable.subarray(0, count), codeOf),
      best: incumbent.order && { score: incumbent.score, way: wayOf([...incumbent.order, problem.finish]) },
      cutCount: (steps.at(-1)?.cutCount ?? 0) + Number(move.kind.startsWith("cut")),
    });
  }

  function moveOf(step: SearchStep): Move {
    switch (step.kind) {
      case "choose":
        return { kind: step.kind, control: codeOf(step.order[step.order.length - 1]) };
      case "step-back":
        return { kind: step.kind, control: steps[steps.length - 1].order[step.order.length] };
      case "cut-on-the-way":
        return { kind: step.kind, control: codeOf(step.control), onTheWay: codeOf(step.onTheWay) };
      case "cut-bound":
        // Scores are multiples of the step, so a bound rounds down to one.
        return { kind: step.kind, bound: Math.floor(step.bound / problem.scoreStep) * problem.scoreStep };
      default:
        return { kind: step.kind };
    }
  }

  note({ kind: "begin" }, []);
  const search = new Backtracking(incumbent, windows, { onStep: (step) => note(moveOf(step), step.order) });
  runToEnd(until(search.run(), () => steps.length > traceLimits.steps));
  note({ kind: "done" }, []);
  return steps.length > traceLimits.steps ? "too-large" : steps;
}
