import type { Command } from "commander";
import type { TimeOEvent, TypedLeg } from "../event/event";
import { formatDuration } from "../event/times";
import { layOutJson } from "../formats/json/layOutJson";
import { legSource } from "../legs/legSource";
import { legAt, type Leg, type LegTable } from "../legs/legTable";
import { factorOption, legsAtFactor } from "./factor";
import { addImportOptions } from "./importOptions";
import { detailsJsonLines, detailsLines, legDetails } from "./legDetails";
import { loadEvent } from "./loadEvent";
import { measureCourse, secondsOption, type SearchOptions } from "./searching";
import { printLines } from "./terminal/print";
import { printWarnings } from "./terminal/printWarnings";
import { tableLines } from "./terminal/tableLines";

/** From code, then to code. Legs that do not exist are left out, as in an event file. */
type Legs = [string, [string, Leg][]][];

function legsOf(event: TimeOEvent, table: LegTable): Legs {
  return table.codes.map((fromCode, from) => {
    const row = table.codes.map((toCode, to): [string, Leg] => [toCode, legAt(event, table, from, to)]);
    return [fromCode, row.filter(([, leg]) => leg.kind !== "none")];
  });
}

function jsonLines(legs: Legs): string[] {
  const timeOf = ({ kind, seconds }: Leg): TypedLeg => (kind === "closed" ? null : seconds);
  const times = legs.map(
    ([from, row]) => [from, new Map(row.map(([to, leg]) => [to, timeOf(leg)]))] as const,
  );
  return layOutJson(new Map(times), (path) => path.length === 0).split("\n");
}

function listLines(event: TimeOEvent, legs: Legs): string[] {
  const rows = legs.flatMap(([from, row]) =>
    row.map(([to, { kind, seconds, moved }]) => [
      from,
      to,
      kind === "closed" ? "" : formatDuration(seconds),
      moved ? `${kind}, moved since` : legSource(event, from, to) === "results" ? "learned" : kind,
    ]),
  );
  return tableLines(
    [{ title: "From" }, { title: "To" }, { title: "Time", isFigure: true }, { title: "Kind" }],
    rows,
  );
}

interface LegsOptions extends SearchOptions {
  readonly factor: number;
  readonly details?: boolean;
}

async function printLegs(path: string, options: LegsOptions): Promise<void> {
  const { seconds, factor, details, json } = options;
  const chosen = await loadEvent([path], options, { needsStart: false });
  const { event } = chosen;
  const table = legsAtFactor(event, await measureCourse(path, chosen, seconds), factor);
  printWarnings(event, { legs: table });
  const legs = legsOf(event, table);
  if (json) return printLines(details ? detailsJsonLines(legDetails(event, table)) : jsonLines(legs));
  if (legs.every(([, row]) => row.length === 0))
    return printLines(["There are no legs. Type leg times, or give the places positions."]);
  printLines(details ? detailsLines(legDetails(event, table)) : listLines(event, legs));
}

export function addLegsCommand(program: Command): void {
  addImportOptions(program.command("legs"))
    .description("print the time of every leg, typed, learned or estimated")
    .argument("<file>", "an event, a course file or a table")
    .option("--details", "with each leg's source, length and climb")
    .addOption(factorOption())
    .addOption(secondsOption(Infinity))
    .option("--json", 'print seconds in the shape of an event\'s "legs", or with --details a list')
    .action(printLegs);
}
