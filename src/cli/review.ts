import { Option, type Command } from "commander";
import { addImportOptions } from "./importOptions";
import { paperOption } from "./paperOption";
import { tablesByFormat, type ReviewCommandOptions } from "./review/reviewOptions";
import { secondsOption } from "./searching";

export function addReviewCommand(program: Command): void {
  const formats = [...Object.keys(tablesByFormat), "pdf"];
  addImportOptions(program.command("review"))
    .description(
      "rank the runners, and compare each with the best route at their pace; Ctrl-C prints what there is",
    )
    .argument("<event>", "an event, a course file or a table")
    .argument("[results...]", "files of results; without any, those that the event file holds")
    .option("--runner <name>", 'only this runner: their name, a part of it, or "#3" for the third line')
    .option(
      "--class <name>",
      "this class of the results ran the chosen course; may be repeated",
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .addOption(secondsOption())
    .option("--json", "print the review as JSON")
    .option("-o, --output <file>", "write the review as .csv, or with --runner as .pdf")
    .addOption(new Option("--format <format>", "the format, whatever the ending").choices(formats))
    .addOption(paperOption())
    .action(async (path: string, results: string[], options: ReviewCommandOptions) =>
      (await import("./review/reviewFiles")).reviewFiles(path, results, options),
    );
}
