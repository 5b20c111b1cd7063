import { expect } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { solve } from "../../src/solver/solve";
import { measuredRace } from "./measured";
import { faultsOf } from "./referee";

/** Solves an event given as JSON, and has the referee check the answer. */
export async function solveEvent(event, options = {}) {
  const solution = await solve(measuredRace(eventFromJson(event)), options);
  if (solution) expect(faultsOf(event, solution), event.name).toEqual([]);
  return solution;
}

/** The best score, which must come with a proof. */
export async function provenScore(event, options = {}) {
  const solution = await solveEvent(event, options);
  expect(solution?.status, event.name).toBe("optimal");
  return solution.score;
}
