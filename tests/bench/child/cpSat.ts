import { CpSolver } from "or-tools-wasm/cp-sat";
import { cpSatModel } from "./cpSatModel";
import { peerWays } from "./peerWays";

const settings = { numWorkers: 1, linearizationLevel: 2, cpModelProbingLevel: 0, cpModelPresolve: false };

function punchesOf(legs, solver) {
  const leaving = new Map(
    legs.filter(({ isRun }) => solver.booleanValue(isRun)).map((leg) => [leg.from, leg]),
  );
  const punches = [];
  for (let leg = leaving.get(0); leg.to !== 0; leg = leaving.get(leg.to)) punches.push(leg.place);
  return punches;
}

/** The times are CP-SAT's own. They leave out finding the fastest ways and building the model. */
export async function timeSolve(race, { seconds }) {
  const ways = peerWays(race);
  const { model, legs, allPoints } = cpSatModel(race, ways.seconds);
  let route = ways.routeThrough([]);
  const solver = new CpSolver();
  let status = "INFEASIBLE";
  let secondsToBest = 0;
  if (legs.length > 0) {
    const onSolution = ({ wallTime }) => (secondsToBest = wallTime);
    status = solver.statusName(
      await solver.solve(model, { ...settings, maxTimeInSeconds: seconds }, { onSolution }),
    );
  }
  if (status === "MODEL_INVALID") throw new Error(`CP-SAT refuses the model: ${solver.solutionInfo()}`);

  // Until it has a route, the bound in its answer may be a mere default.
  let bound = status === "INFEASIBLE" ? -Infinity : allPoints;
  if (status === "OPTIMAL" || status === "FEASIBLE") {
    bound = Math.floor(solver.bestObjectiveBound() + 1e-6);
    const found = ways.routeThrough(punchesOf(legs, solver));
    if (found.score < solver.objectiveValue() - 1e-6)
      throw new Error("The model scores a route above the rules.");
    if (found.score > route.score) route = found;
  }
  const upperBound = Math.max(bound, ways.routeThrough([]).score);
  const solution = { ...route, upperBound, status: upperBound === route.score ? "optimal" : "best-found" };
  return { solution, seconds: legs.length > 0 ? solver.wallTime : 0, secondsToBest };
}
