#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { description, version } from "../../package.json";
import { InputError } from "../event/InputError";
import { addCheckCommand } from "./check";
import { addConvertCommand } from "./convert";
import { addLegsCommand } from "./legs";
import { addReviewCommand } from "./review";
import { addServeAction } from "./serve";
import { addSolveCommand } from "./solve";
import { exitStatus, printMessage } from "./terminal/print";

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its message, or the help, already.
    process.exitCode = error.exitCode === 0 ? exitStatus.done : exitStatus.badInput;
    return;
  }
  const isInputError = error instanceof InputError;
  const cause = error instanceof Error ? error.message : String(error);
  printMessage(isInputError ? `error: ${cause}` : `error: Time-O could not finish: ${cause}`);
  process.exitCode = isInputError ? exitStatus.badInput : exitStatus.failed;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early: it has all that it wants.
  if (error.code !== "EPIPE") fail(error);
  process.exit();
});
// Where even messages cannot be written, the result and the exit status still count.
process.stderr.on("error", () => undefined);

const program = new Command("time-o")
  .description(description)
  .version(version)
  .enablePositionalOptions()
  .helpCommand(true)
  .showHelpAfterError("Run time-o --help for the commands and their options.")
  .exitOverride();

addSolveCommand(program);
addLegsCommand(program);
addCheckCommand(program);
addReviewCommand(program);
addConvertCommand(program);
addServeAction(program);

await program.parseAsync().catch(fail);
