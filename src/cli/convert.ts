import { extname } from "node:path";
import { Option, type Command } from "commander";
import { InputError } from "../event/InputError";
import { exportEvent, exportFormats, type ExportFormatId } from "../formats/export/exportEvent";
import { measureLegs } from "../legs/LegMeasurer";
import type { MeasuredLegs } from "../legs/legTable";
import type { Paper } from "../print/paper";
import { raceOf } from "../rules/race";
import { runToEnd } from "../work/work";
import { addImportOptions } from "./importOptions";
import { loadEvent } from "./loadEvent";
import { reportNoLegalRoute, searchRoute, secondsOption, type SearchOptions } from "./searching";
import { printMessage } from "./terminal/print";
import { writeOutput } from "./writeOutput";

type Format = ExportFormatId | "pdf";

const formats = [...exportFormats, { id: "pdf", ending: ".pdf" } as const];

interface ConvertOptions extends SearchOptions {
  readonly output: string;
  readonly format?: Format;
  readonly paper: Paper["size"];
  /** False for --no-route. */
  readonly route: boolean;
}

const formatsWithRoute: readonly ExportFormatId[] = ["gpx", "geojson", "route-csv"];

function formatOf({ output, format }: ConvertOptions): Format {
  const id = format ?? formats.find(({ ending }) => ending === extname(output).toLowerCase())?.id;
  if (id) return id;
  const endings = [...new Set(formats.map(({ ending }) => ending))].join(", ");
  throw new InputError(`${output}: The ending names no format. Use one of ${endings}, or give --format.`);
}

async function convertFiles(paths: string[], options: ConvertOptions): Promise<void> {
  const format = formatOf(options);
  const needsRoute = format === "route-csv";
  const event = await loadEvent(paths, options, { needsStart: needsRoute });
  if (format === "pdf") return (await import("./writePdf")).writePdf(options.output, event, options.paper);
  // An event that cannot take the format is refused before the search, not after it.
  const measured = (): MeasuredLegs => runToEnd(measureLegs(event));
  let text = needsRoute
    ? ""
    : await exportEvent(event, format, format === "legs-csv" ? { legs: measured() } : {});
  if (needsRoute || (options.route && formatsWithRoute.includes(format))) {
    const legs = measured();
    const solution = await searchRoute(raceOf(event, legs), options.seconds);
    if (!solution && needsRoute) return reportNoLegalRoute(paths[0], event);
    if (solution) text = await exportEvent(event, format, { legs, route: solution });
    const proof = solution?.status === "optimal" ? "proven best" : "the best found, not proven";
    const note = solution
      ? `The route scores ${solution.score}: ${proof}.`
      : "There is no legal route to write.";
    printMessage(`note: ${options.output}: ${note}`);
  }
  await writeOutput(options.output, text);
}

export function addConvertCommand(program: Command): void {
  const ids = formats.map(({ id }) => id);
  addImportOptions(program.command("convert"))
    .description("merge files into one event, and write it in another format")
    .argument("<file...>", "events, course files or tables")
    .requiredOption("-o, --output <file>", "the file to write; its ending names the format")
    .addOption(new Option("--format <format>", "the format, whatever the ending").choices(ids))
    .option("--no-route", "leave the best route out of GPX and GeoJSON")
    .addOption(new Option("--paper <size>", "for a PDF").choices(["A4", "Letter"]).default("A4"))
    .addOption(secondsOption())
    .action(convertFiles);
}
