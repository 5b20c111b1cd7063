import type { Seconds } from "../../event/event";
import type { OfficialResult } from "../../event/results";
import type { Row } from "../table/worksheet";
import { asTyped, Columns, findHeader, isTotal, timeInCell } from "./columns";
import { checkCount, type Found, type FoundRunner } from "./found";
import { mapRunCode, mapRunFigures } from "./readMapRun";
import { figureFrom, fullName, statusFrom, timeBetween, timeOnCourse } from "./values";

/** OK, did not start, did not finish, mispunched, disqualified, over the time. */
const classifiers = [
  undefined,
  "absent",
  "unfinished",
  "disqualified",
  "disqualified",
  "disqualified",
] as const;

/** Headers are in the program's language, so these go by place: of OE2003, and of OE2010 and OE11. */
const layouts = new Map([
  [
    46,
    {
      3: "Surname",
      4: "First name",
      9: "Start",
      10: "Finish",
      11: "Time",
      12: "Classifier",
      15: "City",
      18: "Short",
      39: "Course",
    },
  ],
  [
    60,
    {
      5: "Surname",
      6: "First name",
      11: "Start",
      12: "Finish",
      13: "Time",
      14: "Classifier",
      20: "City",
      25: "Short",
      53: "Course",
    },
  ],
] as [number, Partial<Record<number, string>>][]);
const aroundSplits = ["Place", "Start punch", "Finish punch", "Control1", "Punch1", "Control2"];

const isEnglish = (columns: Columns): boolean => columns.has("surname", "firstname", "time", "classifier");

function inEnglish(columns: Columns): Columns {
  const { names, header } = columns;
  const [first, layout] =
    [...layouts].find(([at]) => /^\D+1,\D+1,\D+2$/.test(names.slice(at, at + 3).join())) ?? [];
  if (isEnglish(columns) || !first || !layout) return columns;
  const cells = names.map((_, column) => layout[column] ?? aroundSplits[column - first + 3] ?? "");
  return new Columns({ number: header.number, cells });
}

function officialIn(row: Row, columns: Columns, isMapRun: boolean): OfficialResult {
  const figure = (names: string): number | undefined => figureFrom(columns.text(row, names));
  const place = figure("place|pl");
  if (isMapRun) return { ...mapRunFigures(figure("num1"), figure("num2")), place };
  return { score: figure("scoreresult"), points: figure("points"), penalty: figure("scorepenalty"), place };
}

/** The columns of a code and of its time. The header stops at the tenth, while rows go on. */
function splitColumns({ cells }: Row, columns: Columns): [number, number][] {
  const [first, time, second] = ["control1", "punch1|time1", "control2"].map((names) => columns.find(names));
  if (first < 0 || time < first) return [];
  const step = second > time ? second - first : time - first + 1;
  const pairs: [number, number][] = [];
  for (let at = first; at < cells.length; at += step) if (cells[at]) pairs.push([at, at + time - first]);
  return pairs;
}

function runnerIn(row: Row, columns: Columns, isMapRun: boolean, timeLimit: Seconds): FoundRunner {
  const text = (names: string): string => columns.text(row, names);
  const byClocks = timeBetween(text("startpunch") || text("start"), text("finishpunch") || text("finish"));
  const pairs = splitColumns(row, columns);
  const timeColumns = [...pairs.map(([, time]) => time), columns.find("time")];
  const typed = asTyped(
    timeColumns.map((column) => row.cells[column] ?? ""),
    byClocks ?? timeLimit,
  );
  const times = timeColumns.map((column, index) => timeInCell(row, column, typed[index]));
  const punches = pairs.map(([code], index) => ({ code: mapRunCode(row.cells[code]), time: times[index] }));
  return {
    name: fullName(text("firstname"), text("surname")),
    // The first "City" is the club's name, and the second belongs to the runner's address.
    club:
      (columns.find("city") === columns.find("clname") + 1 || !columns.has("street") ? text("city") : "") ||
      text("clname"),
    class: text("long") || text("short"),
    course: text("course"),
    status: classifiers[Number(text("classifier"))] ?? statusFrom(text("classifier")),
    punches: columns.has("control1") ? punches : undefined,
    finishTime: timeOnCourse(times.at(-1), byClocks),
    official: officialIn(row, columns, isMapRun),
  };
}

const headerIn = (rows: readonly Row[]): Columns | undefined =>
  findHeader(rows, (it) => isEnglish(inEnglish(it)));

export const isSportSoftware = (rows: readonly Row[]): boolean => headerIn(rows) !== undefined;

/** The tables of OE and OEScore, and MapRun's, which copies OE's. */
export function readSportSoftware(rows: readonly Row[], timeLimit: Seconds): Found | undefined {
  const original = headerIn(rows);
  if (!original) return undefined;
  const columns = inEnglish(original);
  const body = original
    .body(rows)
    .filter((row) => row.cells.length > columns.find("surname") && !isTotal(row));
  checkCount("runners", body.length);
  const isMapRun =
    original.header.cells.includes("Database_Id") ||
    body.some(({ cells }) => cells.some((cell) => cell.endsWith("(Extra)")));
  const program = columns.has("scoreresult") ? "OEScore" : "OE";
  return {
    format: isMapRun ? "MapRun CSV" : `${program} ${columns.has("control1") ? "splits" : "totals"}`,
    runners: body.map((row) => runnerIn(row, columns, isMapRun, timeLimit)),
  };
}
