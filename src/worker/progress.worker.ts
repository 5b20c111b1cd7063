import { withReport, type Progress } from "../insight/present/progress";
import { solve } from "../solver/solve";
import { exposeJob } from "./exposeJob";
import type { SolveRequest } from "./solverClient";

exposeJob<SolveRequest, never, Progress>(async ({ race, seconds }, { signal }) => {
  const began = performance.now();
  let progress: Progress = [];
  await solve(race, {
    seconds,
    signal,
    onProgress: (solution) => (progress = withReport(progress, (performance.now() - began) / 1000, solution)),
  });
  return progress;
});
