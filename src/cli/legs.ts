import type { Command } from "commander";
import type { TimeOEvent, TypedLeg } from "../event/event";
import { formatDuration } from "../event/times";
import { layOutJson } from "../formats/json/layOutJson";
import { measureLegs } from "../legs/LegMeasurer";
import { legAt, type Leg, type LegTable } from "../legs/legTable";
import { runToEnd } from "../work/work";
import { addImportOptions, type ImportOptions } from "./importOptions";
import { loadEvent } from "./loadEvent";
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

function listLines(legs: Legs): string[] {
  const rows = legs.flatMap(([from, row]) =>
    row.map(([to, { kind, seconds, moved }]) => [
      from,
      to,
      kind === "closed" ? "" : formatDuration(seconds),
      moved ? `${kind}, moved since` : kind,
    ]),
  );
  if (rows.length === 0) return ["There are no legs. Type leg times, or give the places positions."];
  return tableLines(
    [{ title: "From" }, { title: "To" }, { title: "Time", isFigure: true }, { title: "Kind" }],
    rows,
  );
}

export function addLegsCommand(program: Command): void {
  addImportOptions(program.command("legs"))
    .description("print the time of every leg, typed or estimated")
    .argument("<file>", "an event, a course file or a table")
    .option("--json", 'print seconds in the shape of an event\'s "legs"')
    .action(async (path: string, options: ImportOptions & { json?: boolean }) => {
      const event = await loadEvent([path], options, { needsStart: false });
      const table = runToEnd(measureLegs(event));
      printWarnings(event, { legs: table });
      const legs = legsOf(event, table);
      printLines(options.json ? jsonLines(legs) : listLines(legs));
    });
}
