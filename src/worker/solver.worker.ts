import type { Solution } from "../route/solution";
import { SearchMemory } from "../solver/SearchMemory";
import { solve } from "../solver/solve";
import { exposeJob } from "./exposeJob";
import type { SolveRequest } from "./solverClient";

const memory = new SearchMemory();

exposeJob<SolveRequest, Solution, Solution | null>(({ race, ...wishes }, options) =>
  solve(race, { ...wishes, ...options, memory }),
);
