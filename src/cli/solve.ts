import { InvalidArgumentError, type Command } from "commander";
import type { TimeOEvent } from "../event/event";
import { limits } from "../event/limits";
import { formatDuration } from "../event/times";
import { layOutJson } from "../formats/json/layOutJson";
import { raceOf } from "../route/race";
import type { Solution } from "../route/solution";
import { solve } from "../solver/solve";
import { exitStatus } from "./exitStatus";
import { loadEvent } from "./loadEvent";
import { printLines, printMessage, printProgress } from "./terminal/print";
import { solutionLines } from "./terminal/solutionLines";

interface SolveOptions {
  readonly seconds: number;
  readonly json?: boolean;
}

const defaultSeconds = 60;

function parseSeconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= limits.seconds) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds from 0 to ${limits.seconds} (7 days).`);
}

async function solveUntilInterrupted(event: TimeOEvent, seconds: number): Promise<Solution | null> {
  const interruption = new AbortController();
  // Not `once`: npm and npx pass a Ctrl-C on, so that it arrives twice.
  process.on("SIGINT", () => interruption.abort());
  const onProgress = ({ score, upperBound }: Solution): void =>
    printProgress(`Searching: ${score} so far, at most ${upperBound}. Ctrl-C stops.`);
  try {
    return await solve(raceOf(event), { seconds, signal: interruption.signal, onProgress });
  } finally {
    printProgress("");
  }
}

async function solveFile(path: string, { seconds, json }: SolveOptions): Promise<void> {
  const event = await loadEvent(path);
  const solution = await solveUntilInterrupted(event, seconds);
  if (!solution) {
    const { cutoff } = event.rules;
    const inTime = cutoff === undefined ? "" : ` by the cutoff at ${formatDuration(cutoff)}`;
    printMessage(`${path}: There is no legal route: the finish cannot be reached${inTime}.`);
    process.exitCode = exitStatus.noLegalRoute;
    return;
  }
  const { status, score, points, penalty, finishTime, upperBound, visits } = solution;
  const fields = { status, score, points, penalty, finishTime, upperBound, visits };
  printLines(
    json ? layOutJson(fields, (field) => field.length < 2).split("\n") : solutionLines(event, solution),
  );
}

export function addSolveCommand(program: Command): void {
  program
    .command("solve")
    .description("find the best route; Ctrl-C prints the best so far")
    .argument("<file>", "an event file")
    .option("--seconds <n>", "search for at most this long", parseSeconds, defaultSeconds)
    .option("--json", "print the solution as JSON")
    .action(solveFile);
}
