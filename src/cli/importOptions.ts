import { InvalidArgumentError, Option, type Command } from "commander";
import type { MapStyle } from "../event/ground";
import { InputError } from "../event/InputError";
import { parsePoints } from "../event/numbers";
import { formatClock, parseClock, parseDuration } from "../event/times";
import {
  columnRoles,
  positionNotations,
  type ColumnRole,
  type Doubt,
  type FileChoices,
  type ImportChoices,
} from "../formats/import/contents";
import { scaleFrom } from "../formats/import/fieldValues";

/** The options of every command that reads files. */
export interface ImportOptions extends ImportChoices, Omit<FileChoices, "roles"> {
  readonly allControls?: boolean;
  readonly heights?: string;
  /** One file, or the tiles of one map. */
  readonly map?: readonly string[];
  readonly results?: readonly string[];
  readonly mapStyle?: MapStyle;
  readonly mapSystem?: string;
  readonly streetsOnly?: boolean;
  readonly columns?: FileChoices["roles"];
}

function parseColumns(text: string): ColumnRole[] {
  return text.split(",").map((name) => {
    const role = columnRoles.find((known) => known === (name.trim().toLowerCase() || "ignored"));
    if (!role) throw new InputError(`"${name}" is not one of ${columnRoles.join(", ")}.`);
    return role;
  });
}

function parsed(flags: string, description: string, parse: (text: string) => unknown): Option {
  return new Option(flags, description).argParser((text) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

const withEarlier = (path: string, earlier: string[] = []): string[] => [...earlier, path];

const mapStyles: readonly MapStyle[] = ["forest", "sprint"];

const mapOptions = (): Option[] => [
  new Option(
    "--map <file>",
    "read the ground from this map: an OCAD, Mapper or OpenStreetMap file, a KMZ, a GeoTIFF, or a picture with its world file beside it",
  ).argParser(withEarlier),
  new Option(
    "--map-style <style>",
    "on a sprint map, barriers are forbidden; judged from the map if left out",
  ).choices(mapStyles),
  new Option("--map-system <system>", "the coordinate system, as an EPSG code or a proj string"),
  new Option("--streets-only", "on a street map, keep off parks and other open ground"),
];

export function checkMapOptions({ map, mapStyle, mapSystem }: ImportOptions): void {
  if (map || (mapStyle ?? mapSystem) === undefined) return;
  throw new InputError(
    `${mapStyle ? "--map-style" : "--map-system"} says how to read a map. Give the map with --map.`,
  );
}

export function addImportOptions(command: Command): Command {
  const options = [
    new Option("--course <name>", "take this course of the file"),
    new Option("--all-controls", "take all controls, even if there is one score course").conflicts("course"),
    new Option("--start <code>", "start here"),
    new Option("--finish <code>", "finish here"),
    parsed("--points <n>", 'for controls that have none; "code" is the code rounded down to tens', (text) =>
      text.toLowerCase() === "code" ? "code" : parsePoints(text),
    ),
    parsed("--limit <time>", "the time limit: 60 (minutes), 1:30:00 or 6h", parseDuration),
    parsed("--penalty <n>", "points lost for each started minute late, in place of any tiers", parsePoints),
    new Option("--heights <file>", "count the climb on estimated legs from this GeoTIFF height model"),
    new Option("--results <file>", "learn the leg times from these results; may be repeated").argParser(
      withEarlier,
    ),
    parsed("--columns <roles>", "what a table's columns hold, as in code,lat,lng,ignored", parseColumns),
    new Option("--times <kind>", "what 10:30 means in a table").choices(["minutes", "hours", "clock"]),
    new Option("--unit <unit>", "of a time that is a bare number in a table").choices(["minutes", "seconds"]),
    new Option("--positions <kind>", "how a table's positions are written").choices(positionNotations),
    parsed("--scale <n>", "the map scale of a course file that states none: 10000", scaleFrom),
    parsed("--start-clock <time>", "the start's time of day, for a table with such times", (text) =>
      formatClock(parseClock(text)),
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading files:"));
  for (const option of mapOptions()) command.addOption(option.helpGroup("Reading a map:"));
  return command;
}

export function importChoicesOf(options: ImportOptions): ImportChoices {
  const { course, allCourses, start, finish, points, limit, penalty, mapScale } = options;
  return {
    course: options.allControls ? null : course,
    allCourses,
    start,
    finish,
    points,
    limit,
    penalty,
    mapScale,
  };
}

export function fileChoicesOf(options: ImportOptions): FileChoices {
  const { columns, times, unit, startClock, positions, scale } = options;
  return { roles: columns, times, unit, startClock, positions, scale };
}

function asOptions({ roles: columns, startClock, ...others }: FileChoices): string {
  const values = { columns: columns?.join(), ...others, "start-clock": startClock };
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `--${name} ${value}`))
    .join(" ");
}

/** A question that the page would ask, with the options that answer it. */
export function doubtInWords({ text, answers }: Doubt): string {
  const ways = answers.map(({ label, choices }) => `${asOptions(choices)} (${label})`);
  if (ways.length > 0) return `${text} Answer with ${ways.join(" or ")}.`;
  return `${text} Answer with --columns, or for times of day with --start-clock.`;
}
