import type { Seconds } from "../../event/event";
import { fastestWays, type FastestWays } from "../../rules/fastestWays";
import { penaltyAt } from "../../rules/penalty";
import type { Race } from "../../rules/race";
import { runToEnd, until } from "../../work/work";
import { Incumbent } from "../Incumbent";
import { LegWindows } from "../LegWindows";
import { problemOf, racePlacesOf, type Order } from "../problem";
import { Backtracking, type SearchStep } from "./Backtracking";
import { SearchState } from "./SearchState";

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

/**
 * Runs the backtracking with its cheap cuts and no first route, and notes all that it does. Undefined where
 * that takes more than `mostSteps`. The race must have a legal route.
 */
export function traceBacktracking(race: Race, mostSteps: number): TraceStep[] | undefined {
  const ways = runToEnd(fastestWays(race));
  const problem = problemOf(race, ways);
  const windows = new LegWindows(problem);
  const incumbent = new Incumbent(problem, -penaltyAt(race.rules, problem.closes[problem.finish]));
  const codeOf = (control: number): string => race.legs.codes[problem.racePlace[control]];
  const wayOf = (order: Order): string[] => wayThrough(race, ways, racePlacesOf(problem, order));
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
  runToEnd(until(search.run(), () => steps.length > mostSteps));
  note({ kind: "done" }, []);
  return steps.length > mostSteps ? undefined : steps;
}
