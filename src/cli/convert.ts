import { extname } from "node:path";
import { Option, type Command } from "commander";
import type { TimeOEvent } from "../event/event";
import { InputError } from "../event/InputError";
import { realResultsOf } from "../event/results";
import { exportEvent, exportFormats, type ExportFormatId } from "../formats/export/exportEvent";
import { exportNotes } from "../formats/export/exportNotes";
import type { Paper } from "../print/paper";
import { raceOf } from "../rules/race";
import { addImportOptions } from "./importOptions";
import { loadEvent } from "./loadEvent";
import { paperOption } from "./paperOption";
import {
  measureInTime,
  reportNoLegalRoute,
  searchRoute,
  secondsOption,
  type SearchOptions,
} from "./searching";
import { printMessage } from "./terminal/print";
import { printWarnings } from "./terminal/printWarnings";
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

async function writeWithRoute(
  path: string,
  event: TimeOEvent,
  format: ExportFormatId,
  { output, seconds }: ConvertOptions,
): Promise<void> {
  // An event that cannot take the format is refused before the search, not after it.
  const withoutRoute = format === "route-csv" ? undefined : await exportEvent(event, format, {});
  const legs = await measureInTime(path, event, seconds);
  const route = await searchRoute(raceOf(event, legs), seconds);
  printWarnings(event, { legs, best: route });
  const text = route ? await exportEvent(event, format, { legs, route }) : withoutRoute;
  if (text === undefined) return reportNoLegalRoute(path, event);
  const proof = route?.status === "optimal" ? "proven best" : "the best found, not proven";
  const note = route ? `The route scores ${route.score}: ${proof}.` : "There is no legal route to write.";
  printMessage(`note: ${output}: ${note}`);
  await writeOutput(output, text);
}

async function convertFiles(paths: string[], options: ConvertOptions): Promise<void> {
  const format = formatOf(options);
  const needsRoute = format === "route-csv";
  const event = await loadEvent(paths, options, {
    needsStart: needsRoute,
    needsPictures: format === "json" || format === "pdf",
  });
  if (format !== "pdf" && (needsRoute || (options.route && formatsWithRoute.includes(format))))
    return writeWithRoute(paths[0], event, format, options);
  const legs = format === "legs-csv" ? await measureInTime(paths[0], event, options.seconds) : undefined;
  printWarnings(event, { legs });
  if (format === "pdf") return (await import("./writePdf")).writePdf(options.output, event, options.paper);
  const text = await exportEvent(event, format, { legs });
  for (const note of exportNotes(event, format)) printMessage(`note: ${options.output}: ${note}`);
  if (format === "json" && realResultsOf(event))
    printMessage(`note: ${options.output}: The file holds the event's results, with the runners' names.`);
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
    .addOption(paperOption())
    .addOption(secondsOption())
    .action(convertFiles);
}
