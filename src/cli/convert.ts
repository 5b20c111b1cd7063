import { extname } from "node:path";
import { Option, type Command } from "commander";
import { InputError } from "../event/InputError";
import { realResultsOf } from "../event/results";
import {
  exportEvent,
  exportFormats,
  holdsAllCourses,
  type ExportFormatId,
} from "../formats/export/exportEvent";
import { exportNotes } from "../formats/export/exportNotes";
import type { Paper } from "../print/paper";
import { counted } from "../report/words";
import { raceOf } from "../rules/race";
import { allCoursesOption, chosenOf, courseAlone, type Chosen } from "./chooseCourse";
import { addImportOptions } from "./importOptions";
import { loadEvent } from "./loadEvent";
import { reportNoLegalRoute } from "./noLegalRoute";
import { paperOption } from "./paperOption";
import { measureCourse, searchRoute, secondsOption, type SearchOptions } from "./searching";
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

/** Undefined where there is no legal route, and the format holds nothing else. */
async function textWithRoute(
  path: string,
  chosen: Chosen,
  format: ExportFormatId,
  { output, seconds }: ConvertOptions,
): Promise<string | undefined> {
  const { event } = chosen;
  // An event that cannot take the format is refused before the search, not after it.
  const withoutRoute = format === "route-csv" ? undefined : await exportEvent(event, format, {});
  const legs = await measureCourse(path, chosen, seconds);
  const race = raceOf(event, legs);
  const route = await searchRoute(path, race, seconds);
  printWarnings(event, { legs, best: route });
  if (route) {
    const proof = route.status === "optimal" ? "proven best" : "the best found, not proven";
    printMessage(`note: ${output}: The route scores ${route.score}: ${proof}.`);
    return exportEvent(event, format, { legs, route });
  }
  if (withoutRoute === undefined) await reportNoLegalRoute(path, race, legs, seconds);
  else printMessage(`note: ${output}: There is no legal route to write.`);
  return withoutRoute;
}

async function textWithoutRoute(
  path: string,
  chosen: Chosen,
  format: ExportFormatId,
  { seconds }: ConvertOptions,
): Promise<string> {
  const legs = format === "legs-csv" ? await measureCourse(path, chosen, seconds) : undefined;
  printWarnings(holdsAllCourses(format) ? chosen.whole : chosen.event, { legs });
  return exportEvent(chosen.whole, format, { course: chosen.course, legs });
}

/** With only the course that was named. An event file is then an ordinary one, and the others keep its name. */
function narrowed(chosen: Chosen, format: Format): Chosen {
  const { course: name } = chosen;
  const event = courseAlone(chosen);
  return chosenOf(format === "json" || name === undefined ? event : { ...event, courses: [{ name }] }, name);
}

async function convertFiles(paths: string[], options: ConvertOptions): Promise<void> {
  const { output } = options;
  const format = formatOf(options);
  const needsRoute = format === "route-csv";
  const takesAllCourses = format === "pdf" ? options.allCourses : holdsAllCourses(format);
  const loaded = await loadEvent(paths, options, {
    needsStart: needsRoute,
    needsPictures: format === "json" || format === "pdf",
    takesAllCourses,
  });
  const isNarrowed = loaded.isNamed || (format === "pdf" && !takesAllCourses);
  const chosen = isNarrowed ? narrowed(loaded, format) : loaded;
  const { whole, course } = chosen;
  if (format === "pdf") {
    printWarnings(whole);
    return (await import("./writePdf")).writePdf(output, whole, options.paper);
  }
  const hasRoute = needsRoute || (options.route && formatsWithRoute.includes(format));
  const text = await (hasRoute ? textWithRoute : textWithoutRoute)(paths[0], chosen, format, options);
  if (text === undefined) return;
  for (const note of exportNotes(whole, format, course)) printMessage(`note: ${output}: ${note}`);
  if (format === "json" && realResultsOf(whole))
    printMessage(`note: ${output}: The file holds the event's results, with the runners' names.`);
  const others = (loaded.whole.results?.runners.length ?? 0) - (whole.results?.runners.length ?? 0);
  if (format === "json" && others > 0)
    printMessage(
      `note: ${output}: The results leave out ${counted(others, "runner")} not on ${loaded.course}.`,
    );
  await writeOutput(output, text);
}

export function addConvertCommand(program: Command): void {
  const ids = formats.map(({ id }) => id);
  addImportOptions(program.command("convert"))
    .description("merge files into one event, and write it in another format")
    .argument("<file...>", "events, course files or tables")
    .requiredOption("-o, --output <file>", "the file to write; its ending names the format")
    .addOption(new Option("--format <format>", "the format, whatever the ending").choices(ids))
    .addOption(allCoursesOption("keep each score course of the file as a course; in a PDF, print them all"))
    .option("--no-route", "leave the best route out of GPX and GeoJSON")
    .addOption(paperOption())
    .addOption(secondsOption())
    .action(convertFiles);
}
