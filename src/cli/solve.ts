import type { Command } from "commander";
import { layOutJson } from "../formats/json/layOutJson";
import { raceOf } from "../rules/race";
import { factorOption, legsAtFactor } from "./factor";
import { addImportOptions } from "./importOptions";
import { loadEvent } from "./loadEvent";
import { reportNoLegalRoute } from "./noLegalRoute";
import { measureCourse, searchRoute, secondsOption, type SearchOptions } from "./searching";
import { printLines } from "./terminal/print";
import { printWarnings } from "./terminal/printWarnings";
import { solutionJson, solutionLines } from "./terminal/solutionLines";

async function solveFile(path: string, given: SearchOptions & { readonly factor: number }): Promise<void> {
  const { seconds, json, factor } = given;
  const chosen = await loadEvent([path], given);
  const { event } = chosen;
  const legs = legsAtFactor(event, await measureCourse(path, chosen, seconds), factor);
  const race = raceOf(event, legs);
  const solution = await searchRoute(path, race, seconds);
  printWarnings(event, { legs, best: solution });
  if (!solution) return reportNoLegalRoute(path, race, legs, seconds);
  printLines(
    json
      ? layOutJson(solutionJson(event, solution), (keys) => keys.length < 2).split("\n")
      : solutionLines(chosen, legs, solution),
  );
}

export function addSolveCommand(program: Command): void {
  addImportOptions(program.command("solve"))
    .description("find the best route; Ctrl-C prints the best so far")
    .argument("<file>", "an event, a course file or a table")
    .addOption(secondsOption())
    .addOption(factorOption())
    .option("--json", "print the solution as JSON")
    .action(solveFile);
}
