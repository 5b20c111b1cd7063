import type { Race } from "../route/race";
import type { Solution } from "../route/solution";
import { JobClient } from "./JobClient";

export interface SolveRequest {
  readonly race: Race;
  readonly seconds: number;
  /** Codes of a route to start from. */
  readonly lastRoute?: readonly string[];
}

export const solverClient = new JobClient<SolveRequest, Solution, Solution | null>(
  () => new Worker(new URL("./solver.worker.ts", import.meta.url), { type: "module", name: "solver" }),
);
