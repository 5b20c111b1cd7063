import { Tally } from "../../rules/Tally";
import type { Seconds } from "../../event/event";
import { fastestWays, type FastestWays } from "../../rules/fastestWays";
import { isPlain, type Race } from "../../rules/race";
import { millisecond, runToEnd, until } from "../../work/work";
import { caseAround } from "../cases/caseAround";
import { Incumbent } from "../Incumbent";
import { LegWindows } from "../LegWindows";
import type { Order } from "../problem";
import { searchRace } from "../searchRace";
import { racePlacesOf, standInFor, standInForCase, type StandIn } from "../standIn";
import { Backtracking, type SearchStep } from "./Backtracking";
import { SearchState } from "./SearchState";

type Move =
  | { readonly kind: "begin" | "better-route" | "cut-seen-before" | "cut-must-take" | "done" }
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

/** An event whose best route takes longer than this to prove is too large to watch. */
const mostToProve = 300 * millisecond;

/** The backtracking knows only plain races, so under other rules it is shown on the case that holds the best route. */
function standInToTrace(race: Race, ways: FastestWays): StandIn | undefined {
  if (isPlain(race)) return standInFor(race, ways);
  const route = runToEnd(until(searchRace(race, { ways }, {}), (effort) => effort > mostToProve))?.route;
  return route && standInForCase(race, ways, caseAround(race, ways, route));
}

/** The points of an order so far, by the rules of the race. */
function pointsAfter(race: Race, standIn: StandIn, order: Order, windows: LegWindows): number {
  const tally = new Tally(race);
  order.forEach((control, index) => {
    const { time } = stateAfter(order.slice(0, index + 1), windows);
    tally.visit(standIn.places[control], time, time);
  });
  return tally.points;
}

/**
 * Runs the backtracking with its cheap cuts and no first route, and notes all that it does. Undefined where
 * that takes more than `mostSteps`. The race must have a legal route.
 */
export function traceBacktracking(race: Race, mostSteps: number): TraceStep[] | undefined {
  const ways = runToEnd(fastestWays(race));
  const standIn = standInToTrace(race, ways);
  return standIn && traceOf(race, ways, standIn, mostSteps);
}

function traceOf(
  race: Race,
  ways: FastestWays,
  standIn: StandIn,
  mostSteps: number,
): TraceStep[] | undefined {
  const { problem, offset, leastScore } = standIn;
  const windows = new LegWindows(problem);
  const incumbent = new Incumbent(problem, leastScore);
  const scoreOf = (counted: number): number =>
    Math.max(counted - offset, race.rules.neverNegative ? 0 : -Infinity);
  const codeOf = (control: number): string => race.legs.codes[standIn.places[control]];
  const wayOf = (order: Order): string[] => wayThrough(race, ways, racePlacesOf(standIn, order));
  const steps: TraceStep[] = [];

  function note(move: Move, order: Order): void {
    const { time, points, reachable, count } = stateAfter(order, windows);
    steps.push({
      ...move,
      order: order.map(codeOf),
      way: wayOf(order),
      time,
      points: isPlain(race) ? points : pointsAfter(race, standIn, order, windows),
      inReach: Array.from(reachable.subarray(0, count), codeOf),
      best: incumbent.order && {
        score: scoreOf(incumbent.score),
        way: wayOf([...incumbent.order, problem.finish]),
      },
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
        if (step.bound < leastScore && !isPlain(race)) return { kind: "cut-must-take" };
        // Scores are multiples of the step, so a bound rounds down to one.
        return {
          kind: step.kind,
          bound: scoreOf(Math.floor(step.bound / problem.scoreStep) * problem.scoreStep),
        };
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
