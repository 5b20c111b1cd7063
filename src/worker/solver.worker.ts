import type { Solution } from "../route/solution";
import { solve } from "../solver/solve";
import { exposeJob } from "./exposeJob";
import type { SolveRequest } from "./solverClient";

exposeJob<SolveRequest, Solution, Solution | null>(({ race, ...wishes }, options) =>
  solve(race, { ...wishes, ...options }),
);
