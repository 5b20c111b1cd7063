import type { Order, Problem } from "../problem";
import type { Subtour } from "../WarmStart";

/** A cutting plane: on every route of interest, the legs run plus the weighted controls are at most `most`. */
export interface Cut {
  /** Every leg between two of these places counts. */
  readonly within: readonly number[];
  /** These legs count too. */
  readonly legs: readonly number[];
  readonly controlWeights: readonly (readonly [control: number, weight: number])[];
  readonly most: number;
  /** Set on a subtour cut, which holds for every route and so can be kept for another search. */
  readonly subtour?: Subtour;
}

/**
 * A route that punches `control` must enter any subtour that holds it from outside. Counted by the legs that
 * stay inside the subtour, or inside the other places if those are fewer.
 */
export function subtourCut(problem: Problem, members: readonly number[], control: number): Cut {
  const subtour = [...new Set([control, ...members])];
  if (2 * subtour.length <= problem.size) {
    const others = subtour.slice(1);
    return {
      within: subtour,
      legs: [],
      controlWeights: others.map((other) => [other, -1]),
      most: 0,
      subtour: { members: subtour, control },
    };
  }
  const inside = new Set(subtour);
  const rest = [...Array(problem.controls).keys()].filter((other) => !inside.has(other));
  return {
    within: [...rest, problem.start, problem.finish],
    legs: [],
    controlWeights: [[control, 1], ...rest.map((other) => [other, -1] as const)],
    most: 1,
    subtour: { members: subtour, control },
  };
}

/** The shortest run of places that misses a window whenever it is begun, or else the whole route. */
function hopelessRun({ opens, closes, travel, size, start, finish }: Problem, order: Order): number[] {
  const places = [start, ...order, finish];
  let shortest = places;
  places.forEach((place, first) => {
    let time = opens[place];
    for (let last = first + 1; last < places.length && last - first + 1 < shortest.length; last++) {
      time = Math.max(opens[places[last]], time + travel[places[last - 1] * size + places[last]]);
      if (time > closes[places[last]]) shortest = places.slice(first, last + 1);
    }
  });
  return shortest;
}

/** Rules out a route that has been scored already, and with it all that miss a window for the same reason. */
export function routeCut(problem: Problem, order: Order): Cut {
  const run = hopelessRun(problem, order);
  const legs = run.slice(1).map((place, index) => run[index] * problem.size + place);
  return { within: [], legs, controlWeights: [], most: legs.length - 1 };
}

export function forEachLegOf(cut: Cut, size: number, visit: (leg: number) => void): void {
  for (const from of cut.within) for (const to of cut.within) visit(from * size + to);
  cut.legs.forEach((leg) => visit(leg));
}
