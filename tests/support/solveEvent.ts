import { expect } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { LinearSolver, solve } from "../../src/solver/solver";
import { measuredRace } from "./measured";
import { faultsOf } from "./referee";
import { faultsOf as faultsInVersion2 } from "./refereeV2";

/** One for all the searches of a test file, so that HiGHS is loaded once. */
export const linearSolver = new LinearSolver(() => import("highs"));

/** Solves an event given as JSON, and has the referee check the answer. */
export async function solveEvent(event, options = {}) {
  const solution = await solve(measuredRace(eventFromJson(event)), { linearSolver, ...options });
  const referee = event.version === 2 ? faultsInVersion2 : faultsOf;
  if (solution) expect(referee(event, solution), event.name).toEqual([]);
  return solution;
}

/** The best score, which must come with a proof. */
export async function provenScore(event, options = {}) {
  const solution = await solveEvent(event, options);
  expect(solution?.status, event.name).toBe("optimal");
  return solution.score;
}
