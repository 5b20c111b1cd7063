import type { Command } from "commander";
import { layOutJson } from "../formats/json/layOutJson";
import { raceOf } from "../route/race";
import type { Solution } from "../route/solution";
import { solve } from "../solver/solve";
import { loadEvent } from "./loadEvent";
import { reportNoLegalRoute, secondsOption, untilInterrupted, type SearchOptions } from "./searching";
import { printLines, printProgress } from "./terminal/print";
import { solutionLines } from "./terminal/solutionLines";

function onProgress({ score, upperBound }: Solution): void {
  printProgress(`Searching: ${score} so far, at most ${upperBound}. Ctrl-C stops.`);
}

async function solveFile(path: string, { seconds, json }: SearchOptions): Promise<void> {
  const event = await loadEvent(path);
  const solution = await untilInterrupted((signal) => solve(raceOf(event), { seconds, signal, onProgress }));
  if (!solution) return reportNoLegalRoute(path, event);
  printLines(
    json ? layOutJson(solution, (field) => field.length < 2).split("\n") : solutionLines(event, solution),
  );
}

export function addSolveCommand(program: Command): void {
  program
    .command("solve")
    .description("find the best route; Ctrl-C prints the best so far")
    .argument("<file>", "an event file")
    .addOption(secondsOption())
    .option("--json", "print the solution as JSON")
    .action(solveFile);
}
