import { InputError } from "../../event/InputError";
import type { Punch } from "../../event/results";
import { inCell, type Row } from "../table/worksheet";
import { findHeader, timeInCell, type Columns } from "./columns";
import { checkCount, type Found, type FoundRunner } from "./found";
import { figureFrom, fullName, statusFrom } from "./values";

/** The time since the start, the code, and the time of the leg: "8:39[60] 5:31". */
const split = /^([^[\]]{0,20})\[([^[\]]{1,20})\]/;
const result = "результат|result|time|время";

function punchesIn(row: Row, columns: Columns): Punch[] {
  return row.cells.flatMap((cell, column) => {
    // Rows may go on where the header stops.
    const isSplit = /^#\d+$/.test(columns.names[column] ?? "#0");
    if (!isSplit || !/\d/.test(cell)) return [];
    const [, time, code] = inCell(row, `column ${column + 1}`, () => {
      const parts = split.exec(cell);
      if (!parts) throw new InputError("This is not a split such as 8:39[60].");
      return parts;
    });
    return { code: code.trim(), time: timeInCell(row, column, time) };
  });
}

function runnerIn(row: Row, columns: Columns): FoundRunner {
  const text = (names: string): string => columns.text(row, names);
  const name = text("команда|team");
  // The members of team 12 have the numbers 12.1 and 12.2.
  const id = /^(\d+)[.,/-]\d+$/.exec(text("номер|number|bib"))?.[1] ?? name;
  const score = text("очки|баллы|score|points") || row.cells[columns.header.cells.indexOf("***")];
  return {
    name: fullName(text("имя|firstname|name"), text("фамилия|surname|lastname")) || name,
    club: text("клуб|club"),
    class: text("группа|class|category"),
    team: id ? { id, name } : undefined,
    status: statusFrom(text(result)),
    punches: punchesIn(row, columns),
    finishTime: timeInCell(row, columns.find(result)),
    official: { score: figureFrom(score), place: figureFrom(text("место|place|position")) },
  };
}

function headerIn(rows: readonly Row[]): Columns | undefined {
  const columns = findHeader(rows, (it) => it.has("#1", "#2"));
  return columns && rows.some((row) => split.test(columns.text(row, "#1"))) ? columns : undefined;
}

export const isRogaineTable = (rows: readonly Row[]): boolean => headerIn(rows) !== undefined;

/** One row a person, with columns #1, #2 and so on for the punches. */
export function readRogaineTable(rows: readonly Row[]): Found | undefined {
  const columns = headerIn(rows);
  if (!columns) return undefined;
  const body = columns.body(rows).filter(({ cells }) => cells.filter(Boolean).length > 1);
  checkCount("runners", body.length);
  return { format: "Rogaine splits", runners: body.map((row) => runnerIn(row, columns)) };
}
